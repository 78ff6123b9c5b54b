package org.crumple.material.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Stresses in Pa against strains as fractions. It may have no points. */
public record StressStrain(double[] strains, double[] stresses) {
    static final StressStrain EMPTY = new StressStrain(new double[0], new double[0]);

    static StressStrain sampling(double[] strains, DoubleUnaryOperator stress) {
        return new StressStrain(strains, Arrays.stream(strains).map(stress).toArray());
    }

    public int size() {
        return strains.length;
    }

    /** The stress at a strain, level beyond both ends, of a curve whose strains rise. */
    public double at(double strain) {
        int found = Arrays.binarySearch(strains, strain);
        if (found >= 0) {
            return stresses[found];
        }
        int next = -found - 1;
        if (next == 0 || next == size()) {
            return stresses[Math.max(next - 1, 0)];
        }
        return between(next, (strain - strains[next - 1]) / (strains[next] - strains[next - 1]));
    }

    /** The stress where the curve first reaches a strain, looking from a point on; the last stress if it never does. */
    double reaching(double strain, int from) {
        int next = Signals.firstAtLeast(strains, strain, from);
        if (next == from || next == size()) {
            return stresses[Math.min(next, size() - 1)];
        }
        return between(next, (strain - strains[next - 1]) / (strains[next] - strains[next - 1]));
    }

    private double between(int next, double share) {
        return stresses[next - 1] + share * (stresses[next] - stresses[next - 1]);
    }

    double lastStrain() {
        return strains[size() - 1];
    }

    double lastStress() {
        return stresses[size() - 1];
    }

    StressStrain points(IntStream indices) {
        int[] kept = indices.toArray();
        return new StressStrain(Signals.pick(strains, kept), Signals.pick(stresses, kept));
    }

    /** The points whose strain is in a closed range. */
    StressStrain within(double least, double most) {
        return points(IntStream.range(0, size()).filter(k -> strains[k] >= least && strains[k] <= most));
    }

    StressStrain from(int first) {
        return points(IntStream.range(first, size()));
    }

    StressStrain scaled(double factor) {
        return new StressStrain(
                strains, Arrays.stream(stresses).map(stress -> stress * factor).toArray());
    }

    StressStrain followedBy(StressStrain rest) {
        return new StressStrain(
                DoubleStream.concat(Arrays.stream(strains), Arrays.stream(rest.strains))
                        .toArray(),
                DoubleStream.concat(Arrays.stream(stresses), Arrays.stream(rest.stresses))
                        .toArray());
    }

    static StressStrain point(double strain, double stress) {
        return new StressStrain(new double[] {strain}, new double[] {stress});
    }
}
