package org.crumple.runs;

import java.util.LinkedHashMap;
import java.util.Map;
import org.crumple.engine.model.SimulationState;
import org.crumple.engine.model.StepReport;
import org.crumple.results.Checkpoint;

/** The steps, iterations and wall time of a run, which a checkpoint carries over to the next sitting. */
final class Tally {
    private static final String ARRAY = "run.tally";

    private final long startedNanos = System.nanoTime();
    private long steps;
    private long iterations;
    private double earlierSeconds;

    void add(StepReport step) {
        steps += step.steps();
        iterations += step.iterations();
    }

    long steps() {
        return steps;
    }

    long iterations() {
        return iterations;
    }

    double seconds() {
        return earlierSeconds + 1e-9 * (double) (System.nanoTime() - startedNanos);
    }

    Checkpoint checkpoint(double time, SimulationState state) {
        Map<String, double[]> arrays = new LinkedHashMap<>(state.arrays());
        arrays.put(ARRAY, new double[] {(double) steps, (double) iterations, seconds()});
        return new Checkpoint(time, arrays);
    }

    /** Takes up the counts in a checkpoint, and returns the rest of it. */
    SimulationState resume(Checkpoint checkpoint) {
        Map<String, double[]> arrays = new LinkedHashMap<>(checkpoint.arrays());
        double[] counts = arrays.remove(ARRAY);
        if (counts == null || counts.length != 3) {
            throw new IllegalArgumentException("The saved state lacks its counts of steps.");
        }
        steps = (long) counts[0];
        iterations = (long) counts[1];
        earlierSeconds = counts[2];
        return new SimulationState(arrays);
    }
}
