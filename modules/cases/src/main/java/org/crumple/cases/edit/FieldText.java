package org.crumple.cases.edit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crumple.cases.json.JsonText;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Kind;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Slot;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Quantities;
import org.crumple.core.units.Unit;
import org.crumple.core.units.UnitSystem;

/** Turns the value in a slot into the text of a field, and typed text into JSON. */
public final class FieldText {
    private FieldText() {}

    /** The value in display units; as it is written if it is refused, and empty if there is none. */
    public static String shown(Slot slot, UnitSystem units) {
        Object meaning = slot.meaning().orElse(null);
        Optional<Unit> unit = dimensionOf(Offers.itemKind(slot.kind())).map(units::unitFor);
        if (unit.isEmpty() || meaning == null) {
            return asWritten(slot);
        }
        return (meaning instanceof List<?> items ? items : List.of(meaning))
                .stream()
                        .map(item -> Amounts.shown(unit.get(), numbersOf(item)))
                        .collect(Collectors.joining("; "));
    }

    private static double[] numbersOf(Object meaning) {
        return switch (meaning) {
            case double[] values -> values;
            case Vec3 vector -> new double[] {vector.x(), vector.y(), vector.z()};
            default -> new double[] {(Double) meaning};
        };
    }

    public static String asWritten(Slot slot) {
        return slot.value()
                .map(node -> {
                    if (!(slot.kind() instanceof ListOf<?> && node instanceof Node.Items(List<Node> items))) {
                        return words(node);
                    }
                    boolean numbers = Offers.itemKind(slot.kind()) instanceof Numeric<?>
                            && words(node).chars().anyMatch(Character::isDigit);
                    return items.stream().map(FieldText::words).collect(Collectors.joining(numbers ? "; " : ", "));
                })
                .orElse("");
    }

    /** The JSON for what was typed, or an {@link InputException} if the slot would refuse it. */
    public static String json(Slot slot, String typed, UnitSystem units) {
        String json = slot.kind() instanceof ListOf<?> list
                ? list(items(slot, typed).stream().map(item -> json(list.each(), item, units)))
                : json(slot.kind(), typed, units);
        slot.read(new JsonText("", json).root());
        return json;
    }

    /** The items of a list as typed. A known name may hold the commas that otherwise separate them. */
    public static List<String> items(Slot slot, String typed) {
        boolean names = slot.kind() instanceof ListOf<?> list && list.each() instanceof Literal.Reference;
        String separator = names ? "," : typed.chars().anyMatch(Character::isDigit) ? ";" : "[,;\\s]";
        List<String> pieces = List.of(typed.split(separator, -1));
        List<String> known = Offers.of(slot);
        List<String> items = new ArrayList<>();
        int start = 0;
        while (start < pieces.size()) {
            int end = Math.min(pieces.size(), start + Named.LONGEST_NAME);
            while (end > start + 1
                    && !known.contains(
                            String.join(",", pieces.subList(start, end)).strip())) {
                end--;
            }
            items.add(String.join(",", pieces.subList(start, end)).strip());
            start = end;
        }
        return items.stream().filter(item -> !item.isEmpty()).toList();
    }

    static String list(Stream<String> json) {
        return json.collect(Collectors.joining(", ", "[", "]"));
    }

    static Optional<Dimension> dimensionOf(Kind<?> kind) {
        return switch (kind) {
            case Numeric.Quantity quantity -> Optional.of(quantity.dimension());
            case Numeric.Series series -> dimensionOf(series.each());
            case Numeric.Vector vector -> dimensionOf(vector.each());
            default -> Optional.empty();
        };
    }

    static String words(Node node) {
        return switch (node) {
            case Node.Text(String value) -> value;
            case Node.Numeral(double value) -> Amounts.plain(BigDecimal.valueOf(value));
            case Node.Items(List<Node> items) ->
                items.stream().map(FieldText::words).collect(Collectors.joining(" "));
            default -> node.describe();
        };
    }

    private static String json(Kind<?> kind, String typed, UnitSystem units) {
        if (kind instanceof Numeric<?>) {
            String text = Amounts.withUnit(typed, dimensionOf(kind).orElse(Dimension.NONE), units);
            boolean single = kind instanceof Numeric.Quantity || kind instanceof Numeric.Count;
            if (single) {
                Quantities.parse(text, dimensionOf(kind).orElse(Dimension.NONE));
            }
            return Amounts.json(text, !single);
        }
        boolean truth = kind instanceof Literal.Flag && List.of("true", "false").contains(typed);
        return truth ? typed : JsonText.quote(typed.strip());
    }
}
