package org.crumple.cases.draft;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crumple.cases.json.JsonText;
import org.crumple.core.parameters.Node;

/** Builds an object, and lays it out as the samples are: on one line only if it is short and holds no other object. */
final class Block {
    private static final int WIDEST_LINE = 130;
    private static final String INDENT = "  ";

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

    /** The JSON of a value that lies so many objects deep in its file. */
    static String write(Node node, int depth) {
        return switch (node) {
            case Node.Text(String value) -> JsonText.quote(value);
            case Node.Numeral(double value) ->
                BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
            case Node.Truth(boolean value) -> Boolean.toString(value);
            case Node.Nothing _ -> "null";
            case Node.Items(List<Node> items) ->
                items.stream().map(item -> write(item, depth)).collect(Collectors.joining(", ", "[", "]"));
            case Node.Fields(Map<String, Node> members) -> object(members, depth);
        };
    }

    private static String object(Map<String, Node> fields, int depth) {
        List<String> members = fields.entrySet().stream()
                .map(member -> JsonText.quote(member.getKey()) + ": " + write(member.getValue(), depth + 1))
                .toList();
        String line = "{" + String.join(", ", members) + "}";
        if (line.length() <= WIDEST_LINE && fields.values().stream().noneMatch(Node.Fields.class::isInstance)) {
            return line;
        }
        String margin = "\n" + INDENT.repeat(depth);
        return "{" + margin + INDENT + String.join("," + margin + INDENT, members) + margin + "}";
    }
}
