package org.crumple.materialsui.fit;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import org.crumple.core.units.Display;
import org.crumple.core.units.UnitSystem;
import org.crumple.material.fit.FitOptions;
import org.crumple.material.fit.Law;
import org.crumple.material.fit.LawFit;
import org.crumple.material.fit.MaterialFit;
import org.crumple.material.fit.RateFit;
import org.crumple.material.fit.RateLaw;
import org.crumple.materialsui.testdata.Fitting;
import org.crumple.materialsui.testdata.Page;
import org.crumple.widgets.chart.ChartView;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.Notice;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** Offers the table and the fitted laws, the closest first, and shows where each goes past the data. */
@Messages({
    "lawTitle=Law",
    "hardeningLabel=Hardening",
    "rateLawLabel=Rate effect",
    "tableChoice=Table of the measured points",
    "# {0} - a law",
    "# {1} - a percentage",
    "lawChoice={0}: misfit {1}",
    "extrapolationNote=The test ends at necking, but a fold strains the metal far more. The laws differ most there, and only a test of the part can choose between them.",
    "foamNote=The foam takes this curve as a table. Past its last point, it locks up.",
    "elasticNote=The specimen did not yield, so the material is elastic."
})
final class LawPage extends Page {
    private final Fitting fitting;
    private final JList<String> laws = new JList<>();
    private final JComboBox<String> rateLaws = Labels.choices("fit.rateLaw");
    private final Form rateForm =
            new Form().wide(Labels.plain(Bundle.rateLawLabel())).wide(rateLaws);
    private final JTextArea constants = Labels.paragraph("");
    private final JTextArea note = Labels.quiet(Labels.paragraph(""));
    private final ChartView chart = new ChartView();
    private final Notice notice = new Notice("fit.lawProblem");
    private List<Law> offered = List.of();
    private List<RateLaw> offeredRates = List.of();
    private boolean showing;

    LawPage(Fitting fitting) {
        super(Bundle.lawTitle());
        this.fitting = fitting;
        chart.setName("fit.flow");
        laws.setName("fit.laws");
        laws.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        laws.setVisibleRowCount(Law.values().length);
        laws.addListSelectionListener(_ -> {
            if (!showing && laws.getSelectedIndex() >= 0) {
                fitting.choose(options -> options.withLaw(offered.get(laws.getSelectedIndex())));
            }
        });
        rateLaws.addActionListener(_ -> {
            if (!showing && rateLaws.getSelectedIndex() >= 0) {
                fitting.choose(options -> options.withRateLaw(offeredRates.get(rateLaws.getSelectedIndex())));
            }
        });
        JPanel choices = atTop(Labels.plain(Bundle.hardeningLabel()));
        choices.add(new JScrollPane(laws));
        choices.add(rateForm, BorderLayout.SOUTH);
        JPanel side = atTop(choices);
        side.add(Labels.scrolled(constants, 1));
        side.setPreferredSize(new java.awt.Dimension(280, 1));
        add(notice, BorderLayout.NORTH);
        add(chart);
        add(side, BorderLayout.EAST);
        add(Labels.scrolled(note, 2), BorderLayout.SOUTH);
        fitting.outcome.watch(outcome -> {
            notice.tell(outcome.problem());
            outcome.fit().ifPresent(fit -> show(fit, outcome.inputs().options()));
        });
    }

    @Override
    public boolean isFinished() {
        return fitting.fit().isPresent();
    }

    private void show(MaterialFit fit, FitOptions options) {
        offered = Stream.concat(Stream.of(Law.TABLE), fit.laws().stream().map(LawFit::law))
                .toList();
        offeredRates = fit.rateLaws().stream().map(RateFit::law).toList();
        showing = true;
        laws.setListData(Stream.concat(
                        Stream.of(Bundle.tableChoice()),
                        fit.laws().stream().map(each -> choice(each.law().key(), each.error())))
                .toArray(String[]::new));
        laws.setSelectedIndex(offered.indexOf(options.law()));
        laws.setEnabled(offered.size() > 1);
        rateLaws.setModel(new DefaultComboBoxModel<>(fit.rateLaws().stream()
                .map(each -> choice(each.law().key(), each.error()))
                .toArray(String[]::new)));
        rateLaws.setSelectedIndex(fit.rateLaw().map(offeredRates::indexOf).orElse(-1));
        showing = false;
        rateForm.setVisible(!offeredRates.isEmpty());
        chart.show(FitGraphs.fitted(fit, options));
        note.setText(
                options.foam()
                        ? Bundle.foamNote()
                        : fit.table().size() == 0 ? Bundle.elasticNote() : Bundle.extrapolationNote());
        UnitSystem units = Workbench.get().units.get();
        constants.setText(Stream.concat(
                        fit.laws().stream()
                                .filter(each -> each.law() == options.law())
                                .flatMap(each -> each.constants().stream()),
                        fit.rateLaws().stream()
                                .filter(each -> fit.rateLaw().equals(Optional.of(each.law())))
                                .flatMap(each -> each.constants().stream()))
                .map(constant ->
                        Wording.label(constant.key()) + ": " + units.format(constant.value(), constant.dimension()))
                .collect(Collectors.joining("\n")));
    }

    private static String choice(String key, double error) {
        return Bundle.lawChoice(Wording.label(key), Display.percent(error));
    }
}
