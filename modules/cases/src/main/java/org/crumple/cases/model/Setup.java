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
 * @param touchesEverywhere whether pairs that no contact names can touch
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
        boolean touchesEverywhere,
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

    /** The longest time step may be infinite. */
    public record Step(double duration, boolean inertia, double maxTimeStep) {
        public Step(double duration, boolean inertia) {
            this(duration, inertia, Double.POSITIVE_INFINITY);
        }
    }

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
     * @param field each node also gets the velocity at the nearest of these, if there are any
     */
    public record InitialVelocity(List<String> of, Launch launch, Optional<Vec3> centre, List<PointVelocity> field) {
        public InitialVelocity(List<String> of, Launch launch, Optional<Vec3> centre) {
            this(of, launch, centre, List.of());
        }
    }

    public record PointVelocity(Vec3 point, Vec3 velocity) {}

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

    /** Whether two parts or tools can touch, and any friction of their own. */
    public record Contact(String first, String second, boolean touch, Optional<Double> friction) {}

    /** Where an open surface lies in the wall that is made of it. Its normals point to the front. */
    public enum Side {
        MIDDLE,
        FRONT,
        BACK
    }

    /** A rigid obstacle. It has a motion or a body, or it stands still. */
    public record Tool(Form form, Optional<Motion> motion, Optional<Rigid> body, Optional<Double> friction) {}

    /** The shape of a rigid tool. */
    public sealed interface Form {
        /** All that lies behind a plane. */
        record HalfSpace(Plane face) implements Form {}

        record Solid(Geometry geometry, Side surface) implements Form {}

        /** A cylinder about the unit direction {@code along}. */
        record Roller(Vec3 centre, Vec3 along, double diameter, double length) implements Form {}

        /** A tip whose foremost point is that of the plane, and that faces along its normal. */
        record Indenter(Plane front, Tip tip) implements Form {}
    }

    /**
     * Holds a set, a rigid body or a coupling along some directions, and may move it along another.
     *
     * @param turn of a rigid body or a coupling, about the direction and by an angle in radians
     * @param turnsHeld the axes about which those, and the nodes of shells, cannot turn
     * @param steps those in which it acts; empty for all
     */
    public record Support(
            String set,
            Optional<Motion> motion,
            List<Vec3> held,
            Optional<Motion> turn,
            List<Vec3> turnsHeld,
            List<String> steps) {}

    /** An action times the named curve, or else in the given steps, which are all if there are none. */
    public record Load(Action action, Optional<String> curve, List<String> steps) {}

    public sealed interface Action {
        /** Spread equally over the nodes, or else by area. */
        record Force(String set, Vec3 total, boolean equally) implements Action {}

        record Moment(String set, Vec3 total) implements Action {}

        /** On the faces that the set spans, but for the one nearest to each point of {@code except}. */
        record Pressure(String set, double pressure, List<Vec3> except) implements Action {}

        record Gravity(Vec3 acceleration) implements Action {}
    }

    /** Adds channels to the history. */
    public sealed interface Probe {
        /** A label stands for the probe's name in its channels. */
        record Displacement(String set, Optional<String> label) implements Probe {}

        record TotalReaction(String set, Optional<String> label) implements Probe {}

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
