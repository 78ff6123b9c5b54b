package org.crumple.core.parameters;

import java.util.ArrayList;
import java.util.List;

/** Values of one kind, in order. A single value stands for a list of one. */
public record ListOf<T>(Kind<T> each) implements Kind<List<T>> {
    @Override
    public List<T> read(Cursor cursor) {
        if (!(cursor.node() instanceof Node.Items(List<Node> items))) {
            return List.of(each.read(cursor));
        }
        List<T> values = new ArrayList<>();
        for (Node item : items) {
            values.add(each.read(cursor.child(Integer.toString(values.size()), item)));
        }
        return List.copyOf(values);
    }

    @Override
    public String describe() {
        return "list: " + each.describe();
    }
}
