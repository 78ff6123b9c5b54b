package org.crumple.render.stage;

import java.util.Map;
import java.util.stream.Collectors;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;

/** What is written beside a glyph: a sensor's name, or else quantities, in SI. */
public record Label(Vec3 at, String name, Map<Dimension, Double> quantities) {
    public String text(UnitSystem units) {
        return name
                + quantities.keySet().stream()
                        .sorted()
                        .map(dimension -> units.format(quantities.getOrDefault(dimension, 0.0), dimension))
                        .collect(Collectors.joining(", "))
                        .replace("^2", "²");
    }
}
