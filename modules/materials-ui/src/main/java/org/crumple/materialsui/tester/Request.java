package org.crumple.materialsui.tester;

import java.util.List;
import java.util.Optional;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.material.spec.Material;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.crumple.material.tester.Response;
import org.crumple.material.tester.Showcase;
import org.crumple.material.tester.Tester;

/**
 * What the user has set in the tester, in SI. Whatever is empty is chosen to suit the material.
 *
 * @param rates a test for each
 */
record Request(
        Optional<LoadPath> path,
        Optional<Double> strain,
        List<Double> rates,
        Optional<Double> pressure,
        Optional<Double> angle,
        Optional<Double> cycles,
        Optional<Double> holdTime) {
    List<Response> run(CatalogueEntry entry, Optional<MeasuredCurve> measured) {
        Material material = entry.material();
        Loading suited = Showcase.of(entry.model(), material);
        LoadPath chosen = path.or(() -> measured.map(MeasuredCurve::path)).orElse(suited.path());
        Loading usual = chosen == suited.path()
                ? suited
                : Loading.usual(chosen, material.law())
                        .atRate(suited.rate())
                        .confinedBy(chosen == LoadPath.HYDROSTATIC ? 0 : suited.confiningPressure());
        Loading loading = usual.to(
                        strain.or(() -> measured.flatMap(MeasuredCurve::reach)).orElse(usual.strain()))
                .confinedBy(pressure.orElse(usual.confiningPressure()))
                .atAngle(angle.orElse(usual.angle()))
                .cycled(cycles.map(Math::round).map(Long::intValue).orElse(usual.cycles()))
                .heldFor(holdTime.orElse(usual.holdTime()));
        return (rates.isEmpty() ? List.of(loading.rate()) : rates)
                .stream()
                        .map(rate -> Tester.run(material.law(), loading.atRate(rate)))
                        .toList();
    }
}
