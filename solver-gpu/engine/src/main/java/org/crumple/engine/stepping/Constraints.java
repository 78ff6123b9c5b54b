package org.crumple.engine.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Support;
import org.jspecify.annotations.Nullable;

/** The prescribed motions of one step: every tool's, and those of the supports that are then active. */
final class Constraints {
    private final Model model;
    private final Surface surface;
    private final List<Grip> grips = new ArrayList<>();
    private List<Integer> active = List.of();

    /** For each body node, the projector on its free directions, by rows; null if it is wholly free. */
    private final double[] @Nullable [] projectors;

    /**
     * One support's hold on one node. Its dual direction has a unit part along the support, and none along the node's
     * other supports.
     */
    private record Grip(int node, int support, Vec3 dual) {}

    Constraints(Model model, Surface surface) {
        this.model = model;
        this.surface = surface;
        projectors = new double[surface.bodyNodeCount()][];
    }

    void activate(double time) {
        List<Integer> now = IntStream.range(0, model.supports().size())
                .filter(index ->
                        support(index).from() <= time && time < support(index).until())
                .boxed()
                .toList();
        if (now.equals(active)) {
            return;
        }
        active = now;
        grips.clear();
        Arrays.fill(projectors, null);
        Map<Integer, List<Integer>> byNode = new TreeMap<>();
        for (int index : active) {
            for (int node : support(index).nodes()) {
                byNode.computeIfAbsent(surface.firstNode(support(index).body()) + node, _ -> new ArrayList<>())
                        .add(index);
            }
        }
        byNode.forEach(this::grip);
    }

    private void grip(int node, List<Integer> supports) {
        List<Grip> holds = new ArrayList<>();
        for (int index : supports) {
            Vec3 direction = directionOf(index);
            Vec3 across = direction;
            for (Grip hold : holds) {
                across = across.minus(
                        directionOf(hold.support()).times(hold.dual().dot(direction)));
            }
            if (across.length() > 1e-6) {
                Vec3 dual = across.times(1 / across.dot(across));
                holds.replaceAll(hold -> new Grip(
                        node,
                        hold.support(),
                        hold.dual().minus(dual.times(hold.dual().dot(direction)))));
                holds.add(new Grip(node, index, dual));
            }
        }
        double[] projector = {1, 0, 0, 0, 1, 0, 0, 0, 1};
        for (Grip hold : holds) {
            for (int row = 0; row < 3; row++) {
                directionOf(hold.support()).times(-hold.dual().component(row)).addTo(projector, row);
            }
        }
        projectors[node] = projector;
        grips.addAll(holds);
    }

    private Support support(int index) {
        return model.supports().get(index);
    }

    private Vec3 directionOf(int support) {
        return support(support).motion().direction();
    }

    double @Nullable [] projector(int node) {
        return projectors[node];
    }

    /** Sets the move that is prescribed between two times, and zero in every free direction. */
    void prescribe(double from, double to, double[] move) {
        Arrays.fill(move, 0);
        for (Grip grip : grips) {
            Curve travel = support(grip.support()).motion().travel();
            grip.dual().times(travel.at(to) - travel.at(from)).addTo(move, grip.node());
        }
        for (int tool = 0; tool < model.tools().size(); tool++) {
            Vec3 shift = model.tools().get(tool).motion().between(from, to);
            for (int node = firstNodeOf(tool); node < firstNodeOf(tool + 1); node++) {
                shift.store(move, node);
            }
        }
    }

    /** Leaves only the free part of a vector. */
    void project(double[] vector) {
        for (int node = 0; node < projectors.length; node++) {
            double[] projector = projectors[node];
            if (projector != null) {
                Vec3 whole = Vec3.at(vector, node);
                for (int row = 0; row < 3; row++) {
                    vector[3 * node + row] = Vec3.at(projector, row).dot(whole);
                }
            }
        }
        Arrays.fill(vector, 3 * projectors.length, vector.length, 0);
    }

    /** The force of each support on its body, from the gradient at equilibrium. */
    List<Vec3> reactions(double[] gradient) {
        double[] sizes = new double[model.supports().size()];
        for (Grip grip : grips) {
            sizes[grip.support()] += grip.dual().dot(Vec3.at(gradient, grip.node()));
        }
        return IntStream.range(0, sizes.length)
                .mapToObj(index -> directionOf(index).times(sizes[index]))
                .toList();
    }

    /** The force of the bodies on each tool. */
    List<Vec3> toolForces(double[] gradient) {
        return IntStream.range(0, model.tools().size())
                .mapToObj(tool -> Vec3.ZERO.minus(Vectors.sum(gradient, firstNodeOf(tool), firstNodeOf(tool + 1))))
                .toList();
    }

    private int firstNodeOf(int tool) {
        return surface.firstNode(model.bodies().size() + tool);
    }
}
