package org.crumple.meshing.formats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.formats.scan.Lines;
import org.crumple.meshing.raw.MeshLimits;

/** A card of bulk data. Its fields count from 0 after its name, eight to a line, and any beyond the last is blank. */
final class NastranCard {
    private static final int LONGEST_WORD = 24;

    private final Map<Integer, String> words = new HashMap<>();
    private double[] numbers = new double[32];
    private int size;
    private String name = "";
    private Place place = Place.NOWHERE;

    void start(String cardName, Place firstLine) {
        name = cardName;
        place = firstLine;
        size = 0;
        words.clear();
    }

    void add(Lines lines, int from, int to) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * MeshLimits.check(size, MeshLimits.MAX_NODES, "fields in one card"));
        }
        numbers[size] = lines.realOrNaN(from, to);
        if (Double.isNaN(numbers[size]) && !lines.isBlank(from, to)) {
            int start = lines.skipSpace(from);
            words.put(
                    size, lines.text(start, Math.min(to, start + LONGEST_WORD)).toUpperCase(Locale.ROOT));
        }
        size++;
    }

    String name() {
        return name;
    }

    Place place() {
        return place;
    }

    int size() {
        return size;
    }

    boolean isNumber(int field) {
        return field < size && !Double.isNaN(numbers[field]);
    }

    /** In capitals; empty for a number or a blank. */
    String word(int field) {
        return words.getOrDefault(field, "");
    }

    /** A blank is 0. */
    double real(int field) {
        if (isNumber(field)) {
            return numbers[field];
        }
        if (!word(field).isEmpty()) {
            throw refusal("has \"" + word(field).replaceAll("[^ -~]", "?") + "\" where a number should stand");
        }
        return 0;
    }

    int integer(int field) {
        double value = real(field);
        if (value != (int) value) {
            throw refusal("has " + value + " where a whole number should stand");
        }
        return (int) value;
    }

    Vec3 point(int field) {
        return new Vec3(real(field), real(field + 1), real(field + 2));
    }

    InputException refusal(String fault) {
        return new InputException(
                place, "This " + name + " card " + fault + ".", "Check that its fields are in their columns.");
    }
}
