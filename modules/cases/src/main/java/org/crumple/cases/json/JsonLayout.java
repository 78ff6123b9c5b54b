package org.crumple.cases.json;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crumple.core.parameters.Node;

/** Lays values out as the samples are: an object is on one line only if it is short and holds no other object. */
public final class JsonLayout {
    private static final int WIDEST_LINE = 130;
    private static final String INDENT = "  ";

    private JsonLayout() {}

    /** The JSON of a value that lies so many objects deep in its file. */
    public static String write(Node node, int depth) {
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
