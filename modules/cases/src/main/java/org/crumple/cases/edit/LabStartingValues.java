package org.crumple.cases.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import org.crumple.cases.json.JsonText;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;

/** Sizes that suit a specimen, as JSON by key, for a new tension, bend or indent test and for round tools. */
final class LabStartingValues {
    private static final String AXES = "xyz";

    private LabStartingValues() {}

    /** Empty for any other type of test. */
    static Map<String, String> test(String type, Extent extent, String axisName) {
        Vec3 size = extent.max().minus(extent.min());
        int axis = Math.max(0, AXES.indexOf(axisName));
        Map<String, String> values = new LinkedHashMap<>();
        switch (type) {
            case "tension" -> values.put("stroke", length(size.component(axis) / 10));
            case "bend" -> {
                // What stands on end is pressed from the side.
                int pressed = size.component(axis) > longestAcross(size, axis) ? (size.y() < size.x() ? 1 : 0) : axis;
                if (pressed != axis) {
                    values.put("axis", JsonText.quote(AXES.substring(pressed, pressed + 1)));
                }
                values.put("span", length(0.8 * longestAcross(size, pressed)));
                values.put("stroke", length(0.08 * longestAcross(size, pressed)));
            }
            case "indent" -> {
                double diameter = Math.min(size.component(axis), longestAcross(size, axis) / 2);
                values.put("tip", ball(diameter));
                values.put("depth", length(diameter / 20));
            }
            default -> {}
        }
        return values;
    }

    /** A roller or an indenter on top of the specimen. */
    static Map<String, String> tool(String type, Extent extent) {
        Vec3 size = extent.max().minus(extent.min());
        double diameter = size.x() / 4;
        Map<String, String> values = new LinkedHashMap<>();
        if (type.equals("roller")) {
            values.put("centre", Amounts.json(Dimension.LENGTH, extent.top().plus(Vec3.Z.times(diameter / 2))));
            values.put("along", JsonText.quote("y"));
            values.put("diameter", Amounts.json(Dimension.LENGTH, diameter));
            values.put("length", length(1.5 * size.y()));
        } else {
            values.put("tip", ball(diameter));
            values.put("point", Amounts.json(Dimension.LENGTH, extent.top()));
            values.put("normal", JsonText.quote("-z"));
        }
        return values;
    }

    private static double longestAcross(Vec3 size, int axis) {
        return Math.max(size.component((axis + 1) % 3), size.component((axis + 2) % 3));
    }

    private static String ball(double diameter) {
        return "{\"type\": \"sphere\", \"diameter\": " + length(diameter) + "}";
    }

    /** To two figures. */
    private static String length(double metres) {
        return Amounts.json(
                Dimension.LENGTH,
                new BigDecimal(metres).round(new MathContext(2)).doubleValue());
    }
}
