package org.crumple.render;

import org.crumple.core.math.Vec3;

/**
 * A surface, and how it is drawn.
 *
 * @param key the dotted path in the case of what it stands for; empty if that is not known
 * @param face the side from which a tool is opaque, since it then hides nothing; zero if it is always seen through
 * @param exposure how much of the sky each vertex sees, from 0 to 1; empty for a body without shadows
 */
public record Body(String key, Surface surface, Kind kind, Vec3 face, boolean selected, double[] exposure) {
    public enum Kind {
        /** A part, coloured by its field. */
        FIELD,
        PART,
        TOOL,
        /** A tool that is opaque from every side. */
        SOLID_TOOL,
        SUPPORT,
        LOAD,
        MOTION,
        MASS,
        JOINT,
        SENSOR;

        public boolean isPart() {
            return this == FIELD || this == PART;
        }

        public boolean isGlyph() {
            return !isPart() && !isTool();
        }

        public boolean isTool() {
            return this == TOOL || this == SOLID_TOOL;
        }
    }

    public static Body of(String key, Surface surface, Kind kind) {
        return new Body(key, surface, kind, Vec3.ZERO, false, new double[0]);
    }

    public static Body tool(String key, Surface surface, Vec3 face) {
        return new Body(key, surface, Kind.TOOL, face, false, new double[0]);
    }

    public Body asSelected() {
        return new Body(key, surface, kind, face, true, exposure);
    }

    Body exposed(double[] shares) {
        return new Body(key, surface, kind, face, selected, shares);
    }

    public boolean isGlassTo(Camera camera) {
        // The margin keeps a platen that is seen edge on from flickering with rounding.
        return kind == Kind.TOOL && face.dot(camera.towardsViewer()) < 1e-3;
    }
}
