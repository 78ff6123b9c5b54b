package org.crumple.meshing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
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

    /** Scales about the origin by a positive factor, shells' thicknesses too. */
    public static Mesh scale(Mesh mesh, double factor) {
        List<ElementBlock> blocks = mesh.blocks().stream()
                .map(block -> new ElementBlock(
                        block.type(),
                        block.nodes(),
                        DoubleStream.of(block.thickness())
                                .map(wall -> wall * factor)
                                .toArray(),
                        block.part()))
                .toList();
        return moved(new Mesh(mesh.coordinates(), blocks, mesh.sets()), node -> node.times(factor));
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

    /** Reflects in the plane through the origin with this unit normal. Elements are renumbered to keep the right way out. */
    public static Mesh mirror(Mesh mesh, Vec3 normal) {
        List<ElementBlock> blocks = mesh.blocks().stream()
                .map(block -> new ElementBlock(
                        block.type(),
                        elements(block)
                                .flatMapToInt(nodes -> IntStream.of(
                                        reordered(nodes, block.type().mirrored())))
                                .toArray(),
                        block.thickness(),
                        block.part()))
                .toList();
        return moved(
                new Mesh(mesh.coordinates(), blocks, mesh.sets()),
                node -> node.minus(normal.times(2 * normal.dot(node))));
    }

    /** The volume of the material; a shell's is its area times its thickness. */
    public static double volume(Mesh mesh) {
        double[] coordinates = mesh.coordinates();
        return mesh.blocks().stream()
                .flatMapToDouble(block -> block.type().isShell()
                        ? IntStream.range(0, block.size())
                                .mapToDouble(shell ->
                                        block.areaVector(coordinates, shell).length() * block.thickness()[shell])
                        : elements(block).mapToDouble(nodes -> Jacobians.volume(coordinates, nodes)))
                .sum();
    }

    /**
     * Keeps the elements on the side of a plane that its normal points to. Nodes next to the plane move onto it. Sets keep
     * their remaining nodes, and may be left empty. A shell that lies in the plane keeps half its thickness.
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
        Predicate<int[]> inPlane = nodes -> IntStream.of(nodes).allMatch(node -> Math.abs(heights[node]) <= tolerance);
        List<ElementBlock> blocks = mesh.blocks().stream()
                .map(block -> cut(block, kept, inPlane).inPart(block.part()))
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

    private static ElementBlock cut(ElementBlock block, Predicate<int[]> kept, Predicate<int[]> inPlane) {
        if (!block.type().isShell()) {
            return block(block.type(), elements(block).filter(kept));
        }
        List<int[]> shells = elements(block).toList();
        int[] chosen = IntStream.range(0, shells.size())
                .filter(shell -> kept.or(inPlane).test(shells.get(shell)))
                .toArray();
        return new ElementBlock(
                block.type(),
                IntStream.of(chosen)
                        .flatMap(shell -> IntStream.of(shells.get(shell)))
                        .toArray(),
                IntStream.of(chosen)
                        .mapToDouble(shell -> block.thickness()[shell] / (inPlane.test(shells.get(shell)) ? 2 : 1))
                        .toArray());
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
                        .map(block -> new ElementBlock(
                                block.type(), renumber.apply(block.nodes()), block.thickness(), block.part()))
                        .toList(),
                Collections.unmodifiableMap(sets));
    }

    static Mesh moved(Mesh mesh, UnaryOperator<Vec3> move) {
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
