package org.crumple.cases.deck.dyna;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.crumple.cases.deck.Constants;
import org.crumple.core.math.Curve;
import org.crumple.meshing.formats.dyna.Card;

/** Yield stress against plastic strain, at one rate or several. LS-DYNA carries a curve's last slope on for ever. */
final class FlowTables {
    private static final double FARTHEST_STRAIN = 10;

    /** A case interpolates in the logarithm of the rate. Curves added at these shares of a gap follow a straight line. */
    private static final double[] SHARES = {1 / 64.0, 1 / 16.0, 1 / 4.0, 1 / 2.0};

    /** The rate that stands for none, as a share of the next. */
    private static final double STATIC_SHARE = 1e-3;

    private static final int MOST_ROWS_TO_FILL = 12;

    private final Reading reading;

    FlowTables(Reading reading) {
        this.reading = reading;
    }

    Constants hardening(Card user, Curve curve) {
        Curve flow = extended(curve);
        double[] stresses = flow.values().clone();
        for (int point = 1; point < stresses.length; point++) {
            stresses[point] = Math.max(stresses[point], stresses[point - 1]);
        }
        if (!Arrays.equals(stresses, flow.values())) {
            reading.warn(user, "A falling hardening curve", "The stress stays level where the curve falls.");
        }
        return Metals.law("table").with("plasticStrain", flow.times()).with("stress", stresses);
    }

    /** A curve of factors on the stress, against the rate. */
    void addByFactor(Constants metal, Card user, Curve flow, Curve factors) {
        addByRate(
                metal,
                user,
                Arrays.stream(factors.times())
                        .mapToObj(rate -> new Curves.Row(
                                rate,
                                new Curve(
                                        flow.times(),
                                        Arrays.stream(flow.values())
                                                .map(stress -> stress * factors.at(rate))
                                                .toArray())))
                        .toList());
    }

    /** If the first value is negative, all are the natural logarithms of rates. */
    void addByRate(Constants metal, Card user, List<Curves.Row> table) {
        metal.with("hardening", hardening(user, table.getFirst().curve()));
        if (table.size() == 1) {
            return;
        }
        boolean logarithmic = table.getFirst().value() < 0;
        List<Constants> faster = new ArrayList<>();
        for (int row = 1; row < table.size(); row++) {
            Curves.Row low = table.get(row - 1);
            Curves.Row high = table.get(row);
            for (double share : logarithmic || table.size() > MOST_ROWS_TO_FILL ? new double[0] : SHARES) {
                double rate = low.value() + share * (high.value() - low.value());
                if (rate > 1.4 * low.value()) {
                    faster.add(atRate(user, rate, blend(extended(low.curve()), extended(high.curve()), share)));
                }
            }
            faster.add(atRate(user, logarithmic ? StrictMath.exp(high.value()) : high.value(), high.curve()));
        }
        double slowest = logarithmic
                ? StrictMath.exp(table.getFirst().value())
                : table.getFirst().value();
        metal.with(
                "rate",
                Metals.law("curves")
                        .with(
                                "referenceRate",
                                slowest > 0
                                        ? slowest
                                        : STATIC_SHARE * table.get(1).value())
                        .with("curves", faster));
    }

    private Constants atRate(Card user, double rate, Curve curve) {
        return new Constants().with("rate", rate).with("hardening", hardening(user, curve));
    }

    private static Curve blend(Curve low, Curve high, double share) {
        return sampled(
                DoubleStream.concat(Arrays.stream(low.times()), Arrays.stream(high.times())),
                strain -> low.at(strain) + share * (high.at(strain) - low.at(strain)));
    }

    /** From no strain, and on along its last slope if that rises. */
    private static Curve extended(Curve curve) {
        int last = curve.times().length - 1;
        double end = curve.times()[last];
        double slope = last == 0 ? 0 : (curve.at(end) - curve.values()[last - 1]) / (end - curve.times()[last - 1]);
        DoubleStream ends =
                slope > 0 && end < FARTHEST_STRAIN ? DoubleStream.of(0, FARTHEST_STRAIN) : DoubleStream.of(0);
        return sampled(
                DoubleStream.concat(ends, Arrays.stream(curve.times()).filter(strain -> strain > 0)),
                strain -> curve.at(strain) + Math.max(0, slope) * Math.max(0, strain - end));
    }

    private static Curve sampled(DoubleStream strains, DoubleUnaryOperator stress) {
        double[] points = strains.sorted().distinct().toArray();
        return new Curve(points, Arrays.stream(points).map(stress).toArray());
    }
}
