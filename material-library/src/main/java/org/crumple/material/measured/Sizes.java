package org.crumple.material.measured;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.crumple.core.table.LabUnits;
import org.crumple.core.table.Property;
import org.crumple.core.table.Table;
import org.crumple.core.units.Dimension;

/** The specimen's sizes before the test, from the lines around the curve. */
final class Sizes {
    /**
     * A size in SI.
     *
     * @param origin the entries of the file that it comes from
     */
    record Size(double value, String origin) {}

    private final List<Property> properties;

    Sizes(Table table) {
        properties = table.properties();
    }

    Optional<Size> statedArea() {
        return find(Dimension.AREA, name -> !Term.PEAK.isIn(name));
    }

    /** The area of a flat bar, a round bar or a tube, unless the file has the sizes of both and no shape. */
    Optional<Size> areaFromDimensions() {
        Optional<Size> flat = length(Term.WIDTH::isIn)
                .flatMap(width -> length(name -> Term.THICKNESS.isIn(name) && !Term.WALL.isIn(name))
                        .map(thickness -> both(width.value * thickness.value, width, thickness)));
        Optional<Size> round = length(name -> Term.DIAMETER.isIn(name) && !Term.INNER.isIn(name))
                .map(this::roundArea);
        if (flat.isEmpty() || round.isEmpty()) {
            return flat.or(() -> round).filter(area -> area.value > 0);
        }
        return properties.stream()
                .filter(property ->
                        Term.SHAPE.isIn(property.name()) && property.number().isEmpty())
                .findFirst()
                .flatMap(shape -> Term.ROUND.isIn(shape.text()) ? round : flat)
                .filter(area -> area.value > 0);
    }

    Optional<Size> gaugeLength() {
        return length(Term.GAUGE_LENGTH::isIn);
    }

    /** The height or free length, which the crosshead's travel refers to. */
    Optional<Size> specimenLength() {
        return length(Term.SPECIMEN_LENGTH::isIn);
    }

    private Size roundArea(Size outer) {
        double full = Math.PI / 4 * outer.value * outer.value;
        return length(Term.INNER::isIn)
                .or(() -> length(Term.WALL::isIn).map(wall -> new Size(outer.value - 2 * wall.value, wall.origin)))
                .map(inner -> both(full - Math.PI / 4 * inner.value * inner.value, outer, inner))
                .orElse(new Size(full, outer.origin));
    }

    private static Size both(double value, Size first, Size second) {
        return new Size(value, first.origin + " and " + second.origin);
    }

    private Optional<Size> length(Predicate<String> named) {
        return find(Dimension.LENGTH, named);
    }

    /** Nothing if entries disagree, as those of several specimens do. */
    private Optional<Size> find(Dimension dimension, Predicate<String> named) {
        List<Size> found = properties.stream()
                .filter(property -> property.number().orElse(0) > 0)
                .filter(property -> named.test(property.name()) && !Term.AFTER_TEST.isIn(property.name()))
                .flatMap(property -> LabUnits.find(property.unit(), dimension).stream()
                        .map(unit -> new Size(
                                unit.toSi(property.number().orElseThrow()),
                                "\"" + property.name() + "\" on line " + property.line())))
                .toList();
        return found.stream()
                .findFirst()
                .filter(first -> found.stream().allMatch(other -> Math.abs(other.value / first.value - 1) < 1e-3));
    }
}
