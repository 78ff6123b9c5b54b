package org.crumple.cases.deck.lowering;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Powers;
import org.crumple.core.units.Unit;

/** A consistent system of units, which writes a deck's bare numbers as a case's quantities. */
final class DeckUnits {
    private static final MathContext FIGURES = new MathContext(14);
    private static final List<String> LENGTHS = List.of("nm", "um", "mm", "cm", "m", "in", "ft");

    /** A number keeps its digits if one of these is the system's own unit, and is otherwise written in SI. */
    private static final List<Unit> FAMILIAR = Stream.concat(
                    LENGTHS.stream(),
                    Stream.of(
                            "kg", "g", "s", "ms", "us", "N", "kN", "lbf", "kip", "kPa", "MPa", "GPa", "psi", "ksi",
                            "mm/s", "in/s", "ft/s", "1/ms"))
            .map(Unit::parse)
            .toList();

    static final DeckUnits USUAL = parse("mm-t-s");

    private final String name;
    private final Unit length;
    private final double mass;
    private final double time;
    private final Map<Dimension, Unit> written = new EnumMap<>(Dimension.class);

    private DeckUnits(String name, Unit length, double mass, double time) {
        this.name = name;
        this.length = length;
        this.mass = mass;
        this.time = time;
        for (Dimension dimension : Dimension.values()) {
            written.put(
                    dimension,
                    FAMILIAR.stream()
                            .filter(unit ->
                                    unit.measures(dimension) && Math.abs(unit.factor() / factor(dimension) - 1) < 1e-12)
                            .findFirst()
                            .orElseGet(() -> Unit.parse(dimension.siSymbol())));
        }
    }

    /** Reads units of length, of mass or force, and of time, in any order; or {@code SI}. Its refusal names no place. */
    static DeckUnits parse(String given) {
        String name = given.strip().equalsIgnoreCase("SI") ? "m-kg-s" : given.strip();
        Map<Dimension, Unit> units = new EnumMap<>(Dimension.class);
        String[] words = name.split("[-, ]+", -1);
        for (String word : words) {
            named(word).ifPresent(unit -> Dimension.of(unit).ifPresent(dimension -> units.put(dimension, unit)));
        }
        Unit length = units.get(Dimension.LENGTH);
        Unit time = units.get(Dimension.TIME);
        Unit weight = units.getOrDefault(Dimension.MASS, units.get(Dimension.FORCE));
        if (words.length != 3
                || length == null
                || time == null
                || weight == null
                || !LENGTHS.contains(length.symbol())) {
            throw new InputException(
                    "\"" + given + "\" is not a system of units.",
                    "Give a length, a mass or force, and a time, as in mm-t-s, m-kg-s, mm-kg-ms or in-lbf-s.");
        }
        double mass = weight.measures(Dimension.MASS)
                ? weight.factor()
                : weight.factor() * time.factor() * time.factor() / length.factor();
        return new DeckUnits(
                length.symbol() + "-" + weight.symbol() + "-" + time.symbol(), length, mass, time.factor());
    }

    private static Optional<Unit> named(String word) {
        for (String spelling : List.of(word, word.toLowerCase(Locale.ROOT))) {
            try {
                return Optional.of(Unit.parse(
                        switch (spelling) {
                            case "ton" -> "t";
                            case "µs", "μs" -> "us";
                            case "µm", "μm" -> "um";
                            case "inch" -> "in";
                            default -> spelling;
                        }));
            } catch (InputException unknown) {
                // The caller's refusal speaks of the whole system.
            }
        }
        return Optional.empty();
    }

    String name() {
        return name;
    }

    String lengthSymbol() {
        return length.symbol();
    }

    boolean isImperial() {
        return List.of("in", "ft").contains(length.symbol());
    }

    /** The SI value of the system's unit. */
    double factor(Dimension dimension) {
        Powers powers = Unit.parse(dimension.siSymbol()).powers();
        return StrictMath.pow(length.factor(), powers.length())
                * StrictMath.pow(mass, powers.mass())
                * StrictMath.pow(time, powers.time());
    }

    /** One or more numbers with their unit, as in {@code 1 2 3 mm}. */
    String write(Dimension dimension, double... values) {
        Unit unit = Objects.requireNonNull(written.get(dimension));
        double scale = factor(dimension) / unit.factor();
        return (Arrays.stream(values).mapToObj(value -> digits(value * scale)).collect(Collectors.joining(" ")) + " "
                        + unit.symbol())
                .strip();
    }

    String write(Dimension dimension, Vec3 vector) {
        return write(dimension, vector.x(), vector.y(), vector.z());
    }

    /** Without the last digits, which are those of rounding. */
    static String digits(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException("A number is too large to use.", "Check the deck's values and its units.");
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(FIGURES).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e9);
        return plain
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }
}
