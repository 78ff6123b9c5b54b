package org.crumple.core.parameters;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;

/** Values of one kind under names that the user chooses, in the order written. */
public record Named<T>(Kind<T> each) implements Kind<Map<String, T>> {
    public static final int MOST_NAMES = 1000;
    public static final int LONGEST_NAME = 60;

    /** Dots and equals signs would break dotted paths, and brackets the headers of a history. */
    private static final Pattern NAME = Pattern.compile("(?! )[^.=\\[\\]\\p{Cc}]{1," + LONGEST_NAME + "}(?<! )");

    /** Gives the name back, or throws an {@link InputException} if it cannot be one. */
    public static String checkedName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new InputException(
                    "\"" + name + "\" cannot be a name.",
                    "Use 1 to 60 characters, without dots, equals signs, square brackets or spaces at the ends.");
        }
        return name;
    }

    @Override
    public Map<String, T> read(Cursor cursor) {
        Map<String, Node> fields = cursor.fields();
        if (fields.size() > MOST_NAMES) {
            throw cursor.refuse("There are " + fields.size() + " entries here.", "The limit is " + MOST_NAMES + ".");
        }
        Findings errors = new Findings();
        Map<String, T> values = new LinkedHashMap<>();
        fields.forEach((name, node) -> {
            Cursor entry = cursor.child(name, node);
            errors.attempt(entry.place(), () -> checkedName(name));
            errors.attempt(entry.place(), () -> each.read(entry)).ifPresent(value -> values.put(name, value));
        });
        errors.throwIfErrors();
        return Collections.unmodifiableMap(values);
    }

    @Override
    public String describe() {
        return "by name: " + each.describe();
    }
}
