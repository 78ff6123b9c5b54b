package org.crumple.cases.model;

import java.util.Map;
import java.util.Optional;
import org.crumple.core.math.Vec3;

/** A test in which something is thrown at something else. */
public sealed interface Crash extends Template {
    Optional<Preload> preload();

    /**
     * A step without inertia before the blow. Its loads rise over it and then stay.
     *
     * @param duration absent to have it chosen
     */
    record Preload(Map<String, Setup.Load> loads, Optional<Double> duration) {}

    /**
     * A guided hammer strikes the specimen, which stands on a bed.
     *
     * @param duration absent to have it estimated
     */
    record Drop(
            Bench bench,
            double mass,
            double speed,
            boolean clamped,
            Optional<Double> duration,
            Optional<Preload> preload)
            implements Crash {}

    /**
     * The specimen flies along the axis into a wall.
     *
     * @param wallNormal out of the wall, of unit length
     * @param spin about the specimen's centre of mass
     * @param duration absent to have it estimated
     */
    record Impact(
            Bench bench, double speed, Vec3 wallNormal, Vec3 spin, Optional<Double> duration, Optional<Preload> preload)
            implements Crash {}

    /** The parts start where they are drawn, each with a velocity of its own. */
    record Collision(
            Bench bench,
            Map<String, Setup.InitialVelocity> velocities,
            double duration,
            boolean floor,
            Map<String, Setup.Tool> tools,
            Map<String, Setup.Support> supports,
            Optional<Preload> preload)
            implements Crash {}
}
