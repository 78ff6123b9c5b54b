package org.crumple.widgets.forms;

import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.crumple.core.units.Dimension;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.material.spec.Material;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.crumple.material.tester.Measure;
import org.crumple.material.tester.Response;
import org.crumple.material.tester.Showcase;
import org.crumple.material.tester.Tester;
import org.crumple.post.Graph;
import org.crumple.widgets.chart.ChartView;
import org.crumple.widgets.chart.ResponseGraphs;
import org.crumple.widgets.parameters.Wording;
import org.openide.util.NbBundle.Messages;

/** A material's curve on the path that suits it, at speed too if that differs, and how far it can be trusted. */
@Messages({
    "stressAxis=Stress",
    "# {0} - a load path",
    "# {1} - a rate",
    "curveTip={0}, {1}. The curve ends where the material fails.",
    "verified=Verified",
    "unverified=Unverified",
    "faulty=Not up to date",
    "faultyReason=The material has an error.",
    "noSource=No source is given."
})
public final class MaterialView extends JPanel {
    /** A strain rate that a crash reaches in a fold, in 1/s. */
    private static final double CRASH_RATE = 1000;

    private static final int CHART_HEIGHT = 130;
    private static final int LEGEND_HEIGHT = 30;

    private final ChartView chart = new ChartView();
    private final JLabel mark = Labels.plain("");
    private final JLabel source = Labels.quiet(Labels.plain(""));
    private final Background curves = new Background();

    public MaterialView() {
        super(new BorderLayout(0, 4));
        chart.setName("material.curve");
        chart.setPreferredSize(new java.awt.Dimension(200, CHART_HEIGHT));
        mark.setName("material.mark");
        source.setName("material.source");
        source.setPreferredSize(new java.awt.Dimension(1, 1));
        add(chart);
    }

    /** If the material has an error, the last curve stays and is marked as out of date. */
    public void show(CatalogueEntry entry) {
        curves.ask(() -> tested(entry), responses -> draw(entry, responses), _ -> {
            Labels.caution(mark).setText(Bundle.faulty());
            explain(Bundle.faultyReason());
        });
    }

    /** Adds the line of the mark and the source, which ends in some buttons. */
    public MaterialView withProvenance(JComponent buttons) {
        JPanel line = new JPanel(new BorderLayout(6, 0));
        line.add(mark, BorderLayout.WEST);
        line.add(source);
        line.add(buttons, BorderLayout.EAST);
        add(line, BorderLayout.SOUTH);
        return this;
    }

    static void mark(JLabel label, boolean verified) {
        (verified ? Labels.quiet(label) : Labels.caution(label))
                .setText(verified ? Bundle.verified() : Bundle.unverified());
    }

    private static List<Response> tested(CatalogueEntry entry) {
        Material material = entry.material();
        Loading loading = Showcase.of(entry.model(), material);
        Response usual = Tester.run(material.law(), loading);
        Response fast = loading.rate() > 0 ? usual : Tester.run(material.law(), loading.atRate(CRASH_RATE));
        return Arrays.equals(usual.column(Measure.TRUE_STRESS), fast.column(Measure.TRUE_STRESS))
                ? List.of(usual)
                : List.of(usual, fast);
    }

    private void draw(CatalogueEntry entry, List<Response> responses) {
        LoadPath path = responses.getFirst().loading().path();
        Graph graph = ResponseGraphs.of(responses, path == LoadPath.COMPRESSION);
        chart.setPreferredSize(new java.awt.Dimension(200, CHART_HEIGHT + (responses.size() > 1 ? LEGEND_HEIGHT : 0)));
        chart.revalidate();
        // There is no room for a longer name.
        chart.show(new Graph(graph.x(), new Graph.Axis(Bundle.stressAxis(), Dimension.STRESS), graph.lines()));
        chart.setToolTipText(Bundle.curveTip(Wording.label(path.key()), ResponseGraphs.rateOf(responses.getFirst())));
        mark(mark, entry.verified());
        explain(entry.source().isBlank() ? Bundle.noSource() : entry.source());
    }

    private void explain(String text) {
        source.setText(text);
        source.setToolTipText(Wording.toolTip(text));
        mark.setToolTipText(Wording.toolTip(text));
    }
}
