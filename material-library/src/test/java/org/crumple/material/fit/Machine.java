package org.crumple.material.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.crumple.core.table.Table;
import org.crumple.material.measured.ReadOptions;
import org.crumple.material.measured.TestRecord;

/** Makes the export of a tensile test on a known material, with the faults that are asked for. */
final class Machine {
    static final double AREA = 50e-6;
    static final double LENGTH = 0.08;

    private static final int ELASTIC_ROWS = 200;
    private static final int PLASTIC_ROWS = 2000;

    /** The frame's give, in m/Pa. */
    private static final double COMPLIANCE = 4e-12;

    /** What the extensometer shows once it is off. */
    enum Off {
        EMPTY,
        FROZEN,
        ZERO,
        JUMP
    }

    double modulus = 200e9;
    double reach = 0.3;
    double rate = 1e-3;
    double stressNoise;
    double strainNoise;
    double slack;
    double offAt = Double.POSITIVE_INFINITY;
    Off off = Off.EMPTY;
    double loopAt = Double.POSITIVE_INFINITY;
    boolean breaks = true;
    long seed = 1;

    private final DoubleUnaryOperator hardening;

    /** @param hardening true stress against plastic strain */
    Machine(DoubleUnaryOperator hardening) {
        this.hardening = hardening;
    }

    /** The engineering strain and stress at a plastic strain. */
    double[] at(double plastic) {
        double stress = hardening.applyAsDouble(plastic);
        double stretch = Math.exp(plastic + stress / modulus);
        return new double[] {stretch - 1, stress / stretch};
    }

    private List<double[]> path() {
        List<double[]> points = new ArrayList<>();
        double[] yield = at(0);
        for (int row = 0; row < ELASTIC_ROWS; row++) {
            points.add(new double[] {yield[0] * row / ELASTIC_ROWS, yield[1] * row / ELASTIC_ROWS});
        }
        boolean looped = false;
        for (int row = 0; row <= PLASTIC_ROWS; row++) {
            double[] point = at(reach * row / PLASTIC_ROWS);
            points.add(point);
            for (int step = 1; step < 100 && !looped && point[0] > loopAt; step++) {
                double drop = point[1] * Math.min(step, 100 - step) / 52;
                points.add(new double[] {point[0] - drop / modulus, point[1] - drop});
            }
            looped = point[0] > loopAt;
        }
        if (breaks) {
            points.add(new double[] {points.getLast()[0] + 0.02, 0});
            points.add(new double[] {points.getLast()[0] + 0.02, 0});
        }
        return points;
    }

    TestRecord record(ReadOptions options) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder("Time (s),Crosshead (mm),Force (N),Strain (%)\n");
        double time = 0;
        double before = 0;
        for (double[] point : path()) {
            double strain = point[0] - slack * Math.expm1(-point[1] / 15e6);
            time += Math.abs(Math.log1p(point[0]) - before) / rate;
            before = Math.log1p(point[0]);
            double travel = LENGTH * strain + COMPLIANCE * point[1];
            double shown = strain < offAt
                    ? strain
                    : switch (off) {
                        case EMPTY -> Double.NaN;
                        case FROZEN -> offAt;
                        case ZERO -> 0;
                        case JUMP -> offAt + 0.03;
                    };
            text.append(time + "," + 1e3 * travel + "," + AREA * (point[1] + stressNoise * random.nextGaussian()) + ",")
                    .append(Double.isNaN(shown) ? "" : 100 * (shown + strainNoise * random.nextGaussian()))
                    .append("\n");
        }
        return TestRecord.of(Table.parse("lab/test.csv", text.toString()), options.withArea(AREA));
    }

    TestRecord record() {
        return record(ReadOptions.NONE);
    }

    MaterialFit fit() {
        return MaterialFit.of(List.of(record()), FitOptions.DEFAULT);
    }
}
