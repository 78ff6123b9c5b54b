package org.crumple.engine.energy;

/**
 * One term of the sum that a step minimises. Positions are x, y and z of every node: the bodies' first, then the tools'.
 */
public interface EnergyTerm {
    /**
     * Adds the gradient to the assembly, and the Hessian if it wants one.
     *
     * @return the energy in J; infinite where the positions are not admissible
     */
    double evaluate(double[] positions, Assembly assembly);

    /** The largest share of a move, at most 1, that can be taken without passing through an inadmissible state. */
    default double safeFraction(double[] positions, double[] move) {
        return 1;
    }
}
