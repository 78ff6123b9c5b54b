package org.crumple.render;

import java.awt.image.BufferedImage;

/** Draws scenes in plain Java. */
public final class Renderer {
    private Renderer() {}

    /** A finished picture. If the system has no fonts, the title and legend are left out. */
    public static BufferedImage render(Scene scene, Camera camera, int width, int height) {
        BufferedImage image = paint(scene, new View(camera, width, height, Theme.LIGHT, true), false);
        if (Pictures.canDrawText()) {
            Captions.draw(scene, image);
        }
        return image;
    }

    /** As a {@link Painter}: with four samples to a pixel, or one in a draft. */
    public static BufferedImage paint(Scene scene, View view, boolean draft) {
        Shader shader = new Shader(scene, view, draft ? 1 : 2);
        BufferedImage image = new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_RGB);
        int[] line = new int[view.width()];
        for (int row = 0; row < view.height(); row++) {
            for (int column = 0; column < line.length; column++) {
                line[column] = draft
                        ? shader.colour(column, row)
                        : ColourMap.mix(pair(shader, column, 2 * row), pair(shader, column, 2 * row + 1), 0.5);
            }
            image.getRaster().setDataElements(0, row, line.length, 1, line);
        }
        return image;
    }

    private static int pair(Shader shader, int column, int sampleRow) {
        return ColourMap.mix(shader.colour(2 * column, sampleRow), shader.colour(2 * column + 1, sampleRow), 0.5);
    }
}
