package org.crumple.render;

/**
 * How a scene is looked at.
 *
 * @param width in the screen's own pixels, like {@code height}
 */
public record View(Camera camera, int width, int height, Theme theme, boolean meshLines) {
    /** Mesh lines that are fewer pixels apart would only darken the surface. */
    private static final double DENSEST_MESH = 3;

    public boolean showsMeshOf(Body body) {
        return meshLines && body.surface().meshSize() * height / camera.height() >= DENSEST_MESH;
    }
}
