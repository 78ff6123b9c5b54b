package org.crumple.engine.stepping;

import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.EnergyTerm;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Dynamics;

/**
 * Rayleigh damping of the bodies' nodes, α m v + β ġ, where g is the gradient of the strain energy W. The rate ġ is a
 * backward difference, s g − r with r known, so its potential is s W − r·x and it follows the present tangent stiffness.
 */
final class Damping implements EnergyTerm {
    private final double massFactor;
    private final double stiffnessFactor;
    private final NodalSprings viscosity;
    private final double[] elementGradient;
    private final double[] acceptedGradient;
    private final double[] lastChange;
    private final double[] known;
    private final double[] start;
    private double share;
    private boolean on;

    /** {@code elementGradient} is kept at g by its owner. */
    Damping(Dynamics dynamics, double[] elementGradient) {
        this.elementGradient = elementGradient;
        massFactor = dynamics.massDamping();
        stiffnessFactor = dynamics.stiffnessDamping();
        viscosity = new NodalSprings(massFactor > 0 ? elementGradient.length / 3 : 0);
        acceptedGradient = new double[stiffnessFactor > 0 ? elementGradient.length : 0];
        lastChange = new double[acceptedGradient.length];
        known = new double[acceptedGradient.length];
        start = new double[acceptedGradient.length];
    }

    void startStep(Kinematics kinematics) {
        on = true;
        kinematics.setViscosity(massFactor, viscosity);
        Rule rule = kinematics.rule();
        share = stiffnessFactor * rule.lead() / rule.step();
        Vectors.combine(acceptedGradient, rule.trail() / rule.lead(), lastChange, known);
        Vectors.scale(known, share);
        Vectors.copy(kinematics.positions, start);
    }

    void switchOff() {
        on = false;
    }

    /** The factor by which it raises the elements' stiffness in this step. */
    double stiffening() {
        return 1 + share;
    }

    /** Adds itself to an assembly that holds the strain energy alone, and returns its own energy. */
    double addToStrain(double strainEnergy, double[] positions, Assembly assembly) {
        if (!on) {
            return 0;
        }
        if (share > 0 && assembly.wantsHessian()) {
            Vectors.scale(assembly.meshHessian().values(), stiffening());
        }
        return share * strainEnergy + evaluate(positions, assembly);
    }

    /** The whole gradient, but the energy and the Hessian without s W. */
    @Override
    public double evaluate(double[] positions, Assembly assembly) {
        double energy = viscosity.evaluate(positions, assembly);
        for (int k = 0; k < known.length; k++) {
            energy -= known[k] * (positions[k] - start[k]);
            assembly.gradient()[k] += share * elementGradient[k] - known[k];
        }
        return energy;
    }

    void accept() {
        Vectors.combine(elementGradient, -1, acceptedGradient, lastChange);
        Vectors.copy(elementGradient, acceptedGradient);
    }

    void exchange(StateExchange state) {
        state.arrayOrZeros("element gradient", acceptedGradient);
        state.arrayOrZeros("last change of element gradient", lastChange);
    }
}
