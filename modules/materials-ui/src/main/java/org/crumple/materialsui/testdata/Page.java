package org.crumple.materialsui.testdata;

import java.awt.BorderLayout;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.crumple.core.parameters.Numeric;
import org.crumple.widgets.parameters.QuantityField;

/** One step of a fit. */
public abstract class Page extends JPanel {
    /** That which leaves room for a wizard's frame on a small screen. */
    private static final java.awt.Dimension SIZE = new java.awt.Dimension(820, 500);

    private final String title;

    protected Page(String title) {
        super(new BorderLayout(14, 10));
        this.title = title;
    }

    public final String title() {
        return title;
    }

    /** Whether the user may go on. {@link Fitting#changes} tells when to ask again. */
    public abstract boolean isFinished();

    @Override
    public final java.awt.Dimension getPreferredSize() {
        return new java.awt.Dimension(SIZE);
    }

    /** A field for a value that may be left blank. */
    protected static QuantityField field(String name, Numeric.Quantity kind) {
        QuantityField field = new QuantityField(kind);
        field.setName(name);
        return field;
    }

    protected static OptionalDouble valueOf(QuantityField field) {
        return field.si().map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    protected static boolean sound(QuantityField... fields) {
        return Stream.of(fields).allMatch(field -> field.error().isEmpty());
    }

    /** Keeps a component to its own height, at the top of its place. */
    protected static JPanel atTop(JComponent component) {
        JPanel panel = new JPanel(new BorderLayout(0, 10));
        panel.add(component, BorderLayout.NORTH);
        return panel;
    }
}
