package org.crumple.viewport;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import javax.swing.AbstractButton;
import javax.swing.Icon;
import javax.swing.UIManager;

/** Icons drawn in the text's colour, so that they suit any theme and scale. */
final class ToolIcon implements Icon {
    private static final int SIZE = 16;
    private static final String CUBE =
            "8 1.5 14 4.5 14 11.5 8 14.5 2 11.5 2 4.5 8 1.5, 2 4.5 8 7.5 14 4.5, 8 7.5 8 14.5";

    static final Icon FIT = new ToolIcon(
            "1.5 5 1.5 1.5 5 1.5, 11 1.5 14.5 1.5 14.5 5, 14.5 11 14.5 14.5 11 14.5, 5 14.5 1.5 14.5 1.5 11",
            "5 5 11 5 11 11 5 11");
    static final Icon VIEWS = new ToolIcon(CUBE, "");
    static final Icon MESH = new ToolIcon(
            "1.5 1.5 13.5 1.5 13.5 13.5 1.5 13.5 1.5 1.5, 5.5 1.5 5.5 13.5, 9.5 1.5 9.5 13.5, 1.5 5.5 13.5 5.5, 1.5 9.5 13.5 9.5",
            "");
    static final Icon FACES = new ToolIcon(CUBE, "8 7.5 14 4.5 14 11.5 8 14.5");
    static final Icon EXPORT =
            new ToolIcon("1.5 2.5 14.5 2.5 14.5 13.5 1.5 13.5 1.5 2.5", "3 12 6.5 6 9 10 10.5 8.2 13 12");
    static final Icon PLAY = new ToolIcon("", "4 2 14 8 4 14");
    static final Icon PAUSE = new ToolIcon("", "3 2 7 2 7 14 3 14, 9 2 13 2 13 14 9 14");

    private final Shape lines;
    private final Shape fills;

    /** Each is a list of polylines, parted by commas, with the x and y of each point in turn. */
    private ToolIcon(String lines, String fills) {
        this.lines = shape(lines);
        this.fills = shape(fills);
    }

    /** Makes a toolbar's button show this icon alone. */
    static <B extends AbstractButton> B dress(B button, Icon icon, String name, String tip) {
        button.setIcon(icon);
        button.setName(name);
        button.setToolTipText(tip);
        button.getAccessibleContext().setAccessibleName(tip);
        return button;
    }

    @Override
    public void paintIcon(Component component, Graphics target, int x, int y) {
        Graphics2D graphics = (Graphics2D) target.create();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.translate(x, y);
        graphics.setColor(
                component.isEnabled() ? component.getForeground() : UIManager.getColor("Label.disabledForeground"));
        graphics.setComposite(AlphaComposite.SrcOver.derive(0.75f));
        graphics.setStroke(new BasicStroke(1.1f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(lines);
        graphics.fill(fills);
        graphics.dispose();
    }

    @Override
    public int getIconWidth() {
        return SIZE;
    }

    @Override
    public int getIconHeight() {
        return SIZE;
    }

    private static Shape shape(String polylines) {
        Path2D path = new Path2D.Double();
        for (String polyline : polylines.split(", ", -1)) {
            String[] numbers = polyline.split(" ", -1);
            for (int at = 0; at + 1 < numbers.length; at += 2) {
                double x = Double.parseDouble(numbers[at]);
                double y = Double.parseDouble(numbers[at + 1]);
                if (at == 0) {
                    path.moveTo(x, y);
                } else {
                    path.lineTo(x, y);
                }
            }
        }
        return path;
    }
}
