package org.crumple.cases.deck.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crumple.core.parameters.Kind;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.Dimension;

/** Gives each number of a deck's material the unit that its key is declared with. */
final class MaterialWriter {
    /** No test starts below this many kelvin, and no room is this many degrees Celsius or Fahrenheit. */
    private static final double COLDEST_KELVIN = 150;

    /** Above this, a room in an imperial deck is in degrees Rankine. */
    private static final double COLDEST_RANKINE = 450;

    private final DeckUnits units;
    private final Scale scale;

    /** A scale of temperature, as a multiple of a unit that a case can spell. */
    private record Scale(String name, String symbol, double factor, double degree) {}

    MaterialWriter(DeckUnits units, Node material) {
        this.units = units;
        double room = number(material, "heating.roomTemperature", number(material, "heating.startTemperature", 293));
        if (room >= COLDEST_KELVIN) {
            scale = units.isImperial() && room > COLDEST_RANKINE
                    ? new Scale("degrees Rankine", "K", 5.0 / 9, 5.0 / 9)
                    : new Scale("kelvin", "K", 1, 1);
        } else {
            scale = units.isImperial()
                    ? new Scale("degrees Fahrenheit", "degF", 1, 5.0 / 9)
                    : new Scale("degrees Celsius", "degC", 1, 1);
        }
    }

    static double number(Node material, String path, double otherwise) {
        return material.find(path).orElse(null) instanceof Node.Numeral(double value) ? value : otherwise;
    }

    /** The density and a modulus, if it has one. */
    static Optional<UnitInference.Sample> sample(Node material) {
        double rubber = 6 * (number(material, "c10", 0) + number(material, "c01", 0));
        double modulus = number(material, "youngsModulus", rubber);
        return modulus > 0
                ? Optional.of(new UnitInference.Sample(Math.max(0, number(material, "density", 0)), modulus))
                : Optional.empty();
    }

    String temperatureScale() {
        return scale.name;
    }

    /** A key that the kind does not declare is left as it is, for the case's own checks to refuse. */
    Node write(Node value, Kind<?> kind) {
        return switch (kind) {
            case Variants<?> variants
            when value.find(variants.tag()).orElse(null) instanceof Node.Text(String chosen) ->
                variants.option(chosen).map(option -> write(value, option)).orElse(value);
            case Schema<?> schema
            when value instanceof Node.Fields(Map<String, Node> given) -> {
                Map<String, Node> fields = new LinkedHashMap<>(given);
                for (Parameter<?> parameter : schema.parameters()) {
                    fields.computeIfPresent(parameter.key(), (_, inner) -> write(inner, parameter.kind()));
                }
                yield new Node.Fields(fields);
            }
            case ListOf<?> list
            when value instanceof Node.Items(List<Node> items) ->
                new Node.Items(
                        items.stream().map(item -> write(item, list.each())).toList());
            case Numeric.Quantity quantity -> quantities(value, quantity.dimension());
            case Numeric.Series series -> quantities(value, series.each().dimension());
            default -> value;
        };
    }

    private Node quantities(Node value, Dimension dimension) {
        List<Node> items = value instanceof Node.Items(List<Node> several) ? several : List.of(value);
        if (!items.stream().allMatch(Node.Numeral.class::isInstance)) {
            return value;
        }
        double[] numbers = items.stream()
                .mapToDouble(item -> ((Node.Numeral) item).value())
                .toArray();
        return switch (dimension) {
            case NONE -> value instanceof Node.Items ? Tree.numerals(numbers) : Tree.numeral(numbers[0]);
            case TEMPERATURE -> new Node.Text(DeckUnits.digits(numbers[0] * scale.factor) + " " + scale.symbol);
            case SPECIFIC_HEAT -> new Node.Text(units.write(dimension, numbers[0] / scale.degree));
            default -> new Node.Text(units.write(dimension, numbers));
        };
    }
}
