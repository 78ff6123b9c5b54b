package org.crumple.cases.edit;

import java.util.Map;
import java.util.Optional;

/** The dimensions that a new shape has, whether the wizard or the editor makes it. */
public final class StartingSizes {
    private static final Map<String, Map<String, String>> BY_SHAPE = Map.ofEntries(
            Map.entry("box", Map.of("size", "20 20 30 mm")),
            Map.entry("cylinder", Map.of("diameter", "20 mm", "length", "30 mm")),
            Map.entry("sphere", Map.of("diameter", "20 mm")),
            Map.entry("round-tube", Map.of("outerDiameter", "40 mm", "wall", "1.5 mm", "length", "70 mm")),
            Map.entry("square-tube", Map.of("outerWidth", "40 mm", "wall", "1.5 mm", "length", "80 mm")),
            Map.entry("flat-dog-bone", Map.of("width", "12.5 mm", "thickness", "3 mm", "parallelLength", "60 mm")),
            Map.entry("round-dog-bone", Map.of("diameter", "10 mm", "parallelLength", "60 mm")),
            Map.entry("can", Map.of("outerDiameter", "50 mm", "wall", "1 mm", "length", "80 mm")),
            Map.entry("multi-cell", Map.of("outerWidth", "60 mm", "wall", "1.5 mm", "length", "80 mm")),
            Map.entry(
                    "top-hat", Map.of("outerWidth", "50 mm", "flange", "15 mm", "wall", "1.5 mm", "length", "100 mm")),
            Map.entry("honeycomb", Map.of("cellSize", "20 mm", "wall", "0.5 mm", "length", "20 mm")),
            Map.entry(
                    "profile",
                    Map.of("lines", "-20 -15 20 -15 20 15 -20 15 -20 -15 mm", "wall", "1.5 mm", "length", "80 mm")),
            Map.entry("cone", Map.of("bottomDiameter", "30 mm", "topDiameter", "20 mm", "length", "30 mm")),
            Map.entry(
                    "conical-tube",
                    Map.of("bottomDiameter", "50 mm", "topDiameter", "35 mm", "wall", "1.5 mm", "length", "60 mm")),
            Map.entry("plate", Map.of("width", "40 mm", "thickness", "3 mm", "length", "80 mm")),
            Map.entry("Hole in a tube", Map.of("diameter", "8 mm", "height", "40 mm")),
            Map.entry("Hole in a plate", Map.of("diameter", "8 mm", "height", "40 mm")));

    private StartingSizes() {}

    public static Optional<String> of(String shape, String key) {
        return Optional.ofNullable(BY_SHAPE.getOrDefault(shape, Map.of()).get(key));
    }
}
