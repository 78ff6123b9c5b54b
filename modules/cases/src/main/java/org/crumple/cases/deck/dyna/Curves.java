package org.crumple.cases.deck.dyna;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.crumple.cases.deck.Amplitude;
import org.crumple.core.math.Curve;
import org.crumple.meshing.formats.dyna.Card;
import org.crumple.meshing.formats.dyna.Cards;
import org.crumple.meshing.formats.dyna.Keyword;
import org.crumple.meshing.raw.DoubleList;

/** Curves and tables, by number. Each is read when something names it. */
final class Curves {
    private static final int[] POINT = {20, 20};

    /** A load takes this share of its curve's span to come on or go off. */
    private static final double JUMP = 1e-7;

    private final Reading reading;
    private final List<Keyword> keywords;
    private final Map<Integer, Integer> positions = new HashMap<>();
    private final Map<Integer, Curve> read = new HashMap<>();

    /** A curve of a table, and the value that it belongs to. */
    record Row(double value, Curve curve) {}

    Curves(Reading reading) {
        this.reading = reading;
        keywords = reading.take("DEFINE_CURVE", "DEFINE_TABLE", "DEFINE_TABLE_2D");
        for (int position = 0; position < keywords.size(); position++) {
            Card head = head(keywords.get(position).cards());
            if (positions.put(head.integer(0), position) != null) {
                throw head.refusal("curve or table " + head.integer(0) + " is defined twice.", "Renumber one of them.");
            }
        }
    }

    private static Card head(Cards cards) {
        cards.title();
        return cards.next();
    }

    boolean isTable(Card user, int field) {
        return keywords.get(position(user, user.integer(field))).isA("DEFINE_TABLE");
    }

    /** The curve that a field names, scaled and offset. */
    Curve curve(Card user, int field) {
        return curveAt(position(user, user.integer(field)), user);
    }

    /** Without curves of its own, a table takes those that follow it. */
    List<Row> table(Card user, int field) {
        int position = position(user, user.integer(field));
        Cards cards = keywords.get(position).cards();
        Card head = head(cards);
        List<Row> rows = new ArrayList<>();
        while (cards.hasNext()) {
            Card card = cards.next(POINT);
            int curve = card.integer(1) == 0 ? position + rows.size() + 1 : position(card, card.integer(1));
            double value = head.real(1, 1) * (card.real(0) + head.real(2));
            if (!rows.isEmpty() && !(value > rows.getLast().value)) {
                throw card.refusal("the table's values do not rise.", "Put them in order.");
            }
            rows.add(new Row(value, curveAt(curve, card)));
        }
        if (rows.isEmpty()) {
            throw head.refusal("the table has no values.", "List one for each curve.");
        }
        return rows;
    }

    /** The factor on a load, which starts after a delay and is zero outside its curve. */
    Amplitude load(Card user, int field, double delay) {
        Curve curve = delayed(curve(user, field), delay);
        double first = curve.times()[0];
        double last = curve.times()[curve.times().length - 1];
        double jump = JUMP * Math.max(Math.abs(first), Math.abs(last));
        double[] times = DoubleStream.concat(DoubleStream.of(first - jump, last + jump), Arrays.stream(curve.times()))
                .sorted()
                .distinct()
                .toArray();
        double[] values = Arrays.stream(times)
                .map(time -> time < first || time > last ? 0 : curve.at(time))
                .toArray();
        return new Amplitude("curve " + user.integer(field), new Curve(times, values), true);
    }

    /** The factor on a motion, whose curve starts at its birth. */
    Amplitude motion(Card user, int field, double birth) {
        return new Amplitude("curve " + user.integer(field), delayed(curve(user, field), birth), true);
    }

    private static Curve delayed(Curve curve, double delay) {
        return delay == 0
                ? curve
                : rising(Arrays.stream(curve.times()).map(time -> time + delay).toArray(), curve.values());
    }

    /** Two points at one abscissa make a jump, so the later is moved on by a trifle. */
    private static Curve rising(double[] abscissas, double[] values) {
        for (int point = 1; point < abscissas.length; point++) {
            if (abscissas[point] <= abscissas[point - 1]) {
                double span = Math.abs(abscissas[abscissas.length - 1] - abscissas[0]);
                abscissas[point] = Math.nextUp(abscissas[point - 1] + JUMP * span);
            }
        }
        return new Curve(abscissas, values);
    }

    private int position(Card user, int number) {
        Integer position = positions.get(number);
        if (position == null) {
            throw user.refusal("there is no curve " + number + ".", "Give its points with *DEFINE_CURVE.");
        }
        return position;
    }

    private Curve curveAt(int position, Card user) {
        if (position >= keywords.size() || !keywords.get(position).isA("DEFINE_CURVE")) {
            throw user.refusal("a curve is needed here, and none is given.", "Give its points with *DEFINE_CURVE.");
        }
        return read.computeIfAbsent(position, _ -> points(keywords.get(position).cards()));
    }

    private Curve points(Cards cards) {
        Card head = head(cards);
        reading.requireZero(head, 1, "SIDR");
        DoubleList abscissas = new DoubleList();
        DoubleList values = new DoubleList();
        double last = Double.NEGATIVE_INFINITY;
        while (cards.hasNext()) {
            Card card = cards.next(POINT);
            double abscissa = head.real(2, 1) * (card.real(0) + head.real(4));
            double value = head.real(3, 1) * (card.real(1) + head.real(5));
            if (card.isBlank()) {
                continue;
            }
            if (abscissa < last || !Double.isFinite(abscissa + value)) {
                throw card.refusal("the curve runs backwards, or is too large.", "List its points in rising order.");
            }
            abscissas.add(abscissa + 0.0);
            values.add(value);
            last = abscissa;
        }
        if (abscissas.size() == 0) {
            throw head.refusal("the curve has no points.", "List two or more.");
        }
        return rising(abscissas.toArray(), values.toArray());
    }
}
