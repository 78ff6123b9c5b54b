package org.crumple.render;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;

/** Ambient occlusion: draws depth from all round, and counts the views from which each corner can be seen. */
final class Occlusion {
    private static final int VIEWS = 160;
    private static final int PIXELS = 256;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** Corners are tested this many pixels off their surface, so that it does not shade itself. */
    private static final double LIFT = 1.2;

    /** A part is smoothed once; a tool, whose plain colour shows every flaw, this often. */
    private static final int TOOL_PASSES = 10;

    private Occlusion() {}

    /** For each corner, the cosine-weighted share of its sky that the casters leave open. */
    static double[] exposure(Surface receivers, Surface casters) {
        int count = receivers.values().length;
        double[] open = new double[count];
        double[] whole = new double[count];
        double[] normals = receivers.normals();
        Bounds bounds = Bounds.of(casters.corners());
        Vec3 middle = bounds.min().plus(bounds.max()).times(0.5);
        double span = bounds.size().length();
        double[] lifted = new double[3 * count];
        Arrays.setAll(lifted, at -> receivers.corners()[at] + normals[at] * LIFT * span / PIXELS);
        for (int view = 0; view < VIEWS; view++) {
            Camera camera =
                    new Camera(middle, Vec3.Z, view * GOLDEN_ANGLE, Math.asin(1 - (2 * view + 1.0) / VIEWS), span);
            Raster raster = new Raster(casters, camera, PIXELS, PIXELS);
            double[] seen = camera.project(lifted, PIXELS, PIXELS);
            Vec3 light = camera.towardsViewer();
            for (int corner = 0, at = 0; corner < count; corner++, at += 3) {
                double facing = normals[at] * light.x() + normals[at + 1] * light.y() + normals[at + 2] * light.z();
                if (facing > 0) {
                    float nearest = raster.nearness((int) Math.floor(seen[at]), (int) Math.floor(seen[at + 1]));
                    whole[corner] += facing;
                    open[corner] += nearest <= seen[at + 2] ? facing : 0;
                }
            }
        }
        Arrays.setAll(open, corner -> whole[corner] > 0 ? open[corner] / whole[corner] : 1);
        return smoothed(receivers, open);
    }

    /** Averages over neighbouring triangles, but not across creases, to hide the steps between views. */
    private static double[] smoothed(Surface surface, double[] exposure) {
        Map<List<Vec3>, Integer> numbers = new HashMap<>();
        int[] vertices = new int[exposure.length];
        Arrays.setAll(
                vertices,
                corner -> numbers.computeIfAbsent(
                        List.of(Vec3.at(surface.corners(), corner), Vec3.at(surface.normals(), corner)),
                        _ -> numbers.size()));
        for (int pass = 0; pass < TOOL_PASSES; pass++) {
            double[] sums = new double[numbers.size()];
            int[] counts = new int[numbers.size()];
            for (int corner = 0; corner < exposure.length; corner++) {
                int first = corner - corner % 3;
                sums[vertices[corner]] += exposure[first] + exposure[first + 1] + exposure[first + 2];
                counts[vertices[corner]] += 3;
            }
            for (int corner = 0; corner < exposure.length; corner++) {
                if (pass == 0 || Double.isNaN(surface.values()[corner])) {
                    exposure[corner] = sums[vertices[corner]] / counts[vertices[corner]];
                }
            }
        }
        return exposure;
    }
}
