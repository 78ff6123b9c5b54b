package org.crumple.meshing.quality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.RawMesh;
import org.jspecify.annotations.Nullable;

/** Mends a mesh. Cells keep their order and their numbers, and nothing is changed in place. */
public final class Repairs {
    /** Files often hold only seven figures. */
    private static final double COINCIDENT = 1e-6;

    private Repairs() {}

    /** A mesh, and how many nodes or cells were changed to make it. */
    public record Repaired(RawMesh mesh, int count) {}

    private record Bucket(long x, long y, long z) {
        // The default hash of close numbers collides often.
        @Override
        public int hashCode() {
            return Long.hashCode(((x * 0x9E3779B97F4A7C15L + y) * 0x9E3779B97F4A7C15L + z) * 0x9E3779B97F4A7C15L);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Bucket bucket && bucket.x == x && bucket.y == y && bucket.z == z;
        }
    }

    /** The distance within which nodes are the same but for rounding: a millionth of the mesh's diagonal. */
    public static double usualTolerance(RawMesh mesh) {
        return mesh.nodeCount() == 0
                ? 0
                : COINCIDENT * Bounds.of(mesh.coordinates()).size().length();
    }

    /** Renumbers the solids that are numbered as their own mirror images. */
    public static Repaired unmirror(RawMesh mesh) {
        BitSet mirrored = new BitSet();
        int index = 0;
        for (CellBlock block : mesh.blocks()) {
            for (int cell = 0; cell < block.size(); cell++, index++) {
                if (block.type().dimension() == 3
                        && Corners.of(mesh.coordinates(), block, cell).volume() < 0) {
                    mirrored.set(index);
                }
            }
        }
        return turn(mesh, 3, mirrored, true);
    }

    /** Turns surface cells over, so that each sheet faces as most of it does. */
    public static Repaired alignNormals(RawMesh mesh) {
        return turn(mesh, 2, new Edges(Cells.polygons(mesh), mesh.nodeCount()).misfits(), false);
    }

    /** Replaces each node by the first that is kept within a distance of it, in the mesh's unit. */
    public static Repaired mergeNodes(RawMesh mesh, double tolerance) {
        double width = Math.max(Double.MIN_NORMAL, Math.max(8 * tolerance, usualTolerance(mesh)));
        Map<Bucket, IntList> buckets = new HashMap<>();
        int[] renumbered = new int[mesh.nodeCount()];
        IntList kept = new IntList();
        for (int node = 0; node < renumbered.length; node++) {
            Vec3 point = Vec3.at(mesh.coordinates(), node);
            int twin = twin(point, tolerance, width, buckets, mesh.coordinates());
            renumbered[node] = twin < 0 ? kept.size() : renumbered[twin];
            if (twin < 0) {
                kept.add(node);
                buckets.computeIfAbsent(bucket(point, 0, width), _ -> new IntList())
                        .add(node);
            }
        }
        double[] coordinates = new double[3 * kept.size()];
        for (int node = 0; node < kept.size(); node++) {
            Vec3.at(mesh.coordinates(), kept.get(node)).store(coordinates, node);
        }
        Map<String, int[]> sets = new LinkedHashMap<>();
        mesh.nodeSets()
                .forEach((name, nodes) -> sets.put(
                        name,
                        IntStream.of(picked(renumbered, nodes))
                                .sorted()
                                .distinct()
                                .toArray()));
        List<CellBlock> blocks = mesh.blocks().stream()
                .map(block -> with(block, picked(renumbered, block.nodes())))
                .toList();
        return new Repaired(
                new RawMesh(coordinates, picked(mesh.nodeNumbers(), kept.toArray()), blocks, sets, mesh.cellSets()),
                mesh.nodeCount() - kept.size());
    }

    private static int twin(
            Vec3 point, double tolerance, double width, Map<Bucket, IntList> buckets, double[] coordinates) {
        Bucket low = bucket(point, -tolerance, width);
        Bucket high = bucket(point, tolerance, width);
        for (int side = 0; side < 8; side++) {
            IntList near = buckets.get(new Bucket(
                    (side & 1) == 0 ? low.x : high.x, (side & 2) == 0 ? low.y : high.y, side < 4 ? low.z : high.z));
            for (int at = 0; near != null && at < near.size(); at++) {
                if (Vec3.at(coordinates, near.get(at)).minus(point).length() <= tolerance) {
                    return near.get(at);
                }
            }
        }
        return -1;
    }

    private static Bucket bucket(Vec3 point, double shift, double width) {
        return new Bucket(
                Math.round((point.x() + shift) / width),
                Math.round((point.y() + shift) / width),
                Math.round((point.z() + shift) / width));
    }

    /** Mirrors the chosen cells of one dimension, which are indexed among all cells or among those of that dimension. */
    private static Repaired turn(RawMesh mesh, int dimension, BitSet chosen, boolean amongAll) {
        List<CellBlock> blocks = new ArrayList<>();
        int first = 0;
        for (CellBlock block : mesh.blocks()) {
            boolean eligible = block.type().dimension() == dimension;
            int[] order = Form.mirrored(block.type());
            int[] nodes = block.nodes().clone();
            for (int cell = 0; eligible && cell < block.size(); cell++) {
                for (int local = 0; chosen.get(first + cell) && local < order.length; local++) {
                    nodes[cell * order.length + local] = block.node(cell, order[local]);
                }
            }
            blocks.add(with(block, nodes));
            first += eligible || amongAll ? block.size() : 0;
        }
        return new Repaired(
                new RawMesh(
                        mesh.coordinates(), mesh.nodeNumbers(), List.copyOf(blocks), mesh.nodeSets(), mesh.cellSets()),
                chosen.cardinality());
    }

    private static CellBlock with(CellBlock block, int[] nodes) {
        return new CellBlock(block.type(), block.part(), nodes, block.numbers(), block.thickness(), block.bends());
    }

    private static int[] picked(int[] values, int[] indices) {
        return IntStream.of(indices).map(index -> values[index]).toArray();
    }
}
