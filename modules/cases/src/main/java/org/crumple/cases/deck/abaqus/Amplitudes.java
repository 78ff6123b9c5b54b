package org.crumple.cases.deck.abaqus;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.crumple.cases.deck.Amplitude;
import org.crumple.core.math.Curve;
import org.crumple.meshing.formats.abaqus.Card;
import org.crumple.meshing.formats.abaqus.Row;
import org.crumple.meshing.raw.DoubleList;
import org.jspecify.annotations.Nullable;

/** The deck's amplitudes, as curves of straight pieces. */
final class Amplitudes {
    /** A smooth step's pieces, and the most points that all the steps of one amplitude share. */
    private static final int SMOOTH_PIECES = 200;

    private static final int SMOOTH_POINTS = 4000;

    /** A jump takes this share of the amplitude's span. */
    private static final double JUMP = 1e-9;

    private final Map<String, Amplitude> amplitudes = new HashMap<>();
    private final Set<String> absolute = new HashSet<>();

    Amplitudes(Reading reading) {
        reading.each("AMPLITUDE", block -> read(block.card(), reading.grader));
    }

    /** The one that a load or support names, if any. */
    @Nullable
    Amplitude of(Card card) {
        Amplitude amplitude = amplitudes.get(card.word("AMPLITUDE", ""));
        if (amplitude == null && card.has("AMPLITUDE")) {
            throw Reading.undefined(card.place(), "amplitude", card.text("AMPLITUDE"));
        }
        return amplitude;
    }

    /** What a card's amplitude multiplies: the given value, or 1 if it holds the values itself. */
    double magnitude(Card card, Row row, int field) {
        return absolute.contains(card.word("AMPLITUDE", "")) ? 1 : row.number(field, 0);
    }

    private void read(Card card, Grader grader) {
        String name = card.required("NAME");
        amplitudes.put(Card.key(name), new Amplitude(name, Curve.constant(1), false));
        String definition = Unsupported.choice(card, "DEFINITION", "TABULAR", "SMOOTH STEP", "EQUALLY SPACED");
        boolean total =
                Unsupported.choice(card, "TIME", "STEP TIME", "TOTAL TIME").equals("TOTALTIME");
        if (Unsupported.choice(card, "VALUE", "RELATIVE", "ABSOLUTE").equals("ABSOLUTE")) {
            absolute.add(Card.key(name));
        }
        if (card.number("SMOOTH", 0) > 0) {
            grader.approximated(card, ", SMOOTH", "The curve's corners are not rounded.");
        }
        Curve curve = points(card, definition.equals("EQUALLYSPACED"));
        amplitudes.put(
                Card.key(name),
                new Amplitude(name, definition.equals("SMOOTHSTEP") ? smooth(card, curve) : curve, total));
    }

    private static Curve points(Card card, boolean spaced) {
        DoubleList times = new DoubleList();
        DoubleList values = new DoubleList();
        for (Row row : card.rows()) {
            for (int field = 0; field < row.size(); field++) {
                double time = spaced
                        ? card.number("BEGIN", 0) + times.size() * card.number("FIXEDINTERVAL", 0)
                        : row.number(field++, 0);
                times.add(time * card.number("SCALEX", 1) + card.number("SHIFTX", 0));
                values.add(row.number(field, 0) * card.number("SCALEY", 1) + card.number("SHIFTY", 0));
            }
        }
        return curve(card, times.toArray(), values.toArray());
    }

    /** From each point to the next as s³ (10 - 15 s + 6 s²). */
    private static Curve smooth(Card card, Curve points) {
        int spans = points.times().length - 1;
        int pieces = Math.clamp(SMOOTH_POINTS / Math.max(1, spans), 4, SMOOTH_PIECES);
        double[] times = new double[spans * pieces + 1];
        double[] values = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            int from = i / pieces;
            int to = Math.min(from + 1, spans);
            double share = (double) (i % pieces) / pieces;
            double rise = share * share * share * (10 - 15 * share + 6 * share * share);
            times[i] = points.times()[from] + share * (points.times()[to] - points.times()[from]);
            values[i] = points.values()[from] + rise * (points.values()[to] - points.values()[from]);
        }
        return curve(card, times, values);
    }

    private static Curve curve(Card card, double[] given, double[] values) {
        if (given.length == 0
                || !DoubleStream.concat(Arrays.stream(given), Arrays.stream(values))
                        .allMatch(Double::isFinite)) {
            throw card.refusal("The amplitude has no usable points.", "Give pairs of time and value.");
        }
        double[] times = given.clone();
        for (int i = 1; i < times.length; i++) {
            if (given[i] < given[i - 1]) {
                throw card.refusal(
                        "The amplitude's time falls at point " + (i + 1) + ".",
                        "Give pairs of time and value, in order.");
            }
            if (times[i] <= times[i - 1]) {
                times[i] = Math.nextUp(times[i - 1] + JUMP * Math.abs(given[given.length - 1] - given[0]));
            }
        }
        return new Curve(times, values);
    }
}
