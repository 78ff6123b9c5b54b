package org.crumple.render;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** Draws a scene's title and legend. Lengths are in thousandths of the picture's height. */
final class Captions {
    private static final Color DARK = new Color(0x1E2430);
    private static final Color GREY = new Color(0x5A6472);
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
            style(graphics, Font.BOLD, 30, DARK);
            graphics.drawString(shortened(graphics, scene.title(), width - 2 * MARGIN), MARGIN, 58);
            style(graphics, Font.PLAIN, 21, GREY);
            graphics.drawString(shortened(graphics, scene.subtitle(), width - 2 * MARGIN), MARGIN, 92);
            legend(graphics, scene.legend(), width - 130);
        } finally {
            graphics.dispose();
        }
    }

    /** The label runs up the left of the bar, and the ticks stand to its right. */
    private static void legend(Graphics2D graphics, Legend legend, int left) {
        for (int step = 0; step < BAR_HEIGHT; step++) {
            graphics.setColor(new Color(legend.colours().at(1 - (step + 0.5) / BAR_HEIGHT)));
            graphics.fillRect(left, BAR_TOP + step, BAR_WIDTH, 1);
        }
        style(graphics, Font.PLAIN, 20, GREY);
        int steps = legend.ticks().size() - 1;
        for (int tick = 0; tick <= steps; tick++) {
            int y = BAR_TOP + BAR_HEIGHT - BAR_HEIGHT * tick / steps;
            graphics.drawLine(left + BAR_WIDTH, y, left + BAR_WIDTH + 5, y);
            graphics.drawString(legend.ticks().get(tick), left + BAR_WIDTH + 11, y + 7);
        }
        style(graphics, Font.PLAIN, 21, DARK);
        graphics.translate(left - 14, BAR_TOP + BAR_HEIGHT / 2);
        graphics.rotate(-Math.PI / 2);
        graphics.drawString(legend.label(), -graphics.getFontMetrics().stringWidth(legend.label()) / 2, 0);
    }

    private static void style(Graphics2D graphics, int weight, int size, Color colour) {
        graphics.setFont(new Font(Font.SANS_SERIF, weight, size));
        graphics.setColor(colour);
    }

    private static String shortened(Graphics2D graphics, String text, int room) {
        String line = Pictures.oneLine(text);
        while (line.length() > 1 && graphics.getFontMetrics().stringWidth(line) > room) {
            line = line.substring(0, line.length() - 2) + "…";
        }
        return line;
    }
}
