package org.crumple.post;

import java.util.Optional;
import java.util.OptionalDouble;
import org.crumple.results.History;
import org.crumple.results.Summary;

/**
 * What a force-stroke curve says beyond {@link Figures#crush}.
 *
 * @param firstPeak absent if the force never falls while the stroke advances
 * @param springBack the stroke given back from the largest until the force is gone; absent if it never goes
 */
public record CrushFigures(Summary.Crush crush, OptionalDouble firstPeak, OptionalDouble springBack) {
    /** A peak counts once the force has fallen by this share of it. */
    private static final double FALL = 0.1;

    /** A peak under this share of the mean force is the chatter of first contact. */
    private static final double LEAST_PEAK = 0.25;

    /** Strokes that differ by less than this share differ by round-off. */
    private static final double SAME = 1e-9;

    /** Empty for a history with no force and stroke. */
    public static Optional<CrushFigures> of(History history) {
        return Figures.crush(history).map(crush -> {
            double[] stroke = history.column(Figures.STROKE);
            double[] force = history.column(Figures.FORCE);
            return new CrushFigures(crush, firstPeak(stroke, force, crush), springBack(stroke, force, crush));
        });
    }

    /** The mean force over the peak force. */
    public OptionalDouble forceEfficiency() {
        return crush.peakForce() > 0 && crush.maxStroke() > 0
                ? OptionalDouble.of(crush.meanForce() / crush.peakForce())
                : OptionalDouble.empty();
    }

    /** The largest stroke over the specimen's first length. */
    public double strokeEfficiency(double length) {
        return crush.maxStroke() / length;
    }

    /** Only new stroke counts, so that neither unloading nor a dwell makes a peak. */
    private static OptionalDouble firstPeak(double[] stroke, double[] force, Summary.Crush crush) {
        double reached = stroke[0];
        double peak = 0;
        for (int row = 1; row < stroke.length; row++) {
            if (stroke[row] > reached + SAME * crush.maxStroke()) {
                reached = stroke[row];
                peak = Math.max(peak, force[row]);
                if (peak > LEAST_PEAK * Math.abs(crush.meanForce()) && force[row] < (1 - FALL) * peak) {
                    return OptionalDouble.of(peak);
                }
            }
        }
        return OptionalDouble.empty();
    }

    private static OptionalDouble springBack(double[] stroke, double[] force, Summary.Crush crush) {
        double slight = Lines.VISIBLE * crush.peakForce();
        int turn = stroke.length - 1;
        while (stroke[turn] < crush.maxStroke() - SAME * Math.abs(crush.maxStroke())) {
            turn--;
        }
        int free = turn;
        while (free < force.length && force[free] > slight) {
            free++;
        }
        if (free == turn || free == force.length) {
            return OptionalDouble.empty();
        }
        // The tool let go somewhere in the last step. Unless it can pull, only the slope before that tells where.
        int loaded = free - 1;
        int other = force[free] < -slight || loaded == turn ? free : loaded - 1;
        double compliance = (stroke[other] - stroke[loaded]) / (force[other] - force[loaded]);
        double release =
                compliance > 0 ? Math.max(stroke[free], stroke[loaded] - compliance * force[loaded]) : stroke[free];
        return OptionalDouble.of(crush.maxStroke() - Math.max(release, 0));
    }
}
