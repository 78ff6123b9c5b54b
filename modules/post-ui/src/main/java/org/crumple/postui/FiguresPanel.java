package org.crumple.postui;

import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.crumple.core.units.UnitSystem;
import org.crumple.post.Encounter;
import org.crumple.post.Headline;
import org.crumple.widgets.chart.FigureNames;

/** The headline figures, in two rows. Those of an encounter take the places of those of a force-stroke curve. */
final class FiguresPanel extends JPanel {
    private final List<Cell> cells =
            Stream.generate(Cell::new).limit(Headline.Figure.values().length).toList();

    FiguresPanel() {
        super(new GridLayout(2, 0, 6, 6));
        cells.forEach(this::add);
    }

    void show(Headline headline, Optional<Encounter> encounter, UnitSystem units) {
        Encounter.Figure[] others = Encounter.Figure.values();
        Headline.Figure[] figures = Headline.Figure.values();
        for (int place = 0; place < figures.length; place++) {
            if (encounter.isPresent() && place < others.length) {
                Encounter.Figure figure = others[place];
                cells.get(place)
                        .show(
                                figure,
                                FigureNames.label(figure),
                                FigureNames.help(figure),
                                encounter.get().text(figure, units));
            } else {
                Headline.Figure figure = figures[place];
                cells.get(place)
                        .show(
                                figure,
                                FigureNames.label(figure),
                                FigureNames.help(figure),
                                headline.text(figure, units));
            }
        }
    }

    private static final class Cell extends JPanel {
        private final JLabel name = Labels.quiet("figureName");
        private final JLabel value = Labels.strong("figure");

        Cell() {
            super(new GridLayout(2, 1));
            name.putClientProperty("FlatLaf.styleClass", "small");
            add(name);
            add(value);
        }

        void show(Enum<?> figure, String label, String help, Optional<String> text) {
            setToolTipText(help);
            name.setText(label);
            value.setName(figure.name());
            value.setText(text.orElse("–"));
        }
    }
}
