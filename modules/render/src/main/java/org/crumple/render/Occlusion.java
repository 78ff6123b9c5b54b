package org.crumple.render;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;

/** Ambient occlusion: draws the parts' depth from all round, and counts the views from which each vertex can be seen. */
public final class Occlusion {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** Vertices are tested this many pixels off their surface, so that it does not shade itself. */
    private static final double LIFT = 1.2;

    /** A part is smoothed once; a tool, whose plain colour shows every flaw, this often. */
    private static final int TOOL_PASSES = 10;

    /** Parts with more triangles take too long to shade while someone waits. */
    private static final int MOST_QUICK_TRIANGLES = 60_000;

    private Occlusion() {}

    /** The bodies with their soft shadows, in time for playback; very fine meshes go without. */
    public static List<Body> shadedQuickly(List<Body> bodies) {
        int triangles = casters(bodies).stream()
                .mapToInt(body -> body.surface().triangleCount())
                .sum();
        return triangles > MOST_QUICK_TRIANGLES ? bodies : shaded(bodies, 56, 144);
    }

    static List<Body> shadedFinely(List<Body> bodies) {
        return shaded(bodies, 160, 256);
    }

    private static List<Body> casters(List<Body> bodies) {
        return bodies.stream().filter(body -> body.kind().isPart()).toList();
    }

    private static List<Body> shaded(List<Body> bodies, int views, int pixels) {
        List<Body> casters = casters(bodies);
        Bounds bounds = Bounds.of(casters.stream()
                .flatMapToDouble(body -> DoubleStream.of(body.surface().points()))
                .toArray());
        Vec3 middle = bounds.min().plus(bounds.max()).times(0.5);
        double span = bounds.size().length();
        List<Sky> skies =
                bodies.stream().map(body -> new Sky(body, LIFT * span / pixels)).toList();
        for (int view = 0; view < views; view++) {
            Camera camera =
                    new Camera(middle, Vec3.Z, view * GOLDEN_ANGLE, Math.asin(1 - (2 * view + 1.0) / views), span);
            Raster depth = new Raster(casters, camera, pixels, pixels);
            skies.forEach(sky -> sky.add(camera, depth, pixels));
        }
        return skies.stream().map(Sky::shaded).toList();
    }

    /** For each vertex of a body, the cosine-weighted share of its sky that the casters leave open. */
    private static final class Sky {
        private final Body body;
        private final double[] lifted;
        private final double[] open;
        private final double[] whole;

        Sky(Body body, double lift) {
            this.body = body;
            Surface surface = body.surface();
            boolean alwaysGlass = body.kind() == Body.Kind.TOOL && body.face().equals(Vec3.ZERO);
            open = new double[alwaysGlass ? 0 : surface.values().length];
            whole = new double[open.length];
            lifted = new double[3 * open.length];
            Arrays.setAll(lifted, at -> surface.points()[at] + surface.normals()[at] * lift);
        }

        void add(Camera camera, Raster depth, int pixels) {
            double[] normals = body.surface().normals();
            double[] seen = camera.project(lifted, pixels, pixels);
            Vec3 light = camera.towardsViewer();
            for (int vertex = 0, at = 0; vertex < open.length; vertex++, at += 3) {
                double facing = normals[at] * light.x() + normals[at + 1] * light.y() + normals[at + 2] * light.z();
                if (facing > 0) {
                    float nearest = depth.nearness((int) Math.floor(seen[at]), (int) Math.floor(seen[at + 1]));
                    whole[vertex] += facing;
                    open[vertex] += nearest <= seen[at + 2] ? facing : 0;
                }
            }
        }

        Body shaded() {
            Arrays.setAll(open, vertex -> whole[vertex] > 0 ? open[vertex] / whole[vertex] : 1);
            for (int pass = body.kind().isTool() ? TOOL_PASSES : 1; pass > 0 && open.length > 0; pass--) {
                smooth();
            }
            return body.exposed(open);
        }

        /** Averages over neighbouring triangles, to hide the steps between views. */
        private void smooth() {
            int[] corners = body.surface().corners();
            double[] sums = new double[open.length];
            int[] counts = new int[open.length];
            for (int corner = 0; corner < corners.length; corner++) {
                int first = corner - corner % 3;
                sums[corners[corner]] += open[corners[first]] + open[corners[first + 1]] + open[corners[first + 2]];
                counts[corners[corner]] += 3;
            }
            Arrays.setAll(open, vertex -> counts[vertex] > 0 ? sums[vertex] / counts[vertex] : 1);
        }
    }
}
