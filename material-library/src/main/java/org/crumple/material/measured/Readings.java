package org.crumple.material.measured;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.table.Column;
import org.crumple.core.table.LabUnits;
import org.crumple.core.table.Table;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Unit;

/** The chosen columns in SI, each turned so that loading is positive. */
final class Readings {
    /** A time that falls back by this share of what has passed starts another test. */
    private static final double RESTART = 0.9;

    private static final int FEWEST_ROWS = 3;

    private final String source;
    private final ColumnChoice choice;
    private final ReadOptions options;
    private final Notes notes;
    private final Map<Role, Channel> channels = new EnumMap<>(Role.class);
    private final Map<Role, Question> questions = new EnumMap<>(Role.class);
    private int rows;
    private boolean negativeLoad;
    private boolean extension;

    Readings(Table table, ColumnChoice choice, ReadOptions options, Notes notes) {
        source = table.source();
        this.choice = choice;
        this.options = options;
        this.notes = notes;
        rows = choice.column(Role.TIME)
                .map(time -> rowsOfFirstTest(time.values()))
                .orElse(table.rows());
        for (Role role : Role.values()) {
            Optional<Unit> given = givenUnit(role);
            choice.column(role)
                    .ifPresentOrElse(
                            column -> read(role, column, given), () -> questions.put(role, choice.question(role)));
        }
    }

    Map<Role, Channel> channels() {
        return channels;
    }

    /** Why a role has no channel. */
    List<Question> questions(Role role) {
        return Optional.ofNullable(questions.get(role)).stream().toList();
    }

    /** Whether the table has something for the role, even if it could not be read. */
    boolean offers(Role role) {
        return choice.column(role).isPresent() || choice.isInDoubt(role);
    }

    boolean hasNegativeLoad() {
        return negativeLoad;
    }

    /** Whether the strain's channel is a length. */
    boolean isExtension() {
        return extension;
    }

    private int rowsOfFirstTest(double[] time) {
        double start = Series.first(time);
        for (int row = FEWEST_ROWS; row + 1 < time.length; row++) {
            double passed = time[row - 1] - start;
            // One wrong time among good ones is not a new start.
            if (passed > 0
                    && time[row - 2] - start > passed / 2
                    && time[row - 1] - time[row] > RESTART * passed
                    && time[row + 1] < time[row - 1]) {
                notes.warn(
                        "The time starts again after " + row + " rows, and only those were read.",
                        "Export each test to a file of its own. To read every row, give " + Role.TIME.columnOption()
                                + " " + ReadOptions.NO_COLUMN + ".");
                return row;
            }
        }
        return time.length;
    }

    private Optional<Unit> givenUnit(Role role) {
        return Optional.ofNullable(options.units().get(role))
                .map(written -> unit(role, written)
                        .orElseThrow(() -> new InputException(
                                Place.of(role.unitOption()),
                                "\"" + written + "\" is not a unit of " + role.noun() + ".",
                                "Use a unit such as " + String.join(", ", role.usualUnits()) + ".")));
    }

    private static Optional<Unit> unit(Role role, String written) {
        return switch (role) {
            case TIME -> LabUnits.find(written, Dimension.TIME);
            case FORCE -> LabUnits.find(written, Dimension.FORCE);
            case STRESS -> LabUnits.find(written, Dimension.STRESS);
            case STRAIN -> LabUnits.find(written, Dimension.NONE).or(() -> LabUnits.find(written, Dimension.LENGTH));
            case TRAVEL -> LabUnits.find(written, Dimension.LENGTH);
        };
    }

    private void read(Role role, Column column, Optional<Unit> given) {
        double[] written = Arrays.copyOf(column.values(), rows);
        Optional<Unit> known = given.or(() -> unit(role, column.unit())).or(() -> assumedUnit(role, column, written));
        if (known.isEmpty()) {
            questions.put(role, notes.askUnit(role, column));
            return;
        }
        Unit unit = known.get();
        String symbol = options.units().getOrDefault(role, column.unit());
        notes.note("The " + role.noun() + " is read from column " + column
                + (given.isPresent() ? ", in " + symbol + " as given." : "."));
        double[] values = Series.map(written, unit::toSi);
        if (Arrays.stream(values).anyMatch(Double::isInfinite)) {
            throw new InputException(
                    Place.of(source),
                    "Column " + column + " holds a number that is too large to compute with.",
                    "Check its exponent.");
        }
        long empty = Arrays.stream(values).filter(Double::isNaN).count();
        if (empty > 0) {
            notes.note("Column " + column + " is empty in " + empty + " of " + rows + " rows.");
        }
        boolean isLength = unit.measures(Dimension.LENGTH);
        extension |= role == Role.STRAIN && isLength;
        double[] turned = switch (role) {
            case TIME -> values;
            case FORCE, STRESS -> load(column, values);
            case STRAIN, TRAVEL -> movement(column, values, isLength);
        };
        channels.put(role, new Channel(turned, Optional.of(column), symbol));
    }

    /** Time is in seconds, and a strain that stays below 1 is a ratio. Nothing else is taken for granted. */
    private Optional<Unit> assumedUnit(Role role, Column column, double[] values) {
        if (!column.unit().isEmpty()) {
            return Optional.empty();
        }
        if (role == Role.TIME) {
            notes.note("Column " + column + " has no unit, and is taken to be in seconds.");
            return unit(role, "s");
        }
        DoubleSummaryStatistics strain = Series.statistics(values);
        boolean small = Math.max(strain.getMax(), -strain.getMin()) <= 1;
        if (role == Role.STRAIN && small && Term.plain(column.name()).matches(".*(?:strain|dehnung|eps|ε|ひずみ).*")) {
            notes.warn(
                    "Column " + column + " has no unit. It stays below 1, so it is taken to be a ratio.",
                    "If it is in per cent, give " + role.unitOption() + " %.");
            return unit(role, "m/m");
        }
        return Optional.empty();
    }

    private double[] load(Column column, double[] values) {
        DoubleSummaryStatistics load = Series.statistics(values);
        boolean negative = -load.getMin() > load.getMax();
        negativeLoad |= negative;
        return negative ? reversed(column, values) : values;
    }

    /** Its direction is that of the way to the peak load: what an extensometer reads once it is off says nothing. */
    private double[] movement(Column column, double[] values, boolean isLength) {
        int peak = Optional.ofNullable(channels.getOrDefault(Role.FORCE, channels.get(Role.STRESS)))
                .map(load -> Series.indexOfPeak(load.values()))
                .filter(row -> row > 0)
                .orElse(rows - 1);
        double start = Series.first(values);
        double[] moved = Arrays.stream(values, 0, peak + 1)
                .filter(value -> Double.isFinite(value) && value != start)
                .sorted()
                .toArray();
        double[] turned = moved.length > 0 && moved[moved.length / 2] < start ? reversed(column, values) : values;
        double first = Series.first(turned);
        double range = Series.range(turned);
        if (isLength && first != 0 && (Term.ABSOLUTE.isIn(column.name()) || first > range || first < -range / 10)) {
            notes.note("Column " + column + " is a position, and is counted from its first row.");
            return Series.map(turned, value -> value - first);
        }
        return turned;
    }

    private double[] reversed(Column column, double[] values) {
        notes.note("Column " + column + " falls under load, and its sign is reversed.");
        return Series.map(values, value -> 0 - value);
    }
}
