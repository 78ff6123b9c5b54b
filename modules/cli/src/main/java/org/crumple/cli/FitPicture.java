package org.crumple.cli;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.material.fit.Evaluation;
import org.crumple.material.fit.MaterialFit;
import org.crumple.material.fit.StressStrain;
import org.crumple.post.ChartLook;
import org.crumple.post.Charts;
import org.crumple.post.Graph;
import org.crumple.render.Pictures;
import org.jfree.chart.JFreeChart;

/** The stages of a fit on one sheet: the test, its yield, the flow curve, and what lies past the data. */
final class FitPicture {
    private static final int WIDTH = 760;
    private static final int HEIGHT = 480;
    private static final double PROOF_OFFSET = 0.002;

    private FitPicture() {}

    static BufferedImage draw(MaterialFit fit) {
        List<JFreeChart> charts = new ArrayList<>(List.of(whole(fit), elastic(fit.reference())));
        if (fit.extrapolation().size() > 0) {
            charts.add(flow(fit, fit.table().strains()[fit.table().size() - 1], List.of()));
            charts.add(flow(
                    fit,
                    fit.extrapolation().strains()[0] + 1,
                    List.of(line("extrapolation, not measured", fit.extrapolation(), true))));
        }
        BufferedImage image = new BufferedImage(2 * WIDTH, charts.size() / 2 * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        for (int k = 0; k < charts.size(); k++) {
            charts.get(k)
                    .draw(
                            graphics,
                            new Rectangle2D.Double(
                                    WIDTH * (double) (k % 2), HEIGHT * Math.floor(k / 2.0), WIDTH, HEIGHT));
        }
        graphics.dispose();
        return image;
    }

    private static JFreeChart whole(MaterialFit fit) {
        List<Graph.Line> lines = new ArrayList<>();
        Evaluation reference = fit.reference();
        if (fit.tests().size() > 1) {
            IntStream.range(0, fit.tests().size())
                    .forEach(k -> lines.add(line(
                            (k + 1) + ": " + Pictures.oneLine(fit.tests().get(k).name()),
                            fit.tests().get(k).corrected(),
                            false)));
        } else {
            lines.add(line("as read", reference.measured(), false));
            lines.add(line(
                    reference.extensometerEnd().isPresent()
                            ? "corrected, and continued from the crosshead"
                            : "corrected",
                    reference.corrected(),
                    false));
        }
        if (fit.extrapolation().size() == 0 && fit.table().size() > 0) {
            lines.add(line("table", fit.table(), true));
        }
        return chart(graph("engineering strain", "engineering stress", lines));
    }

    private static JFreeChart elastic(Evaluation test) {
        double stress = test.proofStress().orElse(test.strength());
        double strain = 1.1 * stress / test.youngsModulus();
        double[] rise = {0, 1.1 * stress};
        Graph graph = graph(
                "engineering strain",
                "engineering stress",
                List.of(
                        line("corrected", test.corrected(), false),
                        new Graph.Line("0.2% offset", new double[] {PROOF_OFFSET, PROOF_OFFSET + strain}, rise),
                        new Graph.Line("modulus", new double[] {0, strain}, rise, true)));
        return zoomed(graph, Math.min(3 * (strain + PROOF_OFFSET), 1.05 * test.totalElongation()), 0, 1.25 * stress);
    }

    private static JFreeChart flow(MaterialFit fit, double reach, List<Graph.Line> more) {
        List<Graph.Line> lines = Stream.of(
                        Stream.of(line("table", fit.table(), false)),
                        more.stream(),
                        fit.laws().stream().map(law -> line(law.law().key(), law.curve(), false)))
                .flatMap(each -> each)
                .toList();
        double top = fit.laws().stream()
                .limit(2)
                .mapToDouble(law -> law.curve().at(reach))
                .reduce(fit.extrapolation().at(reach), Math::max);
        return zoomed(
                graph("true plastic strain", "true stress", lines),
                Math.max(1.02 * reach, PROOF_OFFSET),
                0.8 * fit.table().stresses()[0],
                Math.min(1.08 * top, 1.5 * fit.extrapolation().at(reach)));
    }

    private static Graph.Line line(String name, StressStrain curve, boolean guide) {
        return new Graph.Line(name, curve.strains(), curve.stresses(), guide);
    }

    private static Graph graph(String strain, String stress, List<Graph.Line> lines) {
        return new Graph(new Graph.Axis(strain, Dimension.NONE), new Graph.Axis(stress, Dimension.STRESS), lines);
    }

    private static JFreeChart chart(Graph graph) {
        return Charts.of(graph, UnitSystem.METRIC, ChartLook.PRINT);
    }

    private static JFreeChart zoomed(Graph graph, double strain, double leastStress, double mostStress) {
        JFreeChart chart = chart(graph);
        Charts.zoom(
                chart,
                graph,
                UnitSystem.METRIC,
                new Rectangle2D.Double(0, leastStress, strain, mostStress - leastStress));
        return chart;
    }
}
