package org.crumple.casesui.start;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.crumple.widgets.forms.Labels;

/** A row of samples. The line beside its heading describes the row, or the sample that the pointer or the focus is on. */
final class SampleShelf extends JPanel {
    SampleShelf(JComponent heading, String restingLine, List<Sample> samples) {
        super(new BorderLayout(0, 5));
        JLabel line = Labels.quiet(Labels.plain(restingLine));
        line.setHorizontalAlignment(SwingConstants.TRAILING);
        JPanel top = new JPanel(new BorderLayout(12, 0));
        top.add(heading, BorderLayout.WEST);
        top.add(line);
        JPanel cards = new JPanel(new GridLayout(1, 0, 8, 0));
        for (Sample sample : samples) {
            SampleCard card = new SampleCard(sample);
            card.addChangeListener(_ -> line.setText(card.getModel().isRollover() ? sample.line() : restingLine));
            card.addFocusListener(new FocusListener() {
                @Override
                public void focusGained(FocusEvent event) {
                    line.setText(sample.line());
                }

                @Override
                public void focusLost(FocusEvent event) {
                    line.setText(restingLine);
                }
            });
            cards.add(card);
        }
        add(top, BorderLayout.NORTH);
        add(cards);
    }
}
