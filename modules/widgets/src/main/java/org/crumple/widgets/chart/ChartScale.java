package org.crumple.widgets.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/**
 * The map between a chart's data and its component.
 *
 * @param values the area on show, in SI, with y upwards
 */
public record ChartScale(Rectangle2D pixels, Rectangle2D values) {
    public Point2D toPixel(Point2D value) {
        return mapped(value, values, pixels);
    }

    public Point2D toValue(Point2D pixel) {
        return mapped(pixel, pixels, values);
    }

    /** The values that a box of pixels covers. */
    Rectangle2D toValues(Rectangle2D box) {
        Rectangle2D area = new Rectangle2D.Double();
        area.setFrameFromDiagonal(
                toValue(new Point2D.Double(box.getMinX(), box.getMinY())),
                toValue(new Point2D.Double(box.getMaxX(), box.getMaxY())));
        return area;
    }

    private static Point2D mapped(Point2D point, Rectangle2D from, Rectangle2D to) {
        return new Point2D.Double(
                to.getMinX() + to.getWidth() * (point.getX() - from.getMinX()) / from.getWidth(),
                to.getMaxY() - to.getHeight() * (point.getY() - from.getMinY()) / from.getHeight());
    }
}
