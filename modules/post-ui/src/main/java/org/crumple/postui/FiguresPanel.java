package org.crumple.postui;

import java.awt.GridLayout;
import java.util.EnumMap;
import java.util.Map;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.crumple.core.units.UnitSystem;
import org.crumple.post.Headline;
import org.crumple.widgets.chart.FigureNames;

/** The headline figures, in two rows. */
final class FiguresPanel extends JPanel {
    private final Map<Headline.Figure, JLabel> values = new EnumMap<>(Headline.Figure.class);

    FiguresPanel() {
        super(new GridLayout(2, 0, 6, 6));
        for (Headline.Figure figure : Headline.Figure.values()) {
            JLabel name = Labels.quiet(figure + " label");
            name.setText(FigureNames.label(figure));
            name.putClientProperty("FlatLaf.styleClass", "small");
            JLabel value = Labels.strong(figure.name());
            values.put(figure, value);
            JPanel cell = new JPanel(new GridLayout(2, 1));
            cell.setToolTipText(FigureNames.help(figure));
            cell.add(name);
            cell.add(value);
            add(cell);
        }
    }

    void show(Headline headline, UnitSystem units) {
        values.forEach(
                (figure, label) -> label.setText(headline.text(figure, units).orElse("–")));
    }
}
