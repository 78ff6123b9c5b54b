package org.crumple.cases.draft;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.crumple.cases.json.JsonText;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Parameter;

/**
 * One value that a draft asks for.
 *
 * @param key names it to {@link Draft#typing}
 * @param text as typed, or else as suggested; empty to leave the key out of the case
 */
public record Field(String key, Parameter<?> parameter, String text) {
    /** Holds its answer if it has one, unless that is blank and a value is required. */
    static Field answered(Map<String, String> typed, String key, Parameter<?> parameter, Supplier<String> suggestion) {
        String text = typed.get(key);
        boolean required = parameter.absence() instanceof Parameter.Absence.Refused;
        return new Field(key, parameter, text == null || (text.isEmpty() && required) ? suggestion.get() : text);
    }

    /** Its value in SI; empty if it is blank, in error or no quantity. */
    Optional<Double> amount() {
        return value().flatMap(node -> Declared.meaning(parameter.kind(), node))
                .filter(Double.class::isInstance)
                .map(Double.class::cast);
    }

    /** What the case holds for it. A flag is false unless it is written. */
    Optional<Node> value() {
        if (parameter.kind() instanceof Literal.Flag) {
            return Boolean.parseBoolean(text) ? Optional.of(new Node.Truth(true)) : Optional.empty();
        }
        if (text.isEmpty()) {
            return Optional.empty();
        }
        String number = text.replace(',', '.');
        // The declaration judges the text first, since a comma may also group thousands.
        boolean plain = JsonText.isNumber(number)
                && Declared.meaning(parameter.kind(), new Node.Text(text)).isPresent();
        return Optional.of(plain ? new Node.Numeral(Double.parseDouble(number)) : new Node.Text(text));
    }
}
