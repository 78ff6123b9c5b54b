package org.crumple.core.parameters;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;

/**
 * One value of a document that is being read.
 *
 * @param key its dotted path; empty at the root
 * @param places gives the place of any dotted path
 * @param warnings takes what is doubtful; errors are thrown instead
 */
public record Cursor(Node node, String key, Node root, Function<String, Place> places, Findings warnings) {
    public static Cursor atRoot(Node root, Function<String, Place> places, Findings warnings) {
        return new Cursor(root, "", root, places, warnings);
    }

    Cursor child(String name, Node value) {
        return new Cursor(value, key.isEmpty() ? name : key + "." + name, root, places, warnings);
    }

    /** Another value at the same place. */
    Cursor holding(Node value) {
        return new Cursor(value, key, root, places, warnings);
    }

    Place place() {
        return places.apply(key);
    }

    Place placeOf(String name) {
        return child(name, node).place();
    }

    /** The keys of an object, without those set to null. */
    Map<String, Node> fields() {
        if (!(node instanceof Node.Fields(Map<String, Node> fields))) {
            throw mismatch("an object, in braces");
        }
        Map<String, Node> present = new LinkedHashMap<>(fields);
        present.values().removeIf(value -> value instanceof Node.Nothing);
        return present;
    }

    String text(String expected) {
        if (node instanceof Node.Text(String value)) {
            return value;
        }
        throw mismatch(expected);
    }

    InputException refuse(String message, String remedy) {
        return new InputException(place(), message, remedy);
    }

    InputException mismatch(String expected) {
        return refuse("This cannot be " + node.describe() + ".", "Write " + expected + ".");
    }
}
