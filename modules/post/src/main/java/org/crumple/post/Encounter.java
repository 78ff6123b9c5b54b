package org.crumple.post;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.results.History;
import org.crumple.results.Summary;

/** The figures of a crash that has no force and stroke to be judged by, such as a collision, up to its last row. */
public record Encounter(History history, Map<String, Summary.Part> parts) {
    public enum Figure {
        STARTING_ENERGY,
        KINETIC_ENERGY,
        PLASTIC_WORK,
        SPEED_CHANGE,
        MOMENTUM
    }

    /** Empty if the history has a force-stroke curve, or starts with no energy. */
    public static Optional<Encounter> of(History history, Optional<Summary> summary) {
        return Figures.crush(history).isEmpty() && new Books(history).starting() > 0
                ? Optional.of(new Encounter(history, summary.map(Summary::parts).orElse(Map.of())))
                : Optional.empty();
    }

    public Optional<String> text(Figure figure, UnitSystem units) {
        Dimension dimension = switch (figure) {
            case STARTING_ENERGY, KINETIC_ENERGY, PLASTIC_WORK -> Dimension.ENERGY;
            case SPEED_CHANGE -> Dimension.SPEED;
            case MOMENTUM -> Dimension.MOMENTUM;
        };
        return value(figure).stream()
                .mapToObj(value -> units.format(value, dimension))
                .findFirst();
    }

    OptionalDouble value(Figure figure) {
        return switch (figure) {
            case STARTING_ENERGY -> OptionalDouble.of(new Books(history).starting());
            case KINETIC_ENERGY -> OptionalDouble.of(last(Books.KINETIC));
            case PLASTIC_WORK -> OptionalDouble.of(last("plastic work"));
            case SPEED_CHANGE ->
                parts.entrySet().stream()
                        .filter(part -> history.has(Books.ofPart("momentum x", part.getKey())))
                        .mapToDouble(part ->
                                Figures.momentumGained(history, part.getKey()).length()
                                        / part.getValue().mass())
                        .max();
            case MOMENTUM -> OptionalDouble.of(momentum());
        };
    }

    /** Where the parts' momenta cancel, what is left of them is round-off. */
    private double momentum() {
        double total = new Vec3(last("momentum x"), last("momentum y"), last("momentum z")).length();
        double largest = history.channels().stream()
                .filter(channel -> channel.dimension() == Dimension.MOMENTUM)
                .mapToDouble(channel -> new Books(history).largest(channel.name()))
                .max()
                .orElse(0);
        return total > 1e-9 * largest ? total : 0;
    }

    private double last(String channel) {
        return history.has(channel) ? DoubleStream.of(history.column(channel)).reduce(0, (_, later) -> later) : 0;
    }
}
