package org.crumple.core.parameters;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crumple.core.units.Display;

/** Writes declarations as Markdown: a table for each object, in the order in which they are first met. */
public final class ReferencePage {
    private final Map<String, Kind<?>> sections = new LinkedHashMap<>();
    private final StringBuilder page = new StringBuilder();

    /** The page that holds the tables of a kind, by the kind's title, if it is not this one. */
    private final Map<String, String> elsewhere;

    private ReferencePage(Map<String, String> elsewhere) {
        this.elsewhere = elsewhere;
    }

    public static String of(Kind<?> root) {
        return of(root, Map.of());
    }

    /** Leaves out the kinds that have these titles, and links to the pages given for them. */
    public static String of(Kind<?> root, Map<String, String> elsewhere) {
        ReferencePage reference = new ReferencePage(elsewhere);
        reference.collect(root);
        reference.sections.values().forEach(reference::section);
        return reference.page.toString();
    }

    private void collect(Kind<?> kind) {
        if (elsewhere.containsKey(kind.describe())) {
            return;
        }
        switch (kind) {
            case Named<?> named -> collect(named.each());
            case ListOf<?> list -> collect(list.each());
            case Schema<?> schema -> {
                sections.putIfAbsent(schema.name(), schema);
                schema.parameters().forEach(parameter -> collect(parameter.kind()));
            }
            case Variants<?> variants -> {
                sections.putIfAbsent(variants.name(), variants);
                variants.options().forEach(option -> option.parameters().forEach(each -> collect(each.kind())));
            }
            case Numeric<?> _, Literal<?> _ -> {}
        }
    }

    private void section(Kind<?> kind) {
        page.append("### ").append(kind.describe()).append("\n\n");
        if (kind instanceof Variants<?> variants) {
            for (Schema<?> option : variants.options()) {
                page.append("**`\"%s\": \"%s\"`** ".formatted(variants.tag(), option.name()));
                table(option);
            }
        } else if (kind instanceof Schema<?> schema) {
            table(schema);
        }
    }

    private void table(Schema<?> schema) {
        page.append(schema.help()).append("\n\n| Key | Value | If absent | Meaning |\n| --- | --- | --- | --- |\n");
        for (Parameter<?> parameter : schema.parameters()) {
            page.append("| `%s` | %s | %s | %s |\n"
                    .formatted(parameter.key(), linked(parameter.kind()), absent(parameter), parameter.help()));
        }
        page.append('\n');
    }

    private String linked(Kind<?> kind) {
        return switch (kind) {
            case Named<?> named -> "by name: " + linked(named.each());
            case Schema<?> _, Variants<?> _ ->
                "[%s](%s#%s)"
                        .formatted(
                                kind.describe(),
                                elsewhere.getOrDefault(kind.describe(), ""),
                                kind.describe().toLowerCase(Locale.ROOT).replace(' ', '-'));
            default -> kind.describe();
        };
    }

    private static String absent(Parameter<?> parameter) {
        return switch (parameter.absence()) {
            case Parameter.Absence.Refused _ -> "required";
            case Parameter.Absence.Allowed(String meaning) -> meaning;
            case Parameter.Absence.Default(Node value) ->
                switch (value) {
                    case Node.Text(String text) -> "`" + text + "`";
                    case Node.Numeral(double number) -> "`" + Display.number(number) + "`";
                    case Node.Truth(boolean truth) -> "`" + truth + "`";
                    case Node.Items(List<Node> _), Node.Fields _, Node.Nothing _ ->
                        parameter.kind() instanceof Schema<?> ? "its defaults" : "none";
                };
        };
    }
}
