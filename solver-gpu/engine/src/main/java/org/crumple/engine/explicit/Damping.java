package org.crumple.engine.explicit;

import java.util.Arrays;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Stage;

/**
 * Rayleigh damping, −α m v + β ḟ, where f is the elements' force and ḟ its change over the last step. A leg that lets
 * loads settle adds its drag to α.
 */
final class Damping {
    private final Nodes nodes;
    private final double massFactor;
    private final double stiffnessFactor;
    private final Side translation;
    private final Side rotation;
    private double drag;

    /** The last step's damping and element forces, or moments. They are empty in a model that is never damped. */
    private record Side(double[] damping, double[] internal) {
        Side(int size) {
            this(new double[size], new double[size]);
        }
    }

    Damping(Model model, Nodes nodes) {
        this.nodes = nodes;
        massFactor = model.dynamics().massDamping();
        stiffnessFactor = model.dynamics().stiffnessDamping();
        boolean mayDrag = Leg.isDriven(model) || !model.stages().stream().allMatch(Stage::inertia);
        int size = massFactor > 0 || stiffnessFactor > 0 || mayDrag ? 3 * nodes.count : 0;
        translation = new Side(size);
        rotation = new Side(size);
    }

    void setDrag(double rate) {
        if (rate != drag) {
            Arrays.fill(translation.damping, 0);
            Arrays.fill(rotation.damping, 0);
        }
        drag = rate;
    }

    /** Adds to the nodes' applied forces and moments, and returns the energy lost in the step. */
    double apply(NodeRange range, double step, double[] forces, double[] moments) {
        if (massFactor + drag == 0 && stiffnessFactor == 0) {
            return 0;
        }
        double loss = apply(range, step, translation, forces, nodes.masses, nodes.velocities, nodes.appliedForces);
        return range.turns()
                ? loss + apply(range, step, rotation, moments, nodes.inertias, nodes.spins, nodes.appliedMoments)
                : loss;
    }

    private double apply(
            NodeRange range,
            double step,
            Side side,
            double[] internal,
            double[] inertia,
            double[] speeds,
            double[] applied) {
        double perChange = step > 0 ? stiffnessFactor / step : 0;
        double power = 0;
        for (int k = 3 * range.from(); k < 3 * range.to(); k++) {
            double force =
                    perChange * (internal[k] - side.internal[k]) - (massFactor + drag) * inertia[k / 3] * speeds[k];
            power -= (force + side.damping[k]) / 2 * speeds[k];
            side.damping[k] = force;
            side.internal[k] = internal[k];
            applied[k] += force;
        }
        return power * step;
    }

    /** (2/ω)(√(1 + ξ²) − ξ) with ξ = (α/ω + βω)/2, in a form that holds at ω = 0. */
    double criticalStep(double frequency) {
        double decay = (massFactor + drag + stiffnessFactor * frequency * frequency) / 2;
        return 2 / (Math.sqrt(frequency * frequency + decay * decay) + decay);
    }

    void exchange(StateExchange state) {
        drag = state.number("drag", drag);
        state.array("damping forces", translation.damping);
        state.array("damping moments", rotation.damping);
        if (stiffnessFactor > 0) {
            state.array("element forces", translation.internal);
            state.array("element moments", rotation.internal);
        }
    }
}
