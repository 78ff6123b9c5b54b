package org.crumple.viewport.canvas;

import java.awt.Point;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.Unit;
import org.crumple.core.units.UnitSystem;
import org.crumple.render.Body;
import org.crumple.render.Picker;
import org.crumple.render.Scene;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;

/** Reads the field under the cursor, or at a material point that a click has pinned. */
final class Probe {
    private Optional<Picker.Hit> pinned = Optional.empty();
    private @Nullable Point cursor;

    void hover(@Nullable Point at) {
        cursor = at;
    }

    /** A click beside the parts lets go of the point. */
    void pin(Optional<Picker.Hit> hit) {
        pinned = hit.filter(Probe::readable);
    }

    void follow(Scene scene) {
        pinned = pinned.flatMap(hit -> hit.in(scene));
    }

    Optional<Picker.Hit> pinned() {
        return pinned;
    }

    Optional<Point> cursor() {
        return Optional.ofNullable(cursor);
    }

    static boolean readable(Picker.Hit hit) {
        return hit.body().kind() == Body.Kind.FIELD;
    }

    @Messages({"# {0} - value", "# {1} - coordinates", "# {2} - their unit", "Probe_reading={0}\nat ({1}) {2}"})
    static String reading(Picker.Hit hit, Dimension dimension, UnitSystem units) {
        Unit unit = units.unitFor(Dimension.LENGTH);
        Vec3 point = hit.point();
        String coordinates = IntStream.range(0, 3)
                .mapToDouble(point::component)
                .mapToObj(along -> Display.number(Math.abs(along) < 1e-4 * point.length() ? 0 : unit.fromSi(along)))
                .collect(Collectors.joining(", "));
        return Bundle.Probe_reading(units.format(hit.value(), dimension), coordinates, unit.symbol());
    }
}
