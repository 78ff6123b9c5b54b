package org.crumple.meshing.formats.dyna;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.jspecify.annotations.Nullable;

/** The parameters of a file, over those of the file that includes it. The outermost are the global ones. */
final class Parameters {
    private static final int NAME_WIDTH = 10;

    private final @Nullable Parameters outer;

    /** Each name's values, by the position of the keyword that gave them. */
    private final Map<String, TreeMap<Integer, Value>> values = new HashMap<>();

    private boolean redefinable;

    /** A number, or a text if the number is NaN. */
    record Value(double number, boolean whole, String text, boolean mutable) {
        static Value of(double number, boolean whole) {
            return new Value(number, whole, "", false);
        }
    }

    /** The parameters as the keyword at a position sees them. */
    record Scope(Parameters parameters, int position) {
        Value get(String name, Place place) {
            for (Parameters level = parameters; level != null; level = level.outer) {
                TreeMap<Integer, Value> history = level.values.get(name.toLowerCase(Locale.ROOT));
                if (history != null) {
                    Map.Entry<Integer, Value> latest = history.floorEntry(position);
                    return (latest == null ? history.firstEntry() : latest).getValue();
                }
            }
            throw new InputException(
                    place, "No parameter is called \"" + name + "\".", "Define it with *PARAMETER, before its use.");
        }

        /** The text of the parameter that a field names, or else the field. */
        String expand(String field, Place place) {
            if (!field.startsWith("&")) {
                return field;
            }
            Value value = get(field.substring(1), place);
            return Double.isNaN(value.number()) ? value.text() : field;
        }
    }

    Parameters(@Nullable Parameters outer) {
        this.outer = outer;
    }

    void read(Keyword keyword) {
        Cards cards = keyword.cards();
        if (keyword.has("DUPLICATION")) {
            int flag = cards.next().integer(0);
            global().redefinable = flag == 2 || flag == 4;
        } else if (keyword.has("EXPRESSION")) {
            readExpressions(cards, keyword.layout().width(NAME_WIDTH));
        } else if (!keyword.has("TYPE")) {
            while (cards.hasNext()) {
                Card card = cards.next();
                for (int field = 0; field < card.size(); field += 2) {
                    if (!card.isBlank(field)) {
                        String declared = card.written(field);
                        define(card, declared, card.written(field + 1), isText(declared) ? 0 : card.real(field + 1));
                    }
                }
            }
        }
    }

    /** A formula goes on over the cards that have no name. */
    private void readExpressions(Cards cards, int width) {
        Card card = cards.next();
        while (!card.line().isEmpty() || cards.hasNext()) {
            Card first = card;
            boolean free = first.before(first.firstComma()).matches("\\w ?\\s*\\w+")
                    && first.line().contains(",");
            int split = free ? first.firstComma() : width;
            String declared = first.before(split);
            StringBuilder formula = new StringBuilder(first.from(free ? split + 1 : split));
            for (card = cards.next(); card.before(width).isEmpty(); card = cards.next()) {
                formula.append(card.line());
                if (card.line().isEmpty() && !cards.hasNext()) {
                    break;
                }
            }
            if (!declared.isEmpty()) {
                String text = formula.toString().replaceAll(",+$", "");
                double number = isText(declared)
                        ? 0
                        : Expression.evaluate(text, first.keyword().scope(), first.place())
                                .number();
                define(first, declared, text, number);
            }
        }
    }

    private static boolean isText(String declared) {
        return Character.toUpperCase(declared.charAt(0)) == 'C';
    }

    /** The first definition of a name holds, unless it or the deck allows another. */
    private void define(Card card, String declared, String text, double number) {
        Keyword keyword = card.keyword();
        boolean mutable = keyword.has("MUTABLE");
        Value value = switch (Character.toUpperCase(declared.charAt(0))) {
            case 'R' -> new Value(number, false, "", mutable);
            case 'I' -> new Value((double) (long) number, true, "", mutable);
            case 'C' -> new Value(Double.NaN, false, text, mutable);
            default ->
                throw card.refusal("the parameter \"" + declared + "\" has no type.", "Put R, I or C before its name.");
        };
        TreeMap<Integer, Value> history = (keyword.has("LOCAL") ? this : global())
                .values.computeIfAbsent(declared.substring(1).strip().toLowerCase(Locale.ROOT), _ -> new TreeMap<>());
        if (history.isEmpty() || history.firstEntry().getValue().mutable() || global().redefinable) {
            history.put(keyword.scope().position(), value);
        }
    }

    private Parameters global() {
        return outer == null ? this : outer.global();
    }
}
