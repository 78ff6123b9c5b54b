package org.crumple.engine.fem;

import java.util.stream.IntStream;
import org.crumple.engine.energy.StateExchange;
import org.crumple.material.law.MaterialLaw;

/**
 * {@link SolidShells Solid-shells} for the explicit solver, each with eight nodes of its own. One thread uses it at a time.
 * An element's internal unknown lags its nodes by a step, and the little work that this takes is kept as a loss.
 */
public final class SolidShellForces {
    private final SolidShells elements;
    private final Elements.Kernel kernel;
    private final double[] positions;
    private final double[] plasticWork;
    private final double[] lagLoss;

    /** {@code rest} holds x, y and z of the eight nodes of each element in turn. */
    public SolidShellForces(MaterialLaw law, double[] rest) {
        positions = rest.clone();
        elements = new SolidShells(IntStream.range(0, rest.length / 3).toArray(), law, rest);
        elements.frozen = false;
        kernel = elements.newKernel();
        plasticWork = new double[elements.count];
        lagLoss = new double[elements.count];
    }

    /** Where the caller puts the nodes before a step; listed like the rest positions. */
    public double[] positions() {
        return positions;
    }

    /** Takes an element through a step, unless it has collapsed, in which case this returns false. */
    public boolean advance(int element, double timeStep) {
        elements.timeStep = timeStep;
        double before = elements.slopeForces[element];
        double change = elements.relaxSlope(element);
        if (!Double.isFinite(kernel.evaluate(element, positions, false))) {
            return false;
        }
        lagLoss[element] -= 0.5 * (before + elements.slopeForces[element]) * change;
        kernel.commit(element, positions);
        plasticWork[element] += measure(element, Elements.PLASTIC_WORK);
        return true;
    }

    /** The force with which the element that was last advanced resists one of its nodes. */
    public double resistance(int node, int axis) {
        return kernel.scratch().gradient[axis * elements.table.stride + node];
    }

    public double volume(int element) {
        return elements.volume(element);
    }

    public double elasticEnergy(int element) {
        return measure(element, Elements.ELASTIC_ENERGY);
    }

    /** So far, in J. */
    public double plasticWork(int element) {
        return plasticWork[element];
    }

    /** So far, in J. */
    public double lagLoss(int element) {
        return lagLoss[element];
    }

    /** The highest in the element, as are the three that follow. */
    public double vonMises(int element) {
        return measure(element, Elements.VON_MISES);
    }

    public double plasticStrain(int element) {
        return measure(element, Elements.PLASTIC_STRAIN);
    }

    public double temperature(int element) {
        return elements.conditions[element * Elements.CONDITIONS + Elements.TEMPERATURE];
    }

    public double damage(int element) {
        return elements.conditions[element * Elements.CONDITIONS + Elements.DAMAGE];
    }

    private double measure(int element, int which) {
        return elements.measures[element * Elements.MEASURES + which];
    }

    public void exchange(StateExchange state, String name) {
        elements.exchange(state, name);
        state.array(name + " slope forces", elements.slopeForces);
        state.array(name + " plastic work", plasticWork);
        state.array(name + " lag loss", lagLoss);
    }
}
