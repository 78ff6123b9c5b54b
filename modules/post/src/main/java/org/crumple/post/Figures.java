package org.crumple.post;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.results.History;
import org.crumple.results.Summary;

/** The figures that sum up a history. */
public final class Figures {
    static final String TIME = "time";
    static final String STROKE = "stroke";
    static final String EXTENSION = "extension";
    static final String FORCE = "force";
    static final String SPEED = "speed";

    /** Cycles to one stroke differ by round-off, which must not choose among them. */
    private static final double SAME_STROKE = 1e-9;

    private Figures() {}

    /**
     * The figures of the force-stroke curve, if the history has one. The energy is the signed area along the curve until it
     * first reaches its largest stroke: later unloading does not count, and each earlier cycle adds only its loop.
     */
    public static Optional<Summary.Crush> crush(History history) {
        if (!history.has(FORCE) || !history.has(STROKE) || history.rows().isEmpty()) {
            return Optional.empty();
        }
        double[] stroke = history.column(STROKE);
        double[] force = history.column(FORCE);
        double maxStroke = DoubleStream.of(stroke).max().orElseThrow();
        double energy = 0;
        for (int row = 1;
                row < stroke.length && stroke[row - 1] < maxStroke - SAME_STROKE * Math.abs(maxStroke);
                row++) {
            energy += (force[row] + force[row - 1]) / 2 * (stroke[row] - stroke[row - 1]);
        }
        double peak = DoubleStream.of(force).max().orElseThrow();
        return Optional.of(new Summary.Crush(peak, maxStroke > 0 ? energy / maxStroke : 0, maxStroke, energy));
    }

    /**
     * The least speed of a hammer or specimen since it was under way, over its greatest. It is negative after a rebound,
     * and absent in other tests.
     */
    public static OptionalDouble speedLeft(History history) {
        if (!history.has(SPEED)) {
            return OptionalDouble.empty();
        }
        double[] speed = history.column(SPEED);
        double greatest = DoubleStream.of(speed).max().orElse(0);
        return DoubleStream.of(speed)
                .dropWhile(value -> value <= greatest / 2)
                .map(value -> value / greatest)
                .min();
    }

    /** The greatest speed with which a hammer or specimen has flown back, if it has. */
    public static OptionalDouble reboundSpeed(History history) {
        if (!history.has(SPEED) || !history.has(FORCE)) {
            return OptionalDouble.empty();
        }
        double[] speed = history.column(SPEED);
        double[] force = history.column(FORCE);
        double slight = Lines.VISIBLE * DoubleStream.of(force).max().orElse(0);
        return IntStream.range(0, speed.length)
                .dropWhile(row -> force[row] <= slight)
                .filter(row -> speed[row] < 0 && force[row] <= slight)
                .mapToDouble(row -> -speed[row])
                .max();
    }

    /** The change in the momentum of a part or rigid body that has books of its own, from the first row to the last. */
    public static Vec3 momentumGained(History history, String part) {
        return Vec3.at(
                Lines.AXES.stream()
                        .map(axis -> history.column(Books.ofPart("momentum" + axis, part)))
                        .mapToDouble(momentum -> momentum[momentum.length - 1] - momentum[0])
                        .toArray(),
                0);
    }
}
