package org.crumple.engine.joints;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.Stencil;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Tool;

/** The equations of an implicit run. A tool's displacement is that of its first node. */
final class ImplicitEquations {
    /** A spring is this many times as stiff as a small element of its body. */
    private static final double STIFFNESS = 1000;

    private final Equation[] all;
    private final double[] rest;
    private final Stencil stencil = new Stencil();

    ImplicitEquations(Model model, double[] rest) {
        this.rest = rest;
        int bodies = model.bodies().size();
        int[] first = Arrays.copyOf(model.firstNodes(), bodies + model.tools().size() + 1);
        for (int tool = 0; tool < model.tools().size(); tool++) {
            first[bodies + tool + 1] = first[bodies + tool]
                    + (model.tools().get(tool) instanceof Tool.Meshed meshed ? meshed.vertices().length / 3 : 1);
        }
        all = Equation.all(model, owner -> first[owner]);
        Map<Integer, Double> sizes = new HashMap<>();
        for (Equation equation : all) {
            Body body = model.bodies().get(equation.body);
            double size = sizes.computeIfAbsent(
                    equation.body, _ -> org.crumple.engine.collision.Surface.featureSize(body.mesh()));
            double squares = IntStream.range(0, equation.nodes.length)
                    .filter(term -> equation.nodes[term] < first[bodies])
                    .mapToDouble(term -> equation.weights[term].dot(equation.weights[term]))
                    .sum();
            equation.stiffness = STIFFNESS * body.law().youngsModulus() * size / squares;
        }
    }

    double evaluate(double[] positions, Assembly assembly) {
        double energy = 0;
        for (Equation equation : all) {
            double gap = gap(equation, positions);
            energy += equation.stiffness * gap * gap / 2;
            for (int term = 0; term < equation.nodes.length; term++) {
                equation.add(term, equation.stiffness * gap, assembly.gradient(), equation.nodes[term]);
                for (int other = 0; other <= term && assembly.wantsHessian(); other++) {
                    addBlock(equation, term, other, assembly);
                }
            }
        }
        return energy;
    }

    /** The block of the terms a and b is k wₐ w_bᵀ. The assembly reads only those of a node with itself or a lower one. */
    private void addBlock(Equation equation, int term, int other, Assembly assembly) {
        int place = term == other ? 0 : 1;
        stencil.clear(place + 1, true);
        stencil.nodes[0] = equation.nodes[term];
        stencil.nodes[place] = equation.nodes[other];
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                stencil.hessian[Stencil.WIDTH * row + 3 * place + column] = equation.stiffness
                        * equation.weights[term].component(row)
                        * equation.weights[other].component(column);
            }
        }
        assembly.add(stencil);
    }

    /** Sets the energy that each body's equations hold. */
    void measure(double[] positions, double[] energies) {
        Arrays.fill(energies, 0);
        for (Equation equation : all) {
            double gap = gap(equation, positions);
            energies[equation.body] += equation.stiffness * gap * gap / 2;
        }
    }

    private double gap(Equation equation, double[] positions) {
        double sum = 0;
        for (int term = 0; term < equation.nodes.length; term++) {
            sum += equation.stretch(term, positions, rest, equation.nodes[term]);
        }
        return sum;
    }
}
