package org.crumple.engine.stepping;

import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.EnergyTerm;

/** ½ c Σ m |x − x̂|²: the inertia or the mass damping of a dynamic step, or the slight drag that steadies a static one. */
final class NodalSprings implements EnergyTerm {
    /** x̂ of each node. */
    final double[] anchors;

    /** c·m of each node, in N/m. */
    final double[] stiffnesses;

    NodalSprings(int nodeCount) {
        anchors = new double[3 * nodeCount];
        stiffnesses = new double[nodeCount];
    }

    @Override
    public double evaluate(double[] positions, Assembly assembly) {
        double energy = 0;
        double[] gradient = assembly.gradient();
        for (int node = 0; node < stiffnesses.length; node++) {
            for (int k = 3 * node; k < 3 * node + 3; k++) {
                double stretch = positions[k] - anchors[k];
                energy += 0.5 * stiffnesses[node] * stretch * stretch;
                gradient[k] += stiffnesses[node] * stretch;
            }
            if (assembly.wantsHessian() && stiffnesses[node] != 0) {
                assembly.addDiagonal(node, stiffnesses[node]);
            }
        }
        return energy;
    }
}
