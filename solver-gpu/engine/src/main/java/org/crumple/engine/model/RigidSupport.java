package org.crumple.engine.model;

import java.util.Arrays;
import org.crumple.core.math.Curve;

/**
 * Prescribes the motion of a rigid body's centre along one direction, or its turning about one fixed axis. The body's own
 * guides govern, and then the earlier supports.
 *
 * @param rigidBody an index into the model's rigid bodies
 * @param turns whether the motion's travel is an angle in radians, and the reaction a moment about the centre
 * @param until like {@code from}, as for a {@link Support}
 */
public record RigidSupport(String name, int rigidBody, boolean turns, Motion motion, double from, double until) {
    public boolean actsAt(double time) {
        return from <= time && time < until;
    }

    /** How far it moves the body's furthest point, in metres. */
    public Curve sweep(Model model) {
        double lever = turns ? model.dynamics().rigidBodies().get(rigidBody).reach(model) : 1;
        Curve travel = motion.travel();
        return new Curve(
                travel.times(),
                Arrays.stream(travel.values()).map(value -> lever * value).toArray());
    }
}
