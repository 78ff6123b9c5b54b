package org.crumple.core.parameters;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.Spelling;

/**
 * An object with fixed keys.
 *
 * @param name its title, or its tag among {@link Variants}
 * @param build makes the meaning from values that have each passed their own checks, and checks them together
 */
public record Schema<T>(String name, String help, List<Parameter<?>> parameters, Function<Values, T> build)
        implements Kind<T> {
    @Override
    public T read(Cursor cursor) {
        Map<String, Node> fields = cursor.fields();
        List<String> keys = parameters.stream().map(Parameter::key).toList();
        Findings errors = new Findings();
        List<String> misspelt = new ArrayList<>();
        for (String key : fields.keySet()) {
            if (!keys.contains(key)) {
                errors.error(cursor.placeOf(key), "\"" + key + "\" is not a key here.", Spelling.remedy(key, keys));
                Spelling.nearest(key, keys).ifPresent(misspelt::add);
            }
        }
        Map<String, Object> values = new HashMap<>();
        for (Parameter<?> parameter : parameters) {
            Node node = fields.get(parameter.key());
            if (node == null && parameter.absence() instanceof Parameter.Absence.Default(Node value)) {
                node = value;
            }
            if (node != null) {
                Cursor entry = cursor.child(parameter.key(), node);
                errors.<Object>attempt(entry.place(), () -> parameter.kind().read(entry))
                        .ifPresent(value -> values.put(parameter.key(), value));
            } else if (parameter.absence() instanceof Parameter.Absence.Refused
                    && !misspelt.contains(parameter.key())) {
                errors.error(cursor.place(), "\"" + parameter.key() + "\" is missing.", "Add it. " + parameter.help());
            }
        }
        errors.throwIfErrors();
        return build.apply(new Values(cursor, values));
    }

    @Override
    public String describe() {
        return name;
    }
}
