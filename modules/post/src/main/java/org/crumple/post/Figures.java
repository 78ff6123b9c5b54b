package org.crumple.post;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.crumple.results.History;
import org.crumple.results.Summary;

/** The figures that sum up a history. */
public final class Figures {
    static final String TIME = "time";
    static final String STROKE = "stroke";
    static final String FORCE = "force";
    static final String EXTERNAL_WORK = "external work";
    static final String ENERGY_RESIDUAL = "energy residual";

    /** Every place that energy can go. */
    static final List<String> ENERGIES = List.of(
            "plastic work",
            "elastic energy",
            "friction work",
            "kinetic energy",
            "contact energy",
            "damping loss",
            "hourglass energy",
            "eroded energy",
            "fluid energy");

    /** Cycles to one stroke differ by round-off, which must not choose among them. */
    private static final double SAME_STROKE = 1e-9;

    private Figures() {}

    /**
     * The figures of the force-stroke curve, if the history has one. The energy is the signed area along the curve until it
     * first reaches its largest stroke: later unloading does not count, and each earlier cycle adds only its loop.
     */
    public static Optional<Summary.Crush> crush(History history) {
        if (!history.has(FORCE) || !history.has(STROKE) || history.rows().isEmpty()) {
            return Optional.empty();
        }
        double[] stroke = history.column(STROKE);
        double[] force = history.column(FORCE);
        double maxStroke = DoubleStream.of(stroke).max().orElseThrow();
        double energy = 0;
        for (int row = 1;
                row < stroke.length && stroke[row - 1] < maxStroke - SAME_STROKE * Math.abs(maxStroke);
                row++) {
            energy += (force[row] + force[row - 1]) / 2 * (stroke[row] - stroke[row - 1]);
        }
        double peak = DoubleStream.of(force).max().orElseThrow();
        return Optional.of(new Summary.Crush(peak, maxStroke > 0 ? energy / maxStroke : 0, maxStroke, energy));
    }

    /**
     * The largest size of the starting energy plus external work less all other energies, over the largest energy put in.
     * It is added up from the channels, so it checks the {@code energy residual} channel rather than trusting it.
     */
    public static double energyResidual(History history) {
        if (!history.has(EXTERNAL_WORK)) {
            return 0;
        }
        double[] work = history.column(EXTERNAL_WORK);
        double[] held = new double[work.length];
        for (String name : ENERGIES) {
            if (history.has(name)) {
                double[] energy = history.column(name);
                Arrays.setAll(held, row -> held[row] + energy[row]);
            }
        }
        double residual = 0;
        double given = 0;
        for (int row = 0; row < work.length; row++) {
            residual = Math.max(residual, Math.abs(held[0] + work[row] - held[row]));
            given = Math.max(given, held[0] + work[row]);
        }
        // With nothing put in, any residual is the whole of the energy.
        return given > 0 ? residual / given : Math.signum(residual);
    }
}
