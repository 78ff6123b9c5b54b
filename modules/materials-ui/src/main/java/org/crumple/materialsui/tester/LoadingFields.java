package org.crumple.materialsui.tester;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.crumple.cases.edit.Amounts;
import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.Quantities;
import org.crumple.core.units.UnitSystem;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.QuantityField;
import org.crumple.widgets.parameters.TextChanges;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** The tester's settings. A blank field shows in grey the value that was chosen for it. */
@Messages({
    "pathLabel=Path",
    "strainLabel=Strain",
    "ratesLabel=Rates",
    "pressureLabel=Pressure",
    "angleLabel=Angle",
    "cyclesLabel=Cycles",
    "holdLabel=Hold",
    "strainTip=The true strain to reach, or the amplitude of a cycle.",
    "ratesTip=Strain rates in 1/s, with spaces between them. 0 is slow loading.",
    "pressureTip=The pressure that confines the material before it is loaded.",
    "angleTip=From the rolling direction to the load.",
    "slowHint=slow",
    "# {0} - a number",
    "tooManyRates=Give up to {0} rates."
})
final class LoadingFields extends JPanel {
    private static final int MOST_RATES = 6;
    private static final List<LoadPath> PATHS = List.of(LoadPath.values());

    private final JComboBox<String> path = Labels.choices("tester.path");
    private final QuantityField strain = new QuantityField(Dimension.NONE);
    private final JTextField rates = new JTextField(10);
    private final QuantityField pressure = new QuantityField(Dimension.STRESS);
    private final QuantityField angle = new QuantityField(Dimension.ANGLE);
    private final QuantityField cycles = new QuantityField(Numeric.positive(Dimension.NONE));
    private final QuantityField hold = new QuantityField(Dimension.TIME);
    private final List<QuantityField> quantities = List.of(strain, pressure, angle, cycles, hold);
    private Optional<LoadPath> chosen = Optional.empty();
    private boolean showing;

    LoadingFields(Runnable listener) {
        super(new GridLayout(1, 2, 10, 0));
        PATHS.forEach(each -> path.addItem(Wording.label(each.key())));
        path.addActionListener(_ -> {
            if (!showing) {
                chosen = Optional.of(PATHS.get(path.getSelectedIndex()));
                listener.run();
            }
        });
        rates.getDocument().addDocumentListener(new TextChanges(() -> {
            if (!showing) {
                listener.run();
            }
        }));
        quantities.forEach(field -> field.addChangeListener(_ -> listener.run()));
        Form left = column().row(Bundle.pathLabel(), path);
        Form right = column();
        row(left, Bundle.strainLabel(), "strain", strain, Bundle.strainTip());
        row(left, Bundle.cyclesLabel(), "cycles", cycles, Bundle.cyclesLabel());
        row(left, Bundle.holdLabel(), "hold", hold, Bundle.holdLabel());
        row(right, Bundle.ratesLabel(), "rates", rates, Bundle.ratesTip());
        row(right, Bundle.pressureLabel(), "pressure", pressure, Bundle.pressureTip());
        row(right, Bundle.angleLabel(), "angle", angle, Bundle.angleTip());
    }

    /** @throws InputException if a field cannot be read */
    Request request() {
        for (QuantityField field : quantities) {
            if (field.isVisible() && field.error().isPresent()) {
                throw new InputException(field.error().get(), "");
            }
        }
        String typed = Amounts.withUnit(
                rates.getText(), Dimension.RATE, Workbench.get().units.get());
        double[] list = typed.isEmpty() ? new double[0] : Quantities.parseList(typed, Dimension.RATE);
        if (list.length > MOST_RATES) {
            throw new InputException(Bundle.tooManyRates(MOST_RATES), "");
        }
        return new Request(
                chosen,
                strain.si(),
                DoubleStream.of(list).boxed().toList(),
                pressure.si(),
                angle.si(),
                cycles.si().filter(_ -> chosen.equals(Optional.of(LoadPath.CYCLIC))),
                hold.si().filter(_ -> chosen.equals(Optional.of(LoadPath.RELAXATION))));
    }

    /** Leaves everything to be chosen again, without telling the listener. */
    void clear() {
        chosen = Optional.empty();
        quantities.forEach(field -> field.setWritten(""));
        showing = true;
        rates.setText("");
        showing = false;
    }

    void show(Loading used, boolean anisotropic) {
        showing = true;
        path.setSelectedIndex(PATHS.indexOf(used.path()));
        showing = false;
        UnitSystem units = Workbench.get().units.get();
        Labels.hint(strain, Display.number(used.strain()));
        Labels.hint(rates, used.rate() > 0 ? units.format(used.rate(), Dimension.RATE) : Bundle.slowHint());
        Labels.hint(pressure, units.format(used.confiningPressure(), Dimension.STRESS));
        Labels.hint(angle, units.format(used.angle(), Dimension.ANGLE));
        Labels.hint(cycles, Integer.toString(used.cycles()));
        Labels.hint(hold, units.format(used.holdTime(), Dimension.TIME));
        Form.reveal(cycles, used.path() == LoadPath.CYCLIC);
        Form.reveal(hold, used.path() == LoadPath.RELAXATION);
        Form.reveal(angle, anisotropic);
    }

    private Form column() {
        Form form = new Form();
        JPanel top = new JPanel(new BorderLayout());
        top.add(form, BorderLayout.NORTH);
        add(top);
        return form;
    }

    private static void row(Form form, String label, String name, JTextField field, String tip) {
        field.setName("tester." + name);
        field.setToolTipText(tip);
        form.row(label, field);
    }
}
