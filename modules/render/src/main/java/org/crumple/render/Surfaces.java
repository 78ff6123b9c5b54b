package org.crumple.render;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.results.Frame;

/** Makes the surfaces of parts and tools. */
public final class Surfaces {
    /** Enough for the soft shadow on a platen, which is worked out at its corners. */
    private static final int PLATEN_CELLS = 48;

    private Surfaces() {}

    /**
     * The outside of a deformed mesh, coloured by a field that is averaged from its elements to its nodes.
     *
     * @param undeformed the nodes at the start, which tell the part's own edges from folds
     */
    public static Surface part(Mesh mesh, double[] undeformed, double[] elementValues, Cutaway cutaway) {
        return part(mesh, undeformed, elementValues, cutaway, new BitSet());
    }

    /** The same for a part of a frame, without its deleted elements. */
    public static Surface part(Frame.Part part, double[] elementValues, Cutaway cutaway) {
        return part(part.mesh(), part.undeformed(), elementValues, cutaway, part.eroded());
    }

    private static Surface part(
            Mesh mesh, double[] undeformed, double[] elementValues, Cutaway cutaway, BitSet eroded) {
        Bounds bounds = Bounds.of(undeformed);
        Vec3 middle = bounds.min().plus(bounds.max()).times(0.5);
        BitSet hidden = new BitSet();
        int element = 0;
        for (ElementBlock block : mesh.blocks()) {
            int size = block.type().nodeCount();
            for (int start = 0; start < block.nodes().length; start += size, element++) {
                Vec3 offset = Vec3.ZERO;
                for (int at = start; at < start + size; at++) {
                    offset = offset.plus(Vec3.at(undeformed, block.nodes()[at]).minus(middle));
                }
                hidden.set(element, eroded.get(element) || !cutaway.keeps(offset));
            }
        }
        return new Figure(mesh.withCoordinates(undeformed), hidden).outside(mesh, atNodes(mesh, elementValues, eroded));
    }

    /** At each node, the mean of a field over the elements that meet there and are not deleted; 0 if there are none. */
    public static double[] atNodes(Mesh mesh, double[] elementValues, BitSet eroded) {
        double[] values = new double[mesh.nodeCount()];
        int[] counts = new int[mesh.nodeCount()];
        int firstElement = 0;
        for (ElementBlock block : mesh.blocks()) {
            int size = block.type().nodeCount();
            for (int at = 0; at < block.nodes().length; at++) {
                int node = block.nodes()[at];
                int element = firstElement + at / size;
                if (!eroded.get(element)) {
                    values[node] += (elementValues[element] - values[node]) / ++counts[node];
                }
            }
            firstElement += block.size();
        }
        return values;
    }

    /** A rigid tool with three vertices for each triangle. */
    public static Surface tool(double[] vertices, int[] triangles) {
        return tool(
                vertices,
                IntStream.range(0, triangles.length / 3)
                        .mapToObj(at -> Arrays.copyOfRange(triangles, 3 * at, 3 * at + 3)));
    }

    /** A plate that stands for a plane, a little wider than the parts that its unit normal points at. */
    public static Surface platen(Vec3 point, Vec3 normal, double[] partNodes) {
        Footprint footprint = Footprint.of(point, normal, partNodes);
        int stride = PLATEN_CELLS + 1;
        int layer = stride * stride;
        double[] vertices = new double[6 * layer];
        IntStream.Builder cells = IntStream.builder();
        for (int node = 0; node < layer; node++) {
            int row = node / stride;
            int column = node % stride;
            Vec3 onFace = footprint.at(2.0 * column / PLATEN_CELLS - 1, 2.0 * row / PLATEN_CELLS - 1);
            onFace.minus(normal.times(0.06 * footprint.first().length())).store(vertices, node);
            onFace.store(vertices, layer + node);
            if (row > 0 && column > 0) {
                for (int last : new int[] {node, layer + node}) {
                    cells.add(last - stride - 1).add(last - stride).add(last).add(last - 1);
                }
            }
        }
        Mesh plate = new Mesh(
                vertices,
                List.of(new ElementBlock(ElementType.HEX8, cells.build().toArray())),
                Map.of());
        return tool(vertices, Boundary.of(plate).faces().stream().map(Boundary.Face::nodes));
    }

    private static Surface tool(double[] vertices, Stream<int[]> faces) {
        return Skin.unmeshed(vertices, faces).at(vertices);
    }
}
