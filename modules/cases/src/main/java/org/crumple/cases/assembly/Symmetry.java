package org.crumple.cases.assembly;

import java.util.Arrays;
import java.util.List;
import org.crumple.cases.model.Plane;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;

/** Mirror planes at right angles to each other, and what they make of the modelled share of a specimen. */
public record Symmetry(List<Plane> planes) {
    /** Unit vectors whose dot product is smaller are at right angles. */
    public static final double SQUARE = 1e-6;

    /** How many of the model make up the whole. */
    public int copies() {
        return 1 << planes.size();
    }

    /** The planes that halve this mesh's part. Any other only puts a second such part beside it. */
    public Symmetry halving(Mesh mesh) {
        return new Symmetry(planes.stream()
                .filter(plane -> NodeSet.onPlane(plane, mesh).length > 0)
                .toList());
    }

    /** Points, as x, y and z in turn, followed by all their images. */
    public double[] withImages(double[] points) {
        double[] all = Arrays.copyOf(points, points.length * copies());
        int count = points.length / 3;
        for (Plane plane : planes) {
            for (int point = 0; point < count; point++) {
                plane.mirror(Vec3.at(all, point)).store(all, count + point);
            }
            count *= 2;
        }
        return all;
    }

    /** A force doubles within each plane. Across it, the image opposes the force, which is then that of one side. */
    public Vec3 wholeForce(Vec3 modelled) {
        return scaled(modelled, 2, 1);
    }

    /** The inverse of {@link #wholeForce}. */
    public Vec3 modelledForce(Vec3 whole) {
        return scaled(whole, 0.5, 1);
    }

    public Vec3 wholeMomentum(Vec3 modelled) {
        return scaled(modelled, 2, 0);
    }

    /** About the origin. About a point in a plane, a half and its image spin together only around the normal. */
    public Vec3 wholeAngularMomentum(Vec3 modelled, Vec3 modelledMomentum) {
        Vec3 spin = modelled;
        Vec3 momentum = modelledMomentum;
        for (Plane plane : planes) {
            double aroundNormal = spin.minus(plane.point().cross(momentum)).dot(plane.normal());
            momentum = new Symmetry(List.of(plane)).wholeMomentum(momentum);
            spin = plane.normal().times(2 * aroundNormal).plus(plane.point().cross(momentum));
        }
        return spin;
    }

    /** Whether a direction is normal to a plane, so that whatever moves along it closes on its own image. */
    public boolean opposes(Vec3 direction) {
        return planes.stream().anyMatch(plane -> plane.normal().cross(direction).length() < SQUARE);
    }

    private Vec3 scaled(Vec3 vector, double within, double across) {
        Vec3 result = vector;
        for (Plane plane : planes) {
            Vec3 normal = plane.normal().times(result.dot(plane.normal()));
            result = result.minus(normal).times(within).plus(normal.times(across));
        }
        return result;
    }
}
