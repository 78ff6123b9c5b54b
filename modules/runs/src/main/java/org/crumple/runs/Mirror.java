package org.crumple.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.cases.assembly.Symmetry;
import org.crumple.cases.model.Plane;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.crumple.results.Frame;

/** Adds to a frame its image in a plane of symmetry. */
record Mirror(Plane plane) {
    Frame doubled(Frame half) {
        return new Frame(
                half.time(),
                half.parts().stream().map(this::doubled).toList(),
                half.tools().stream().flatMap(this::withImage).toList());
    }

    /** The halves share the nodes that started in the plane. */
    private Frame.Part doubled(Frame.Part half) {
        Mesh mesh = half.mesh();
        BitSet shared = new BitSet();
        IntStream.of(NodeSet.onPlane(plane, mesh.withCoordinates(half.undeformed())))
                .forEach(shared::set);
        int count = mesh.nodeCount();
        double[] positions = Arrays.copyOf(mesh.coordinates(), 3 * (2 * count - shared.cardinality()));
        double[] displacements = Arrays.copyOf(half.displacements(), positions.length);
        double[] velocities = Arrays.copyOf(half.velocities(), positions.length);
        int[] image = new int[count];
        for (int node = 0; node < image.length; node++) {
            image[node] = shared.get(node) ? node : count++;
            if (!shared.get(node)) {
                plane.mirror(mesh.node(node)).store(positions, image[node]);
                turned(Vec3.at(displacements, node)).store(displacements, image[node]);
                turned(Vec3.at(velocities, node)).store(velocities, image[node]);
            }
        }
        List<ElementBlock> blocks = new ArrayList<>(mesh.blocks());
        mesh.blocks()
                .forEach(block -> blocks.add(new ElementBlock(
                        block.type(),
                        reversed(block.nodes(), image, block.type().mirrored()),
                        block.thickness())));
        Map<Frame.Field, double[]> others = new EnumMap<>(Frame.Field.class);
        half.others().forEach((field, values) -> others.put(field, twice(values)));
        return new Frame.Part(
                new Mesh(positions, blocks, Map.of()),
                displacements,
                velocities,
                twice(half.vonMises()),
                twice(half.plasticStrain()),
                others);
    }

    /** A tool that crosses the plane is already its own image. */
    private Stream<Frame.Tool> withImage(Frame.Tool tool) {
        if (tool instanceof Frame.Plane(Vec3 point, Vec3 normal)
                && Math.abs(normal.dot(plane.normal())) > Symmetry.SQUARE) {
            return Stream.of(tool, new Frame.Plane(plane.mirror(point), turned(normal)));
        }
        if (tool instanceof Frame.Meshed(double[] vertices, int[] triangles)) {
            int[] all = IntStream.range(0, vertices.length / 3).toArray();
            if (IntStream.of(all).allMatch(vertex -> plane.height(Vec3.at(vertices, vertex)) >= 0)) {
                double[] mirrored = new double[vertices.length];
                IntStream.of(all)
                        .forEach(vertex ->
                                plane.mirror(Vec3.at(vertices, vertex)).store(mirrored, vertex));
                return Stream.of(tool, new Frame.Meshed(mirrored, reversed(triangles, all, 0, 2, 1)));
            }
        }
        return Stream.of(tool);
    }

    private Vec3 turned(Vec3 direction) {
        return new Plane(Vec3.ZERO, plane.normal()).mirror(direction);
    }

    private static int[] reversed(int[] cells, int[] image, int... order) {
        int[] mirrored = new int[cells.length];
        Arrays.setAll(mirrored, k -> image[cells[k - k % order.length + order[k % order.length]]]);
        return mirrored;
    }

    private static double[] twice(double[] values) {
        double[] both = Arrays.copyOf(values, 2 * values.length);
        System.arraycopy(values, 0, both, values.length, values.length);
        return both;
    }
}
