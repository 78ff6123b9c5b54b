package org.crumple.material.measured;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Place;
import org.crumple.core.table.Column;
import org.crumple.core.table.Table;

/** The choices made in reading one table, and the wording of the questions about it. */
final class Notes {
    private static final int MOST_LISTED = 40;

    private final Table table;
    private final List<Finding> findings;

    Notes(Table table) {
        this.table = table;
        findings = new ArrayList<>(table.findings());
    }

    static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString()
                : "too much to compute with";
    }

    static String list(List<Column> columns) {
        return String.join(
                        ", ",
                        columns.stream()
                                .limit(MOST_LISTED)
                                .map(Column::toString)
                                .toList())
                + (columns.size() > MOST_LISTED ? " and others" : "");
    }

    List<Finding> findings() {
        return findings;
    }

    void note(String message) {
        findings.add(Finding.note(Place.of(table.source()), message, ""));
    }

    void warn(String message, String remedy) {
        findings.add(Finding.warning(Place.of(table.source()), message, remedy));
    }

    String columns() {
        return "The columns are "
                + list(table.columns().stream().filter(Column::hasNumbers).toList()) + ".";
    }

    Question askColumn(Role role, String message, List<Column> likely) {
        String otherwise = switch (role) {
            case FORCE -> ", or name a stress with " + Role.STRESS.columnOption();
            case STRAIN -> ", or name the crosshead's travel with " + Role.TRAVEL.columnOption();
            default -> "";
        };
        boolean lacksUnits = role != Role.TIME
                && likely.stream().allMatch(column -> column.unit().isEmpty());
        return ask(
                role,
                Question.Topic.COLUMN,
                likely.stream().map(column -> String.valueOf(column.number())).toList(),
                message + " " + columns(),
                "Give its heading or number with " + role.columnOption()
                        + (lacksUnits ? " and its unit with " + role.unitOption() : "") + otherwise + ".");
    }

    Question askUnit(Role role, Column column) {
        return ask(
                role,
                Question.Topic.UNIT,
                role.usualUnits(),
                "Column " + column + " has no unit of " + role.noun() + " that is known. " + columns(),
                "Give it with " + role.unitOption() + ", such as " + String.join(", ", role.usualUnits()) + ".");
    }

    Question askArea(Role role) {
        return ask(
                role,
                Question.Topic.AREA,
                List.of(),
                "The " + role.noun() + " needs the specimen's cross-section, which the file does not settle.",
                "Give it with " + ReadOptions.AREA_OPTION + ", such as \"20 mm^2\".");
    }

    Question askGaugeLength(String reason) {
        return ask(
                Role.STRAIN,
                Question.Topic.GAUGE_LENGTH,
                List.of(),
                reason + ", and the file does not settle the length that it refers to.",
                "Give the gauge length, or the height in compression, with " + ReadOptions.GAUGE_LENGTH_OPTION
                        + ", such as \"50 mm\".");
    }

    private Question ask(Role role, Question.Topic topic, List<String> answers, String message, String remedy) {
        return new Question(role, topic, answers, Finding.error(Place.of(table.source()), message, remedy));
    }
}
