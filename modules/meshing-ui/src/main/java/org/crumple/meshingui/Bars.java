package org.crumple.meshingui;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.text.NumberFormat;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.plaf.basic.BasicGraphicsUtils;

/** Draws each row of a list as one bar of a histogram, between its range and its count. */
final class Bars extends DefaultListCellRenderer {
    private static final Color FILL = new Color(0x6FB4FF);
    private static final int GAP = 6;

    /** So that a lone bad element among thousands can be seen. */
    private static final int SHORTEST = 2;

    private Bar bar = new Bar(0, "", 0, 1);
    private int rangeWidth;

    /** {@code tallest} is the greatest count in the histogram. */
    record Bar(int bin, String range, int count, int tallest) {
        @Override
        public String toString() {
            return range + ": " + count;
        }
    }

    @Override
    public Component getListCellRendererComponent(
            JList<?> list, Object value, int index, boolean selected, boolean focused) {
        bar = (Bar) value;
        super.getListCellRendererComponent(list, bar.range, index, selected, focused);
        rangeWidth = 0;
        for (int row = 0; row < list.getModel().getSize(); row++) {
            rangeWidth = Math.max(rangeWidth, widthOf(((Bar) list.getModel().getElementAt(row)).range));
        }
        return this;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        NumberFormat format = NumberFormat.getIntegerInstance();
        int left = getInsets().left + rangeWidth + 2 * GAP;
        int room = getWidth() - left - widthOf(format.format(bar.tallest)) - 2 * GAP;
        int length = bar.count == 0 ? 0 : Math.max(SHORTEST, (int) ((long) room * bar.count / bar.tallest));
        graphics.setColor(FILL);
        graphics.fillRect(left, 3, length, getHeight() - 6);
        graphics.setColor(getForeground());
        BasicGraphicsUtils.drawString(
                this,
                (Graphics2D) graphics,
                format.format(bar.count),
                left + length + GAP,
                getBaseline(getWidth(), getHeight()));
    }

    private int widthOf(String text) {
        return getFontMetrics(getFont()).stringWidth(text);
    }
}
