package org.crumple.material.measured;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crumple.core.table.LabUnits;
import org.crumple.core.table.Property;
import org.crumple.core.table.Table;
import org.crumple.core.units.Dimension;
import org.crumple.material.measured.LabResult.Kind;

/** Finds the machine's own results by their names and units. Zwick's "Kraftmaximum" in N/mm² is a strength. */
final class LabResults {
    private LabResults() {}

    /** Those of which the file has one value: the results of several specimens cannot be matched to the curve. */
    static List<LabResult> of(Table table) {
        List<LabResult> all = table.properties().stream()
                .filter(property -> property.number().isPresent())
                .flatMap(LabResults::of)
                .distinct()
                .toList();
        return all.stream()
                .filter(result ->
                        all.stream().noneMatch(other -> other.name().equals(result.name()) && !other.equals(result)))
                .toList();
    }

    private static Stream<LabResult> of(Property property) {
        return Stream.of(Dimension.STRESS, Dimension.FORCE, Dimension.NONE, Dimension.LENGTH, Dimension.TIME)
                .flatMap(dimension -> kind(property.name(), dimension)
                        .flatMap(kind -> LabUnits.find(property.unit(), dimension)
                                .map(unit ->
                                        Math.abs(unit.toSi(property.number().orElseThrow())))
                                .map(value -> new LabResult(kind, property.name(), value, dimension)))
                        .stream());
    }

    private static Optional<Kind> kind(String name, Dimension dimension) {
        boolean atBreak = Term.BREAK.isIn(name);
        boolean atPeak = Term.PEAK.isIn(name) && !atBreak && !Term.YIELD.isIn(name) && !Term.PROOF.isIn(name);
        return Optional.ofNullable(
                switch (dimension) {
                    case STRESS -> {
                        if (Term.MODULUS.isIn(name)) {
                            yield Kind.MODULUS;
                        } else if (Term.UPPER_YIELD.isIn(name)) {
                            yield Kind.UPPER_YIELD;
                        }
                        yield Term.PROOF.isIn(name) ? Kind.PROOF_STRESS : atPeak ? Kind.STRENGTH : null;
                    }
                    case FORCE -> atPeak ? Kind.PEAK_FORCE : null;
                    case NONE -> atBreak ? Kind.STRAIN_AT_BREAK : atPeak ? Kind.STRAIN_AT_PEAK : null;
                    case LENGTH -> atPeak ? Kind.TRAVEL_AT_PEAK : null;
                    default -> atPeak ? Kind.TIME_AT_PEAK : null;
                });
    }
}
