package org.crumple.cases.json;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.parameters.Node;
import org.jspecify.annotations.Nullable;

/** A JSON text and its values. Values are addressed by dotted paths, in which a list's items count from 0. */
public final class JsonText {
    private final String text;
    private final Lines lines;
    private final JsonParser parser;
    private final Node root;

    /** The deepest value that exists on a path, and the keys that lead on from it. */
    private record Reached(Node node, List<String> missing) {}

    /** Parses the text, or throws an {@link InputException} that gives the line and column. */
    public JsonText(String file, String text) {
        this.text = text;
        lines = Lines.of(file, text);
        parser = new JsonParser(text, lines);
        root = parser.document();
    }

    /** A string as JSON writes it. */
    public static String quote(String value) {
        return value.chars()
                .mapToObj(letter -> letter == '"' || letter == '\\'
                        ? "\\" + (char) letter
                        : letter < ' ' ? "\\u%04x".formatted(letter) : Character.toString(letter))
                .collect(Collectors.joining("", "\"", "\""));
    }

    public static boolean isNumber(String text) {
        return JsonParser.NUMBER.matcher(text).matches();
    }

    public String text() {
        return text;
    }

    /** The text without the comments and space around its value. */
    public String valueText() {
        Span span = spanOf(root);
        return text.substring(span.start(), span.end());
    }

    public Node root() {
        return root;
    }

    /** The place of a key, or of the nearest one above it that is written. */
    public Place place(String path) {
        return lines.place(spanOf(follow(path).node).keyStart(), path);
    }

    /** The text with one value replaced or added, and with any missing objects above it. All else is left as it is. */
    public JsonText with(String path, String json) {
        Reached reached = follow(path);
        Span span = spanOf(reached.node);
        if (reached.missing.isEmpty() || reached.node instanceof Node.Nothing) {
            String value = reached.missing.isEmpty() ? json : "{" + member(reached.missing, json) + "}";
            return new JsonText(lines.file(), text.substring(0, span.start()) + value + text.substring(span.end()));
        }
        if (!(reached.node instanceof Node.Fields(Map<String, Node> fields))) {
            throw new InputException(
                    "\"" + reached.missing.getFirst() + "\" cannot go inside " + reached.node.describe() + ".",
                    "Check the path, or set the whole value.");
        }
        return new JsonText(lines.file(), appended(span, List.copyOf(fields.values()), member(reached.missing, json)));
    }

    /** The text with an object at the path that puts each new member on its own line, unless it holds some already. */
    public JsonText withRoomIn(String path) {
        JsonText present = root.find(path).isPresent() ? this : with(path, "{}");
        Span span = present.spanOf(present.follow(path).node);
        return span.end() - span.start() == 2
                ? present.with(path, "{\n" + present.indentAt(span.keyStart()) + "}")
                : present;
    }

    /** The text without a key, if it has it, and without the comments that belong to that key. */
    public JsonText without(String path) {
        return follow(path).missing.isEmpty() ? rearranged(path, Members::remove) : this;
    }

    /** The text with the last key of the path changed. */
    public JsonText withKeyRenamed(String path, String key) {
        return rearranged(path, (members, index) -> members.rename(index, key));
    }

    /** The text with a copy of a member and its comments after it, under another key. */
    public JsonText withCopy(String path, String key) {
        return rearranged(path, (members, index) -> members.copy(index, key));
    }

    /** The text with a member and its comments moved later, or earlier if negative, as far as there is room. */
    public JsonText withMoved(String path, int places) {
        return rearranged(path, (members, index) -> members.move(index, places));
    }

    private JsonText rearranged(String path, BiConsumer<Members, Integer> change) {
        int dot = path.lastIndexOf('.');
        Node owner = follow(path.substring(0, Math.max(dot, 0))).node;
        if (!follow(path).missing.isEmpty() || !(owner instanceof Node.Fields(Map<String, Node> fields))) {
            throw new InputException("There is no \"" + path + "\".", "Check the path.");
        }
        Span span = spanOf(owner);
        Members members = new Members(
                text, span, fields.values().stream().map(this::spanOf).toList());
        change.accept(members, List.copyOf(fields.keySet()).indexOf(path.substring(dot + 1)));
        return new JsonText(
                lines.file(), text.substring(0, span.start()) + members.text() + text.substring(span.end()));
    }

    private Span spanOf(Node node) {
        return parser.spanOf(node);
    }

    /** Puts a member last in an object, after any comments there, and on its own line if the closing brace has one. */
    private String appended(Span object, List<Node> members, String member) {
        int contentEnd = text.substring(0, object.end() - 1).stripTrailing().length();
        Span last = members.isEmpty() ? null : spanOf(members.getLast());
        int commaAt = last == null ? contentEnd : last.end();
        String comma = last == null || object.trailingComma() ? "" : ",";
        String gap = last == null ? "" : " ";
        if (text.substring(contentEnd, object.end()).contains("\n")) {
            gap = "\n" + (last == null ? indentAt(object.start()) + "  " : indentAt(last.keyStart()));
        }
        return text.substring(0, commaAt)
                + comma
                + text.substring(commaAt, contentEnd)
                + gap
                + member
                + text.substring(contentEnd);
    }

    private String indentAt(int offset) {
        String line = text.substring(text.lastIndexOf('\n', offset) + 1, offset);
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    private static String member(List<String> keys, String json) {
        return keys.stream().map(key -> quote(key) + ": ").collect(Collectors.joining("{"))
                + json
                + "}".repeat(keys.size() - 1);
    }

    private Reached follow(String path) {
        List<String> keys = path.isEmpty() ? List.of() : List.of(path.split("\\.", -1));
        Node node = root;
        for (int depth = 0; depth < keys.size(); depth++) {
            Node next = child(node, keys.get(depth));
            if (next == null) {
                return new Reached(node, keys.subList(depth, keys.size()));
            }
            node = next;
        }
        return new Reached(node, List.of());
    }

    private static @Nullable Node child(Node node, String key) {
        if (node instanceof Node.Items(List<Node> items) && key.matches("\\d{1,6}")) {
            int index = Integer.parseInt(key);
            return index < items.size() ? items.get(index) : null;
        }
        return node instanceof Node.Fields(Map<String, Node> fields) ? fields.get(key) : null;
    }
}
