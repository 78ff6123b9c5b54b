package org.crumple.cases.draft;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crumple.cases.json.JsonLayout;
import org.crumple.core.parameters.Node;

/** Builds an object. */
final class Block {
    private final Map<String, Node> fields = new LinkedHashMap<>();

    /** Holds the fields that have a value. */
    static Block of(List<Field> fields) {
        Block block = new Block();
        fields.forEach(field ->
                field.value().ifPresent(value -> block.with(field.parameter().key(), value)));
        return block;
    }

    Block with(String key, Node value) {
        fields.put(key, value);
        return this;
    }

    Block with(String key, String text) {
        return with(key, new Node.Text(text));
    }

    Block with(String key, Block inner) {
        return with(key, inner.node());
    }

    Block withAll(Block other) {
        fields.putAll(other.fields);
        return this;
    }

    boolean isEmpty() {
        return fields.isEmpty();
    }

    Node node() {
        return new Node.Fields(fields);
    }

    static String write(Node node, int depth) {
        return JsonLayout.write(node, depth);
    }
}
