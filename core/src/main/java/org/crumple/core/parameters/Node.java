package org.crumple.core.parameters;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A value as the user wrote it, before any declaration has given it a meaning. */
public sealed interface Node {
    record Text(String value) implements Node {}

    record Numeral(double value) implements Node {}

    record Truth(boolean value) implements Node {}

    /** A key that is present but says nothing; it counts as absent. */
    record Nothing() implements Node {}

    record Items(List<Node> items) implements Node {}

    /** Keys in the order written. */
    record Fields(Map<String, Node> fields) implements Node {}

    /** The value at a dotted path below this one. A list's items count from 0. */
    default Optional<Node> find(String path) {
        Optional<Node> found = Optional.of(this);
        for (String key : path.split("\\.", -1)) {
            found = found.flatMap(node -> node.child(key));
        }
        return found.filter(node -> !(node instanceof Nothing));
    }

    private Optional<Node> child(String key) {
        if (this instanceof Items(List<Node> items) && key.matches("\\d{1,6}")) {
            return items.stream().skip(Integer.parseInt(key)).findFirst();
        }
        return Optional.ofNullable(this instanceof Fields(Map<String, Node> fields) ? fields.get(key) : null);
    }

    /** What it is, for a message. */
    default String describe() {
        return switch (this) {
            case Text(String value) ->
                "the text \"" + (value.length() > 40 ? value.substring(0, 40) + "..." : value) + "\"";
            case Numeral _ -> "a number";
            case Truth(boolean value) -> Boolean.toString(value);
            case Nothing _ -> "null";
            case Items _ -> "a list";
            case Fields _ -> "an object";
        };
    }
}
