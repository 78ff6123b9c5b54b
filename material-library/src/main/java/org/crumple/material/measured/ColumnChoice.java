package org.crumple.material.measured;

import java.util.ArrayList;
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

/** Decides which column holds what: the options first, then units, then headings. */
final class ColumnChoice {
    /** Columns that scatter less than this about a line are one reading in two units, or with two zeros. */
    static final double SAME_READING = 5e-4;

    /** How well a column suits a role, the best last. */
    private enum Match {
        NONE,
        UNIT_ALONE,
        /** A true stress or strain, or an extension with no gauge length. */
        INDIRECT,
        CROSSHEAD_STRAIN,
        EXTENSION,
        NAMED,
        /** The heading names the instrument, or is nothing but the quantity. */
        EXACT,
        /** The crosshead by name, or an extension for which the user gave the gauge length. */
        BEST
    }

    private final Table table;
    private final ReadOptions options;
    private final Notes notes;
    private final boolean hasGaugeLength;
    private final Map<Role, Column> chosen = new EnumMap<>(Role.class);
    private final Map<Role, Question> doubts = new EnumMap<>(Role.class);

    ColumnChoice(Table table, ReadOptions options, Notes notes, boolean hasGaugeLength) {
        this.table = table;
        this.options = options;
        this.notes = notes;
        this.hasGaugeLength = hasGaugeLength;
        for (Role role : Role.values()) {
            String given = options.columns().getOrDefault(role, ReadOptions.NO_COLUMN);
            if (!given.equalsIgnoreCase(ReadOptions.NO_COLUMN)) {
                chosen.put(role, named(role, given));
            }
        }
        List<Column> free = new ArrayList<>(ofOneSpecimen());
        free.removeIf(column -> chosen.containsValue(column) || !(Series.range(column.values()) > 0));
        for (Role role : Role.values()) {
            if (!options.columns().containsKey(role)) {
                choose(role, free);
                free.remove(chosen.get(role));
            }
        }
    }

    Optional<Column> column(Role role) {
        return Optional.ofNullable(chosen.get(role));
    }

    /** Whether several columns suit the role equally. */
    boolean isInDoubt(Role role) {
        return doubts.containsKey(role);
    }

    /** The question for a role that has no column. */
    Question question(Role role) {
        List<Column> free = table.columns().stream()
                .filter(column -> column.hasNumbers() && !chosen.containsValue(column))
                .toList();
        return Optional.ofNullable(doubts.get(role))
                .orElseGet(() -> notes.askColumn(role, "No column is known to hold the " + role.noun() + ".", free));
    }

    static boolean namesCrossheadStrain(String name) {
        return (Term.CROSSHEAD.isIn(name) || Term.TRAVEL.isIn(name))
                && !Term.EXTENSOMETER.isIn(name)
                && !Term.EXTENSION.isIn(name)
                // In English, nominal strain is also a name for engineering strain.
                && !Term.plain(name).equals("nominal strain");
    }

    private Column named(Role role, String given) {
        List<Column> found = table.columns().stream()
                .filter(column -> given.equals(String.valueOf(column.number())))
                .toList();
        if (found.isEmpty()) {
            found = table.columns().stream()
                    .filter(column -> answersTo(column, given))
                    .toList();
        }
        if (found.size() == 1 && found.getFirst().hasNumbers()) {
            return found.getFirst();
        }
        String problem = found.isEmpty()
                ? "There is no column \"" + given + "\"."
                : found.size() > 1 ? "Several columns are called \"" + given + "\"." : "That column holds no numbers.";
        throw new InputException(
                new Place(table.source(), 0, 0, role.columnOption()),
                problem + " " + notes.columns(),
                "Give one of these numbers.");
    }

    /** By its name, or by its whole heading with the unit, however that is punctuated. */
    private static boolean answersTo(Column column, String given) {
        String wanted = letters(given);
        return !wanted.isEmpty()
                && (wanted.equals(letters(column.name())) || wanted.equals(letters(column.name() + column.unit())));
    }

    private static String letters(String text) {
        return Term.plain(text).replaceAll("[^\\p{L}\\p{N}%]", "");
    }

    /** Some machines put specimens side by side, each under the same headings. */
    private List<Column> ofOneSpecimen() {
        List<Column> columns =
                table.columns().stream().filter(Column::hasNumbers).toList();
        List<List<Column>> specimens = new ArrayList<>();
        for (Column column : columns) {
            Column first = columns.getFirst();
            if (specimens.isEmpty()
                    || (!first.name().isEmpty()
                            && column.name().equals(first.name())
                            && column.unit().equals(first.unit()))) {
                specimens.add(new ArrayList<>());
            }
            specimens.getLast().add(column);
        }
        if (specimens.size() < 2 || specimens.stream().anyMatch(specimen -> specimen.size() < 2)) {
            return columns;
        }
        List<Column> used = specimens.stream()
                .filter(specimen -> specimen.stream().anyMatch(chosen::containsValue))
                .findFirst()
                .orElse(specimens.getFirst());
        notes.warn(
                "The file holds " + specimens.size() + " specimens side by side. Columns "
                        + used.getFirst().number() + " to " + used.getLast().number() + " were read.",
                "For another, give the number of its column with " + Role.FORCE.columnOption() + " or "
                        + Role.STRESS.columnOption() + ".");
        return used;
    }

