package org.crumple.engine.explicit.solid;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.crumple.engine.explicit.solid.Lanes.SPECIES;
import static org.crumple.engine.explicit.solid.Lanes.STEP;
import static org.crumple.engine.explicit.solid.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * Bounds an element's highest frequency, after Flanagan and Belytschko (1984). A move's gradient Σ uₘ ⊗ bₘ has a trace
 * that is bounded through the trace of S = Σ bₘ ⊗ bₘ, and a norm that is bounded through its largest eigenvalue s. The
 * three factors bring in an element type's masses:
 *
 * <pre>ρω² ≤ λ min(byTrace · tr S, byPeak · s) + 2μ · shear · s</pre>
 */
record Frequency(double byTrace, double byPeak, double shear) {
    static void clear(Workspace work) {
        Arrays.fill(work.volumeReach, 0);
        Arrays.fill(work.shearReach, 0);
        Arrays.fill(work.lame, 0);
        Arrays.fill(work.twoShear, 0);
    }

    /** Raises the workspace's two reaches to those of a range of its gradients. Here s ≤ tr S/3 + √(⅔) ‖dev S‖. */
    void reach(Workspace work, int from, int to) {
        double[] spread = work.firstMatrix;
        Lanes.outerSum(work.gradients, work.gradients, from, to, spread);
        Lanes.dotSum(2.0 / 3, spread, spread, 0, 3, work.firstRow);
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector trace = fromArray(SPECIES, spread, lane)
                    .add(fromArray(SPECIES, spread, Lanes.entry(1, 1) + lane))
                    .add(fromArray(SPECIES, spread, Lanes.entry(2, 2) + lane));
            DoubleVector peak = fromArray(SPECIES, work.firstRow, lane)
                    .sub(trace.mul(trace).mul(2.0 / 9))
                    .abs()
                    .sqrt()
                    .add(trace.mul(1.0 / 3));
            trace.mul(byTrace)
                    .min(peak.mul(byPeak))
                    .max(fromArray(SPECIES, work.volumeReach, lane))
                    .intoArray(work.volumeReach, lane);
            peak.mul(shear).max(fromArray(SPECIES, work.shearReach, lane)).intoArray(work.shearReach, lane);
        }
    }

    /** Damping ξ shortens the stable step as if the frequency were ω (ξ + √(1 + ξ²)). */
    static void finish(Workspace work, double density) {
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector volumeReach = fromArray(SPECIES, work.volumeReach, lane);
            DoubleVector undamped = fromArray(SPECIES, work.twoShear, lane)
                    .mul(fromArray(SPECIES, work.shearReach, lane))
                    .add(fromArray(SPECIES, work.lame, lane).mul(volumeReach))
                    .mul(1 / density);
            DoubleVector damping =
                    fromArray(SPECIES, work.viscosity, lane).mul(volumeReach).mul(0.5 / density);
            DoubleVector frequency = damping.fma(damping, undamped).sqrt().add(damping);
            frequency.mul(frequency).intoArray(work.frequencySquared, lane);
        }
    }
}
