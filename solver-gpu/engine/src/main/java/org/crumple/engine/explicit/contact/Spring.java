package org.crumple.engine.explicit.contact;

import java.nio.DoubleBuffer;

/**
 * One contact, from cycle to cycle. Squeezed by δ it pushes with k (δ + δ₀ x³), where x = max(0, δ/δ₀ − 1), and across
 * its normal it is a spring that slips at Coulomb's limit. It knows the other side only by owner and direction, so it
 * slides from facet to facet unchanged. Its squeeze never grows by more than the motion explains.
 */
final class Spring {
    /** The numbers that {@link #save} writes. */
    static final int STATE_SIZE = 22;

    /** A dashpot of this many steps times the stiffness outweighs what stepping can gain as a contact opens. */
    private static final double DAMPING_STEPS = 0.1;

    /** Its vertex or edge. */
    long key;

    int ownOwner;
    int owner;
    final Vector3 normal = new Vector3();
    double along;
    double distance;

    /** Whether this cycle has found it, and whether it has ended. */
    boolean found;

    boolean ended;

    /** What the last cycle added to the books, in J. */
    double frictionWork;

    double dampingLoss;
    double takeUpWork;

    /** The distance at which the surfaces touch, and that at which it starts to push, which is no more. */
    private double touching;

    private double reach;

    /** In slow loading the reach grows by the squeeze, filtered twice, so that no penetration is left. */
    private double filtered;

    private double takenUp;

    private double stiffness;
    private double shearStiffness;

    /** δ₀, beyond which it stiffens. */
    private double linearRange;

    private double squeeze;
    private double push;
    private double normalEnergy;
    private final Vector3 shear = new Vector3();
    private final Vector3 trial = new Vector3();
    private final Vector3 force = new Vector3();

    /** An overlap that the last step does not explain carries no force. */
    void begin(long newKey, Touch touch, double touchingDistance, double newStiffness, double newLinearRange) {
        key = newKey;
        ownOwner = touch.ownOwner();
        owner = touch.owner;
        touching = touchingDistance;
        reach = Math.min(touching, touch.distance + Math.max(touch.approach(), 0));
        stiffness = newStiffness;
        shearStiffness = newStiffness;
        linearRange = newLinearRange;
        filtered = 0;
        takenUp = 0;
        squeeze = 0;
        push = 0;
        normalEnergy = 0;
        shear.clear();
        ended = false;
    }

    /** Takes it through the last step, and adds its forces to the loads. */
    void advance(Touch touch, double friction, double takeUp, Loads loads) {
        found = true;
        double approach = touch.approach();
        double workBefore = -push * touch.motion.dot(normal);
        normal.set(touch.normal, 1);
        along = touch.along();
        distance = touch.distance;
        double explained = Math.max(squeeze, 0) + 1.5 * touch.motion.length();
        reach = Math.min(reach, distance + explained - takenUp);
        filtered += takeUp * (Math.max(squeeze, 0) - filtered);
        double lift = takeUp * (filtered - takenUp);
        takenUp += lift;
        squeeze = reach + takenUp - distance;
        press(approach, workBefore, lift);
        rub(touch, friction * push);
        double coming = squeeze + Math.max(approach, 0);
        if (coming > 0) {
            force.set(normal, push).add(shear, -shearStiffness);
            touch.spread(force, (1 + 2 * DAMPING_STEPS) * tangent(coming), loads);
        }
    }

    /**
     * What the work of the normal force does not store is lost, to the dashpot or to a jump in the geometry. The work is
     * the mean of the old force's and the new one's, each along its own normal.
     */
    private void press(double approach, double workBefore, double lift) {
        double pushBefore = push;
        double energyBefore = normalEnergy;
        // A spring that stiffened within one step would throw the node back faster than it came.
        linearRange = Math.max(linearRange, 2 * approach);
        push = 0;
        normalEnergy = 0;
        if (squeeze > 0) {
            double excess = excess(squeeze);
            double extra = linearRange * excess * excess * excess;
            push = Math.max(0, stiffness * (squeeze + extra) + DAMPING_STEPS * tangent(squeeze) * approach);
            normalEnergy = stiffness * (squeeze * squeeze / 2 + linearRange * excess * extra / 4);
        }
        takeUpWork = (pushBefore + push) / 2 * lift;
        dampingLoss = (workBefore + push * approach) / 2 + takeUpWork - (normalEnergy - energyBefore);
    }

