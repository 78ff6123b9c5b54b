package org.crumple.meshing.formats.abaqus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;

/** A keyword line and its data lines. Keywords and parameters match in any letter case and with any blanks. */
public final class Card {
    private static final int LONGEST_QUOTE = 80;

    private final String title;
    private final String keyword;
    private final Map<String, String> parameters = new LinkedHashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Place place;
    private final List<Line> lines = new ArrayList<>();

    /** Split only on demand, since a large set takes several times the memory as fields. */
    private record Line(String text, Place place) {}

    Card(String text, Place place) {
        List<String> fields = Row.split(text);
        this.place = place;
        title = fields.getFirst().toUpperCase(Locale.ROOT).replaceAll("\\s+", " ");
        keyword = key(title.substring(1));
        for (String field : fields.subList(1, fields.size())) {
            String[] halves = field.split("=", 2);
            if (!field.isEmpty()) {
                parameters.put(key(halves[0]), halves.length > 1 ? halves[1].trim() : "");
                spellings.put(key(halves[0]), halves[0].trim().toUpperCase(Locale.ROOT));
            }
        }
    }

    /** The form in which words and names are compared: capitals, without blanks. */
    public static String key(String text) {
        return text.replace(" ", "").replace("\t", "").toUpperCase(Locale.ROOT);
    }

    /** The start of some text from the file, in quotes and fit for a message. */
    public static String quoted(String text) {
        return '"' + printable(text) + '"';
    }

    private static String printable(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_QUOTE)).replaceAll("\\p{Cntrl}", "?");
    }

    void add(String text, Place at) {
        lines.add(new Line(text, at));
    }

    /** For messages, as in {@code *SOLID SECTION}. */
    public String title() {
        return printable(title);
    }

    /** With one of its parameters, as in {@code *CONTACT PAIR, SMALL SLIDING}. */
    public String title(String parameter) {
        return title() + ", " + printable(spellings.getOrDefault(parameter, parameter));
    }

    /** As a {@link #key}, without the star. */
    public String keyword() {
        return keyword;
    }

    public Place place() {
        return place;
    }

    /** Their names as keys, in the file's order. */
    public Set<String> parameters() {
        return Collections.unmodifiableSet(parameters.keySet());
    }

    public boolean has(String parameter) {
        return parameters.containsKey(parameter);
    }

    /** As written; empty if absent. */
    public String text(String parameter) {
        return parameters.getOrDefault(parameter, "");
    }

    /** The value as a key. */
    public String word(String parameter, String ifAbsent) {
        return text(parameter).isEmpty() ? ifAbsent : key(text(parameter));
    }

    public String required(String parameter) {
        if (text(parameter).isEmpty()) {
            throw refusal(title() + " lacks " + parameter + "=.", "Add the parameter.");
        }
        return text(parameter);
    }

    public double number(String parameter, double ifAbsent) {
        double value = text(parameter).isEmpty() ? ifAbsent : Row.parse(text(parameter));
        if (!text(parameter).isEmpty() && !Double.isFinite(value)) {
            throw refusal(parameter + "=" + quoted(text(parameter)) + " is not a number.", "Correct the line.");
        }
        return value;
    }

    /** Those of *NODE and *ELEMENT are not kept. */
    public int rowCount() {
        return lines.size();
    }

    /** A line that is left out is blank. */
    public Row row(int index) {
        return index < lines.size()
                ? Row.of(lines.get(index).text(), lines.get(index).place())
                : Row.of("", place);
    }

    /** The lines that are not blank. */
    public Iterable<Row> rows() {
        return () -> IntStream.range(0, lines.size())
                .mapToObj(this::row)
                .filter(row -> row.size() > 0)
                .iterator();
    }

    /** A data line as it was written. */
    public String line(int index) {
        return lines.get(index).text();
    }

    public InputException refusal(String message, String remedy) {
        return new InputException(place, message, remedy);
    }
}
