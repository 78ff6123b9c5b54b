package org.crumple.meshing.formats.abaqus;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.formats.scan.Numbers;

/** A data line. Fields count from 0, and those beyond its end are blank. */
public record Row(List<String> fields, Place place) {
    static Row of(String text, Place place) {
        return new Row(split(text), place);
    }

    /** Splits at the commas outside quotes, and drops the quotes and any blank fields at the end. */
    static List<String> split(String text) {
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || (text.charAt(at) == ',' && !quoted)) {
                fields.add(field.toString().trim());
                field.setLength(0);
            } else if (text.charAt(at) == '"') {
                quoted = !quoted;
            } else {
                field.append(text.charAt(at));
            }
        }
        while (!fields.isEmpty() && fields.getLast().isEmpty()) {
            fields.removeLast();
        }
        return fields;
    }

    /** NaN for anything but a number. */
    public static double parse(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        return Numbers.real(bytes, 0, bytes.length);
    }

    public int size() {
        return fields.size();
    }

    public String text(int field) {
        return field < size() ? fields.get(field) : "";
    }

    /** The field as a {@link Card#key}. */
    public String word(int field) {
        return Card.key(text(field));
    }

    public boolean has(int field) {
        return !text(field).isEmpty();
    }

    public boolean isNumber(int field) {
        return !Double.isNaN(parse(text(field)));
    }

    public double number(int field) {
        double value = parse(text(field));
        if (!Double.isFinite(value)) {
            throw unexpected(field, "a number");
        }
        return value;
    }

    public double number(int field, double ifBlank) {
        return has(field) ? number(field) : ifBlank;
    }

    public int integer(int field) {
        double value = parse(text(field));
        if (value != (int) value) {
            throw unexpected(field, "a whole number of at most 2,147,483,647");
        }
        return (int) value;
    }

    public int integer(int field, int ifBlank) {
        return has(field) ? integer(field) : ifBlank;
    }

    /** Three fields, of which a blank one is 0. */
    public Vec3 vector(int first) {
        return new Vec3(number(first, 0), number(first + 1, 0), number(first + 2, 0));
    }

    public InputException refusal(String message, String remedy) {
        return new InputException(place, message, remedy);
    }

    public InputException unexpected(int field, String wanted) {
        String found = has(field) ? Card.quoted(text(field)) : "Nothing";
        return refusal(
                found + " stands in field " + (field + 1) + ", where " + wanted + " should.", "Correct the line.");
    }
}
