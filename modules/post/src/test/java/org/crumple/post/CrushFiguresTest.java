package org.crumple.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.results.Channel;
import org.crumple.results.Frame;
import org.crumple.results.History;
import org.junit.jupiter.api.Test;

class CrushFiguresTest {
    @Test
    void theFirstPeakIsNeitherChatterNorTheGreatest() {
        CrushFigures figures = of(0, 0, 1, 2, 2, 0, 3, 50, 4, 48, 5, 60, 6, 20, 7, 100);
        assertThat(figures.firstPeak()).hasValue(60);
        assertThat(figures.forceEfficiency().orElseThrow()).isCloseTo(230.0 / 7 / 100, within(1e-12));
        assertThat(figures.strokeEfficiency(10)).isEqualTo(0.7);
        assertThat(figures.springBack()).isEmpty();
    }

    @Test
    void unloadingMakesNoPeakAndItsSlopeGivesTheSpringBack() {
        // Two cycles, with a stiffness of 20. The last step goes well past the release at 3.
        CrushFigures figures = of(0, 0, 2, 40, 0, 0, 2, 40, 5, 40, 4, 20, 1, 0);
        assertThat(figures.firstPeak()).isEmpty();
        assertThat(figures.springBack()).hasValue(2);
    }

    @Test
    void gripsThatPullAreFreeWhereTheForceCrossesZero() {
        assertThat(of(0, 0, 2, 40, 5, 40, 2, -20).springBack()).hasValue(2);
    }

    @Test
    void oneRowHasNoFigures() {
        CrushFigures figures = of(0, 0);
        assertThat(List.of(figures.firstPeak(), figures.springBack(), figures.forceEfficiency()))
                .allMatch(figure -> figure.isEmpty());
    }

    @Test
    void foldsAreTheCrestsOfAWave() {
        for (int waves = 0; waves < 6; waves++) {
            assertThat(FoldCount.of(wavyTube(waves, 4), 1)).isEqualTo(waves);
            assertThat(FoldCount.of(wavyTube(waves, 0.9), 1)).isZero();
        }
    }

    @Test
    void theFormulasGiveWorkedValues() {
        assertThat(TubeFormula.round(0.05, 0.0015, 180e6, 180e6))
                .extracting(formula -> Math.round(formula.meanForce() / 10))
                .containsExactly(1403L, 2025L, 2770L, 2248L);
        assertThat(TubeFormula.square(0.05, 0.0015, 450e6))
                .extracting(formula -> Math.round(formula.meanForce() / 100))
                .containsExactly(312L, 426L);
    }

    /** From each row's stroke and force in turn. */
    private static CrushFigures of(double... pairs) {
        return CrushFigures.of(new History(
                        List.of(
                                new Channel("time", Dimension.TIME),
                                new Channel("stroke", Dimension.LENGTH),
                                new Channel("force", Dimension.FORCE)),
                        IntStream.range(0, pairs.length / 2)
                                .mapToObj(row -> new double[] {row, pairs[2 * row], pairs[2 * row + 1]})
                                .toList()))
                .orElseThrow();
    }

    private static Frame.Part wavyTube(int waves, double height) {
        int around = 12;
        int rings = 61;
        double[] nodes = new double[3 * around * rings];
        double[] moves = new double[nodes.length];
        for (int ring = 0; ring < rings; ring++) {
            double bulge = height * (1 - Math.cos(2 * Math.PI * waves * ring / (rings - 1))) / 2;
            for (int spoke = 0; spoke < around; spoke++) {
                double angle = 2 * Math.PI * spoke / around;
                Vec3 outwards = new Vec3(Math.cos(angle), Math.sin(angle), 0);
                outwards.times(bulge).store(moves, ring * around + spoke);
                outwards.times(20 + bulge).plus(new Vec3(7, -3, ring)).store(nodes, ring * around + spoke);
            }
        }
        return new Frame.Part(new Mesh(nodes, List.of(), Map.of()), moves, new double[0], new double[0]);
    }
}
