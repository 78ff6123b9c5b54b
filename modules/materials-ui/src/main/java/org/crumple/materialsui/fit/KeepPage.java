package org.crumple.materialsui.fit;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Range;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.material.fit.FitOptions;
import org.crumple.material.fit.MaterialFit;
import org.crumple.materialsui.library.CaseMaterials;
import org.crumple.materialsui.library.EntryFields;
import org.crumple.materialsui.library.Keeping;
import org.crumple.materialsui.testdata.Fitting;
import org.crumple.materialsui.testdata.Page;
import org.crumple.materialsui.tester.MeasuredCurve;
import org.crumple.materialsui.tester.TesterWindow;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.forms.MaterialView;
import org.crumple.widgets.parameters.Notice;
import org.crumple.widgets.parameters.QuantityField;
import org.openide.util.NbBundle.Messages;

/** Asks for the constants that a test cannot give, for a name, and where the material goes. */
@Messages({
    "keepTitle=Name and Place",
    "densityLabel=Density",
    "poissonLabel=Poisson's ratio",
    "assumedNote=A test gives neither. The grey values are assumed; a crash needs the true density.",
    "intoCase=Add it to the open case",
    "intoLibrary=Save it in your library",
    "# {0} - a file",
    "fittedTo=Fitted to {0}"
})
final class KeepPage extends Page {
    /** Leaves room for the number that a case adds to a name that is taken. */
    private static final int LONGEST_SUGGESTION = Named.LONGEST_NAME - 10;

    private final Fitting fitting;
    private final EntryFields names;
    private final QuantityField density = field("fit.density", Numeric.positive(Dimension.DENSITY));
    private final QuantityField ratio = field("fit.poisson", new Numeric.Quantity(Dimension.NONE, Range.open(-1, 0.5)));
    private final JCheckBox intoCase = new JCheckBox(Bundle.intoCase());
    private final JCheckBox assign = CaseMaterials.assignBox("fit.assign");
    private final JCheckBox intoLibrary = new JCheckBox(Bundle.intoLibrary());
    private final MaterialView view = new MaterialView();
    private final Notice notice = new Notice("fit.keepProblem");
    private String suggestedFor = "";

    KeepPage(Fitting fitting) {
        super(Bundle.keepTitle());
        this.fitting = fitting;
        names = new EntryFields(_ -> fitting.changes.fireChange());
        for (QuantityField constant : List.of(density, ratio)) {
            constant.addChangeListener(_ -> fitting.choose(old -> new FitOptions(
                    old.law(),
                    old.foam(),
                    old.youngsModulus(),
                    valueOf(density),
                    valueOf(ratio),
                    old.rates(),
                    old.rateLaw())));
        }
        boolean open = CaseMaterials.activeText().isPresent();
        intoCase.setName("fit.intoCase");
        intoCase.setEnabled(open);
        intoCase.setSelected(open);
        intoCase.addActionListener(_ -> placeChanged());
        intoLibrary.setName("fit.intoLibrary");
        intoLibrary.setSelected(!open);
        intoLibrary.addActionListener(_ -> placeChanged());
        assign.setBorder(BorderFactory.createEmptyBorder(0, 24, 0, 0));
        JPanel side = atTop(names);
        side.add(atTop(new Form()
                .row(Bundle.densityLabel(), density)
                .row(Bundle.poissonLabel(), ratio)
                .wide(Labels.scrolled(Labels.quiet(Labels.paragraph(Bundle.assumedNote())), 3))
                .wide(intoCase)
                .wide(assign)
                .wide(intoLibrary)));
        side.setPreferredSize(new java.awt.Dimension(400, 1));
        add(notice, BorderLayout.NORTH);
        add(side, BorderLayout.WEST);
        add(view);
        placeChanged();
        fitting.outcome.watch(outcome -> {
            notice.tell(outcome.problem());
            outcome.fit().ifPresent(this::show);
        });
    }

    @Override
    public boolean isFinished() {
        return fitting.fit().isPresent()
                && names.isUsable()
                && sound(density, ratio)
                && (intoCase.isSelected() || intoLibrary.isSelected());
    }

    /** Puts the material where it is wanted. In a case, the tester then shows it over its test. */
    void keep() {
        CatalogueEntry entry = names.entry(fitting.fit().orElseThrow().material());
        if (intoLibrary.isSelected()) {
            Keeping.save(entry, _ -> {});
        }
        if (intoCase.isSelected()) {
            CaseMaterials.add(entry, assign.isSelected());
            TesterWindow.reveal().compareWith(Optional.of(MeasuredCurve.of(fitting.outcome.get())));
        }
    }

    private void placeChanged() {
        assign.setEnabled(intoCase.isSelected());
        names.setForLibrary(intoLibrary.isSelected());
    }

    private void show(MaterialFit fit) {
        String file = fit.reference().name();
        if (!file.equals(suggestedFor)) {
            suggestedFor = file;
            String stem = file.replaceFirst("\\.[^.]*$", "").replaceAll("[.=\\[\\]\\p{Cc}]", "-");
            names.suggest(stem.substring(0, Math.min(stem.length(), LONGEST_SUGGESTION)), Bundle.fittedTo(file));
        }
        view.show(names.entry(fit.material()));
        Labels.hint(density, written(fit, "density"));
        Labels.hint(ratio, written(fit, "poissonsRatio"));
    }

    private static String written(MaterialFit fit, String key) {
        return switch (fit.material().find(key).orElse(new Node.Nothing())) {
            case Node.Text(String text) -> text;
            case Node.Numeral(double number) -> Display.number(number);
            default -> "";
        };
    }
}
