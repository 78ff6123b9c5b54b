package org.crumple.core.parameters;

import java.util.List;
import java.util.Map;

/**
 * One key of an object.
 *
 * @param help a sentence for the reference page and for a tool tip
 */
public record Parameter<T>(String key, Kind<T> kind, String help, Absence absence) {
    /** What it means to leave the key out. */
    public sealed interface Absence {
        record Refused() implements Absence {}

        /** The same as writing this value. */
        record Default(Node value) implements Absence {}

        /** Whoever reads the parameter decides, in the way that these few words tell. */
        record Allowed(String meaning) implements Absence {}
    }

    /** A required parameter. */
    public static <T> Parameter<T> of(String key, Kind<T> kind, String help) {
        return new Parameter<>(key, kind, help, new Absence.Refused());
    }

    public Parameter<T> optional(String meaning) {
        return new Parameter<>(key, kind, help, new Absence.Allowed(meaning));
    }

    public Parameter<T> byDefault(Node value) {
        return new Parameter<>(key, kind, help, new Absence.Default(value));
    }

    public Parameter<T> byDefault(String text) {
        return byDefault(new Node.Text(text));
    }

    public Parameter<T> byDefault(double number) {
        return byDefault(new Node.Numeral(number));
    }

    public Parameter<T> byDefault(boolean truth) {
        return byDefault(new Node.Truth(truth));
    }

    /** For an object or a list: leaving it out is the same as writing it empty. */
    public Parameter<T> emptyByDefault() {
        return byDefault(kind instanceof ListOf<?> ? new Node.Items(List.of()) : new Node.Fields(Map.of()));
    }
}
