package org.crumple.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the lines around a curve: titles, lines of a name and a value, and small tables of results. */
final class Titles {
    private static final int MOST_LINES = 2000;
    private static final int LONGEST_TEXT = 300;
    private static final String NUMBER = "[+-]?[.,]?\\d[\\d.,]*+(?:[eE][+-]?\\d++)?";
    private static final Pattern QUANTITY = Pattern.compile("(" + NUMBER + ")\\s*+(.*)");
    private static final Pattern NAME_THEN_VALUE = Pattern.compile("([^:=]*+)[:=]\\s*+(.*)");
    private static final Pattern NAME_THEN_NUMBER = Pattern.compile("(.*\\S)\\s++(" + NUMBER + "(?:\\s*+\\D\\S*+)?)");
    private static final Pattern STATISTIC = Pattern.compile(
            "(?iu)(?:mean|average|median|standard ?dev|std|s\\.d|coeff|minimum|maximum|range|mittel|moyenne|.cart"
                    + "|平均|標準偏差|最大|最小|範囲).*");

    private final Sheet sheet;
    private final int end;
    private final List<Property> properties = new ArrayList<>();

    private Titles(Sheet sheet, int end) {
        this.sheet = sheet;
        this.end = end;
    }

    static List<Property> read(Sheet sheet, int from, int to) {
        Titles titles = new Titles(sheet, Math.min(to, from + MOST_LINES));
        for (int index = from; index < titles.end; ) {
            int after = titles.readResults(index);
            if (after == index) {
                titles.readLine(after++);
            }
            index = after;
        }
        return titles.properties;
    }

    /** The unit of a text such as {@code 12.5 mm}. */
    static Optional<String> unitAfterNumber(String text) {
        Matcher quantity = QUANTITY.matcher(text);
        return quantity.matches() ? Optional.of(quantity.group(2)).filter(LabUnits::isUnit) : Optional.empty();
    }

    /** Reads a table of results that starts at this line, if one does, and gives the index after it. */
    private int readResults(int start) {
        Row names = row(start);
        Row second = row(start + 1);
        if (sheet.dialect().separator() == Separator.SPACES
                || names.width() < 2
                || !names.numbers().isEmpty()) {
            return start;
        }
        boolean hasUnits = second.numbers().isEmpty()
                && second.width() > 1
                && 2 * second.cells().stream().filter(LabUnits::isUnit).count()
                        >= second.words().cardinality();
        Row units = hasUnits ? second : row(end);
        int first = start + (hasUnits ? 2 : 1);
        int index = first;
        while (index < end && holdsResults(row(index), names, hasUnits)) {
            index++;
        }
        for (int line = first; line < index; line++) {
            Row values = row(line);
            for (int column = 0;
                    column < names.width() && !STATISTIC.matcher(values.cell(0)).matches();
                    column++) {
                if (!names.cell(column).isEmpty()) {
                    add(Label.of(names.cell(column), units.cell(column)), values.cell(column), line);
                }
            }
        }
        return index == first ? start : index;
    }

    /** Under names alone, one number after a word is a line of a name and a value. */
    private static boolean holdsResults(Row row, Row names, boolean hasUnits) {
        boolean hasOwnUnit = row.width() == 3 && (LabUnits.isUnit(row.cell(1)) || LabUnits.isUnit(row.cell(2)));
        return row.width() <= names.width()
                && !(hasOwnUnit && row.words().cardinality() == 2)
                && row.numbers().cardinality() >= (hasUnits ? 1 : 2);
    }

    private void readLine(int index) {
        String line = Headings.withoutCommentMark(sheet.lines().get(index)).strip();
        List<String> cells = filled(sheet.dialect().separator(), line);
        if (cells.isEmpty()) {
            return;
        }
        boolean spaced = sheet.dialect().separator() == Separator.SPACES;
        if (spaced || cells.size() == 1) {
            // Titles often have another separator than the rows.
            String text = spaced ? line : cells.getFirst();
            cells = filled(text.contains("\t") ? Separator.TAB : Separator.SEMICOLON, text);
        }
        // A decimal comma in "Area: 12,5 mm²" does not separate cells.
        boolean cutAtComma = cells.size() == 2 && line.matches("[^,\"]*[:=] ?\\d++,\\d[^,]*+");
        if (cells.size() == 1 || cutAtComma) {
            readText(cutAtComma ? line : cells.getFirst(), index);
        } else if (cells.size() > 1) {
            readCells(cells, index);
        }
    }

    private void readText(String whole, int index) {
        String text = whole.substring(0, Math.min(whole.length(), LONGEST_TEXT));
        Matcher match = NAME_THEN_VALUE.matcher(text);
        if (match.matches() || match.usePattern(NAME_THEN_NUMBER).matches()) {
            add(Label.of(match.group(1)), match.group(2), index);
        } else {
            add(new Label(text, ""), "", index);
        }
    }

    /** A name, then a value with its unit on either side. Some programs put a group's name first. */
    private void readCells(List<String> cells, int index) {
        int value = IntStream.range(1, cells.size())
                .filter(at -> number(cells.get(at)).isPresent())
                .findFirst()
                .orElse(1);
        boolean unitBefore = value > 1 && LabUnits.isUnit(cells.get(value - 1));
        boolean unitAfter = value + 1 < cells.size() && number(cells.get(value)).isPresent();
        String name = String.join(" : ", cells.subList(0, unitBefore ? value - 1 : value));
        String unit = unitBefore ? cells.get(value - 1) : unitAfter ? cells.get(value + 1) : "";
        add(Label.of(name, LabUnits.isUnit(unit) || cells.size() == 3 ? unit : ""), cells.get(value), index);
    }

    private void add(Label label, String text, int index) {
        Optional<String> own = number(text).isEmpty() ? unitAfterNumber(text) : Optional.empty();
        String value =
                text.substring(0, text.length() - own.orElse("").length()).strip();
        String unit = own.map(LabUnits::bare).orElse(label.unit());
        properties.add(new Property(
                label.name(), value, number(value), unit, sheet.lines().number(index)));
    }

    /** People write sizes with either mark whatever the rows have, and group no thousands in them. */
    private OptionalDouble number(String text) {
        boolean onlyPoint = text.indexOf('.') == text.lastIndexOf('.') && !text.contains(",");
        double value = (onlyPoint ? DecimalMark.POINT : sheet.dialect().mark()).parseEither(text);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private Row row(int index) {
        return sheet.dialect().row(index < end ? sheet.lines().get(index) : "");
    }

    private static List<String> filled(Separator separator, String line) {
        return separator.split(line).stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
