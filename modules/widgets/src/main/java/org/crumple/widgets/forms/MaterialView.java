package org.crumple.widgets.forms;

import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.crumple.core.units.Dimension;
import org.crumple.material.spec.Material;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.crumple.material.tester.Measure;
import org.crumple.material.tester.Response;
import org.crumple.material.tester.Tester;
import org.crumple.post.Graph;
import org.crumple.widgets.chart.ChartView;
import org.crumple.widgets.parameters.Wording;
import org.openide.util.NbBundle.Messages;

/** A material's curve in tension, at speed too if that differs, and how far it can be trusted. */
@Messages({
    "strainAxis=True strain",
    "stressAxis=Stress",
    "curveTip=True stress against true strain, in tension. It ends where the material fails.",
    "slowCurve=slow",
    "# {0} - a strain rate",
    "fastCurve=at {0,number,#}/s",
    "verified=Verified",
    "unverified=Unverified",
    "faulty=Not up to date",
    "faultyReason=The material has an error.",
    "noSource=No source is given."
})
public final class MaterialView extends JPanel {
    // The strains that a curve covers: enough to see its shape, and no more than a fold reaches.
    private static final double LEAST_REACH = 0.05;
    private static final double MOST_REACH = 1;
    private static final double ELASTIC_REACH = 0.5;

    /** A strain rate that a crash reaches in a fold, in 1/s. */
    private static final double CRASH_RATE = 1000;

    private static final int CHART_HEIGHT = 130;
    private static final int LEGEND_HEIGHT = 30;

    private final ChartView chart = new ChartView();
    private final JLabel mark = Labels.plain("");
    private final JLabel source = Labels.quiet(Labels.plain(""));

    public MaterialView() {
        super(new BorderLayout(0, 4));
        chart.setName("material.curve");
        chart.setPreferredSize(new java.awt.Dimension(200, CHART_HEIGHT));
        chart.setToolTipText(Bundle.curveTip());
        mark.setName("material.mark");
        source.setName("material.source");
        source.setPreferredSize(new java.awt.Dimension(1, 1));
        add(chart);
    }

    public void show(Material material) {
        double reach = Double.isFinite(material.law().yieldStress())
                ? Math.clamp(material.strainLimit(), LEAST_REACH, MOST_REACH)
                : ELASTIC_REACH;
        Loading tension = Loading.of(LoadPath.TENSION, reach);
        Response slow = Tester.run(material.law(), tension);
        Response fast = Tester.run(material.law(), tension.atRate(CRASH_RATE));
        Graph.Line slowLine =
                new Graph.Line(Bundle.slowCurve(), slow.column(Measure.TRUE_STRAIN), slow.column(Measure.TRUE_STRESS));
        Graph.Line fastLine = new Graph.Line(
                Bundle.fastCurve(CRASH_RATE), fast.column(Measure.TRUE_STRAIN), fast.column(Measure.TRUE_STRESS));
        boolean same = Arrays.equals(slow.column(Measure.TRUE_STRESS), fast.column(Measure.TRUE_STRESS));
        chart.setPreferredSize(new java.awt.Dimension(200, CHART_HEIGHT + (same ? 0 : LEGEND_HEIGHT)));
        chart.revalidate();
        chart.show(new Graph(
                new Graph.Axis(Bundle.strainAxis(), Dimension.NONE),
                new Graph.Axis(Bundle.stressAxis(), Dimension.STRESS),
                same ? List.of(slowLine) : List.of(slowLine, fastLine)));
        mark(mark, material.verified());
        explain(material.source().isBlank() ? Bundle.noSource() : material.source());
    }

    /** Keeps the last curve, and says that it is out of date. */
    public void showFault() {
        Labels.caution(mark).setText(Bundle.faulty());
        explain(Bundle.faultyReason());
    }

    /** Adds the line of the mark and the source, which ends in a button. */
    public MaterialView withProvenance(JButton button) {
        JPanel line = new JPanel(new BorderLayout(6, 0));
        line.add(mark, BorderLayout.WEST);
        line.add(source);
        line.add(button, BorderLayout.EAST);
        add(line, BorderLayout.SOUTH);
        return this;
    }

    static void mark(JLabel label, boolean verified) {
        (verified ? Labels.quiet(label) : Labels.caution(label))
                .setText(verified ? Bundle.verified() : Bundle.unverified());
    }

    private void explain(String text) {
        source.setText(text);
        source.setToolTipText(Wording.toolTip(text));
    }
}
