package org.crumple.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;

/**
 * All that is drawn, ready for any camera.
 *
 * @param bodies where two coincide, the later is seen
 * @param legend the scale of the bodies that a field colours
 */
public record Scene(List<Body> bodies, Optional<Legend> legend, String title, String subtitle) {
    private static final int SAMPLED_POINTS = 6000;
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    /** Works out the soft shadows that the parts cast. That costs more than a picture does, so keep the scene. */
    public static Scene of(
            Surface parts,
            List<Surface> opaqueTools,
            List<Surface> glassTools,
            Legend legend,
            String title,
            String subtitle) {
        List<Body> bodies = new ArrayList<>(List.of(Body.of("", parts, Body.Kind.FIELD)));
        opaqueTools.forEach(tool -> bodies.add(Body.of("", tool, Body.Kind.SOLID_TOOL)));
        glassTools.forEach(tool -> bodies.add(Body.tool("", tool, Vec3.ZERO)));
        return new Scene(Occlusion.shadedFinely(bodies), Optional.of(legend), title, subtitle);
    }

    /** Enough of the bodies' points to frame them by, as x, y and z in turn. */
    public double[] outline() {
        return bodies.stream()
                .flatMapToDouble(body -> DoubleStream.of(sample(body.surface().points())))
                .toArray();
    }

    /** All of a few points, or a few thousand out of many, at steps that fall in with no mesh's rows. */
    public static double[] sample(double[] points) {
        int count = points.length / 3;
        return count <= SAMPLED_POINTS
                ? points
                : IntStream.range(0, 3 * SAMPLED_POINTS)
                        .mapToDouble(at -> points[3 * (int) (Math.floorDiv(at, 3) * GOLDEN_RATIO % 1 * count) + at % 3])
                        .toArray();
    }
}
