package org.crumple.widgets.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JTextField;
import javax.swing.event.ChangeEvent;
import javax.swing.event.ChangeListener;
import org.crumple.cases.edit.Amounts;
import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Slot;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;

/**
 * A field for one quantity. It takes any unit and a decimal comma, and a bare number takes the display unit. A bad
 * entry is outlined in red, with the reason as its tool tip.
 */
public final class QuantityField extends JTextField {
    private final Slot slot;
    private final Dimension dimension;
    private final List<ChangeListener> listeners = new ArrayList<>();
    private UnitSystem units = Workbench.get().units.get();
    private Watched.Watch unitWatch = () -> {};
    private boolean showing;
    private String written = "";
    private Optional<Double> si = Optional.empty();
    private Optional<String> error = Optional.empty();

    /** Takes any value of the dimension. */
    public QuantityField(Dimension dimension) {
        this(Numeric.any(dimension));
    }

    public QuantityField(Numeric.Quantity kind) {
        super(10);
        dimension = kind.dimension();
        slot = new Slot("", Parameter.of("", kind, ""), new Node.Nothing());
        getDocument().addDocumentListener(new TextChanges(this::typed));
    }

    /** Shows a value such as {@code 2 in} in the display unit, without telling the listeners. */
    public void setWritten(String text) {
        check(text);
        showing = true;
        setText(si.map(value -> Amounts.shown(units.unitFor(dimension), value)).orElse(text));
        showing = false;
    }

    /** The value for a case file: as it was set or typed, and always with its unit. */
    public String written() {
        return written;
    }

    /** Empty if the field is blank or in error. */
    public Optional<Double> si() {
        return si;
    }

    /** What is wrong and what to do about it. A blank field has no error. */
    public Optional<String> error() {
        return error;
    }

    /** The listener hears of each change that is typed, good or bad. */
    public void addChangeListener(ChangeListener listener) {
        listeners.add(listener);
    }

    @Override
    public void addNotify() {
        super.addNotify();
        unitWatch = Workbench.get().units.watch(chosen -> {
            if (chosen != units) {
                units = chosen;
                setWritten(written);
            }
        });
    }

    @Override
    public void removeNotify() {
        unitWatch.stop();
        super.removeNotify();
    }

    private void typed() {
        if (!showing) {
            check(Amounts.withUnit(getText(), dimension, units));
            listeners.forEach(listener -> listener.stateChanged(new ChangeEvent(this)));
        }
    }

    private void check(String text) {
        written = text;
        si = Optional.empty();
        error = Optional.empty();
        try {
            si = text.isBlank() ? Optional.empty() : Optional.of((Double) slot.read(new Node.Text(text)));
        } catch (InputException refusal) {
            error = Optional.of(Wording.of(refusal));
        }
        putClientProperty("JComponent.outline", error.isPresent() ? "error" : null);
        setToolTipText(error.map(Wording::toolTip).orElse(null));
    }
}
