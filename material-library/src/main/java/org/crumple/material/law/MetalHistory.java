package org.crumple.material.law;

import java.util.Arrays;

/** A metal's scalars in a point's history: the equivalent plastic strain; then temperature and damage, if it heats or can fail. */
final class MetalHistory {
    private static final int TEMPERATURE = 1;
    private static final int DAMAGE = 2;

    private MetalHistory() {}

    static int size(Strength strength) {
        return strength.heats() || strength.canFail() ? DAMAGE + 1 : 1;
    }

    static void initialise(Strength strength, double[] history, int at) {
        Arrays.fill(history, at, at + size(strength), 0);
        if (strength.heats()) {
            history[at + TEMPERATURE] = strength.heating().start();
        }
    }

    static double softening(Strength strength, double[] history, int at) {
        return strength.heats() ? strength.heating().softening(history[at + TEMPERATURE]) : 1;
    }

    /** Adds a step's flow, and sets the point's measures of it. The point has its von Mises stress. */
    static void commit(Strength strength, MaterialPoint point, Flow flow, double[] history, int at) {
        history[at] += flow.increment;
        if (strength.canFail() && flow.increment > 0) {
            history[at + DAMAGE] += strength.damage(
                    flow.increment, point.meanStress / point.vonMises, history[at + TEMPERATURE], point.timeStep);
        }
        if (strength.heats()) {
            history[at + TEMPERATURE] += strength.heating().risePerWork() * flow.work;
        }
        point.plasticWork = flow.work;
        point.plasticIncrement = flow.increment;
        point.plasticStrain = history[at];
        point.temperature = strength.heats() ? history[at + TEMPERATURE] : 0;
        point.damage = strength.canFail() ? history[at + DAMAGE] : 0;
    }
}
