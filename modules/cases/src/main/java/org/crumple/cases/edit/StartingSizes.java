package org.crumple.cases.edit;

import java.util.Map;
import java.util.Optional;

/** The dimensions that a new shape has, whether the wizard or the editor makes it. */
public final class StartingSizes {
    private static final Map<String, Map<String, String>> BY_SHAPE = Map.of(
            "box",
            Map.of("size", "20 20 30 mm"),
            "cylinder",
            Map.of("diameter", "20 mm", "length", "30 mm"),
            "sphere",
            Map.of("diameter", "20 mm"),
            "round-tube",
            Map.of("outerDiameter", "40 mm", "wall", "1.5 mm", "length", "70 mm"),
            "square-tube",
            Map.of("outerWidth", "40 mm", "wall", "1.5 mm", "length", "80 mm"),
            "flat-dog-bone",
            Map.of("width", "12.5 mm", "thickness", "3 mm", "parallelLength", "60 mm"),
            "round-dog-bone",
            Map.of("diameter", "10 mm", "parallelLength", "60 mm"),
            "can",
            Map.of("outerDiameter", "50 mm", "wall", "1 mm", "length", "80 mm"));

    private StartingSizes() {}

    public static Optional<String> of(String shape, String key) {
        return Optional.ofNullable(BY_SHAPE.getOrDefault(shape, Map.of()).get(key));
    }
}
