package org.crumple.render;

import org.crumple.core.math.Vec3;

/**
 * Unit vectors towards the lamps of a studio that turns with the camera.
 *
 * @param glint the normal that mirrors the key light at the viewer
 */
public record Lights(Vec3 key, Vec3 fill, Vec3 glint) {
    public static Lights round(Camera camera) {
        Vec3 viewer = camera.towardsViewer();
        Vec3 key = viewer.times(0.62)
                .plus(camera.up().times(0.6))
                .minus(camera.right().times(0.5))
                .unit();
        Vec3 fill = viewer.times(0.6)
                .minus(camera.up().times(0.15))
                .plus(camera.right().times(0.8))
                .unit();
        return new Lights(key, fill, key.plus(viewer).unit());
    }
}
