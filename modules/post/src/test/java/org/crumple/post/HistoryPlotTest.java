package org.crumple.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.post.HistoryPlot.Kind;
import org.crumple.render.Pictures;
import org.crumple.results.Channel;
import org.crumple.results.History;
import org.jfree.chart.axis.NumberAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryPlotTest {
    /** Loads to 4 mm, unloads, backs off to the start and comes forward again. */
    private static final History CYCLE = new History(
            List.of(
                    new Channel("time", Dimension.TIME),
                    new Channel("stroke", Dimension.LENGTH),
                    new Channel("force", Dimension.FORCE)),
            List.of(
                    new double[] {0, 0, 0},
                    new double[] {1, 0.001, 1000},
                    new double[] {2, 0.004, 1000},
                    new double[] {3, 0.003, 0},
                    new double[] {4, 0, 0},
                    new double[] {5, 0.003, 0}));

    private final HistoryPlot forceStroke = HistoryPlot.allOf(CYCLE).getFirst();
    private final Track track = forceStroke.track(forceStroke.graph());

    @Test
    void plotsAreThoseThatTheChannelsAllow() {
        assertThat(HistoryPlot.allOf(CYCLE))
                .extracting(HistoryPlot::kind)
                .containsExactly(Kind.FORCE_STROKE, Kind.FORCE, Kind.DISPLACEMENT);
        History probed = new History(
                List.of(new Channel("time", Dimension.TIME), new Channel("reaction base z", Dimension.FORCE)),
                List.of(new double[2]));
        assertThat(HistoryPlot.allOf(probed)).extracting(HistoryPlot::kind).containsExactly(Kind.FORCE);
        assertThat(HistoryPlot.allOf(new History(CYCLE.channels(), List.of()))).isEmpty();
    }

    @Test
    void anExtensometersPlotComesFirstAndHasNoMean() {
        History pulled = new History(
                Stream.concat(CYCLE.channels().stream(), Stream.of(new Channel("extension", Dimension.LENGTH)))
                        .toList(),
                List.of(new double[4], new double[] {1, 0.004, 1000, 0.003}));
        Graph graph = HistoryPlot.allOf(pulled).getFirst().graph();
        assertThat(graph.x().name()).isEqualTo("extension");
        assertThat(graph.lines()).hasSize(1);
        assertThat(graph.lines().getFirst().x()).containsExactly(0, 0.003);
        assertThat(graph.lines().getFirst().y()).containsExactly(0, 1000);
    }

    @Test
    void aPointOfTheCurveGivesBackItsTime() {
        new SplittableRandom(1)
                .doubles(200, 0, 5)
                .forEach(time -> assertThat(track.timeAt(track.at(time), 0.004, 1000, time))
                        .isCloseTo(time, within(1e-12)));
        assertThat(track.at(Double.POSITIVE_INFINITY)).isEqualTo(new Point2D.Double(0.003, 0));
    }

    @Test
    void aRepeatedStrokeIsToldApartByForceAndThenByTime() {
        assertThat(track.timeAt(new Point2D.Double(0.0025, 900), 0.004, 1000, 5))
                .isCloseTo(1.5, within(1e-12));
        assertThat(track.timeAt(new Point2D.Double(0.0015, 0), 0.004, 1000, 3)).isCloseTo(3.5, within(1e-12));
        assertThat(track.timeAt(new Point2D.Double(0.0015, 0), 0.004, 1000, 5)).isCloseTo(4.5, within(1e-12));
    }

    @Test
    void whileTheStrokeGrowsItAloneDecides() {
        Track growing = new Track(new double[] {0, 1, 2}, new double[] {0, 1, 1}, new double[] {0, 9, 9});
        assertThat(growing.timeAt(new Point2D.Double(0.25, 9), 1, 9, 2)).isEqualTo(0.25);
        assertThat(growing.timeAt(new Point2D.Double(1.1, 0), 1, 9, 0)).isEqualTo(2);
    }

    @Test
    void figuresAreInTheUnitsAskedFor() {
        Headline live = Headline.of(CYCLE, Optional.empty());
        assertThat(live.text(Headline.Figure.MEAN_FORCE, UnitSystem.METRIC)).contains("0.875 kN");
        assertThat(live.text(Headline.Figure.ENERGY_PER_MASS, UnitSystem.SI)).isEmpty();
        assertThat(new Headline(live.crush(), OptionalDouble.of(0.5), OptionalDouble.empty())
                        .text(Headline.Figure.ENERGY_PER_MASS, UnitSystem.SI))
                .contains("7 J/kg");
    }

    @Test
    void theCsvHasUnitsInItsHeadings(@TempDir Path folder) throws IOException {
        forceStroke.writeCsv(folder.resolve("plot.csv"), UnitSystem.METRIC);
        assertThat(Files.readAllLines(folder.resolve("plot.csv")))
                .hasSize(7)
                .startsWith("time [s],stroke [mm],force [kN]", "0.0,0.0,0.0", "1.0,1.0,1.0", "2.0,4.0,1.0");
    }

    @Test
    void aCloseZoomKeepsItsTicksApart(@TempDir Path folder) throws IOException {
        assumeTrue(Pictures.canDrawText());
        NumberAxis axis = LinePlot.axis("force", UnitSystem.SI.unitFor(Dimension.FORCE), 1, ChartLook.DARK);
        axis.setRange(1000, 1000.1);
        assertThat(axis.getNumberFormatOverride().format(1000.02)).isEqualTo("1000.02");
        Path picture = folder.resolve("plot.png");
        forceStroke.writePng(picture, UnitSystem.US, "Title", Optional.of(new Rectangle2D.Double(0, 0, 0.001, 10)));
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isGreaterThan(1000);
    }
}
