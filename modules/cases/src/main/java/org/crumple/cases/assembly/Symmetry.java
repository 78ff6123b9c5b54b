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

    /** The planes that some of a mesh's nodes lie in. */
    public Symmetry halving(Mesh mesh, int[] sortedNodes) {
        return new Symmetry(planes.stream()
                .filter(plane -> Arrays.stream(NodeSet.onPlane(plane, mesh))
                        .anyMatch(node -> Arrays.binarySearch(sortedNodes, node) >= 0))
                .toList());
    }

    /** For each node of a mesh: 1, halved for each plane that it lies in. */
    public double[] ownShares(Mesh mesh) {
        double[] shares = new double[mesh.nodeCount()];
        Arrays.fill(shares, 1);
        planes.forEach(plane -> Arrays.stream(NodeSet.onPlane(plane, mesh)).forEach(node -> shares[node] /= 2));
        return shares;
    }

    /** The mean of a vector and its images. */
    public Vec3 mean(Vec3 vector) {
        return scaled(vector, 1, 0);
    }

    /** The mean of a point and its images. */
    public Vec3 meanPoint(Vec3 point) {
        Vec3 mean = point;
        for (Plane plane : planes) {
            mean = mean.minus(plane.normal().times(plane.height(mean)));
        }
        return mean;
    }

    /** A point, or its image on the side that is modelled. */
    public Vec3 modelledImage(Vec3 point) {
        return planes.stream()
                .reduce(point, (at, plane) -> plane.height(at) < 0 ? plane.mirror(at) : at, (_, last) -> last);
    }

    /** Whether a rigid motion of something that the planes halve is its own mirror image. */
    public boolean allows(Vec3 velocity, Vec3 spin) {
        return planes.stream()
                .allMatch(plane -> Math.abs(velocity.dot(plane.normal())) <= SQUARE * velocity.length()
                        && spin.cross(plane.normal()).length() <= SQUARE * spin.length());
    }

    /** The planes that are at right angles to another, and so halve it. */
    public Symmetry halving(Plane other) {
        return new Symmetry(planes.stream()
                .filter(plane -> Math.abs(plane.normal().dot(other.normal())) < SQUARE)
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

    /** A moment doubles about each plane's normal. About other axes it is that of one side. */
    public Vec3 wholeMoment(Vec3 modelled) {
        return scaled(modelled, 1, 2);
    }

    /** The inverse of {@link #wholeMoment}. */
    public Vec3 modelledMoment(Vec3 whole) {
        return scaled(whole, 1, 0.5);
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
