package org.crumple.cases.deck.abaqus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crumple.core.math.Curve;
import org.crumple.meshing.formats.abaqus.Card;
import org.crumple.meshing.formats.abaqus.Row;
import org.crumple.meshing.raw.DoubleList;

/** The data of a material's card, at the one temperature that the material has. */
final class Table {
    private Table() {}

    /** Points of a hardening curve, with strains that rise. */
    record Hardening(double[] strains, double[] stresses) {
        Hardening times(double factor) {
            return new Hardening(
                    strains,
                    Arrays.stream(stresses).map(stress -> stress * factor).toArray());
        }

        /** Carried on at its last slope, if it ends before a strain. */
        Hardening extendedTo(double strain) {
            int last = strains.length - 1;
            if (strains[last] >= strain) {
                return this;
            }
            double slope = last == 0 ? 0 : (stresses[last] - stresses[last - 1]) / (strains[last] - strains[last - 1]);
            double stress = stresses[last] + Math.max(0, slope) * (strain - strains[last]);
            return new Hardening(
                    DoubleStream.concat(Arrays.stream(strains), DoubleStream.of(strain))
                            .toArray(),
                    DoubleStream.concat(Arrays.stream(stresses), DoubleStream.of(stress))
                            .toArray());
        }
    }

    /**
     * The constants of a line, which the temperature follows. Blanks are 0.
     *
     * @param temperature NaN if it varies
     */
    static double[] constants(Card card, int count, double temperature) {
        NavigableMap<Double, List<Row>> rows = byTemperature(card, count, temperature);
        double[] temperatures =
                rows.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] constants = new double[count];
        Arrays.setAll(
                constants,
                field -> new Curve(
                                temperatures,
                                rows.values().stream()
                                        .mapToDouble(same -> same.getLast().number(field, 0))
                                        .toArray())
                        .at(rows.size() == 1 ? 0 : temperature));
        return constants;
    }

    /** Lines of stress, plastic strain and temperature. */
    static Hardening hardening(Card card, double temperature) {
        NavigableMap<Double, List<Row>> rows = byTemperature(card, 2, temperature);
        double within = rows.size() == 1 ? rows.firstKey() : Math.clamp(temperature, rows.firstKey(), rows.lastKey());
        Map.Entry<Double, List<Row>> below = rows.floorEntry(within);
        Map.Entry<Double, List<Row>> above = rows.ceilingEntry(within);
        Hardening cold = curve(below.getValue());
        Hardening hot = curve(above.getValue());
        double share = within == below.getKey() ? 0 : (within - below.getKey()) / (above.getKey() - below.getKey());
        Curve colder = new Curve(cold.strains(), cold.stresses());
        Curve hotter = new Curve(hot.strains(), hot.stresses());
        double[] strains = Stream.of(new double[1], cold.strains(), hot.strains())
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        return new Hardening(
                strains,
                Arrays.stream(strains)
                        .map(strain -> colder.at(strain) + share * (hotter.at(strain) - colder.at(strain)))
                        .toArray());
    }

    private static Hardening curve(List<Row> rows) {
        DoubleList strains = new DoubleList();
        DoubleList stresses = new DoubleList();
        double last = -Double.MIN_VALUE;
        for (Row row : rows) {
            double strain = row.number(1, 0) + 0.0;
            if (strain < last) {
                throw row.unexpected(1, "a plastic strain that is not negative and does not fall");
            }
            if (strain > last) {
                strains.add(strain);
                stresses.add(row.number(0));
            }
            last = strain;
        }
        return new Hardening(strains.toArray(), stresses.toArray());
    }

    private static NavigableMap<Double, List<Row>> byTemperature(Card card, int field, double temperature) {
        NavigableMap<Double, List<Row>> rows = new TreeMap<>();
        card.rows()
                .forEach(row -> rows.computeIfAbsent(row.number(field, 0) + 0.0, _ -> new ArrayList<>())
                        .add(row));
        if (rows.isEmpty()) {
            throw card.refusal(card.title() + " has no data.", "Add its constants on the next line.");
        }
        if (rows.size() > 1 && Double.isNaN(temperature)) {
            throw new Unsupported(
                    card,
                    " at several temperatures",
                    "Keep the data of one temperature, or use Johnson-Cook's softening.");
        }
        return rows;
    }
}
