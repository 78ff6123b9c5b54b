package org.crumple.materialsui.fit;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.crumple.core.findings.Finding;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.units.Dimension;
import org.crumple.material.fit.Evaluation;
import org.crumple.material.fit.FitOptions;
import org.crumple.materialsui.testdata.Advice;
import org.crumple.materialsui.testdata.Fitting;
import org.crumple.materialsui.testdata.Page;
import org.crumple.widgets.chart.ChartView;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.Notice;
import org.crumple.widgets.parameters.QuantityField;
import org.openide.util.NbBundle.Messages;

/** Shows how a test was evaluated, so that the user can check that against the lab's figures. */
@Messages({
    "curveTitle=Evaluated Curve",
    "zoomToYield=Zoom to yield",
    "modulusLabel=Known modulus",
    "modulusHint=as measured",
    "modulusNote=Give it if the strain came from the crosshead. The difference is taken for the machine's give."
})
final class CurvePage extends Page {
    private final Fitting fitting;
    private final JComboBox<String> tests = Labels.choices("fit.test");
    private final ChartView chart = new ChartView();
    private final FigureTable figures = new FigureTable();
    private final JCheckBox zoom = new JCheckBox(Bundle.zoomToYield());
    private final QuantityField modulus =
            Labels.hint(field("fit.modulus", Numeric.positive(Dimension.STRESS)), Bundle.modulusHint());
    private final Notice notice = new Notice("fit.problem");
    private final JTextArea notes = Labels.quiet(Labels.paragraph(""));

    CurvePage(Fitting fitting) {
        super(Bundle.curveTitle());
        this.fitting = fitting;
        chart.setName("fit.curve");
        notes.setName("fit.notes");
        tests.addActionListener(_ -> draw());
        zoom.addActionListener(_ -> draw());
        modulus.addChangeListener(_ -> fitting.choose(old -> Fitting.withUsualLaws(new FitOptions(
                old.law(),
                old.foam(),
                valueOf(modulus),
                old.density(),
                old.poissonsRatio(),
                old.rates(),
                old.rateLaw()))));
        JPanel side = atTop(tests);
        side.add(new JScrollPane(figures));
        side.add(
                new Form()
                        .wide(zoom)
                        .row(Bundle.modulusLabel(), modulus)
                        .wide(Labels.scrolled(Labels.quiet(Labels.paragraph(Bundle.modulusNote())), 3)),
                BorderLayout.SOUTH);
        side.setPreferredSize(new java.awt.Dimension(330, 1));
        add(notice, BorderLayout.NORTH);
        add(chart);
        add(side, BorderLayout.EAST);
        add(Labels.scrolled(notes, 5), BorderLayout.SOUTH);
        fitting.outcome.watch(this::show);
    }

    @Override
    public boolean isFinished() {
        return fitting.fit().isPresent() && sound(modulus);
    }

    private void show(Fitting.Outcome outcome) {
        notice.tell(outcome.problem());
        int chosen = tests.getSelectedIndex();
        tests.setModel(
                new DefaultComboBoxModel<>(IntStream.range(0, outcome.readings().size())
                        .mapToObj(index -> (index + 1) + ": "
                                + outcome.readings().get(index).source().name())
                        .toArray(String[]::new)));
        tests.setVisible(tests.getItemCount() > 1);
        tests.setSelectedIndex(Math.min(Math.max(chosen, 0), tests.getItemCount() - 1));
        // The reader's own choices are on the page before.
        List<Finding> told = outcome.readings().stream()
                .flatMap(reading -> reading.record().stream())
                .flatMap(read -> read.choices().stream())
                .toList();
        notes.setText(Advice.of(
                outcome.fit().stream().flatMap(fit -> fit.notes().stream()).filter(note -> !told.contains(note))));
        draw();
    }

    private void draw() {
        Fitting.Outcome outcome = fitting.outcome.get();
        chart.setVisible(outcome.fit().isPresent());
        figures.setVisible(outcome.fit().isPresent());
        outcome.fit().ifPresent(fit -> {
            int index = Math.max(tests.getSelectedIndex(), 0);
            Evaluation test = fit.tests().get(index);
            chart.show(FitGraphs.evaluated(test));
            chart.zoom.set(Optional.of(FitGraphs.aroundYield(test)).filter(_ -> zoom.isSelected()));
            figures.show(test, outcome.readings().get(index).record().orElseThrow());
        });
    }
}
