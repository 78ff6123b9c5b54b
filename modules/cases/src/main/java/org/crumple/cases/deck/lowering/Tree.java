package org.crumple.cases.deck.lowering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Node;

/** An object of the case that is being written. Keys keep their order, and objects that stay empty are left out. */
final class Tree {
    private static final List<String> AXES = List.of("x", "y", "z");

    private final Map<String, Supplier<Node>> members = new LinkedHashMap<>();
    private final Map<String, Tree> children = new HashMap<>();

    /** The object under a key, which is made if need be. */
    Tree in(String key) {
        return children.computeIfAbsent(key, _ -> {
            Tree child = new Tree();
            members.put(key, child::node);
            return child;
        });
    }

    Tree put(String key, Node value) {
        members.put(key, () -> value);
        return this;
    }

    Tree put(String key, String text) {
        return put(key, new Node.Text(text));
    }

    Tree put(String key, double number) {
        return put(key, numeral(number));
    }

    Tree put(String key, boolean truth) {
        return put(key, new Node.Truth(truth));
    }

    Tree put(String key, double[] numbers) {
        return put(key, numerals(numbers));
    }

    Tree put(String key, List<String> words) {
        return put(key, new Node.Items(words.stream().<Node>map(Node.Text::new).toList()));
    }

    Tree putObjects(String key, List<Tree> objects) {
        return put(key, new Node.Items(objects.stream().<Node>map(Tree::node).toList()));
    }

    /** A list of one is written as its only value. */
    Tree putOneOrMore(String key, List<String> words) {
        return words.size() == 1 ? put(key, words.getFirst()) : put(key, words);
    }

    Tree putDirection(String key, Vec3 direction) {
        for (int axis = 0; axis < 3; axis++) {
            if (Math.abs(direction.component(axis)) == direction.length()) {
                return put(key, (direction.component(axis) < 0 ? "-" : "") + axis(axis));
            }
        }
        return put(key, new double[] {direction.x(), direction.y(), direction.z()});
    }

    /** The name of the axis that a freedom is along or about. */
    static String axis(int freedom) {
        return AXES.get(freedom % 3);
    }

    static Vec3 along(int freedom) {
        return List.of(Vec3.X, Vec3.Y, Vec3.Z).get(freedom % 3);
    }

    Node.Fields node() {
        Map<String, Node> fields = new LinkedHashMap<>();
        members.forEach((key, member) -> {
            Node value = member.get();
            if (!(value instanceof Node.Fields(Map<String, Node> inner) && inner.isEmpty())) {
                fields.put(key, value);
            }
        });
        return new Node.Fields(fields);
    }

    static Node numerals(double[] numbers) {
        return new Node.Items(Arrays.stream(numbers).mapToObj(Tree::numeral).toList());
    }

    static Node numeral(double number) {
        return new Node.Numeral(Double.parseDouble(DeckUnits.digits(number)));
    }
}
