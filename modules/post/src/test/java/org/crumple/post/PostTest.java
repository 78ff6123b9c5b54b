package org.crumple.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.render.Pictures;
import org.crumple.results.Channel;
import org.crumple.results.Frame;
import org.crumple.results.History;
import org.crumple.results.RunWriter;
import org.crumple.results.Summary;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostTest {
    private static final List<Channel> PRESS = List.of(
            new Channel("time", Dimension.TIME),
            new Channel("stroke", Dimension.LENGTH),
            new Channel("force", Dimension.FORCE),
            new Channel("external work", Dimension.ENERGY),
            new Channel("plastic work", Dimension.ENERGY),
            new Channel("kinetic energy", Dimension.ENERGY));

    /** A history from pairs of stroke and force. */
    private static History curve(double... points) {
        return new History(
                PRESS,
                IntStream.range(0, points.length / 2)
                        .mapToObj(row -> new double[] {row, points[2 * row], points[2 * row + 1], row, row, 0})
                        .toList());
    }

    @Test
    void unloadingAndRepeatedCyclesAddNoEnergy() {
        Summary.Crush expected = new Summary.Crush(10, 8.75, 4, 35);
        assertThat(Figures.crush(curve(0, 0, 1, 10, 4, 10))).contains(expected);
        assertThat(Figures.crush(curve(0, 0, 1, 10, 4, 10, 3, 0, 0, 0))).contains(expected);
        assertThat(Figures.crush(curve(0, 0, 1, 10, 4, 10, 0, -10, 4 + 1e-14, 5))
                        .orElseThrow()
                        .absorbedEnergy())
                .isEqualTo(35);
    }

    @Test
    void elasticUnloadingOnTheWayCancels() {
        assertThat(Figures.crush(curve(0, 0, 1, 10, 2, 10, 1, 0, 2, 10, 4, 10)))
                .contains(new Summary.Crush(10, 8.75, 4, 35));
    }

    @Test
    void runThatNeverMovedHasZeroFigures() {
        assertThat(Figures.crush(curve(0, 0))).contains(new Summary.Crush(0, 0, 0, 0));
        assertThat(Figures.crush(curve())).isEmpty();
        assertThat(new Books(curve(0, 0)).residual()).isZero();
    }

    @Test
    void residualCountsTheStartingEnergyAndTheWorstRow() {
        List<double[]> rows = List.of(
                new double[] {0, 0, 0, 0, 0, 60}, new double[] {1, 0, 0, 40, 70, 33}, new double[] {2, 0, 0, 20, 79, 0
                });
        assertThat(new Books(new History(PRESS, rows)).residual()).isCloseTo(0.03, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"4e-6, µN", "4e4, kN", "4e6, MN"})
    void chartsUseTheUnitThatSuits(double peak, String unit) {
        assumeTrue(Pictures.canDrawText());
        CombinedDomainXYPlot stack = (CombinedDomainXYPlot)
                Charts.forceStroke(curve(0, 0, 0.002, peak), "").getPlot();
        XYPlot plot = stack.getSubplots().getFirst();
        assertThat(plot.getRangeAxis().getLabel()).isEqualTo("Force (" + unit + ")");
        assertThat(stack.getDomainAxis().getLabel()).isEqualTo("Stroke (mm)");
        assertThat(plot.getDataset().getYValue(1, 0))
                .isCloseTo(plot.getDataset().getYValue(0, 1) / 2, within(1e-9));
    }

    @Test
    void energyIsAgainstTimeOnceTheRamTurnsBack() {
        assumeTrue(Pictures.canDrawText());
        assertThat(Charts.energy(curve(0, 0, 1, 1), "")
                        .getXYPlot()
                        .getDomainAxis()
                        .getLabel())
                .startsWith("Stroke");
        assertThat(Charts.energy(curve(0, 0, 1, 1, 0, 0), "")
                        .getXYPlot()
                        .getDomainAxis()
                        .getLabel())
                .startsWith("Time");
    }

    @Test
    void runGetsItsPicturesEvenIfNothingHappened(@TempDir Path folder) throws IOException {
        assumeTrue(Pictures.canDrawText());
        Mesh tetrahedron = new Mesh(
                new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1},
                List.of(new ElementBlock(ElementType.TET4, new int[] {0, 1, 2, 3})),
                Map.of());
        try (RunWriter run = RunWriter.create(folder, false)) {
            List<String> warnings = new ArrayList<>();
            assertThat(RunPictures.write(run, "", warnings::add)).isEmpty();
            run.startHistory(PRESS);
            run.addRow(new double[6]);
            run.addRow(new double[] {1, 0, 0, 0, 0, 0});
            run.addFrame(new Frame(
                    1,
                    List.of(new Frame.Part(tetrahedron, new double[12], new double[1], new double[1])),
                    List.of(
                            new Frame.Plane(Vec3.ZERO, Vec3.Z),
                            new Frame.Meshed(new double[] {0, 0, 1, 1, 0, 1, 0, 1, 1}, new int[] {0, 1, 2}))));
            List<Path> pictures = RunPictures.write(run, "A very long title\n".repeat(50), warnings::add);
            assertThat(pictures)
                    .containsExactly(
                            folder.resolve("force-stroke.png"),
                            folder.resolve("energy.png"),
                            folder.resolve("shape.png"));
            assertThat(ImageIO.read(pictures.getLast().toFile()).getWidth()).isEqualTo(1400);
            assertThat(warnings).isEmpty();
        }
    }
}
