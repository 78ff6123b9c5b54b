package org.crumple.meshing;

/**
 * A stress-free cosine bump that decides where folding starts. It moves a round wall outwards; on a square tube it moves
 * the x faces inwards and the y faces outwards, and leaves the corners.
 *
 * @param height of its centre
 * @param halfLength from its centre to where it has faded
 */
public record Trigger(double height, double depth, double halfLength) {
    double offsetAt(double z) {
        double distance = Math.abs(z - height);
        return distance < halfLength ? depth * (1 + StrictMath.cos(Math.PI * distance / halfLength)) / 2 : 0;
    }
}
