package org.crumple.cases.deck.dyna;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.formats.dyna.Card;

/** The vectors and fixed systems of axes that a deck defines. */
final class Directions {
    static final List<Vec3> GLOBAL = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    /** The axes that the codes 0 to 7 of a constraint hold. */
    private static final int[][] HELD = {{}, {0}, {1}, {2}, {0, 1}, {1, 2}, {0, 2}, {0, 1, 2}};

    private final Reading reading;
    private final Map<Integer, Supplier<List<Vec3>>> systems = new HashMap<>();
    private final Map<Integer, Card> vectors = new HashMap<>();

    Directions(Reading reading) {
        this.reading = reading;
        reading.eachEntry((card, _) -> vectors.put(card.integer(0), card), "DEFINE_VECTOR");
        reading.eachEntry(
                (card, cards) -> {
                    Card second = cards.next();
                    systems.put(card.integer(0), () -> byPoints(card, second));
                },
                "DEFINE_COORDINATE_SYSTEM");
        reading.eachEntry(
                (card, _) -> systems.put(
                        card.integer(0), () -> triad(card, Reading.vector(card, 1), Reading.vector(card, 4))),
                "DEFINE_COORDINATE_VECTOR");
        reading.eachEntry((card, _) -> systems.put(card.integer(0), () -> byNodes(card)), "DEFINE_COORDINATE_NODES");
    }

    /** The axes that the code in a field holds. */
    static int[] held(Card card, int field) {
        int code = card.integer(field);
        if (code < 0 || code >= HELD.length) {
            throw card.refusal("a constraint's code is from 0 to 7, not " + code + ".", "Correct the card.");
        }
        return held(code);
    }

    static int[] held(int code) {
        return HELD[code].clone();
    }

    /** The global axis that a unit vector lies along, or -1. */
    static int axisOf(Vec3 direction) {
        return IntStream.range(0, 3)
                .filter(axis -> Math.abs(direction.component(axis)) > 1 - 1e-10)
                .findFirst()
                .orElse(-1);
    }

    /** The axes of the system that a field names; 0 names the global one. */
    List<Vec3> axes(Card user, int field) {
        int number = user.integer(field);
        Supplier<List<Vec3>> system = number == 0 ? () -> GLOBAL : systems.get(number);
        if (system == null) {
            throw user.refusal("there is no coordinate system " + number + ".", "Define it, or give 0.");
        }
        return system.get();
    }

    /** A vector whose components are along some axes, in the global ones. */
    static Vec3 global(Vec3 local, List<Vec3> axes) {
        return axes.get(0)
                .times(local.x())
                .plus(axes.get(1).times(local.y()))
                .plus(axes.get(2).times(local.z()));
    }

    /** The direction of the vector that a field names. */
    Vec3 vector(Card user, int field) {
        Card card = vectors.get(user.integer(field));
        if (card == null) {
            throw user.refusal("there is no vector " + user.integer(field) + ".", "Define it with *DEFINE_VECTOR.");
        }
        Vec3 local = Reading.vector(card, 4).minus(Reading.vector(card, 1));
        return Reading.direction(card, global(local, axes(card, 7)), "the vector");
    }

    private List<Vec3> byPoints(Card card, Card second) {
        reading.requireZero(card, 7, "CIDL");
        Vec3 origin = Reading.vector(card, 1);
        return triad(
                card,
                Reading.vector(card, 4).minus(origin),
                Reading.vector(second, 0).minus(origin));
    }

    private List<Vec3> byNodes(Card card) {
        reading.requireZero(card, 4, "FLAG");
        List<Vec3> points = IntStream.rangeClosed(1, 3)
                .mapToObj(field -> Vec3.at(
                        reading.model().mesh().coordinates(), reading.model().node(card, field)))
                .toList();
        List<Vec3> axes = new ArrayList<>(
                triad(card, points.get(1).minus(points.get(0)), points.get(2).minus(points.get(0))));
        // DIR is the axis that the first two nodes give.
        Collections.rotate(axes, Math.max(0, "XYZ".indexOf(card.text(5).toUpperCase(Locale.ROOT))));
        return axes;
    }

    private static List<Vec3> triad(Card card, Vec3 along, Vec3 inPlane) {
        Vec3 x = Reading.direction(card, along, "the first axis");
        Vec3 z = Reading.direction(card, x.cross(inPlane), "the third axis");
        return List.of(x, z.cross(x), z);
    }
}
