package org.crumple.meshing.formats.abaqus;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.scan.Lines;
import org.jspecify.annotations.Nullable;

/** The values that *PARAMETER cards define. As in Abaqus, all are worked out first, and the last value of each holds. */
final class Parameters {
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*([A-Za-z_]\\w*)\\s*=(.*)");
    private static final Pattern REFERENCE = Pattern.compile("<\\s*(\\w+)\\s*>");
    private static final Pattern STRING = Pattern.compile("'([^']{0,256})'|\"([^\"]{0,256})\"");

    private final Map<String, String> values = new HashMap<>();

    private Parameters() {}

    static Parameters of(Path deck) {
        Parameters parameters = new Parameters();
        Source source = new Source(deck);
        boolean defining = false;
        while (source.next()) {
            Lines line = source.lines();
            if (source.isKeyword()) {
                Card card = new Card(line.text(), line.place());
                defining = card.keyword().equals("PARAMETER");
                if (defining && card.has("INPUT")) {
                    source.include(card, false);
                }
            } else if (defining) {
                for (String statement : line.text().split("#", 2)[0].split(";", -1)) {
                    parameters.define(statement.replaceFirst(",$", "").trim(), line.place());
                }
            }
        }
        return parameters;
    }

    String substitute(String text, Place place) {
        return REFERENCE.matcher(text).replaceAll(reference -> {
            String value = find(reference.group(1));
            if (value == null) {
                throw new InputException(
                        place,
                        "The parameter " + Card.quoted(reference.group(1)) + " is not defined.",
                        "Define it under *PARAMETER.");
            }
            return Matcher.quoteReplacement(value);
        });
    }

    private void define(String statement, Place place) {
        if (statement.isEmpty()) {
            return;
        }
        Matcher assignment = ASSIGNMENT.matcher(statement);
        if (!assignment.matches()) {
            throw new InputException(place, "The line defines no parameter.", "Write it as name = expression.");
        }
        String formula = assignment.group(2).trim();
        Matcher string = STRING.matcher(formula);
        String value = string.matches() ? formula.substring(1, formula.length() - 1) : find(formula);
        if (value == null) {
            value = new Expression(formula, this::find, place).evaluate();
        }
        values.put(assignment.group(1), value);
        values.put("*" + Card.key(assignment.group(1)), value);
    }

    /** Names that differ only in letter case are distinct, but one that is not defined as written matches in any. */
    private @Nullable String find(String name) {
        String exact = values.get(name);
        return exact != null ? exact : values.get("*" + Card.key(name));
    }
}
