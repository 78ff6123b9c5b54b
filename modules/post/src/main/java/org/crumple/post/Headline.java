package org.crumple.post;

import java.util.Optional;
import java.util.OptionalDouble;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.UnitSystem;
import org.crumple.results.History;
import org.crumple.results.Summary;

/** The figures that a run is first judged by. Each is absent where the test, or the run so far, has none. */
public record Headline(Optional<Summary.Crush> crush, OptionalDouble mass, OptionalDouble energyResidual) {
    /** A residual under this is not worth its figures. */
    private static final double LEAST_RESIDUAL_SHOWN = 1e-4;

    public enum Figure {
        PEAK_FORCE,
        MEAN_FORCE,
        STROKE,
        ABSORBED_ENERGY,
        ENERGY_PER_MASS,
        ENERGY_BALANCE
    }

    /** Of a run that is over. */
    public static Headline of(Summary summary) {
        return new Headline(
                Optional.ofNullable(summary.crush()),
                massOf(Optional.of(summary)),
                summary.steps() > 0 ? OptionalDouble.of(summary.energyResidual()) : OptionalDouble.empty());
    }

    /** Of the rows so far. The summary gives the mass. */
    public static Headline of(History history, Optional<Summary> summary) {
        return new Headline(
                Figures.crush(history),
                massOf(summary),
                history.rows().size() > 1 ? OptionalDouble.of(new Books(history).residual()) : OptionalDouble.empty());
    }

    public Optional<String> text(Figure figure, UnitSystem units) {
        return switch (figure) {
            case PEAK_FORCE -> crush.map(found -> units.format(found.peakForce(), Dimension.FORCE));
            case MEAN_FORCE -> crush.map(found -> units.format(found.meanForce(), Dimension.FORCE));
            case STROKE -> crush.map(found -> units.format(found.maxStroke(), Dimension.LENGTH));
            case ABSORBED_ENERGY -> crush.map(found -> units.format(found.absorbedEnergy(), Dimension.ENERGY));
            case ENERGY_PER_MASS ->
                crush.filter(_ -> mass.isPresent())
                        .map(found ->
                                units.format(found.absorbedEnergy() / mass.orElseThrow(), Dimension.SPECIFIC_ENERGY));
            case ENERGY_BALANCE ->
                energyResidual.stream()
                        .mapToObj(residual -> "± " + Display.percent(shown(residual)))
                        .findFirst();
        };
    }

    /** A residual as a bound that is worth printing. */
    public static double shown(double residual) {
        return Math.max(residual, LEAST_RESIDUAL_SHOWN);
    }

    private static OptionalDouble massOf(Optional<Summary> summary) {
        return summary.stream()
                .flatMap(found -> found.parts().values().stream())
                .mapToDouble(Summary.Part::mass)
                .reduce(Double::sum);
    }
}
