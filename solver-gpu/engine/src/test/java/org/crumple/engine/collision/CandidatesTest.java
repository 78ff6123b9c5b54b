package org.crumple.engine.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.parallel.Workers;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CandidatesTest {
    private static final double REACH = 0.08;
    private static final double MARGIN = 0.06;

    @AutoClose
    private final Workers one = new Workers(1);

    @AutoClose
    private final Workers three = new Workers(3);

    private final SplittableRandom random = new SplittableRandom(3);

    /** A tube and a cube beside it, under two tools that overlap each other. */
    private static Surface scene(double scale) {
        return Surface.of(Shapes.model(
                List.of(
                        Shapes.tube(1.5 * scale, 0.5 * scale, 3 * scale, 10, 3),
                        Shapes.cube(new Vec3(2.1, 0, 0).times(scale), scale, 2)),
                Shapes.tool("ram", Shapes.cube(new Vec3(-3, -3, 3.1).times(scale), 6 * scale, 1)),
                Shapes.tool("guide", Shapes.cube(new Vec3(0, 0, 3.15).times(scale), 4 * scale, 1))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 20})
    void holdsEveryPairWithinReachWhetherKeptOrRebuilt(double scale) {
        Surface surface = scene(scale);
        Candidates candidates = new Candidates(surface, three, REACH * scale, MARGIN * scale);
        double[] x = surface.restPositions();
        int rebuilds = 0;
        for (int step = 0; step < 24; step++) {
            double[] move = Shapes.noise(random, x.length, scale * (step % 6 == 0 ? 0.4 : 0.015));
            rebuilds += candidates.cover(x, move) ? 1 : 0;
            Set<List<Integer>> listed = listed(candidates);
            for (int sample = 0; sample <= 4; sample++) {
                assertThat(listed.containsAll(pairsWithin(surface, Shapes.along(x, move, sample / 4.0), REACH * scale)))
                        .isTrue();
            }
            x = Shapes.along(x, move, random.nextDouble());
        }
        assertThat(rebuilds).isBetween(4, 12);
    }

    @Test
    void listsNothingFarOutOfReachHoweverFastTheModelTravels() {
        Surface surface = scene(1);
        double[] x = surface.restPositions();
        Candidates candidates = new Candidates(surface, one, REACH, MARGIN);
        candidates.cover(
                x, IntStream.range(0, x.length).mapToDouble(k -> 5 + k % 3).toArray());
        assertThat(listed(candidates)).isNotEmpty().isSubsetOf(pairsWithin(surface, x, 1.11 * (REACH + 2 * MARGIN)));
    }

    @Test
    void safeStepsNeverCrossAndDependOnNeitherThreadsNorMargin() {
        Surface surface = scene(1);
        int[] withoutGuide = IntStream.of(surface.triangles())
                .filter(node -> surface.owner(node) < 3)
                .toArray();
        Candidates serial = new Candidates(surface, one, REACH, MARGIN);
        Candidates threaded = new Candidates(surface, three, REACH, MARGIN);
        Candidates wide = new Candidates(surface, three, REACH, 8 * MARGIN);
        double[] x = surface.restPositions();
        for (int step = 0; step < 40; step++) {
            double[] move = Shapes.noise(random, x.length, 0.5);
            double fraction = serial.safeFraction(x, move, 0.3);
            assertThat(fraction).isPositive().isLessThan(1);
            assertThat(threaded.safeFraction(x, move, 0.3)).isEqualTo(fraction);
            assertThat(wide.safeFraction(x, move, 0.3)).isEqualTo(fraction);
            assertThat(threaded.pointTriangles()).isEqualTo(serial.pointTriangles());
            assertThat(threaded.edgeEdges()).isEqualTo(serial.edgeEdges());
            x = Shapes.along(x, move, fraction);
            assertThat(BruteForceCrossings.count(x, withoutGuide)).isZero();
        }
        assertThat(BruteForceCrossings.count(Shapes.along(x, Shapes.noise(random, x.length, 0.5), 1), withoutGuide))
                .isPositive();
    }

    @Test
    void forgetsItsListsAndRefusesAPathThatIsNotFinite() {
        Surface surface = scene(1);
        double[] x = surface.restPositions();
        double[] move = new double[x.length];
        Candidates candidates = new Candidates(surface, one, REACH, MARGIN);
        assertThat(candidates.cover(x, move)).isTrue();
        assertThat(candidates.cover(x, move)).isFalse();
        candidates.forget();
        assertThat(listed(candidates)).isEmpty();
        assertThat(candidates.cover(x, move)).isTrue();
        move[0] = Double.NaN;
        assertThatIllegalArgumentException().isThrownBy(() -> candidates.cover(x, move));
    }

    /** Each pair is the size of its first primitive, then its two indices. */
    private static Set<List<Integer>> listed(Candidates candidates) {
        Set<List<Integer>> pairs = new HashSet<>();
        for (int i = 0; i < candidates.pointTriangleCount(); i++) {
            pairs.add(List.of(1, candidates.pointTriangles()[2 * i], candidates.pointTriangles()[2 * i + 1]));
        }
        for (int i = 0; i < candidates.edgeEdgeCount(); i++) {
            pairs.add(List.of(2, candidates.edgeEdges()[2 * i], candidates.edgeEdges()[2 * i + 1]));
        }
        return pairs;
    }

    private static Set<List<Integer>> pairsWithin(Surface surface, double[] x, double distance) {
        ClosestPoints closest = new ClosestPoints();
        Set<List<Integer>> pairs = new HashSet<>();
        int[] corners = surface.triangles();
        for (int node : surface.vertices()) {
            for (int t = 0; t < corners.length; t += 3) {
                if (closest.pointTriangleSquared(x, node, corners[t], corners[t + 1], corners[t + 2])
                                <= distance * distance
                        && counts(surface, node, corners[t], corners[t + 1], corners[t + 2])) {
                    pairs.add(List.of(1, node, t / 3));
                }
            }
        }
        int[] ends = surface.edges();
        for (int a = 0; a < ends.length; a += 2) {
            for (int b = a + 2; b < ends.length; b += 2) {
                if (closest.edgeEdgeSquared(x, ends[a], ends[a + 1], ends[b], ends[b + 1]) <= distance * distance
                        && counts(surface, ends[a], ends[a + 1], ends[b], ends[b + 1])) {
                    pairs.add(List.of(2, a / 2, b / 2));
                }
            }
        }
        return pairs;
    }

    private static boolean counts(Surface surface, int... nodes) {
        return IntStream.of(nodes).distinct().count() == 4
                && IntStream.of(nodes).anyMatch(node -> node < surface.bodyNodeCount());
    }
}
