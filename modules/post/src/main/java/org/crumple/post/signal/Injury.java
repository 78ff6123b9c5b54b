package org.crumple.post.signal;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Unit;

/**
 * The injury criteria of an acceleration, which take its size in g.
 *
 * @param clip3ms the highest level that is exceeded for 3 ms in all, in g
 */
public record Injury(Hic hic15, Hic hic36, double clip3ms) {
    private static final double GRAVITY =
            Unit.parse("g", Dimension.ACCELERATION).factor();
    private static final double CLIP = 0.003;
    private static final int HALVINGS = 50;

    /** The largest (t2 - t1) (mean from t1 to t2)^2.5, and its t1 and t2 in seconds. */
    public record Hic(double value, double from, double to) {}

    /** From an acceleration in m/s^2. Empty if it lasts under 3 ms, or its samples are further apart than that. */
    public static Optional<Injury> of(Signal acceleration) {
        if (acceleration.interval() > CLIP || acceleration.end() - acceleration.start() < CLIP) {
            return Optional.empty();
        }
        Signal size = acceleration.map(value -> Math.abs(value) / GRAVITY);
        Signal even = size.even();
        return Optional.of(new Injury(hic(even, 0.015), hic(even, 0.036), clip(size)));
    }

    /**
     * Exact over all pairs of samples. A shorter window from the same start holds no more area A, so it can beat the
     * best H only if it lasts under (A^2.5 / H)^(2/3): the longer ones are skipped.
     */
    private static Hic hic(Signal size, double longest) {
        double step = size.interval();
        double[] area = size.integral().values();
        int most = (int) Math.min(area.length, longest / step + 0.01);
        double best = 0;
        int from = 0;
        int to = 0;
        for (int first = 0; first < area.length - 1; first++) {
            int steps = Math.min(most, area.length - 1 - first);
            while (steps > 0 && area[first + steps] > area[first]) {
                double held = area[first + steps] - area[first];
                double powered = held * held * Math.sqrt(held);
                double value = powered / (steps * step * Math.sqrt(steps * step));
                if (value > best) {
                    best = value;
                    from = first;
                    to = first + steps;
                }
                double root = Math.cbrt(powered / best);
                steps = (int) Math.min(steps - 1, Math.ceil(root * root / step));
            }
        }
        return new Hic(best, size.time()[from], size.time()[to]);
    }

    private static double clip(Signal size) {
        double low = 0;
        double high = DoubleStream.of(size.values()).max().orElseThrow();
        for (int halving = 0; halving < HALVINGS; halving++) {
            double level = (low + high) / 2;
            if (timeAbove(size, level) >= CLIP) {
                low = level;
            } else {
                high = level;
            }
        }
        return low;
    }

    private static double timeAbove(Signal size, double level) {
        double[] time = size.time();
        double[] values = size.values();
        double total = 0;
        for (int sample = 1; sample < time.length; sample++) {
            double high = Math.max(values[sample], values[sample - 1]);
            if (high > level) {
                double low = Math.min(values[sample], values[sample - 1]);
                total += (time[sample] - time[sample - 1]) * (low >= level ? 1 : (high - level) / (high - low));
            }
        }
        return total;
    }
}
