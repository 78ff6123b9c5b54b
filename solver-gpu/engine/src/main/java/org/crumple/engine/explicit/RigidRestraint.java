package org.crumple.engine.explicit;

import java.util.List;
import org.crumple.core.math.Vec3;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Grip;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.RigidHold;

/** Holds one rigid body to its supports' motion, and books the impulse and work of that. */
final class RigidRestraint {
    private final Model model;
    private final int index;

    /** Of each of the model's rigid supports, since the last sample. */
    private final double[] impulses;

    /** The velocity and spin of the present step, with none in any free direction. */
    private final double[] prescribed = new double[6];

    private final double[] product = new double[6];
    private final double[] before = new double[6];
    private RigidHold sliding;
    private RigidHold turning;
    private double work;

    RigidRestraint(Model model, int index, double[] impulses) {
        this.model = model;
        this.index = index;
        this.impulses = impulses;
        activate(0);
    }

    void activate(double time) {
        sliding = RigidHold.at(model, index, false, time);
        turning = RigidHold.at(model, index, true, time);
    }

    List<Vec3> slides() {
        return sliding.free();
    }

    List<Vec3> turns() {
        return turning.free();
    }

    /** Takes up a step of the test's time that takes {@code step} to simulate. */
    void aim(double from, double to, double step) {
        sliding.between(model, from, to).times(1 / step).store(prescribed, 0);
        turning.between(model, from, to).times(1 / step).store(prescribed, 1);
    }

    /** Sets the motion that follows the supports, and has the given momenta in every freedom. */
    void solve(SpatialInertia inertia, double[] momentum, double[] motion) {
        System.arraycopy(prescribed, 0, motion, 0, 6);
        inertia.multiply(prescribed, product);
        inertia.addResponse(1, momentum, motion);
        inertia.addResponse(-1, product, motion);
    }

    /** Likewise, and books the momenta that the supports add. */
    void enforce(SpatialInertia inertia, double[] momentum, double[] motion) {
        System.arraycopy(motion, 0, before, 0, 6);
        solve(inertia, momentum, motion);
        inertia.multiply(motion, product);
        for (int k = 0; k < 6; k++) {
            product[k] -= momentum[k];
            work += product[k] * (before[k] + motion[k]) / 2;
        }
        book(sliding.grips(), Vec3.at(product, 0));
        book(turning.grips(), Vec3.at(product, 1));
    }

    private void book(List<Grip> grips, Vec3 impulse) {
        for (int k = 0; k < grips.size(); k++) {
            impulses[grips.get(k).support()] += grips.get(k).dual().dot(impulse);
        }
    }

    double work() {
        return work;
    }

    void exchange(StateExchange state, String name) {
        work = state.number(name + " work of supports", work);
    }
}
