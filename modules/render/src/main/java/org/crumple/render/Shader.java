package org.crumple.render;

import org.crumple.core.math.Vec3;

/** Colours the pixels of one picture, lit as in a studio that turns with the camera. */
final class Shader {
    static final int BACKGROUND = 0xFFFFFF;

    private static final int TOOL = 0xEBEFF4;
    private static final int GLASS = 0x8FB0D2;
    private static final int GLASS_EDGE = 0x5B7794;
    private static final int INK = 0x1E2430;

    private final Scene scene;
    private final Raster solid;
    private final Raster glass;
    private final Vec3 key;
    private final Vec3 fill;
    private final Vec3 glint;
    private final double lineWidth;
    private final double[] weights = new double[3];

    Shader(Scene scene, Camera camera, int columns, int rows) {
        this.scene = scene;
        solid = new Raster(scene.solid(), camera, columns, rows);
        glass = new Raster(scene.glass(), camera, columns, rows);
        Vec3 viewer = camera.towardsViewer();
        key = viewer.times(0.62)
                .plus(camera.up().times(0.6))
                .minus(camera.right().times(0.5))
                .unit();
        fill = viewer.times(0.6)
                .minus(camera.up().times(0.15))
                .plus(camera.right().times(0.8))
                .unit();
        glint = key.plus(viewer).unit();
        lineWidth = Math.max(1, rows / 1500.0);
    }

    int colour(int column, int row) {
        int triangle = solid.triangle(column, row);
        int colour = triangle < 0 ? BACKGROUND : inked(lit(triangle, column, row), triangle, column, row);
        int pane = glass.triangle(column, row);
        if (pane < 0 || glass.nearness(column, row) <= solid.nearness(column, row)) {
            return colour;
        }
        // Glass fades in front of a part, to leave its colours true.
        double strength = triangle >= 0 && !Double.isNaN(scene.solid().values()[3 * triangle]) ? 0.4 : 1;
        colour = ColourMap.mix(colour, GLASS, 0.16 * strength);
        double crease = cover(glass.distanceToLine(pane, Surface.CREASE, column, row), lineWidth);
        return ColourMap.mix(colour, GLASS_EDGE, 0.75 * strength * (onOutline(glass, column, row) ? 1 : crease));
    }

    private int lit(int triangle, int column, int row) {
        solid.weigh(triangle, column, row, weights);
        double[] normals = scene.solid().normals();
        double x = Raster.interpolate(weights, triangle, normals, 3, 0);
        double y = Raster.interpolate(weights, triangle, normals, 3, 1);
        double z = Raster.interpolate(weights, triangle, normals, 3, 2);
        double value = Raster.interpolate(weights, triangle, scene.solid().values(), 1, 0);
        double open = Raster.interpolate(weights, triangle, scene.exposure(), 1, 0);
        boolean tool = Double.isNaN(value);
        int base =
                tool ? TOOL : scene.legend().colours().at(value / scene.legend().top());
        double light = (0.55 + 0.52 * facing(x, y, z, key) + 0.2 * facing(x, y, z, fill))
                * (tool ? 0.35 + 0.7 * open : 0.55 + 0.45 * Math.sqrt(open));
        double shine = tool ? 0 : 0.4 * Math.sqrt(open) * Math.pow(facing(x, y, z, glint), 36);
        return ColourMap.mix(ColourMap.mix(INK, base, Math.min(1, light)), BACKGROUND, shine);
    }

    private int inked(int colour, int triangle, int column, int row) {
        double mesh = cover(solid.distanceToLine(triangle, Surface.MESH_LINE, column, row), 0.6 * lineWidth);
        double crease = onOutline(solid, column, row)
                ? 1
                : cover(solid.distanceToLine(triangle, Surface.CREASE, column, row), lineWidth);
        return ColourMap.mix(colour, INK, Math.max(0.16 * mesh, 0.6 * crease));
    }

    /** Whether the surface ends beside a pixel: its depth then falls away far faster than any slope explains. */
    private boolean onOutline(Raster raster, int column, int row) {
        int step = (int) Math.round(lineWidth);
        float twice = 2 * raster.nearness(column, row);
        float across = twice - raster.nearness(column - step, row) - raster.nearness(column + step, row);
        float down = twice - raster.nearness(column, row - step) - raster.nearness(column, row + step);
        return Math.max(across, down) > 14 * lineWidth;
    }

    private static double facing(double x, double y, double z, Vec3 light) {
        double along = x * light.x() + y * light.y() + z * light.z();
        return along > 0 ? along / Math.sqrt(x * x + y * y + z * z) : 0;
    }

    /** How much of a pixel a line covers. */
    private static double cover(double distance, double halfWidth) {
        return Math.clamp(halfWidth + 0.5 - distance, 0, 1);
    }
}
