package org.crumple.meshing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/** Moves, measures and cuts meshes. Nothing is changed in place. */
public final class Meshes {
    /** A node this share of the mesh's diagonal from a plane is on it: files often hold only seven figures. */
    private static final double ON_PLANE = 1e-6;

    private Meshes() {}

    /** Scales about the origin by a positive factor. */
    public static Mesh scale(Mesh mesh, double factor) {
        return moved(mesh, node -> node.times(factor));
    }

    public static Mesh translate(Mesh mesh, Vec3 shift) {
        return moved(mesh, node -> node.plus(shift));
    }

    /** Turns about an axis through the origin, right-handed, by an angle in radians. Quarter turns are exact. */
    public static Mesh rotate(Mesh mesh, Vec3 axis, double angle) {
        Vec3 unit = axis.unit();
        double cos = tidy(StrictMath.cos(angle));
        double sin = tidy(StrictMath.sin(angle));
        return moved(mesh, node -> {
            Vec3 along = unit.times(unit.dot(node));
            return along.plus(node.minus(along).times(cos))
                    .plus(unit.cross(node).times(sin));
        });
    }

    public static double volume(Mesh mesh) {
        return mesh.blocks().stream()
                .flatMap(Meshes::elements)
                .mapToDouble(nodes -> Jacobians.volume(mesh.coordinates(), nodes))
                .sum();
    }

    /**
     * Keeps the elements on the side of a plane that its normal points to. Nodes next to the plane move onto it. Sets keep
     * their remaining nodes, and may be left empty.
     *
     * @throws InputException if the plane cuts through an element or leaves none
     */
    public static Mesh keepSide(Mesh mesh, Vec3 point, Vec3 normal) {
        Vec3 unit = normal.unit();
        double tolerance = ON_PLANE * Bounds.of(mesh.coordinates()).size().length();
        double[] heights = new double[mesh.nodeCount()];
        Arrays.setAll(heights, node -> mesh.node(node).minus(point).dot(unit));
        Predicate<int[]> kept = nodes -> {
            boolean above = IntStream.of(nodes).anyMatch(node -> heights[node] > tolerance);
            if (above && IntStream.of(nodes).anyMatch(node -> heights[node] < -tolerance)) {
                throw new InputException(
                        "The plane of symmetry cuts through an element near "
                                + Display.format(mesh.node(nodes[0]), Dimension.LENGTH) + ".",
                        "Give the mesh element faces on that plane (an even number of layers, if it halves a wall),"
                                + " or model the whole part.");
            }
            return above;
        };
        List<ElementBlock> blocks = mesh.blocks().stream()
                .map(block -> block(block.type(), elements(block).filter(kept)))
                .filter(block -> block.size() > 0)
                .toList();
        if (blocks.isEmpty()) {
            throw new InputException(
                    "The whole part lies behind the plane of symmetry.", "Move the part so that the plane halves it.");
        }
        return withoutUnusedNodes(moved(new Mesh(mesh.coordinates(), blocks, mesh.sets()), node -> {
            double height = node.minus(point).dot(unit);
            return Math.abs(height) <= tolerance ? node.minus(unit.times(height)) : node;
        }));
    }

    /** The nodes of each element. */
    static Stream<int[]> elements(ElementBlock block) {
        int count = block.type().nodeCount();
        return IntStream.range(0, block.size())
                .mapToObj(element -> Arrays.copyOfRange(block.nodes(), element * count, (element + 1) * count));
    }

    static ElementBlock block(ElementType type, Stream<int[]> elements) {
        return new ElementBlock(type, elements.flatMapToInt(IntStream::of).toArray());
    }

    /** An element's nodes in another order. */
    static int[] reordered(int[] nodes, int... order) {
        return IntStream.of(order).map(local -> nodes[local]).toArray();
    }

    static Mesh withoutUnusedNodes(Mesh mesh) {
        BitSet used = new BitSet();
        mesh.blocks().forEach(block -> IntStream.of(block.nodes()).forEach(used::set));
        int[] renumbered = new int[mesh.nodeCount()];
        double[] coordinates = new double[3 * used.cardinality()];
        int count = 0;
        for (int node = used.nextSetBit(0); node >= 0; node = used.nextSetBit(node + 1)) {
            renumbered[node] = count;
            mesh.node(node).store(coordinates, count++);
        }
        UnaryOperator<int[]> renumber = nodes -> IntStream.of(nodes)
                .filter(used::get)
                .map(node -> renumbered[node])
                .toArray();
        Map<String, int[]> sets = new TreeMap<>();
        mesh.sets().forEach((name, nodes) -> sets.put(name, renumber.apply(nodes)));
        return new Mesh(
                coordinates,
                mesh.blocks().stream()
                        .map(block -> new ElementBlock(block.type(), renumber.apply(block.nodes())))
                        .toList(),
                Collections.unmodifiableMap(sets));
    }

    private static Mesh moved(Mesh mesh, UnaryOperator<Vec3> move) {
        double[] coordinates = new double[mesh.coordinates().length];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            move.apply(mesh.node(node)).store(coordinates, node);
        }
        return mesh.withCoordinates(coordinates);
    }

    private static double tidy(double sineOrCosine) {
        return Math.abs(sineOrCosine) < 1e-14 ? 0 : sineOrCosine;
    }
}
