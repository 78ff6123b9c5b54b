package org.crumple.render.stage;

import java.util.Map;
import java.util.stream.Collectors;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;

/** The quantities, in SI, that are written beside a glyph. */
public record Label(Vec3 at, Map<Dimension, Double> quantities) {
    public String text(UnitSystem units) {
        return quantities.keySet().stream()
                .sorted()
                .map(dimension -> units.format(quantities.getOrDefault(dimension, 0.0), dimension))
                .collect(Collectors.joining(", "))
                .replace("^2", "²");
    }
}
