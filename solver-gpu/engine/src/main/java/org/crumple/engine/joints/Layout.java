package org.crumple.engine.joints;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.NodeGroup;

/** A model's bodies where they lie at time zero, between which joints are made. */
final class Layout {
    final Model model;
    final double[] rest;
    private final int[] firstNodes;
    private final Map<Integer, Surface> surfaces = new HashMap<>();

    Layout(Model model, double[] rest) {
        this.model = model;
        this.rest = rest;
        firstNodes = model.firstNodes();
    }

    /** It has no links if the surfaces do not meet. */
    Connection connect(Joint joint) {
        return switch (joint) {
            case Joint.Equations _ -> throw new IllegalArgumentException("Equations have no links.");
            case Joint.Tie tie -> Ties.connect(this, tie);
            case Joint.SpotWeld weld -> Welds.connect(this, weld);
        };
    }

    Surface surface(int body) {
        return surfaces.computeIfAbsent(
                body, _ -> Surface.of(model.bodies().get(body).mesh(), firstNodes[body], rest));
    }

    /** Sorted, and numbered through the model. */
    int[] nodes(NodeGroup group) {
        return Arrays.stream(group.nodes())
                .map(node -> firstNodes[group.body()] + node)
                .toArray();
    }
}
