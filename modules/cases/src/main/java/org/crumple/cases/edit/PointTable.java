package org.crumple.cases.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.crumple.cases.json.JsonText;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Slot;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Quantities;
import org.crumple.core.units.Unit;
import org.crumple.core.units.UnitSystem;

/** The paired lists of one object, such as a curve, as rows being edited. A cell keeps the unit it was given in. */
public final class PointTable {
    public static final int MOST_ROWS = 10_000;

    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[-+−]?[.,]?\\d.*");

    private final Slot object;
    private final List<Slot> columns;
    private final UnitSystem units;
    private final List<List<String>> original;
    private final List<String[]> rows = new ArrayList<>();

    public PointTable(Slot object, UnitSystem units) {
        this.object = object;
        this.units = units;
        columns = object.children().stream()
                .filter(slot -> slot.kind() instanceof Numeric.Series)
                .toList();
        original = columns.stream().map(PointTable::cellsOf).toList();
        for (int column = 0; column < columns.size(); column++) {
            for (int row = 0; row < original.get(column).size(); row++) {
                row(row)[column] = original.get(column).get(row);
            }
        }
    }

    public List<Slot> columns() {
        return columns;
    }

    public int rowCount() {
        return rows.size();
    }

    public Unit unit(int column) {
        return units.unitFor(dimensionOf(columns.get(column)));
    }

    /** The number in the column's unit; empty past the last row. */
    public String shown(int row, int column) {
        String cell = row < rows.size() ? rows.get(row)[column] : "";
        Unit unit = unit(column);
        return new Findings()
                .attempt(Place.NOWHERE, () -> Quantities.parse(cell, dimensionOf(columns.get(column))))
                .map(si -> Amounts.shown(Unit.parse(""), unit.fromSi(si)))
                .orElse(cell);
    }

    /** Takes a typed cell, or throws an {@link InputException}. A row past the last is added. */
    public void set(int row, int column, String typed) {
        if (!typed.strip().equals(shown(row, column))) {
            String cell = checked(column, typed);
            row(row)[column] = cell;
        }
    }

    public void insertRow(int row) {
        rows.add(Math.min(row, rows.size()), blankRow());
    }

    public void removeRow(int row) {
        if (row < rows.size()) {
            rows.remove(row);
        }
    }

    /**
     * Takes cells copied from a spreadsheet, all or none. A header is skipped, though a unit in its brackets counts.
     * Whole rows pasted at the top replace the table.
     */
    public void paste(int firstRow, int firstColumn, String text) {
        List<String[]> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(MOST_ROWS + 2)
                .map(PointTable::split)
                .toList();
        boolean header = !lines.isEmpty()
                && !STARTS_WITH_NUMBER.matcher(lines.getFirst()[0].strip()).matches();
        List<String[]> pasted = lines.subList(header ? 1 : 0, lines.size());
        int width = pasted.stream().mapToInt(cells -> cells.length).max().orElse(0);
        if (width == 0 || width > columns.size() || firstRow + pasted.size() > MOST_ROWS) {
            throw new InputException(
                    "This does not fit the table.",
                    "Copy up to " + columns.size() + " columns and " + MOST_ROWS + " rows of numbers.");
        }
        int left = Math.min(firstColumn, columns.size() - width);
        for (String[] cells : pasted) {
            for (int column = 0; column < cells.length; column++) {
                String cell = cells[column].strip();
                boolean headed = header
                        && column < lines.getFirst().length
                        && !cell.isEmpty()
                        && Amounts.symbolOf(cell).isEmpty();
                cells[column] = checked(left + column, headed ? cell + " " + unitIn(lines.getFirst()[column]) : cell);
            }
        }
        if (firstRow == 0 && width == columns.size()) {
            rows.clear();
        }
        for (int row = 0; row < pasted.size(); row++) {
            System.arraycopy(pasted.get(row), 0, row(firstRow + row), left, pasted.get(row).length);
        }
    }

    /** Writes the columns that have changed, or throws an {@link InputException} if the object would be refused. */
    public JsonText applyTo(JsonText json) {
        JsonText changed = json;
        for (int column = 0; column < columns.size(); column++) {
            List<String> cells = filled(column);
            if (!cells.equals(original.get(column))) {
                changed = changed.with(columns.get(column).path(), json(cells));
            }
        }
        Slot result = CaseEdits.slot(changed, object.path());
        result.written().ifPresent(result::read);
        return changed;
    }

    private List<String> filled(int column) {
        List<String> cells = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            if (!rows.get(row)[column].isEmpty()) {
                cells.add(rows.get(row)[column]);
            } else if (!String.join("", rows.get(row)).isEmpty()) {
                throw new InputException("Row " + (row + 1) + " has an empty cell.", "Fill it, or remove the row.");
            }
        }
        return cells;
    }

    private String checked(int column, String typed) {
        String cell = Amounts.withUnit(typed, dimensionOf(columns.get(column)), units);
        if (!cell.isEmpty()) {
            columns.get(column).read(new Node.Items(List.of(new Node.Text(cell))));
        }
        return cell;
    }

    private String[] row(int row) {
        while (rows.size() <= row) {
            rows.add(blankRow());
        }
        return rows.get(row);
    }

    private String[] blankRow() {
        return Collections.nCopies(columns.size(), "").toArray(String[]::new);
    }

    private static String[] split(String line) {
        String separator = line.contains("\t")
                ? "\t"
                : line.contains(";") ? ";" : line.contains(",") && line.contains(".") ? "," : ",? +(?=[-+.\\d])";
        return line.stripTrailing().split(separator, -1);
    }

    private static String unitIn(String heading) {
        Matcher brackets = Pattern.compile("[\\[(]([^\\])]*)[\\])]").matcher(heading);
        return brackets.find() && !brackets.group(1).equals("-") ? brackets.group(1) : "";
    }

    private static String json(List<String> cells) {
        List<String> symbols = cells.stream().map(Amounts::symbolOf).distinct().toList();
        if (symbols.size() != 1) {
            return FieldText.list(cells.stream().map(cell -> Amounts.json(cell, false)));
        }
        String symbol = symbols.getFirst();
        String numbers = cells.stream()
                .map(cell -> cell.substring(0, cell.length() - symbol.length()).strip())
                .collect(Collectors.joining(" "));
        return Amounts.json((numbers + " " + symbol).strip(), true);
    }

    private static List<String> cellsOf(Slot column) {
        Node written = column.value().orElse(new Node.Items(List.of()));
        if (written instanceof Node.Items(List<Node> items)) {
            return items.stream().map(item -> FieldText.words(item).strip()).toList();
        }
        if (written instanceof Node.Text(String text) && column.meaning().orElse(null) instanceof double[] values) {
            Unit unit = Unit.parse(Amounts.symbolOf(text), dimensionOf(column));
            return DoubleStream.of(values)
                    .mapToObj(si -> Amounts.stored(unit, si))
                    .toList();
        }
        return List.of(FieldText.words(written));
    }

    private static Dimension dimensionOf(Slot column) {
        return FieldText.dimensionOf(column.kind()).orElseThrow();
    }
}
