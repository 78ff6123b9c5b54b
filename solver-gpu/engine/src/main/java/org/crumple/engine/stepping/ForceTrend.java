package org.crumple.engine.stepping;

import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;

/** Some total forces, and how fast they changed in the last step. */
final class ForceTrend {
    final double[] forces;
    final double[] rates;

    ForceTrend(int count) {
        forces = new double[3 * count];
        rates = new double[forces.length];
    }

    /** Takes the forces after a step, and returns how far they are from where their last rates would have taken them. */
    double advance(List<Vec3> next, double step) {
        double bend = 0;
        for (int k = 0; k < forces.length; k++) {
            double force = next.get(k / 3).component(k % 3);
            double rate = (force - forces[k]) / step;
            bend = Math.max(bend, Math.abs(rate - rates[k]) * step);
            rates[k] = rate;
            forces[k] = force;
        }
        return bend;
    }

    List<Vec3> list() {
        return IntStream.range(0, forces.length / 3)
                .mapToObj(index -> Vec3.at(forces, index))
                .toList();
    }
}
