package org.crumple.render;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.crumple.core.math.Vec3;

/** Finds what lies under a point of a picture. Keep it for as long as the scene and the camera stay the same. */
public final class Picker {
    private final Camera camera;
    private final List<Projection> projections;

    /** A point on a body, by its barycentric weights in a triangle. */
    public record Hit(Body body, int triangle, double[] weights) {
        public Vec3 point() {
            Surface surface = body.surface();
            return new Vec3(
                    surface.interpolate(weights, triangle, surface.points(), 3, 0),
                    surface.interpolate(weights, triangle, surface.points(), 3, 1),
                    surface.interpolate(weights, triangle, surface.points(), 3, 2));
        }

        /** The field there. */
        public double value() {
            return body.surface().interpolate(weights, triangle, body.surface().values(), 1, 0);
        }

        /** The same material point in another frame, if that has a surface made by the same {@link Skin}. */
        @SuppressWarnings("ReferenceEquality") // A skin gives all its surfaces the one array of corners.
        public Optional<Hit> in(Scene scene) {
            return scene.bodies().stream()
                    .filter(other -> other.surface().corners() == body.surface().corners())
                    .findFirst()
                    .map(other -> new Hit(other, triangle, weights));
        }
    }

    public Picker(Scene scene, Camera camera, int width, int height) {
        this.camera = camera;
        projections = scene.bodies().stream()
                .map(body -> new Projection(body, camera, width, height))
                .toList();
    }

    /** The nearest body; but a part or a glyph is picked through any glass in front of it. */
    public Optional<Hit> at(double x, double y) {
        Vec3 viewer = camera.towardsViewer();
        List<Hit> hits = projections.stream()
                .flatMap(seen -> hit(seen, x, y).stream())
                .sorted(Comparator.comparingDouble(hit -> -hit.point().dot(viewer)))
                .toList();
        return hits.stream()
                .filter(hit -> !hit.body.isGlassTo(camera))
                .findFirst()
                .filter(hit -> !hit.body.kind().isTool())
                .or(() -> hits.stream().findFirst());
    }

    private static Optional<Hit> hit(Projection seen, double x, double y) {
        Surface surface = seen.body().surface();
        double[] weights = new double[3];
        double nearest = Double.NEGATIVE_INFINITY;
        int found = -1;
        for (int triangle = 0; triangle < surface.triangleCount(); triangle++) {
            if (seen.weigh(triangle, x, y, weights) && seen.nearness(triangle, weights) > nearest) {
                nearest = seen.nearness(triangle, weights);
                found = triangle;
            }
        }
        if (found < 0) {
            return Optional.empty();
        }
        seen.weigh(found, x, y, weights);
        return Optional.of(new Hit(seen.body(), found, weights));
    }
}
