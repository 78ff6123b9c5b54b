package org.crumple.render;

import java.util.List;
import org.crumple.core.math.Vec3;

/** Colours the samples of one picture. */
final class Shader {
    private static final int WHITE = 0xFFFFFF;

    private final Theme theme;
    private final Lights lights;
    private final Vec3 viewer;
    private final ColourMap colours;
    private final double bottom;
    private final double span;
    private final Raster solid;
    private final Raster glass;
    private final boolean[] meshed;
    private final double lineWidth;
    private final double[] weights = new double[3];

    /** Takes this many samples along each side of a pixel. */
    Shader(Scene scene, View view, int samples) {
        Camera camera = view.camera();
        int columns = samples * view.width();
        int rows = samples * view.height();
        List<Body> opaque =
                scene.bodies().stream().filter(body -> !body.isGlassTo(camera)).toList();
        theme = view.theme();
        lights = Lights.round(camera);
        viewer = camera.towardsViewer();
        colours = scene.legend().map(Legend::colours).orElse(ColourMap.HEAT);
        bottom = scene.legend().map(Legend::bottom).orElse(0.0);
        span = scene.legend().map(Legend::top).orElse(1.0) - bottom;
        solid = new Raster(opaque, camera, columns, rows);
        glass = new Raster(
                scene.bodies().stream().filter(body -> body.isGlassTo(camera)).toList(), camera, columns, rows);
        meshed = new boolean[opaque.size()];
        for (int owner = 0; owner < meshed.length; owner++) {
            meshed[owner] = view.showsMeshOf(opaque.get(owner));
        }
        lineWidth = Math.max(0.5 * samples, rows / 1500.0);
    }

    int colour(int column, int row) {
        int owner = solid.owner(column, row);
        int colour = owner < 0 ? theme.background() : inked(lit(owner, column, row), owner, column, row);
        if (glass.nearness(column, row) <= solid.nearness(column, row)) {
            return colour;
        }
        Body pane = glass.projection(glass.owner(column, row)).body();
        // Glass fades in front of a part, to leave its colours true.
        double strength = owner >= 0 && solid.projection(owner).body().kind().isPart() ? 0.4 : 1;
        colour = ColourMap.mix(
                colour, theme.tintOf(pane), Theme.opacityOf(pane) * strength * thickness(pane, column, row));
        return ColourMap.mix(colour, theme.edgeOf(pane), 0.75 * strength * edge(glass, column, row));
    }

    /** Glass looks thicker where it turns away from the viewer, which shows a curved tool's shape. */
    private double thickness(Body pane, int column, int row) {
        int triangle = glass.triangle(column, row);
        glass.projection(glass.owner(column, row)).weigh(triangle, column + 0.5, row + 0.5, weights);
        double facing = 0;
        for (int axis = 0; axis < 3; axis++) {
            facing += viewer.component(axis)
                    * pane.surface()
                            .interpolate(weights, triangle, pane.surface().normals(), 3, axis);
        }
        double away = 1 - Math.clamp(facing, 0, 1);
        return 1 + 1.3 * away * away * away;
    }

    private int lit(int owner, int column, int row) {
        int triangle = solid.triangle(column, row);
        solid.projection(owner).weigh(triangle, column + 0.5, row + 0.5, weights);
        Body body = solid.projection(owner).body();
        Surface surface = body.surface();
        double x = surface.interpolate(weights, triangle, surface.normals(), 3, 0);
        double y = surface.interpolate(weights, triangle, surface.normals(), 3, 1);
        double z = surface.interpolate(weights, triangle, surface.normals(), 3, 2);
        double open = body.exposure().length == 0 ? 1 : surface.interpolate(weights, triangle, body.exposure(), 1, 0);
        boolean tool = body.kind().isTool();
        int base = body.kind() == Body.Kind.FIELD
                ? colours.at((surface.interpolate(weights, triangle, surface.values(), 1, 0) - bottom) / span)
                : theme.colourOf(body);
        double light = (0.55 + 0.52 * facing(x, y, z, lights.key()) + 0.2 * facing(x, y, z, lights.fill()))
                * (tool ? 0.35 + 0.7 * open : 0.55 + 0.45 * Math.sqrt(open));
        double shine = tool ? 0 : 0.4 * Math.sqrt(open) * Math.pow(facing(x, y, z, lights.glint()), 36);
        return ColourMap.mix(ColourMap.mix(Theme.INK, base, Math.min(1, light)), WHITE, shine);
    }

    private int inked(int colour, int owner, int column, int row) {
        if (solid.projection(owner).body().kind().isGlyph()) {
            return colour;
        }
        double mesh = meshed[owner] ? cover(solid, Surface.MESH_LINE, column, row, 0.6 * lineWidth) : 0;
        return ColourMap.mix(colour, Theme.INK, Math.max(0.2 * mesh, 0.6 * edge(solid, column, row)));
    }

    /** How much of a sample a crease or the outline covers. */
    private double edge(Raster raster, int column, int row) {
        return onOutline(raster, column, row) ? 1 : cover(raster, Surface.CREASE, column, row, lineWidth);
    }

    /** Whether the surface ends beside a pixel: its depth then falls away far faster than any slope explains. */
    private boolean onOutline(Raster raster, int column, int row) {
        int step = (int) Math.round(lineWidth);
        float twice = 2 * raster.nearness(column, row);
        float across = twice - raster.nearness(column - step, row) - raster.nearness(column + step, row);
        float down = twice - raster.nearness(column, row - step) - raster.nearness(column, row + step);
        return Math.max(across, down) > 14 * step;
    }

    private static double facing(double x, double y, double z, Vec3 light) {
        double along = x * light.x() + y * light.y() + z * light.z();
        return along > 0 ? along / Math.sqrt(x * x + y * y + z * z) : 0;
    }

    /** How much of a sample the nearest line of one kind covers. */
    private static double cover(Raster raster, int kind, int column, int row, double halfWidth) {
        double distance = raster.projection(raster.owner(column, row))
                .distanceToLine(raster.triangle(column, row), kind, column + 0.5, row + 0.5);
        return Math.clamp(halfWidth + 0.5 - distance, 0, 1);
    }
}
