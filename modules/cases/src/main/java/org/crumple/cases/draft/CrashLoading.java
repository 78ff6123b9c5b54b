package org.crumple.cases.draft;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.units.Dimension;

/**
 * The loading of a drop, an impact or a collision. What is not typed is chosen to crush the specimen part of the way.
 *
 * @param typed the draft's answers
 * @param specimen a stand-in while the real one has a fault, so that no other is reported
 * @param share of the specimen's height that is to be crushed
 */
record CrashLoading(TestKind kind, Map<String, String> typed, Resistance specimen, double share) {
    static final String SPEED = "speed";
    static final String HEIGHT = "height";
    private static final String MASS = "mass";
    private static final String SECOND_SPEED = "secondSpeed";
    private static final String OFFSET = "offset";
    private static final String DURATION = "duration";

    /** In m/s²; with it, a height gives a speed. */
    private static final double GRAVITY = 9.80665;

    /** That of a tall drop tower, in m/s. A slower hammer takes longer to solve. */
    private static final double HAMMER_SPEED = 10;

    /** The space between parts that are about to collide, as a share of their size. */
    private static final double GAP = 0.02;

    /** Leaves time to see the parts separate. */
    private static final double MARGIN = 1.5;

    /** What the wizard asks of a collision, in place of the positions and velocities that the case holds. */
    private static final Map<String, Parameter<?>> PAIR = Map.of(
            SPEED,
            Parameter.of(SPEED, Numeric.positive(Dimension.SPEED), "Of the first part, along x."),
            SECOND_SPEED,
            Parameter.of(SECOND_SPEED, Numeric.notNegative(Dimension.SPEED), "Of the second, the other way."),
            OFFSET,
            Parameter.of(OFFSET, Numeric.any(Dimension.LENGTH), "Moves the second along y, for a glancing blow."));

    List<Field> fields() {
        return kind.loadingKeys.stream().map(this::field).toList();
    }

    /** The keys of the test itself. */
    Block values(String first, String second) {
        if (kind != TestKind.COLLISION) {
            return Block.of(fields());
        }
        Block velocities = new Block()
                .with(first, flight(first, field(SPEED), 1))
                .with(second, flight(second, field(SECOND_SPEED), -1));
        return new Block()
                .with("velocities", velocities)
                .withAll(Block.of(List.of(field(DURATION), field("friction"))));
    }

    /** Where the second part of a collision is, for it to all but touch the first. */
    String secondPosition() {
        return field(OFFSET)
                .amount()
                .map(offset -> Rounded.number(1e3 * (1 + GAP) * specimen.height(), 4) + " "
                        + Rounded.number(1e3 * offset, Rounded.EXACT) + " 0 mm")
                .orElse(field(OFFSET).text());
    }

    /** The kinetic energy at the start, in J, given the mass of all the parts in kg. */
    double energy(double partsMass) {
        double squared = Math.pow(speed(), 2);
        return switch (kind) {
            case DROP -> amount(MASS) * squared / 2;
            case COLLISION -> partsMass / 2 * (squared + Math.pow(amount(SECOND_SPEED), 2)) / 2;
            default -> partsMass * squared / 2;
        };
    }

    /** A speed with a fault is written as it was typed, for the check to report. */
    private static Block flight(String part, Field speed, int sign) {
        return new Block()
                .with("of", new Node.Items(List.of(new Node.Text(part))))
                .with(
                        "velocity",
                        speed.amount()
                                .map(value -> Rounded.number(sign * value, Rounded.EXACT) + " 0 0 m/s")
                                .orElse(speed.text()));
    }

    private Field field(String key) {
        Parameter<?> parameter = Optional.<Parameter<?>>ofNullable(kind == TestKind.COLLISION ? PAIR.get(key) : null)
                .orElseGet(() -> Declared.loading(kind, key));
        return Field.answered(typed, kind.fieldKey(key), parameter, () -> suggestion(key));
    }

    private String suggestion(String key) {
        return switch (key) {
            case SPEED -> isTyped(HEIGHT) ? "" : Rounded.number(crushingSpeed(), 2) + " m/s";
            case MASS -> Rounded.number(specimen.twiceWorkTo(share) / Math.pow(speedOr(HAMMER_SPEED), 2), 2) + " kg";
            case SECOND_SPEED -> Rounded.number(speedOr(1), Rounded.EXACT) + " m/s";
            case OFFSET -> "0 mm";
            // The others estimate their own, which then follows later edits of the case.
            case DURATION -> kind == TestKind.COLLISION ? Rounded.number(1e3 * collisionTime(), 2) + " ms" : "";
            default -> kind.suggestion(kind.fieldKey(key));
        };
    }

    private double crushingSpeed() {
        if (kind != TestKind.DROP) {
            return Math.sqrt(specimen.twiceWorkTo(share) / specimen.mass());
        }
        return isTyped(MASS) && amount(MASS) > 0 ? Math.sqrt(specimen.twiceWorkTo(share) / amount(MASS)) : HAMMER_SPEED;
    }

    /** Equal parts stop each other as a wall would at half their closing speed. Round ones that are offset meet later. */
    private double collisionTime() {
        double closing = speedOr(1) + amount(SECOND_SPEED);
        double approach = GAP * specimen.height() + Math.pow(amount(OFFSET), 2) / specimen.height();
        return approach / closing + MARGIN * specimen.timeToStop(specimen.mass(), closing / 2);
    }

    private double speed() {
        return isTyped(HEIGHT) ? Math.sqrt(2 * GRAVITY * amount(HEIGHT)) : amount(SPEED);
    }

    private double speedOr(double otherwise) {
        return speed() > 0 ? speed() : otherwise;
    }

    private boolean isTyped(String key) {
        return !typed.getOrDefault(kind.fieldKey(key), "").isEmpty();
    }

    private double amount(String key) {
        return field(key).amount().orElse(0.0);
    }
}
