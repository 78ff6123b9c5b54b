package org.crumple.meshing;

import java.util.stream.DoubleStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;

/**
 * Small elements round the middle of a shape's top, from which they grow to the mesh's own size.
 *
 * @param radius how far the small elements reach sideways; they go half as deep
 */
public record Refinement(double size, double radius) {
    // The ratio of one element to the last, outside the zone.
    private static final double SLOWEST_GROWTH = 1.1;
    private static final double FASTEST_GROWTH = 1.5;

    /** Along one line. A mesh with more than this is far past the limit on nodes. */
    private static final int MOST_MARKS = 2000;

    /** Whether a shape that is meshed in this way can be refined. */
    public static boolean suits(Shape shape, MeshOptions options) {
        return (shape instanceof Shape.Box || shape instanceof Shape.Cylinder)
                && options.layers() == null
                && (options.element() == ElementChoice.AUTO || options.element() == ElementChoice.SOLID);
    }

    /** Whether it is a wall whose rows can be graded: they are small for a radius below its top. */
    static boolean gradesWall(Shape shape) {
        return shape instanceof Shape.RoundTube
                || shape instanceof Shape.SquareTube
                || shape instanceof Shape.Profile
                || shape instanceof Shape.Plate
                || (shape instanceof Shape.Cone cone && cone.wall() != null);
    }

    /**
     * The places of the nodes along a line, from 0 to its length.
     *
     * @param even how far the elements keep their first length
     */
    double[] marks(double length, double even, double first, double longest) {
        // A zone of more elements also grows more slowly, so that a smaller size refines the whole mesh.
        double growth = Math.clamp(1 + 3 * size / radius, SLOWEST_GROWTH, FASTEST_GROWTH);
        DoubleStream.Builder marks = DoubleStream.builder().add(0);
        double step = Math.min(first, longest);
        double reached = 0;
        for (int count = 0; count == 0 || (reached + step / 2 < length && count < MOST_MARKS); count++) {
            reached += step;
            marks.add(reached);
            step = reached + step / 2 < even ? step : Math.min(growth * step, longest);
        }
        // Where there is room, the zone keeps its size and the rest takes up the misfit.
        double end = reached;
        double[] all = marks.build().toArray();
        double kept = DoubleStream.of(all)
                .filter(mark -> mark <= Math.min(1.001 * even, Math.min(end, length) / 2))
                .max()
                .orElse(0);
        return DoubleStream.of(all)
                .map(mark -> mark <= kept ? mark : length - (end - mark) * (length - kept) / (end - kept))
                .toArray();
    }

    /** Depths below the top. There are at least four layers, so that a plate can bend. */
    double[] depths(double height, Sizing sizing) {
        return marks(height, radius / 2, size, Math.min(sizing.size(), height / 4));
    }

    /** Moves the even layers of a mesh to their depths. */
    static Mesh layered(Mesh mesh, double[] depths) {
        int layers = depths.length - 1;
        double height = depths[layers];
        return Meshes.moved(
                mesh,
                node -> new Vec3(
                        node.x(), node.y(), height - depths[layers - (int) Math.round(layers * node.z() / height)]));
    }
}
