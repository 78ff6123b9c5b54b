package org.crumple.material.measured;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;

/**
 * What the user says about a table. Each entry overrides what the file says.
 *
 * @param columns a heading, a number from 1, or {@link #NO_COLUMN}
 * @param area the specimen's first cross-section, m²
 * @param gaugeLength the length that the strain refers to, m: in compression, the specimen's height
 */
public record ReadOptions(
        Map<Role, String> columns, Map<Role, String> units, OptionalDouble area, OptionalDouble gaugeLength) {
    public static final ReadOptions NONE =
            new ReadOptions(Map.of(), Map.of(), OptionalDouble.empty(), OptionalDouble.empty());

    /** In place of a column: use none for this role. */
    public static final String NO_COLUMN = "none";

    static final String AREA_OPTION = "--area";
    static final String GAUGE_LENGTH_OPTION = "--gauge-length";

    public ReadOptions {
        columns = Map.copyOf(columns);
        units = Map.copyOf(units);
        area.ifPresent(value -> positive(value, AREA_OPTION, "area"));
        gaugeLength.ifPresent(value -> positive(value, GAUGE_LENGTH_OPTION, "gauge length"));
    }

    public ReadOptions withColumn(Role role, String headingOrNumber) {
        return new ReadOptions(with(columns, role, headingOrNumber), units, area, gaugeLength);
    }

    public ReadOptions withUnit(Role role, String unit) {
        return new ReadOptions(columns, with(units, role, unit), area, gaugeLength);
    }

    public ReadOptions withArea(double squareMetres) {
        return new ReadOptions(columns, units, OptionalDouble.of(squareMetres), gaugeLength);
    }

    /** The area of a round bar, from metres. */
    public ReadOptions withDiameter(double diameter) {
        return withArea(Math.PI / 4 * positive(diameter, "--diameter", "diameter") * diameter);
    }

    /** The area of a flat bar, from metres. */
    public ReadOptions withSection(double width, double thickness) {
        return withArea(positive(width, "--width", "width") * positive(thickness, "--thickness", "thickness"));
    }

    public ReadOptions withGaugeLength(double metres) {
        return new ReadOptions(columns, units, area, OptionalDouble.of(metres));
    }

    private static Map<Role, String> with(Map<Role, String> given, Role role, String value) {
        Map<Role, String> changed = new HashMap<>(given);
        changed.put(role, value.strip());
        return changed;
    }

    private static double positive(double value, String option, String noun) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException(
                    Place.of(option), "The " + noun + " must be more than zero.", "Give the specimen's " + noun + ".");
        }
        return value;
    }
}