    private double excess(double depth) {
        return depth > linearRange ? depth / linearRange - 1 : 0;
    }

    private double tangent(double depth) {
        double excess = excess(depth);
        return stiffness * (1 + 3 * excess * excess);
    }

    /** Elastic sticking with a radial return. The work of friction is the mean force times the slip. */
    private void rub(Touch touch, double limit) {
        double energyBefore = shearEnergy();
        double workBefore = shearStiffness * shear.dot(touch.motion);
        shearStiffness = Math.min(shearStiffness, stiffness / touch.frictionLeverage());
        shear.flatten(normal);
        // Turning it into the new plane, and softening it, lose a little of its energy and of its work.
        dampingLoss += energyBefore - shearEnergy() + (workBefore - shearStiffness * shear.dot(touch.motion)) / 2;
        trial.set(touch.motion, 1).flatten(normal).add(shear, 1);
        double trialForce = shearStiffness * trial.length();
        double kept = trialForce > limit ? limit / trialForce : 1;
        frictionWork = shearStiffness * (1 - kept) * (shear.dot(trial) + kept * trial.dot(trial)) / 2;
        shear.set(trial, kept);
    }

    private double shearEnergy() {
        return shearStiffness * shear.dot(shear) / 2;
    }

    /** For an open spring: it ends once the surfaces are clear, and until then wins back the reach that it gave up. */
    void relax(boolean clear) {
        ended = clear;
        reach = Math.min(touching, distance);
        filtered = 0;
        takenUp = 0;
    }

    /** Ends one that has lost the other side, and what it held with it. */
    void drop() {
        frictionWork = shearEnergy();
        dampingLoss = normalEnergy;
        takeUpWork = 0;
        ended = true;
    }

    /** Whether a touch is where this spring was, but for the last step and for a kink between facets. */
    boolean leadsTo(Touch touch, double roundOff) {
        double approach = touch.approach();
        double allowed = 0.5 * Math.abs(distance) + 0.7 * touch.slide() + 0.1 * Math.abs(approach) + roundOff;
        return Math.abs(touch.distance + approach - distance) <= allowed;
    }

    /** Names a vertex, given twice, or an edge, in a way that outlasts erosion. */
    static long key(int lowVertex, int highVertex) {
        return (long) lowVertex << 32 | highVertex;
    }

    int vertex() {
        return (int) (key >> 32);
    }

    double squeeze() {
        return squeeze;
    }

    boolean pushes() {
        return push > 0;
    }

    double penetration() {
        return touching - distance;
    }

    /** The distance within which it pushes. */
    double reach() {
        return reach + takenUp;
    }

    double storedEnergy() {
        return normalEnergy + shearEnergy();
    }

    void save(DoubleBuffer state) {
        state.put(vertex()).put((int) key).put(ownOwner).put(owner).put(along).put(distance);
        state.put(touching).put(reach).put(filtered).put(takenUp);
        state.put(stiffness).put(shearStiffness).put(linearRange);
        state.put(squeeze).put(push).put(normalEnergy);
        state.put(normal.x).put(normal.y).put(normal.z);
        state.put(shear.x).put(shear.y).put(shear.z);
    }

    void restore(DoubleBuffer state) {
        key = key((int) state.get(), (int) state.get());
        ownOwner = (int) state.get();
        owner = (int) state.get();
        along = state.get();
        distance = state.get();
        touching = state.get();
        reach = state.get();
        filtered = state.get();
        takenUp = state.get();
        stiffness = state.get();
        shearStiffness = state.get();
        linearRange = state.get();
        squeeze = state.get();
        push = state.get();
        normalEnergy = state.get();
        normal.set(state.get(), state.get(), state.get());
        shear.set(state.get(), state.get(), state.get());
    }
}
