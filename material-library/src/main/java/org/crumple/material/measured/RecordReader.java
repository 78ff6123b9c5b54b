package org.crumple.material.measured;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.table.Column;
import org.crumple.core.table.Table;
import org.crumple.material.measured.Sizes.Size;

/** Works out stress and strain from what a table has, and what to ask where it cannot. */
final class RecordReader {
    /** Areas that differ by more than this share are not one area rounded in two ways. */
    private static final double AREA_TOLERANCE = 0.02;

    /** How closely an extension must follow the crosshead to be the crosshead, which is often coarsely rounded. */
    private static final double FOLLOWS_CROSSHEAD = 0.005;

    private final Table table;
    private final ReadOptions options;
    private final Notes notes;
    private final Sizes sizes;
    private final Readings readings;
    private final Map<Role, Channel> channels;
    private final Map<Role, List<Question>> questions = new EnumMap<>(Role.class);
    private OptionalDouble area = OptionalDouble.empty();
    private OptionalDouble gaugeLength = OptionalDouble.empty();
    private boolean strainFromTravel;

    RecordReader(Table table, ReadOptions options) {
        this.table = table;
        this.options = options;
        notes = new Notes(table);
        sizes = new Sizes(table);
        ColumnChoice choice =
                new ColumnChoice(table, options, notes, sizes.gaugeLength().isPresent());
        readings = new Readings(table, choice, options, notes);
        channels = new EnumMap<>(readings.channels());
    }

    TestRecord read() {
        boolean compression = readings.hasNegativeLoad()
                || Stream.concat(
                                Stream.of(Role.values()).map(this::heading),
                                table.properties().stream().map(property -> property.name()))
                        .anyMatch(Term.COMPRESSION::isIn);
        findArea();
        findStrain();
        toEngineering(compression ? -1 : 1);
        findLoads();
        for (Role role : Role.values()) {
            if (!channels.containsKey(role)) {
                questions.putIfAbsent(role, readings.questions(role));
            }
            if (readings.offers(role) && !readings.questions(role).isEmpty()) {
                Question open = readings.questions(role).getFirst();
                notes.note("No column is read as the " + role.noun() + " until " + open.option() + " is given.");
            }
        }
        return new TestRecord(
                table,
                channels,
                area,
                gaugeLength,
                strainFromTravel,
                compression,
                LabResults.of(table),
                notes.findings(),
                questions);
    }

    private void findArea() {
        Optional<Size> inFile = sizes.statedArea().or(sizes::areaFromDimensions).or(this::areaFromColumns);
        Optional<Size> used = given(options.area()).or(() -> inFile);
        used.ifPresent(size -> {
            area = OptionalDouble.of(size.value());
            notes.note("The area is " + squareMillimetres(size) + ", from " + size.origin() + ".");
            Stream.of(inFile, sizes.areaFromDimensions(), areaFromColumns())
                    .flatMap(Optional::stream)
                    .filter(other -> Math.abs(other.value() / size.value() - 1) > AREA_TOLERANCE)
                    .findFirst()
                    .ifPresent(other -> notes.warn(
                            "The area from " + other.origin() + " is another: " + squareMillimetres(other) + ".",
                            "If that is the right one, give it with " + ReadOptions.AREA_OPTION + "."));
        });
    }

    private Optional<Size> areaFromColumns() {
        Channel force = channels.get(Role.FORCE);
        Channel stress = channels.get(Role.STRESS);
        if (force == null || stress == null || Term.TRUE.isIn(heading(Role.STRESS))) {
            return Optional.empty();
        }
        return Optional.of(new Size(force.peak() / stress.peak(), "the ratio of force to stress"))
                .filter(size -> size.value() > 0 && Double.isFinite(size.value()));
    }

    private void findStrain() {
        Channel strain = channels.get(Role.STRAIN);
        Channel travel = channels.get(Role.TRAVEL);
        Optional<Size> length = given(options.gaugeLength())
                .or(sizes::gaugeLength)
                .or(() -> readings.isExtension() ? Optional.empty() : sizes.specimenLength());
        length.ifPresent(size -> {
            gaugeLength = OptionalDouble.of(size.value());
            notes.note("The gauge length is " + Notes.number(size.value() * 1e3) + " mm, from " + size.origin() + ".");
        });
        if (strain != null) {
            strainFromTravel = ColumnChoice.namesCrossheadStrain(heading(Role.STRAIN))
                    || (travel != null && follows(strain, travel));
            if (readings.isExtension()) {
                divideByLength(
                        strain, strain.column(), "Column " + strain.column().orElseThrow() + " is a length");
            } else if (options.gaugeLength().isPresent()) {
                notes.note("The strain's column is a strain already, so the gauge length does not change it.");
            }
        } else if (!readings.offers(Role.STRAIN) && travel != null) {
            strainFromTravel = true;
            divideByLength(travel, Optional.empty(), "The strain must come from the crosshead's travel");
        } else if (!readings.offers(Role.STRAIN) && readings.offers(Role.TRAVEL)) {
            questions.put(Role.STRAIN, readings.questions(Role.TRAVEL));
        }
        strainFromTravel &= channels.containsKey(Role.STRAIN);
        if (strainFromTravel) {
            notes.warn(
                    "The strain follows the crosshead's travel, so it includes the give of the machine and the grips.",
                    "If another column holds an extensometer, name it with " + Role.STRAIN.columnOption() + ".");
        }
    }

