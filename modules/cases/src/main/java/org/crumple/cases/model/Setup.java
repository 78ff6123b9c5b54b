package org.crumple.cases.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.Tip;

/**
 * The general model, which a {@code custom} test spells out and every other test expands into.
 *
 * @param friction the coefficient wherever no tool or contact gives another
 * @param driver the tools, supports or loads whose force is the {@code force} channel; empty to have them chosen
 */
public record Setup(
        Map<String, Step> steps,
        Map<String, Curve> curves,
        Map<String, Tool> tools,
        Map<String, Support> supports,
        Map<String, Plane> symmetry,
        Map<String, Load> loads,
        Map<String, InitialVelocity> velocities,
        double friction,
        Fittings fittings,
        List<String> driver)
        implements Trial {
    public Map<String, Selector> sets() {
        return fittings.sets();
    }

    public Map<String, Contact> contacts() {
        return fittings.contacts();
    }

    public Map<String, Probe> probes() {
        return fittings.probes();
    }

    /** The tools that have a body, and then the rigid masses. */
    public Map<String, Rigid> rigidBodies() {
        Map<String, Rigid> all = new LinkedHashMap<>();
        tools.forEach((name, tool) -> tool.body().ifPresent(body -> all.put(name, body)));
        fittings.masses().forEach((name, mass) -> {
            if (mass instanceof Fittings.Mass.Carried(Rigid body)) {
                all.put(name, body);
            }
        });
        return all;
    }

    /** The dotted path of one of the {@link #rigidBodies}. */
    public String keyOfRigidBody(String name) {
        return tools.containsKey(name) ? "test.tools." + name + ".body" : "test.masses." + name;
    }

    @Override
    public boolean isSymmetric() {
        return !symmetry.isEmpty();
    }

    public record Step(double duration, boolean inertia) {}

    /**
     * A velocity and a spin, given at the start of a step.
     *
     * @param step absent for the first with inertia
     */
    public record Launch(Vec3 velocity, Vec3 spin, Optional<String> step) {}

    /**
     * Throws some nodes.
     *
     * @param of parts or sets; empty for all the parts
     * @param centre of the spin; absent for their centre of mass
     */
    public record InitialVelocity(List<String> of, Launch launch, Optional<Vec3> centre) {}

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

    /** A rigid obstacle. It has a motion or a body, or it stands still. */
    public record Tool(Form form, Optional<Motion> motion, Optional<Rigid> body, Optional<Double> friction) {}

    /** The shape of a rigid tool. */
    public sealed interface Form {
        /** All that lies behind a plane. */
        record HalfSpace(Plane face) implements Form {}

        record Solid(Geometry geometry) implements Form {}

        /** A cylinder about the unit direction {@code along}. */
        record Roller(Vec3 centre, Vec3 along, double diameter, double length) implements Form {}

        /** A tip whose foremost point is that of the plane, and that faces along its normal. */
        record Indenter(Plane front, Tip tip) implements Form {}
    }

    /**
     * Holds a set along some directions, and may move it along another.
     *
     * @param turnsHeld the axes about which the nodes of shells cannot turn
     * @param steps those in which it acts; empty for all
     */
    public record Support(
            String set, Optional<Motion> motion, List<Vec3> held, List<Vec3> turnsHeld, List<String> steps) {}

    /** An action times the named curve, or else in the given steps, which are all if there are none. */
    public record Load(Action action, Optional<String> curve, List<String> steps) {}

    public sealed interface Action {
        record Force(String set, Vec3 total) implements Action {}

        record Pressure(String set, double pressure) implements Action {}

        record Gravity(Vec3 acceleration) implements Action {}
    }

    /** Adds channels to the history. */
    public sealed interface Probe {
        record Displacement(String set) implements Probe {}

        record Reaction(String support) implements Probe {}

        record Force(String tool) implements Probe {}

        /** On a set, a part or a rigid body. */
        record Accelerometer(String of) implements Probe {}

        /** Through one part, or else through all. */
        record Section(Plane plane, Optional<String> part) implements Probe {}

        /** Between the cross-sections through two points, at right angles to the line that joins them. */
        record Extensometer(Vec3 from, Vec3 to) implements Probe {
            /** The name of a tension test's own, whose channels carry no name. */
            public static final String MAIN = "extensometer";
        }
    }
}
