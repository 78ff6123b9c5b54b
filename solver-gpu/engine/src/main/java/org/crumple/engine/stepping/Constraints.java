package org.crumple.engine.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.model.Grip;
import org.crumple.engine.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * The prescribed motions of one step: every driven tool's, and those of the supports that are then active. Nodes that a
 * rigid body carries have no freedom of their own.
 */
final class Constraints {
    private static final double[] NO_FREEDOM = new double[9];

    private final Model model;
    private final Surface surface;
    private final int[] carried;
    private Map<Integer, List<Grip>> grips = Map.of();
    private @Nullable List<Integer> active;
    private int[] pinned = {};

    /** For each body node, the projector on its free directions, by rows; null if it is wholly free. */
    private final double[] @Nullable [] projectors;

    Constraints(Model model, Surface surface, int[] carried) {
        this.model = model;
        this.surface = surface;
        this.carried = carried;
        projectors = new double[surface.bodyNodeCount()][];
    }

    /** Takes up the supports that act at a time, and holds some more nodes still. */
    void activate(double time, int[] still) {
        List<Integer> now = Grip.activeAt(model, time);
        if (now.equals(active) && Arrays.equals(still, pinned)) {
            return;
        }
        active = now;
        pinned = still;
        grips = Grip.byNode(model, now);
        Arrays.fill(projectors, null);
        grips.forEach((node, holds) -> projectors[node] = projectorOf(holds));
        IntStream.concat(Arrays.stream(carried), Arrays.stream(pinned)).forEach(node -> projectors[node] = NO_FREEDOM);
    }

    private double[] projectorOf(List<Grip> holds) {
        double[] projector = {1, 0, 0, 0, 1, 0, 0, 0, 1};
        for (Grip hold : holds) {
            for (int row = 0; row < 3; row++) {
                hold.direction(model).times(-hold.dual().component(row)).addTo(projector, row);
            }
        }
        return projector;
    }

    double @Nullable [] projector(int node) {
        return projectors[node];
    }

    /** Sets the move that is prescribed between two times, and zero in every free direction. */
    void prescribe(double from, double to, double[] move) {
        Arrays.fill(move, 0);
        grips.forEach((node, holds) -> holds.forEach(grip -> {
            Curve travel = model.supports().get(grip.support()).motion().travel();
            grip.dual().times(travel.at(to) - travel.at(from)).addTo(move, node);
        }));
        for (int tool = 0; tool < model.tools().size(); tool++) {
            if (surface.isFree(model.bodies().size() + tool)) {
                continue;
            }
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

    /** Along each support, gives a vector a multiple of a move's part in place of its own. */
    void impose(double[] move, double factor, double[] vector) {
        grips.forEach((node, holds) -> holds.forEach(grip -> {
            Vec3 lack = Vec3.at(move, node).times(factor).minus(Vec3.at(vector, node));
            grip.dual().times(lack.dot(grip.direction(model))).addTo(vector, node);
        }));
    }

    /** The force of each support on its body, from the gradient at equilibrium. */
    List<Vec3> reactions(double[] gradient) {
        double[] sizes = new double[model.supports().size()];
        grips.forEach((node, holds) ->
                holds.forEach(grip -> sizes[grip.support()] += grip.dual().dot(Vec3.at(gradient, node))));
        return IntStream.range(0, sizes.length)
                .mapToObj(index ->
                        model.supports().get(index).motion().direction().times(sizes[index]))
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
