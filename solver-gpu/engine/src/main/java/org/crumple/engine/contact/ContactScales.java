package org.crumple.engine.contact;

import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.model.Body;

/**
 * The ranges and stiffnesses of one body's barriers, derived from its mesh and material so that nothing needs tuning.
 * Stiffnesses are pressure per unit of gap, in Pa/m.
 *
 * @param span the typical width of a surface face
 * @param range how far the barriers against itself and against planes reach
 * @param selfStiffness lets a wall at its squash load close the range about half way
 * @param axialStiffness many times the body's own, E/L, so that each multiplier update gains a digit
 * @param impactStiffness against a plane where there are no multipliers: it gives less than half a layer of elements,
 *     and less than a hundredth of the body
 */
public record ContactScales(
        double span, double range, double selfStiffness, double axialStiffness, double impactStiffness) {
    private static final double RANGE_PER_SPAN = 0.04;
    private static final double RANGE_PER_WALL = 0.3;
    private static final double STIFFNESS_RATIO = 20;

    /** The stress that an elastic body is taken to work at, over its modulus. */
    private static final double ELASTIC_STRAIN = 0.05;

    public static ContactScales of(Body body, int index, Surface surface) {
        double[] areas = IntStream.range(surface.firstNode(index), surface.firstNode(index + 1))
                .mapToDouble(surface::vertexArea)
                .filter(area -> area > 0)
                .sorted()
                .toArray();
        double span = Math.sqrt(areas[areas.length / 2]);
        double wall = Surface.featureSize(body.mesh());
        double range = Math.min(RANGE_PER_SPAN * span, RANGE_PER_WALL * wall);
        double modulus = body.law().youngsModulus();
        double stress = Math.min(body.law().yieldStress(), ELASTIC_STRAIN * modulus);
        double thinness = Math.min(1, wall / span);
        Vec3 size = Bounds.of(body.mesh().coordinates()).size();
        double length = Math.max(size.x(), Math.max(size.y(), size.z()));
        return new ContactScales(
                span,
                range,
                thinness * stress / range,
                STIFFNESS_RATIO * thinness * modulus / length,
                thinness * modulus * Math.max(2 / span, 100 / length));
    }

    /** The stiffness against another part, across a film of this thickness. */
    double stiffnessAcross(double film) {
        return Math.max(axialStiffness, selfStiffness * range / film);
    }
}
