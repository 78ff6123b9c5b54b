package org.crumple.engine.contact;

import java.util.Arrays;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.EnergyTerm;
import org.crumple.engine.energy.Stencil;

/**
 * Coulomb friction as the work of a step, μλ|u| for a slip u, with the normal force λ and the contact frame frozen (Li
 * et al. 2020). Below a small slip ε the cone is rounded into a spring.
 *
 * <p>A sliding contact has no stiffness along its slip, so plain Newton jumps to and fro across the narrow region where
 * it sticks. The Hessian therefore uses a linearly updated estimate w of the slip direction beside the actual one (Chan,
 * Golub and Mulet 1999). It is the exact Hessian when the two agree.
 */
public final class FrictionEnergy implements EnergyTerm {
    private final ContactForces contacts;
    private final double[] start;
    private double stickingSlip = 1;

    /** For each contact: w, then the slip at the last Hessian. */
    private double[] memory = new double[0];

    private boolean remembered;
    private final double[] slip = new double[3];
    private final double[] normal = new double[3];
    private final double[] weights = new double[4];
    private final double[] direction = new double[3];
    private final double[] left = new double[Stencil.WIDTH];
    private final double[] right = new double[Stencil.WIDTH];
    private final Stencil stencil = new Stencil();

    FrictionEnergy(ContactForces contacts, int nodeCount) {
        this.contacts = contacts;
        start = new double[3 * nodeCount];
    }

    /** Slip counts from these positions; {@code stickingSlip} is ε, in metres. */
    public void startStep(double[] positions, double stickingSlip) {
        System.arraycopy(positions, 0, start, 0, start.length);
        this.stickingSlip = stickingSlip;
        forgetDirections();
    }

    void forgetDirections() {
        remembered = false;
        if (memory.length < 6 * contacts.count()) {
            memory = new double[12 * contacts.count()];
        }
    }

    @Override
    public double evaluate(double[] positions, Assembly assembly) {
        double energy = 0;
        for (int contact = 0; contact < contacts.count(); contact++) {
            load(contact, positions, assembly.wantsHessian());
            double force = contacts.get(contact, ContactForces.SLIP_FORCE);
            double length = Math.sqrt(Gap.dot(slip, slip));
            double scale = Math.max(length, stickingSlip);
            energy +=
                    force * (length < stickingSlip ? length * length / (2 * stickingSlip) : length - stickingSlip / 2);
            spread(slip, left);
            stencil.addToGradient(force / scale, left);
            if (assembly.wantsHessian()) {
                updateDirection(contact, scale);
                addHessian(force / scale, length);
            }
            assembly.add(stencil);
        }
        remembered |= assembly.wantsHessian();
        return energy;
    }

    /** Adds each contact's force times its slip, in J. */
    void addWork(double[] positions, Shares work) {
        for (int contact = 0; contact < contacts.count(); contact++) {
            load(contact, positions, false);
            double squared = Gap.dot(slip, slip);
            work.add(
                    stencil.nodes[0],
                    stencil.nodes[stencil.size - 1],
                    contacts.get(contact, ContactForces.SLIP_FORCE)
                            * squared
                            / Math.max(Math.sqrt(squared), stickingSlip));
        }
    }

    private void load(int contact, double[] positions, boolean withHessian) {
        stencil.clear((int) contacts.get(contact, ContactForces.SIZE), withHessian);
        Arrays.fill(slip, 0);
        for (int k = 0; k < stencil.size; k++) {
            int node = (int) contacts.get(contact, ContactForces.NODES + k);
            stencil.nodes[k] = node;
            weights[k] = contacts.get(contact, ContactForces.WEIGHTS + k);
            for (int axis = 0; axis < 3; axis++) {
                slip[axis] += weights[k] * (positions[3 * node + axis] - start[3 * node + axis]);
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            normal[axis] = contacts.get(contact, ContactForces.NORMAL + axis);
        }
        double opening = Gap.dot(slip, normal);
        for (int axis = 0; axis < 3; axis++) {
            slip[axis] -= opening * normal[axis];
        }
    }

    /** One Newton step on max(|u|, ε) w = u from the last Hessian's slip, kept within the unit disc. */
    private void updateDirection(int contact, double scale) {
        int at = 6 * contact;
        double lastSquared = 0;
        double overlap = 0;
        for (int axis = 0; axis < 3; axis++) {
            lastSquared += memory[at + 3 + axis] * memory[at + 3 + axis];
            overlap += memory[at + 3 + axis] * slip[axis];
        }
        double lastLength = Math.sqrt(lastSquared);
        double growth = lastLength > stickingSlip ? overlap / lastLength - lastLength : 0;
        for (int axis = 0; axis < 3; axis++) {
            direction[axis] = remembered
                    ? (slip[axis] - memory[at + axis] * growth) / Math.max(lastLength, stickingSlip)
                    : slip[axis] / scale;
        }
        double excess = Math.max(1, Math.sqrt(Gap.dot(direction, direction)));
        for (int axis = 0; axis < 3; axis++) {
            direction[axis] /= excess;
            memory[at + axis] = direction[axis];
            memory[at + 3 + axis] = slip[axis];
        }
    }

    /** stiffness · (I − nnᵀ − sym(w uᵀ)/|u|), the last term only when sliding. {@link #left} holds the slip. */
    private void addHessian(double stiffness, double length) {
        stencil.addIdentities(stiffness, weights, weights);
        spread(normal, right);
        stencil.addDyad(-stiffness, right, right);
        if (length > stickingSlip) {
            spread(direction, right);
            stencil.addDyad(-stiffness / (2 * length), left, right);
            stencil.addDyad(-stiffness / (2 * length), right, left);
        }
    }

    private void spread(double[] vector, double[] overNodes) {
        for (int k = 0; k < 3 * stencil.size; k++) {
            overNodes[k] = weights[k / 3] * vector[k % 3];
        }
    }
}
