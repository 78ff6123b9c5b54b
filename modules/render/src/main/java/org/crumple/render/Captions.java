package org.crumple.render;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** Draws a scene's title and legend. Lengths are in thousandths of the picture's height. */
public final class Captions {
    private static final int MARGIN = 40;
    private static final int BAR_TOP = 300;
    private static final int BAR_HEIGHT = 440;
    private static final int BAR_WIDTH = 22;

    private Captions() {}

    static void draw(Scene scene, BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            graphics.scale(image.getHeight() / 1000.0, image.getHeight() / 1000.0);
            int width = 1000 * image.getWidth() / image.getHeight();
            style(graphics, Font.BOLD, 30, Theme.LIGHT.text());
            graphics.drawString(shortened(graphics, scene.title(), width - 2 * MARGIN), MARGIN, 58);
            style(graphics, Font.PLAIN, 21, Theme.LIGHT.quietText());
            graphics.drawString(shortened(graphics, scene.subtitle(), width - 2 * MARGIN), MARGIN, 92);
            graphics.translate(width - 130, BAR_TOP);
            scene.legend().ifPresent(legend -> legend(graphics, legend, Theme.LIGHT, BAR_HEIGHT));
        } finally {
            graphics.dispose();
        }
    }

    /**
     * Draws a bar down from the origin, with its label up the left and its ticks to the right, in letters 20 high. It
     * leaves the graphics turned.
     */
    public static void legend(Graphics2D graphics, Legend legend, Theme theme, int height) {
        for (int step = 0; step < height; step++) {
            graphics.setColor(new Color(legend.colours().at(1 - (step + 0.5) / height)));
            // Each strip runs on under the next, so that no scale opens a seam.
            graphics.fillRect(0, step, BAR_WIDTH, Math.min(4, height - step));
        }
        style(graphics, Font.PLAIN, 20, theme.quietText());
        int steps = legend.ticks().size() - 1;
        for (int tick = 0; tick <= steps; tick++) {
            int y = height - height * tick / steps;
            graphics.drawLine(BAR_WIDTH, y, BAR_WIDTH + 5, y);
            graphics.drawString(legend.ticks().get(tick), BAR_WIDTH + 11, y + 7);
        }
        style(graphics, Font.PLAIN, 21, theme.text());
        graphics.translate(-14, height / 2);
        graphics.rotate(-Math.PI / 2);
        graphics.drawString(legend.label(), -graphics.getFontMetrics().stringWidth(legend.label()) / 2, 0);
    }

    private static void style(Graphics2D graphics, int weight, int size, int colour) {
        graphics.setFont(new Font(Font.SANS_SERIF, weight, size));
        graphics.setColor(new Color(colour));
    }

    /** A text as one line, cut short to fit a width. */
    public static String shortened(Graphics2D graphics, String text, int room) {
        String line = Pictures.oneLine(text);
        while (line.length() > 1 && graphics.getFontMetrics().stringWidth(line) > room) {
            line = line.substring(0, line.length() - 2) + "…";
        }
        return line;
    }
}
