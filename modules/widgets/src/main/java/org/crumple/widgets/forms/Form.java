package org.crumple.widgets.forms;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Rows of a label and a field, from the top down. */
public final class Form extends JPanel {
    private static final int ROW_GAP = 8;
    private static final int LABEL_GAP = 10;

    private int rows;

    public Form() {
        super(new GridBagLayout());
        setOpaque(false);
    }

    public Form row(String label, JComponent field) {
        JLabel name = Labels.plain(label);
        name.setLabelFor(field);
        GridBagConstraints left = cell(0, ROW_GAP);
        left.weightx = 0;
        left.insets.right = LABEL_GAP;
        add(name, left);
        return finishRow(field, cell(1, ROW_GAP));
    }

    /** Shows or hides a field of a form, with its label. */
    public static void reveal(JComponent field, boolean shown) {
        field.setVisible(shown);
        if (field.getClientProperty("labeledBy") instanceof JLabel label) {
            label.setVisible(shown);
        }
    }

    /** Explains the field above it. */
    public Form note(JComponent text) {
        return finishRow(Labels.quiet(text), cell(1, 1));
    }

    /** Spans both columns. */
    public Form wide(JComponent component) {
        GridBagConstraints both = cell(0, ROW_GAP);
        both.gridwidth = 2;
        return finishRow(component, both);
    }

    @Override
    public void removeAll() {
        super.removeAll();
        rows = 0;
        revalidate();
        repaint();
    }

    private Form finishRow(JComponent component, GridBagConstraints cell) {
        add(component, cell);
        rows++;
        return this;
    }

    private GridBagConstraints cell(int column, int gapAbove) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = column;
        cell.gridy = rows;
        cell.weightx = 1;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = new Insets(rows == 0 ? 0 : gapAbove, 0, 0, 0);
        return cell;
    }
}
