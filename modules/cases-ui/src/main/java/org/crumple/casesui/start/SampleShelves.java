package org.crumple.casesui.start;

import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import org.crumple.widgets.forms.Labels;
import org.openide.util.NbBundle.Messages;

/** The samples in one grid, under their headings. The line below describes the one that the pointer or the focus is on. */
@Messages({
    "pressHeading=Press samples",
    "materialHeading=Material tests",
    "crashHeading=Crash samples",
    "samplesLine=Each opens as a copy of your own. Start with the aluminium tube."
})
final class SampleShelves extends JPanel {
    private static final int COLUMNS = 7;
    private static final int HALF_GAP = 3;

    private final JLabel line = Labels.quiet(Labels.plain(Bundle.samplesLine()));
    private int placed;

    SampleShelves() {
        super(new GridBagLayout());
        shelve(Bundle.pressHeading(), Sample.PRESSES);
        shelve(Bundle.materialHeading(), Sample.MATERIALS);
        shelve(Bundle.crashHeading(), Sample.CRASHES);
        place(line, 0, 2 * Math.ceilDiv(placed, COLUMNS), COLUMNS, 6);
    }

    private void shelve(String heading, List<Sample> samples) {
        int row = 2 * (placed / COLUMNS);
        place(ruled(heading), placed % COLUMNS, row, samples.size(), row == 0 ? 0 : 12);
        for (Sample sample : samples) {
            place(card(sample), placed++ % COLUMNS, row + 1, 1, 5);
        }
    }

    /** Nothing asks for any width, so the columns stay equal. */
    private void place(JComponent component, int column, int row, int columns, int gapAbove) {
        Dimension size = new Dimension(0, component.getPreferredSize().height);
        component.setPreferredSize(size);
        component.setMinimumSize(size);
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = column;
        cell.gridy = row;
        cell.gridwidth = columns;
        cell.weightx = component instanceof SampleCard ? 1 : 0;
        cell.weighty = cell.weightx;
        cell.fill = GridBagConstraints.BOTH;
        cell.insets = new Insets(gapAbove, column == 0 ? 0 : HALF_GAP, 0, column + columns == COLUMNS ? 0 : HALF_GAP);
        add(component, cell);
    }

    /** The rule shows how far a heading reaches. */
    private static JPanel ruled(String heading) {
        JPanel ruled = new JPanel(new GridBagLayout());
        ruled.add(WelcomePage.heading(heading));
        GridBagConstraints rest = new GridBagConstraints();
        rest.weightx = 1;
        rest.fill = GridBagConstraints.HORIZONTAL;
        rest.insets = new Insets(2, 8, 0, 4);
        ruled.add(new JSeparator(), rest);
        return ruled;
    }

    private SampleCard card(Sample sample) {
        SampleCard card = new SampleCard(sample);
        card.addChangeListener(_ -> line.setText(card.getModel().isRollover() ? sample.line() : Bundle.samplesLine()));
        card.addFocusListener(new FocusListener() {
            @Override
            public void focusGained(FocusEvent event) {
                line.setText(sample.line());
            }

            @Override
            public void focusLost(FocusEvent event) {
                line.setText(Bundle.samplesLine());
            }
        });
        return card;
    }
}
