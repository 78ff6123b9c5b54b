package org.crumple.engine.explicit.nodes;

import org.crumple.core.math.Vec3;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Pose;

/**
 * A tool or rigid body as contact sees it, at the same instant as the {@link Nodes}. The point that started at x is at
 * centre + R (x − restCentre).
 */
public final class RigidState {
    public final Vec3 restCentre;

    /** In kg; infinite for a driven tool. */
    public final double mass;

    public final double[] centre = new double[3];

    /** R, by rows. */
    public final double[] rotation = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    public final double[] velocity = new double[3];
    public final double[] spin = new double[3];

    /** Contact adds the force on it here. The solver clears these three once it has used them. */
    public final double[] force = new double[3];

    /** The moment of that force about the centre. */
    public final double[] moment = new double[3];

    /** The summed stiffness of its contacts, in N/m. */
    public double stiffness;

    public RigidState(Vec3 restCentre, double mass) {
        this.restCentre = restCentre;
        this.mass = mass;
        restCentre.store(centre, 0);
    }

    public Pose pose() {
        Vec3 turned = new Pose(rotation, Vec3.ZERO).turn(restCentre);
        return new Pose(rotation.clone(), Vec3.at(centre, 0).minus(turned));
    }

    public void exchange(StateExchange state, String name) {
        state.array(name + " centre", centre);
        state.array(name + " rotation", rotation);
        state.array(name + " velocity", velocity);
        state.array(name + " spin", spin);
    }
}
