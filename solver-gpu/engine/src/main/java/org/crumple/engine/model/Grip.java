package org.crumple.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;

/**
 * One support's hold on one node.
 *
 * @param support an index into the model's supports
 * @param dual has a unit part along the support, and none along the node's other supports
 */
public record Grip(int support, Vec3 dual) {
    /** The indices of the supports that act at a time. */
    public static List<Integer> activeAt(Model model, double time) {
        return IntStream.range(0, model.supports().size())
                .filter(index -> model.supports().get(index).from() <= time
                        && time < model.supports().get(index).until())
                .boxed()
                .toList();
    }

    /** The grips of some supports by node, numbered through the bodies in turn. One that earlier ones imply is left out. */
    public static Map<Integer, List<Grip>> byNode(Model model, List<Integer> supports) {
        int[] first = model.firstNodes();
        Map<Integer, List<Grip>> grips = new TreeMap<>();
        for (int index : supports) {
            Support support = model.supports().get(index);
            for (int node : support.nodes()) {
                add(model, index, grips.computeIfAbsent(first[support.body()] + node, _ -> new ArrayList<>()));
            }
        }
        return grips;
    }

    public Vec3 direction(Model model) {
        return model.supports().get(support).motion().direction();
    }

    private static void add(Model model, int support, List<Grip> holds) {
        Vec3 direction = model.supports().get(support).motion().direction();
        Vec3 across = direction;
        for (Grip hold : holds) {
            across = across.minus(hold.direction(model).times(hold.dual.dot(direction)));
        }
        if (across.length() > 1e-6) {
            Vec3 dual = across.times(1 / across.dot(across));
            holds.replaceAll(hold -> new Grip(hold.support, hold.dual.minus(dual.times(hold.dual.dot(direction)))));
            holds.add(new Grip(support, dual));
        }
    }
}
