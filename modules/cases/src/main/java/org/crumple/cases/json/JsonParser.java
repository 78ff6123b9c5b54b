package org.crumple.cases.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Node;

/** Reads JSON with comments and trailing commas, and keeps where each value lies, which Gson cannot tell. */
final class JsonParser {
    static final int DEEPEST = 32;
    static final Pattern NUMBER = Pattern.compile("-?\\d++(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");

    private static final Pattern BARE_WORD = Pattern.compile("[\\p{L}\\p{N}.+-]++");
    private static final Pattern HEX = Pattern.compile("\\p{XDigit}{4}");

    private final String text;
    private final Lines lines;
    private final IdentityHashMap<Node, Span> spans = new IdentityHashMap<>();
    private int at;
    private boolean trailingComma;

    JsonParser(String text, Lines lines) {
        this.text = text;
        this.lines = lines;
    }

    Node document() {
        skipBlank();
        if (at == text.length()) {
            throw refuse(0, "The file holds no case.", "Write one to start from with \"crumple new press\".");
        }
        Node root = value(at, 0);
        skipBlank();
        if (at < text.length()) {
            throw refuse(at, "There is more text after the end.", "Look for an extra closing brace before here.");
        }
        return root;
    }

    Span spanOf(Node node) {
        return Objects.requireNonNull(spans.get(node));
    }

    private Node value(int keyStart, int depth) {
        if (depth > DEEPEST) {
            throw refuse(at, "This is nested too deeply.", "The limit is " + DEEPEST + " levels.");
        }
        int start = at;
        Node node = switch (peek()) {
            case '{' -> object(depth);
            case '[' -> list(depth);
            case '"' -> new Node.Text(string());
            default -> word();
        };
        spans.put(node, new Span(keyStart, start, at, trailingComma));
        return node;
    }

    private Node object(int depth) {
        Map<String, Node> fields = new LinkedHashMap<>();
        entries('}', () -> {
            int keyStart = at;
            if (peek() != '"') {
                boolean decimalComma = Character.isDigit(peek()) && text.charAt(at - 1) == ',';
                throw unexpected(
                        "a key", decimalComma ? "Use a decimal point." : "Put keys in straight double quotes.");
            }
            String key = string();
            Node earlier = fields.get(key);
            if (earlier != null) {
                int line = lines.place(spanOf(earlier).keyStart(), "").line();
                throw refuse(keyStart, "\"" + key + "\" is given twice; it is also on line " + line + ".", "Keep one.");
            }
            skipBlank();
            if (peek() != ':') {
                throw unexpected("a colon", "Write \"key\": value.");
            }
            at++;
            skipBlank();
            fields.put(key, value(keyStart, depth + 1));
        });
        return new Node.Fields(Collections.unmodifiableMap(fields));
    }

    private Node list(int depth) {
        List<Node> items = new ArrayList<>();
        entries(']', () -> items.add(value(at, depth + 1)));
        return new Node.Items(List.copyOf(items));
    }

    private void entries(char closer, Runnable entry) {
        int opened = at++;
        boolean comma = false;
        for (boolean first = true; ; first = false) {
            skipBlank();
            if (at == text.length()) {
                throw refuse(
                        opened, "This " + text.charAt(opened) + " is never closed.", "Add the missing " + closer + ".");
            }
            if (peek() == closer) {
                at++;
                trailingComma = comma;
                return;
            }
            if (!first && !comma) {
                throw unexpected(
                        "a comma or " + closer,
                        Character.isLetter(peek())
                                ? "Put a number and its unit in quotes, as in \"10 mm\"."
                                : "Put a comma after each entry, and check that brackets and quotes pair up.");
            }
            entry.run();
            skipBlank();
            comma = peek() == ',';
            at += comma ? 1 : 0;
        }
    }

    private Node word() {
        Matcher match = BARE_WORD.matcher(text).region(at, text.length());
        String word = match.lookingAt() ? match.group() : "";
        Node node = switch (word) {
            case "true", "false" -> new Node.Truth(word.equals("true"));
            case "null" -> new Node.Nothing();
            default -> number(word);
        };
        at += word.length();
        return node;
    }

    private Node number(String word) {
        if (!NUMBER.matcher(word).matches()) {
            throw unexpected("a value", "Write numbers like 0.5, and put text and units in straight double quotes.");
        }
        double value = Double.parseDouble(word);
        if (!Double.isFinite(value)) {
            throw refuse(at, "This number is too large to compute with.", "Check the exponent.");
        }
        return new Node.Numeral(value);
    }

    private String string() {
        int opened = at++;
        StringBuilder value = new StringBuilder();
        while (at < text.length() && peek() != '\n') {
            char letter = text.charAt(at++);
            if (letter == '"') {
                return value.toString();
            }
            value.append(letter == '\\' ? escape() : letter);
        }
        throw refuse(opened, "This quote is not closed on its line.", "Add a straight double quote after the text.");
    }

    private char escape() {
        int simple = "\"\\/bfnrt".indexOf(peek());
        if (simple >= 0) {
            at++;
            return "\"\\/\b\f\n\r\t".charAt(simple);
        }
        if (peek() == 'u' && HEX.matcher(text).region(at + 1, text.length()).lookingAt()) {
            at += 5;
            return (char) HexFormat.fromHexDigits(text, at - 4, at);
        }
        throw refuse(at - 1, "This backslash starts no JSON escape.", "In a path, use / or a doubled backslash.");
    }

    private void skipBlank() {
        while (at < text.length()) {
            if (Character.isWhitespace(peek()) || Character.isSpaceChar(peek())) {
                at++;
            } else if (text.startsWith("//", at)) {
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() : end;
            } else if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) {
                    throw refuse(at, "This comment is never closed.", "End it with */.");
                }
                at = end + 2;
            } else {
                return;
            }
        }
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private InputException unexpected(String wanted, String remedy) {
        String found = at == text.length()
                ? "the end"
                : Character.isISOControl(peek()) ? "a control character" : Character.toString(text.codePointAt(at));
        return refuse(at, "Expected " + wanted + ", but found " + found + " instead.", remedy);
    }

    private InputException refuse(int offset, String message, String remedy) {
        return new InputException(lines.place(offset, ""), message, remedy);
    }
}
