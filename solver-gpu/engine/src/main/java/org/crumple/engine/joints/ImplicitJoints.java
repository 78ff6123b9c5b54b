package org.crumple.engine.joints;

import java.util.Arrays;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.EnergyTerm;
import org.crumple.engine.energy.Stencil;
import org.crumple.engine.model.Model;

/** The joints of an implicit run, which has no shells. Their energy is quadratic in the positions. */
public final class ImplicitJoints extends Connections implements EnergyTerm {
    /** A link is this many times as stiff as a cube of its size, made of the softer body. */
    private static final double STIFFNESS = 100;

    /**
     * The same for the link that bears a weld's force. Pulled faces bulge, and a stiffer weld would press them together
     * inside its own disc, which adds to its tension.
     */
    private static final double PULL_STIFFNESS = 2;

    private static final double OVERSHOOT = 1.02;

    private final Stencil pair = new Stencil();
    private final ImplicitEquations equations;

    /** {@code restPositions} holds the nodes of each body in turn, and then those of the tools. */
    public ImplicitJoints(Model model, double[] restPositions) {
        super(model, restPositions);
        equations = new ImplicitEquations(model, restPositions);
        for (Connection joint : all) {
            double modulus = Math.min(
                    model.bodies().get(joint.firstBody).law().youngsModulus(),
                    model.bodies().get(joint.secondBody).law().youngsModulus());
            for (Link link : joint.links) {
                link.stiffness = (joint.bearsWeldForce(link) ? PULL_STIFFNESS : STIFFNESS) * modulus * link.size;
            }
        }
    }

    @Override
    public double evaluate(double[] positions, Assembly assembly) {
        double energy = equations.evaluate(positions, assembly);
        for (Connection joint : all) {
            if (joint.isBroken()) {
                continue;
            }
            energy += joint.measure(positions);
            for (Link link : joint.links) {
                link.addGradient(1, assembly.gradient());
                if (assembly.wantsHessian()) {
                    addHessian(link, assembly);
                }
            }
        }
        return energy;
    }

    /** The block of the nodes a and b is k wₐ w_b I. */
    private void addHessian(Link link, Assembly assembly) {
        pair.clear(2, true);
        for (int a = 0; a < link.nodes.length; a++) {
            assembly.addDiagonal(link.nodes[a], link.stiffness * link.weights[a] * link.weights[a]);
            pair.nodes[0] = link.nodes[a];
            for (int b = 0; b < a; b++) {
                pair.nodes[1] = link.nodes[b];
                for (int axis = 0; axis < 3; axis++) {
                    double coupling = link.stiffness * link.weights[a] * link.weights[b];
                    pair.hessian[Stencil.WIDTH * axis + 3 + axis] = coupling;
                    pair.hessian[Stencil.WIDTH * (3 + axis) + axis] = coupling;
                }
                assembly.add(pair);
            }
        }
    }

    /** Whether a solved step takes a weld so far past its strength that it should be taken again, shorter. */
    public boolean overshoots(double[] positions) {
        return Arrays.stream(all).anyMatch(joint -> joint.usageAt(positions) > OVERSHOOT);
    }

    /** After an accepted step: stores the energies, and breaks the welds that are overloaded. */
    public void commit(double[] positions) {
        Arrays.stream(all).forEach(joint -> joint.accept(positions));
        equations.measure(positions, equationEnergies);
    }
}
