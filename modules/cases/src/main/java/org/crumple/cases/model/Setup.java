package org.crumple.cases.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;

/**
 * The general model, which a {@code custom} test spells out and every other test expands into.
 *
 * @param friction the coefficient wherever no tool or contact gives another
 * @param driver the tools, supports or loads whose force is the {@code force} channel; empty to have them chosen
 */
public record Setup(
        Map<String, Step> steps,
        Map<String, Curve> curves,
        Map<String, Selector> sets,
        Map<String, Tool> tools,
        Map<String, Support> supports,
        Map<String, Plane> symmetry,
        Map<String, Load> loads,
        double friction,
        Map<String, Contact> contacts,
        Map<String, Probe> probes,
        List<String> driver)
        implements Trial {
    public record Step(double duration, boolean inertia) {}

    /** A translation of {@code travel} times the named curve, along a unit direction. */
    public record Motion(Vec3 direction, double travel, Optional<String> curve) {
        /** Two unit directions at right angles to the motion and to each other. */
        public List<Vec3> across() {
            Vec3 first = direction
                    .cross(Math.abs(direction.x()) < 0.5 ? Vec3.X : Vec3.Y)
                    .unit();
            return List.of(first, direction.cross(first));
        }
    }

    /** The friction between two parts or tools. */
    public record Contact(String first, String second, double friction) {}

    public record Tool(Form form, Optional<Motion> motion, Optional<Double> friction) {}

    /** The shape of a rigid tool. */
    public sealed interface Form {
        /** All that lies behind a plane. */
        record HalfSpace(Plane face) implements Form {}

        record Solid(Geometry geometry) implements Form {}
    }

    /**
     * Holds a set along some directions, and may move it along another.
     *
     * @param steps those in which it acts; empty for all
     */
    public record Support(String set, Optional<Motion> motion, List<Vec3> held, List<String> steps) {}

    /** An action times the named curve, or else in the given steps, which are all if there are none. */
    public record Load(Action action, Optional<String> curve, List<String> steps) {}

    public sealed interface Action {
        record Force(String set, Vec3 total) implements Action {}

        record Pressure(String set, double pressure) implements Action {}

        record Gravity(Vec3 acceleration) implements Action {}
    }

    /** Adds three channels to the history. */
    public sealed interface Probe {
        record Displacement(String set) implements Probe {}

        record Reaction(String support) implements Probe {}

        record Force(String tool) implements Probe {}
    }
}
