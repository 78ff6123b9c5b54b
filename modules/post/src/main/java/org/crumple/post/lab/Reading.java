package org.crumple.post.lab;

import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Unit;
import org.crumple.post.signal.Trace;
import org.crumple.results.Channel;

/** One way to read a file: a column and a unit for each axis. */
record Reading(Side x, Side y) {
    /**
     * One axis.
     *
     * @param channel the run's channel that the column stands for
     * @param guessed whether neither the file nor the user gave the unit
     */
    record Side(Channel channel, Trace trace, Unit unit, boolean guessed) {
        /** A guess at inches or pounds could as well be a run that is far out. */
        boolean isDoubtful() {
            return guessed && List.of("in", "lbf").contains(unit.symbol());
        }
    }

    /** Every so many rows that have both numbers, in SI and with the file's signs: x, and then y. */
    double[][] rows(int stride) {
        double[] along = x.trace.values();
        double[] values = y.trace.values();
        int[] rows = IntStream.iterate(0, row -> row < along.length, row -> row + stride)
                .filter(row -> Double.isFinite(along[row]) && Double.isFinite(values[row]))
                .toArray();
        return new double[][] {
            IntStream.of(rows).mapToDouble(row -> x.unit.toSi(along[row])).toArray(),
            IntStream.of(rows).mapToDouble(row -> y.unit.toSi(values[row])).toArray()
        };
    }

    void explain(List<String> assumptions, List<Finding> findings, Place place) {
        for (Side side : List.of(x, y)) {
            String option = side.equals(x) ? "--x-unit" : "--y-unit";
            String symbol = side.unit.symbol();
            assumptions.add("Column " + side.trace + " is taken as the " + side.channel.name()
                    + (symbol.isEmpty() ? "" : ", in " + symbol)
                    + (side.guessed ? ": the file gives no unit, and this one fits the run best." : "."));
            if (side.isDoubtful()) {
                findings.add(Finding.warning(
                        place,
                        "The unit " + symbol + " is a guess. If it is wrong, the run is far from the test.",
                        "Give " + option + "."));
            }
        }
    }
}
