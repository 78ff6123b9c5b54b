package org.crumple.cases.draft;

import java.util.Optional;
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
