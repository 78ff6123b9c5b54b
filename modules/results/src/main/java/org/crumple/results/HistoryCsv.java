package org.crumple.results;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;

/** The text of history.csv. */
final class HistoryCsv {
    private static final Pattern HEADING = Pattern.compile("(.+) \\[([^\\[]*)]");

    /** A spreadsheet runs a cell that starts like this as a formula, unless an apostrophe comes first. */
    private static final String GUARDED = "=+-@'";

    private static final int MOST_CHANNELS = 10_000;
    private static final String REMEDY = "Use history.csv as the run wrote it: commas, decimal points and SI units.";

    private HistoryCsv() {}

    static String header(List<Channel> channels) {
        return header(channels, UnitSystem.SI);
    }

    static String export(History history, List<Channel> columns, UnitSystem units) {
        List<double[]> values = columns.stream()
                .map(channel -> DoubleStream.of(history.column(channel.name()))
                        .map(units.unitFor(channel.dimension())::fromSi)
                        .toArray())
                .toList();
        return IntStream.range(0, history.rows().size())
                .mapToObj(index ->
                        row(values.stream().mapToDouble(column -> column[index]).toArray()))
                .collect(Collectors.joining("", header(columns, units), ""));
    }

    private static String header(List<Channel> channels, UnitSystem units) {
        return channels.stream().map(channel -> heading(channel, units)).collect(Collectors.joining(",", "", "\n"));
    }

    /** The shortest digits that read back as the same numbers. */
    static String row(double[] values) {
        return DoubleStream.of(values).mapToObj(Double::toString).collect(Collectors.joining(",", "", "\n"));
    }

    /** A last line with no ending is still being written, or was torn by a kill, and is left out. */
    static History parse(String file, String text) {
        List<String> lines =
                text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
        List<Channel> channels = List.of();
        List<double[]> rows = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            Place place = Place.of(file, index + 1);
            List<String> cells = cells(lines.get(index), place);
            if (cells.stream().allMatch(String::isEmpty)) {
                continue;
            }
            if (channels.isEmpty()) {
                channels = cells.stream().map(cell -> channel(cell, place)).toList();
                if (channels.getFirst().dimension() != Dimension.TIME) {
                    throw new InputException(place, "The first column is not the time.", REMEDY);
                }
            } else if (cells.size() == channels.size()) {
                rows.add(cells.stream().mapToDouble(cell -> number(cell, place)).toArray());
            } else {
                throw new InputException(
                        place, "The row has " + cells.size() + " values for " + channels.size() + " channels.", REMEDY);
            }
        }
        return new History(channels, rows);
    }

    private static String heading(Channel channel, UnitSystem units) {
        String text = channel.name().replaceAll("\\p{Cntrl}", " ").strip() + " ["
                + units.unitFor(channel.dimension()).symbol() + "]";
        String guarded = GUARDED.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        return guarded.matches(".*[,;\"].*") ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }

    private static Channel channel(String heading, Place place) {
        Matcher match = HEADING.matcher(heading.startsWith("'") ? heading.substring(1) : heading);
        if (match.matches()) {
            for (Dimension dimension : Dimension.values()) {
                if (dimension.siSymbol().equals(match.group(2))) {
                    return new Channel(match.group(1), dimension);
                }
            }
        }
        throw new InputException(place, quoted(heading) + " is not a name followed by an SI unit in brackets.", REMEDY);
    }

    private static double number(String cell, Place place) {
        try {
            return Double.parseDouble(cell);
        } catch (NumberFormatException e) {
            throw new InputException(place, quoted(cell) + " is not a number.", REMEDY);
        }
    }

    private static List<String> cells(String line, Place place) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < line.length(); at++) {
            char character = line.charAt(at);
            if (character == '"') {
                quoted = !quoted;
                if (quoted && at > 0 && line.charAt(at - 1) == '"') {
                    cell.append('"');
                }
            } else if (quoted || (character != ',' && character != ';' && character != '\t')) {
                cell.append(character);
            } else if (character == ',' && cells.size() < MOST_CHANNELS) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else {
                throw new InputException(
                        place,
                        character == ','
                                ? "The line has more than " + MOST_CHANNELS + " columns, the limit."
                                : "The columns are not separated by commas.",
                        REMEDY);
            }
        }
        cells.add(cell.toString().strip());
        return cells;
    }

    private static String quoted(String text) {
        return '"' + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + '"';
    }
}
