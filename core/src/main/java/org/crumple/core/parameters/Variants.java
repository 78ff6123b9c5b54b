package org.crumple.core.parameters;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crumple.core.findings.Spelling;

/**
 * An object whose keys depend on one of them, the tag, which names one of the options.
 *
 * @param name its title
 * @param elsewhere a sentence on where more options may come from, for a tag that is not known; may be empty
 */
public record Variants<T>(String name, String tag, List<Schema<? extends T>> options, String elsewhere)
        implements Kind<T> {
    public Variants(String name, String tag, List<Schema<? extends T>> options) {
        this(name, tag, options, "");
    }

    public List<String> names() {
        return options.stream().map(Schema::name).toList();
    }

    public Optional<Schema<?>> option(String chosen) {
        return options.stream()
                .filter(option -> option.name().equals(chosen))
                .findFirst()
                .map(option -> option);
    }

    @Override
    public T read(Cursor cursor) {
        Map<String, Node> fields = cursor.fields();
        List<String> names = names();
        Node given = fields.remove(tag);
        if (given == null) {
            throw cursor.refuse("\"" + tag + "\" is missing.", "Add it, as one of: " + String.join(", ", names) + ".");
        }
        if (!elsewhere.isEmpty() && given instanceof Node.Text(String word) && !names.contains(word)) {
            throw cursor.child(tag, given)
                    .refuse(
                            "There is no " + tag + " \"" + word + "\".",
                            Spelling.remedy(word, names) + " " + elsewhere);
        }
        String chosen = new Literal.Choice(names).read(cursor.child(tag, given));
        return options.get(names.indexOf(chosen)).read(cursor.holding(new Node.Fields(fields)));
    }

    @Override
    public String describe() {
        return name;
    }
}
