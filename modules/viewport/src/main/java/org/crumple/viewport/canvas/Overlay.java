package org.crumple.viewport.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.UnitSystem;
import org.crumple.render.Camera;
import org.crumple.render.Captions;
import org.crumple.render.Legend;
import org.crumple.render.Theme;
import org.crumple.render.stage.Label;

/** Writes over a picture. Lengths are in Swing's units, so that it is as sharp as the screen. */
record Overlay(Graphics2D graphics, int width, int height, Theme theme, Font font) {
    private static final int MARGIN = 14;
    private static final int AXIS_LENGTH = 24;
    private static final double LEGEND_SCALE = 0.58;
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);
    private static final List<Color> AXIS_COLOURS =
            List.of(new Color(0xE0524A), new Color(0x35A860), new Color(0x3D8BEB));

    /** Draws on a copy of the graphics, which the caller disposes of. */
    static Overlay on(Graphics target, int width, int height, Theme theme, Font font) {
        Graphics2D graphics = (Graphics2D) target.create();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return new Overlay(graphics, width, height, theme, font);
    }

    /** The title, the glyphs' labels, the axes and the legend. */
    void annotate(Shot shot, Camera camera, UnitSystem units) {
        style(Font.BOLD, 14, theme.text());
        graphics.drawString(Captions.shortened(graphics, shot.scene().title(), width - 2 * MARGIN), MARGIN, 23);
        style(Font.PLAIN, 12, theme.quietText());
        graphics.drawString(Captions.shortened(graphics, shot.scene().subtitle(), width - 2 * MARGIN), MARGIN, 40);
        for (Label label : shot.labels()) {
            double[] at = project(camera, label.at());
            chip(label.text(units), at[0] + 11, at[1] - 10, 0);
        }
        axes(camera);
        shot.scene().legend().ifPresent(this::legend);
    }

    /** Stands in the middle of an empty view. */
    void message(String heading, String advice) {
        style(Font.BOLD, 15, theme.text());
        centred(Captions.shortened(graphics, heading, width - 2 * MARGIN), height / 2 - 12);
        style(Font.PLAIN, 13, theme.quietText());
        int baseline = height / 2 + 12;
        String line = "";
        for (String word : advice.split("\\s+", -1)) {
            if (!line.isEmpty() && graphics.getFontMetrics().stringWidth(line + " " + word) > 0.75 * width) {
                centred(line, baseline);
                baseline += graphics.getFontMetrics().getHeight();
                line = "";
            }
            line = (line + " " + word).strip();
        }
        centred(line, baseline);
    }

    /** Short remarks, stacked up from the bottom right. */
    void notices(List<String> notices) {
        style(Font.PLAIN, 11, theme.quietText());
        for (int row = 0; row < notices.size(); row++) {
            chip(Captions.shortened(graphics, notices.get(row), width - 100), width, height - 26 - 22 * row, 0);
        }
    }

    /** Marks a point, and writes beside it. */
    void probe(Camera camera, Vec3 point, String text) {
        double[] at = project(camera, point);
        graphics.setColor(Color.WHITE);
        graphics.fill(new RoundRectangle2D.Double(at[0] - 4.5, at[1] - 4.5, 9, 9, 9, 9));
        graphics.setColor(new Color(Theme.INK));
        graphics.fill(new RoundRectangle2D.Double(at[0] - 3, at[1] - 3, 6, 6, 6, 6));
        style(Font.PLAIN, 12, theme.text());
        chip(text, at[0] + 10, at[1] - 50, 1);
    }

    private double[] project(Camera camera, Vec3 point) {
        return camera.project(new double[] {point.x(), point.y(), point.z()}, width, height);
    }

    /** Lines of text on a plate, which is kept inside the picture. */
    private void chip(String text, double left, double top, int border) {
        FontMetrics metrics = graphics.getFontMetrics();
        Color ink = graphics.getColor();
        List<String> lines = text.lines().toList();
        int plateWidth =
                12 + lines.stream().mapToInt(metrics::stringWidth).max().orElse(0);
        int plateHeight = 4 + 4 * border + lines.size() * metrics.getHeight();
        int x = (int) Math.max(4, Math.min(left, width - plateWidth - 6));
        int y = (int) Math.max(4, Math.min(top, height - plateHeight - 4));
        RoundRectangle2D plate = new RoundRectangle2D.Double(x + 0.5, y + 0.5, plateWidth, plateHeight, 8, 8);
        graphics.setColor(new Color((border > 0 ? 0xF0 : 0xB8) << 24 | theme.background(), true));
        graphics.fill(plate);
        if (border > 0) {
            graphics.setColor(new Color(0x90 << 24 | theme.quietText(), true));
            graphics.setStroke(new BasicStroke(border));
            graphics.draw(plate);
        }
        graphics.setColor(ink);
        for (int row = 0; row < lines.size(); row++) {
            graphics.drawString(
                    lines.get(row), x + 6, y + 3 + 2 * border + metrics.getAscent() + row * metrics.getHeight());
        }
    }

    private void axes(Camera camera) {
        double originX = MARGIN + AXIS_LENGTH + 4;
        double originY = height - originX;
        graphics.setStroke(new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.setFont(font.deriveFont(Font.BOLD, 11));
        Stream.of(0, 1, 2)
                .sorted(Comparator.comparingDouble(axis -> AXES.get(axis).dot(camera.towardsViewer())))
                .forEach(axis -> {
                    double right = AXES.get(axis).dot(camera.right());
                    double down = -AXES.get(axis).dot(camera.up());
                    double length = Math.hypot(right, down);
                    graphics.setColor(AXIS_COLOURS.get(axis));
                    graphics.draw(new Line2D.Double(
                            originX, originY, originX + AXIS_LENGTH * right, originY + AXIS_LENGTH * down));
                    if (length > 0.1) {
                        double reach = AXIS_LENGTH + 8 / length;
                        graphics.drawString(
                                "xyz".substring(axis, axis + 1), (float) (originX + reach * right - 3.5), (float)
                                        (originY + reach * down + 3.5));
                    }
                });
    }

    private void legend(Legend legend) {
        int bar = Math.clamp(height / 2, 100, 280);
        Graphics2D scaled = (Graphics2D) graphics.create();
        try {
            FontMetrics metrics = scaled.getFontMetrics(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
            int ticks =
                    legend.ticks().stream().mapToInt(metrics::stringWidth).max().orElse(0);
            scaled.translate(width - 28 - Math.max(24, ticks), (height - bar) / 2);
            scaled.scale(LEGEND_SCALE, LEGEND_SCALE);
            scaled.setStroke(new BasicStroke(1.7f));
            Captions.legend(scaled, legend, theme, (int) (bar / LEGEND_SCALE));
        } finally {
            scaled.dispose();
        }
    }

    private void centred(String text, int baseline) {
        graphics.drawString(text, (width - graphics.getFontMetrics().stringWidth(text)) / 2, baseline);
    }

    private void style(int weight, float size, int colour) {
        graphics.setFont(font.deriveFont(weight, size));
        graphics.setColor(new Color(colour));
    }
}
