package org.crumple.engine.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContinuousCollisionTest {
    private static final double KEEP = 0.1;
    private static final double[] ABOVE_TRIANGLE = {1, 1, 0.01, 0, 0, 0, 4, 0, 0, 0, 4, 0};

    private final ContinuousCollision collision = new ContinuousCollision();
    private final ClosestPoints closest = new ClosestPoints();

    @Test
    void stopsAFallingPointWithTheShareOfItsGapLeft() {
        assertThat(fraction(false, ABOVE_TRIANGLE, pointMove(0, -0.02), KEEP, 1))
                .isCloseTo(0.45, within(1e-12));
        assertThat(fraction(false, ABOVE_TRIANGLE, pointMove(0, -0.02), KEEP, 0.3))
                .isEqualTo(0.3);
    }

    @Test
    void letsAPointSlideAMillionGaps() {
        assertThat(fraction(false, ABOVE_TRIANGLE, pointMove(1e4, 0), KEEP, 1)).isEqualTo(1);
    }

    @Test
    void allowsNothingOnceTouching() {
        double[] touching = Shapes.along(ABOVE_TRIANGLE, pointMove(0, -0.01), 1);
        assertThat(fraction(false, touching, pointMove(0, 1), KEEP, 1)).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 1, 50})
    void keepsTheGapAndStopsOnlyWhenItMust(double scale) {
        SplittableRandom random = new SplittableRandom(2);
        int stopped = 0;
        for (int trial = 0; trial < 2000; trial++) {
            boolean edges = trial % 2 == 0;
            double[] x = Shapes.noise(random, 12, scale);
            double[] move = Shapes.noise(random, 12, 2 * scale);
            double floor = KEEP * gap(edges, x);
            double fraction = fraction(edges, x, move, KEEP, 1);
            double smallest = Double.POSITIVE_INFINITY;
            for (int sample = 0; sample <= 50; sample++) {
                smallest = Math.min(smallest, gap(edges, Shapes.along(x, move, fraction * sample / 50)));
            }
            assertThat(smallest).isGreaterThan(floor - 1e-13 * scale);
            assertThat(fraction(edges, x, move, KEEP, 0.4)).isEqualTo(Math.min(fraction, 0.4));
            if (fraction < 1) {
                assertThat(smallest).isLessThan(1.11 * floor);
                stopped++;
            }
        }
        assertThat(stopped).isGreaterThan(100);
    }

    /** The queries of Wang et al. 2021. A tiny share is kept, so that near misses are not counted as hits. */
    @ParameterizedTest
    @ValueSource(doubles = {KEEP, 1e-6})
    void missesNoCollisionOfTheBenchmark(double keep) throws IOException {
        String reference = System.getProperty("crumple.reference", "");
        assumeFalse(reference.isEmpty());
        Path folder = Path.of(reference, "ccd");
        List<String> index = Files.readAllLines(folder.resolve("index.csv"));
        int queries = 0;
        int collisions = 0;
        int falsePositives = 0;
        for (String entry : index.subList(1, index.size())) {
            String file = entry.substring(0, entry.indexOf(','));
            List<String> rows = Files.readAllLines(folder.resolve(file));
            for (int row = 0; row < rows.size(); row += 8) {
                double[] x = positions(rows, row);
                double[] move = Shapes.along(positions(rows, row + 4), x, -1);
                boolean hit = fraction(file.contains("edge-edge"), x, move, keep, 1) < 1;
                queries++;
                if (rows.get(row).strip().endsWith(",1")) {
                    assertThat(hit).as("%s, row %d", file, row + 1).isTrue();
                    collisions++;
                } else if (hit) {
                    falsePositives++;
                }
            }
        }
        assertThat(collisions).isPositive();
        System.out.println("Keeping " + keep + " of the gap: " + queries + " queries, " + collisions
                + " collisions, none missed, " + falsePositives + " false positives");
    }

    private static double[] positions(List<String> rows, int first) {
        double[] x = new double[12];
        for (int k = 0; k < 12; k++) {
            String[] fields = rows.get(first + k / 3).split(",", -1);
            x[k] = new BigInteger(fields[2 * (k % 3)]).doubleValue()
                    / new BigInteger(fields[2 * (k % 3) + 1]).doubleValue();
        }
        return x;
    }

    private static double[] pointMove(double sideways, double up) {
        return new double[] {sideways, 0, up, 0, 0, 0, 0, 0, 0, 0, 0, 0};
    }

    private double fraction(boolean edges, double[] x, double[] move, double keep, double limit) {
        return edges
                ? collision.edgeEdge(x, move, 0, 1, 2, 3, keep, limit)
                : collision.pointTriangle(x, move, 0, 1, 2, 3, keep, limit);
    }

    private double gap(boolean edges, double[] x) {
        return Math.sqrt(edges ? closest.edgeEdgeSquared(x, 0, 1, 2, 3) : closest.pointTriangleSquared(x, 0, 1, 2, 3));
    }
}
