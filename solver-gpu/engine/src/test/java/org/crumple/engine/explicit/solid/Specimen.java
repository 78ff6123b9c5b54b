package org.crumple.engine.explicit.solid;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Controls;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Friction;
import org.crumple.engine.model.Model;
import org.crumple.material.law.MaterialLaw;

/** A body of solids whose nodes a test moves as it likes. */
final class Specimen {
    static final double DENSITY = 8000;

    final Nodes nodes;
    final List<Batch> batches;
    final double[] forces;

    /** Done on it so far, by the trapezoidal rule. */
    double work;

    Specimen(Mesh mesh, MaterialLaw law) {
        Body body = new Body("specimen", mesh, law, DENSITY);
        nodes = new Nodes(new Model(
                List.of(body), List.of(), List.of(), List.of(), Friction.everywhere(0), List.of(), Controls.EXPLICIT));
        batches = Solids.batches(0, body, nodes, 1);
        batches.forEach(batch -> batch.lump(nodes));
        forces = new double[3 * nodes.count];
        evaluate(0);
    }

    /** Each number moved at random by up to an amount. */
    static double[] shaken(double[] values, double amount, SplittableRandom random) {
        return Arrays.stream(values)
                .map(value -> value + amount * random.nextDouble(-1, 1))
                .toArray();
    }

    static double[] mapped(double[] points, UnaryOperator<Vec3> map) {
        double[] moved = new double[points.length];
        for (int node = 0; node < points.length / 3; node++) {
            map.apply(Vec3.at(points, node)).store(moved, node);
        }
        return moved;
    }

    /** Goes straight to some positions, in equal steps of the given length. */
    void moveTo(double[] target, int stepCount, double step) {
        Arrays.setAll(nodes.velocities, k -> (target[k] - nodes.positions[k]) / (stepCount * step));
        for (int count = 0; count < stepCount; count++) {
            Arrays.setAll(nodes.positions, k -> nodes.positions[k] + step * nodes.velocities[k]);
            work -= power() * step / 2;
            evaluate(step);
            work -= power() * step / 2;
        }
    }

    private double power() {
        double sum = 0;
        for (int k = 0; k < forces.length; k++) {
            sum += forces[k] * nodes.velocities[k];
        }
        return sum;
    }

    private void evaluate(double step) {
        Arrays.fill(forces, 0);
        Arrays.fill(nodes.stiffness, 0);
        for (Batch batch : batches) {
            int broken = batch.advance(nodes, step, step, 0);
            if (broken >= 0) {
                throw new IllegalStateException("Element " + batch.elements[broken] + " is inside out.");
            }
            for (int k = 0; k < batch.nodes.length; k++) {
                for (int axis = 0; axis < 3; axis++) {
                    forces[3 * batch.nodes[k] + axis] += batch.loads[Batch.STRIDE * k + axis];
                }
                nodes.stiffness[batch.nodes[k]] += batch.loads[Batch.STRIDE * k + Batch.STIFFNESS];
            }
        }
    }

    Energies energies() {
        return batches.stream().map(Batch::energies).reduce(Energies.ZERO, Energies::plus);
    }

    double largestForce() {
        return Arrays.stream(forces).map(Math::abs).max().orElseThrow();
    }

    void exchange(StateExchange state) {
        nodes.exchange(state);
        for (int index = 0; index < batches.size(); index++) {
            batches.get(index).exchange(state, "batch " + index);
        }
    }
}
