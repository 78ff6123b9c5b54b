package org.crumple.render;

import java.awt.image.BufferedImage;

/** Draws scenes in plain Java. */
public final class Renderer {
    private Renderer() {}

    /** Draws a scene with four samples to a pixel. If the system has no fonts, the title and legend are left out. */
    public static BufferedImage render(Scene scene, Camera camera, int width, int height) {
        Shader shader = new Shader(scene, camera, 2 * width, 2 * height);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] line = new int[width];
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                line[column] = ColourMap.mix(pair(shader, column, 2 * row), pair(shader, column, 2 * row + 1), 0.5);
            }
            image.setRGB(0, row, width, 1, line, 0, width);
        }
        if (Pictures.canDrawText()) {
            Captions.draw(scene, image);
        }
        return image;
    }

    private static int pair(Shader shader, int column, int sampleRow) {
        return ColourMap.mix(shader.colour(2 * column, sampleRow), shader.colour(2 * column + 1, sampleRow), 0.5);
    }
}