    private boolean follows(Channel strain, Channel travel) {
        Series.Line line = Series.line(travel.values(), strain.values());
        return readings.isExtension()
                ? line.scatter() < FOLLOWS_CROSSHEAD && Math.abs(line.slope() - 1) < 2 * FOLLOWS_CROSSHEAD
                : line.scatter() < ColumnChoice.SAME_READING;
    }

    private void divideByLength(Channel length, Optional<Column> column, String reason) {
        if (gaugeLength.isPresent()) {
            double gauge = gaugeLength.getAsDouble();
            double[] strain = Series.map(length.values(), value -> value / gauge);
            channels.put(Role.STRAIN, new Channel(strain, column, column.isPresent() ? length.unit() : ""));
            notes.note(reason + ", and is divided by the gauge length.");
        } else {
            channels.remove(Role.STRAIN);
            questions.put(Role.STRAIN, List.of(notes.askGaugeLength(reason)));
        }
    }

    /** At constant volume, with sign s, the stretch is 1 + s e = exp(s ε) and the true stress is its multiple. */
    private void toEngineering(int sign) {
        Channel strain = channels.get(Role.STRAIN);
        if (strain != null && Term.TRUE.isIn(heading(Role.STRAIN))) {
            double[] values = Series.map(strain.values(), value -> sign * StrictMath.expm1(sign * value));
            strain = new Channel(values, strain.column(), strain.unit());
            channels.put(Role.STRAIN, strain);
            notes.note("The true strain is converted to engineering strain.");
        }
        Channel stress = channels.get(Role.STRESS);
        if (stress == null || !Term.TRUE.isIn(heading(Role.STRESS))) {
            return;
        }
        if (strain == null || (channels.containsKey(Role.FORCE) && area.isPresent())) {
            channels.remove(Role.STRESS);
            notes.note("The true stress is not used.");
            return;
        }
        double[] strains = strain.values();
        double[] stresses = stress.values();
        double[] values = IntStream.range(0, strains.length)
                .mapToDouble(row -> stresses[row] / (1 + sign * strains[row]))
                .toArray();
        channels.put(Role.STRESS, new Channel(values, stress.column(), stress.unit()));
        notes.note("The true stress is converted to engineering stress, at constant volume.");
    }

    private void findLoads() {
        Channel force = channels.get(Role.FORCE);
        Channel stress = channels.get(Role.STRESS);
        boolean forceAskedFor = !options.columns().containsKey(Role.STRESS)
                && (options.area().isPresent()
                        || options.columns().containsKey(Role.FORCE)
                        || options.units().containsKey(Role.FORCE));
        double section = area.orElse(Double.NaN);
        if (force != null && area.isPresent() && (stress == null || forceAskedFor)) {
            derive(Role.STRESS, force, value -> value / section, "The stress is the force over the area.");
        } else if (force == null && stress != null && area.isPresent()) {
            derive(Role.FORCE, stress, value -> value * section, "The force is the stress times the area.");
        } else if (stress == null) {
            questions.put(Role.STRESS, questionsForStress());
        } else if (force == null && !readings.offers(Role.FORCE)) {
            questions.put(Role.FORCE, List.of(notes.askArea(Role.FORCE)));
        }
    }

    private List<Question> questionsForStress() {
        if (readings.offers(Role.STRESS) && !readings.questions(Role.STRESS).isEmpty()) {
            return readings.questions(Role.STRESS);
        }
        List<Question> open = new ArrayList<>(readings.questions(Role.FORCE));
        if (area.isEmpty() && readings.offers(Role.FORCE)) {
            open.add(notes.askArea(Role.STRESS));
        }
        return open;
    }

    private void derive(Role role, Channel from, DoubleUnaryOperator change, String note) {
        channels.put(role, new Channel(Series.map(from.values(), change), Optional.empty(), ""));
        notes.note(note);
    }

    private String heading(Role role) {
        return Optional.ofNullable(readings.channels().get(role))
                .flatMap(Channel::column)
                .map(Column::name)
                .orElse("");
    }

    private static Optional<Size> given(OptionalDouble option) {
        return option.stream()
                .mapToObj(value -> new Size(value, "what was given"))
                .findFirst();
    }

    private static String squareMillimetres(Size area) {
        return Notes.number(area.value() * 1e6) + " mm²";
    }
}