    private void choose(Role role, List<Column> free) {
        List<Column> best = new ArrayList<>();
        Match bestMatch = Match.UNIT_ALONE;
        for (Column column : free) {
            Match match = match(role, column);
            if (match.compareTo(bestMatch) > 0) {
                best.clear();
                bestMatch = match;
            }
            if (match == bestMatch) {
                best.add(column);
            }
        }
        if (best.isEmpty()) {
            return;
        }
        double[] first = best.getFirst().values();
        if (best.stream()
                .skip(1)
                .allMatch(other -> Series.line(first, other.values()).scatter() < SAME_READING)) {
            chosen.put(role, best.getFirst());
        } else {
            String message = "The " + role.noun() + " could be in any of " + Notes.list(best) + ".";
            doubts.put(role, notes.askColumn(role, message, best));
        }
    }

    private Match match(Role role, Column column) {
        String name = column.name();
        if (Term.OTHER.isIn(name)) {
            return Match.NONE;
        }
        boolean byName = LabUnits.find(column.unit()).isEmpty();
        boolean mayBeOverridden = byName || options.units().containsKey(role);
        return switch (role) {
            case TIME ->
                measures(column, Dimension.TIME)
                        ? named(Term.TIME, name, Match.UNIT_ALONE)
                        : column.unit().isEmpty() ? named(Term.TIME, name, Match.NONE) : Match.NONE;
            case FORCE ->
                measures(column, Dimension.FORCE)
                        ? named(Term.FORCE, name, Match.UNIT_ALONE)
                        : mayBeOverridden && !Term.STRESS.isIn(name) ? named(Term.FORCE, name, Match.NONE) : Match.NONE;
            case STRESS -> stress(name, measures(column, Dimension.STRESS), mayBeOverridden);
            case STRAIN ->
                measures(column, Dimension.LENGTH)
                        ? extension(name)
                        : byName || measures(column, Dimension.NONE) ? strain(name, byName) : Match.NONE;
            case TRAVEL -> measures(column, Dimension.LENGTH) || byName ? travel(name, byName) : Match.NONE;
        };
    }

    private static Match stress(String name, boolean hasUnit, boolean byName) {
        if (Term.STRESS.isIn(name) && (hasUnit || byName)) {
            return Term.TRUE.isIn(name) ? Match.INDIRECT : Match.NAMED;
        }
        // Zwick calls its stress a force. Any other heading over a unit of stress may be a pressure.
        return hasUnit && (name.length() <= 1 || Term.FORCE.isIn(name)) ? Match.UNIT_ALONE : Match.NONE;
    }

    private static Match strain(String name, boolean byName) {
        boolean isLength = Term.EXTENSION.isIn(name) || Term.TRAVEL.isIn(name) || Term.CROSSHEAD.isIn(name);
        if (!Term.STRAIN.isIn(name)
                && !Term.EXTENSOMETER.isIn(name)
                && (byName ? !Term.EXTENSION.isIn(name) : !isLength)) {
            return !byName && name.length() <= 1 ? Match.UNIT_ALONE : Match.NONE;
        }
        if (Term.TRUE.isIn(name)) {
            return Match.INDIRECT;
        }
        if (namesCrossheadStrain(name)) {
            return Match.CROSSHEAD_STRAIN;
        }
        return Term.EXTENSOMETER.isIn(name) ? Match.EXACT : Match.NAMED;
    }

    private Match extension(String name) {
        boolean onSpecimen = Term.EXTENSOMETER.isIn(name) || Term.EXTENSION.isIn(name) || Term.STRAIN.isIn(name);
        if (!onSpecimen || namesCrossheadStrain(name)) {
            return Match.NONE;
        }
        return options.gaugeLength().isPresent() ? Match.BEST : hasGaugeLength ? Match.EXTENSION : Match.INDIRECT;
    }

    private static Match travel(String name, boolean byName) {
        if (Term.EXTENSOMETER.isIn(name) || (byName && Term.STRAIN.isIn(name))) {
            return Match.NONE;
        }
        if (Term.CROSSHEAD.isIn(name)) {
            return Match.BEST;
        }
        return named(Term.TRAVEL, name, byName ? Match.NONE : Match.UNIT_ALONE);
    }

    private static Match named(Term term, String name, Match otherwise) {
        return !term.isIn(name) ? otherwise : Term.plain(name).contains(" ") ? Match.NAMED : Match.EXACT;
    }

    private static boolean measures(Column column, Dimension dimension) {
        return LabUnits.find(column.unit(), dimension).isPresent();
    }
}
