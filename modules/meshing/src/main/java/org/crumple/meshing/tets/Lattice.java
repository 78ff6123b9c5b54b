package org.crumple.meshing.tets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;

/**
 * Isosurface stuffing (Labelle and Shewchuk 2007): the nodes of a body-centred cubic lattice that are near the surface
 * move onto it, and the tetrahedra that still cross it are cut. The lattice is stretched to fit the surface's box, so that
 * the faces of that box are planes of it.
 */
final class Lattice {
    // A node moves to a cut within this share of a long or a short edge: the paper's values for the best least angle.
    private static final double LONG_WARP = 0.24999;
    private static final double SHORT_WARP = 0.41189;

    /** A node within this share of the size is on the surface. */
    private static final double ON = 1e-4;

    private final Surface surface;
    private final double size;
    private final int[] cells = new int[3];
    private final List<Vec3> points = new ArrayList<>();

    /** For each point: 1 inside, 0 on the surface, -1 outside. */
    private final List<Integer> signs = new ArrayList<>();

    /** The lattice's nodes by their steps of half a cell along the axes; each is made when it is first used. */
    private final int[] made;

    private final BitSet centres = new BitSet();
    private final Map<Long, Integer> cuts = new HashMap<>();

    private Lattice(Surface surface, double size) {
        this.surface = surface;
        this.size = size;
        Arrays.setAll(cells, axis -> (int) cellsAlong(surface.bounds(), axis, size));
        made = new int[2 * (cells[0] + 2) * (cells[1] + 2) * (cells[2] + 2)];
    }

    static double cellCount(Bounds bounds, double size) {
        return (cellsAlong(bounds, 0, size) + 2)
                * (cellsAlong(bounds, 1, size) + 2)
                * (cellsAlong(bounds, 2, size) + 2);
    }

    static Web stuff(Surface surface, double size) {
        return new Lattice(surface, size).stuff();
    }

    private static double cellsAlong(Bounds bounds, int axis, double size) {
        return Math.max(1, Math.rint(bounds.size().component(axis) / size));
    }

    private Web stuff() {
        List<int[]> tetrahedra = new ArrayList<>();
        for (int z = 0; z <= cells[2]; z++) {
            for (int y = 0; y <= cells[1]; y++) {
                Interruption.check();
                for (int x = 0; x <= cells[0]; x++) {
                    for (int axis = 0; axis < 3; axis++) {
                        aroundFace(new int[] {2 * x, 2 * y, 2 * z}, axis, tetrahedra);
                    }
                }
            }
        }
        warp(tetrahedra);
        List<int[]> kept = new ArrayList<>();
        tetrahedra.forEach(nodes -> cut(nodes, kept));
        return new Web(points, kept, size);
    }

    /** The four tetrahedra between the centres on either side of the face that starts at a corner and lies across an axis. */
    private void aroundFace(int[] corner, int axis, List<int[]> tetrahedra) {
        int first = (axis + 1) % 3;
        int second = (axis + 2) % 3;
        if (corner[first] == 2 * cells[first] || corner[second] == 2 * cells[second]) {
            return;
        }
        int[][] offsets = {{-1, 1, 1}, {1, 1, 1}, {0, 0, 0}, {0, 2, 0}, {0, 2, 2}, {0, 0, 2}};
        int[] nodes = new int[offsets.length];
        for (int local = 0; local < nodes.length; local++) {
            int[] steps = corner.clone();
            for (int turn = 0; turn < 3; turn++) {
                steps[(axis + turn) % 3] += offsets[local][turn];
            }
            nodes[local] = node(steps);
        }
        for (int side = 0; side < 4; side++) {
            int[] tetrahedron = {nodes[0], nodes[2 + side], nodes[2 + (side + 1) % 4], nodes[1]};
            if (IntStream.of(tetrahedron).anyMatch(node -> signs.get(node) >= 0)) {
                tetrahedra.add(tetrahedron);
            }
        }
    }

    private int node(int[] steps) {
        int slot = 0;
        double[] position = new double[3];
        Bounds bounds = surface.bounds();
        for (int axis = 0; axis < 3; axis++) {
            slot = slot * (cells[axis] + 2) + (steps[axis] + 1) / 2;
            double share = steps[axis] / (2.0 * cells[axis]);
            position[axis] = (1 - share) * bounds.min().component(axis)
                    + share * bounds.max().component(axis);
        }
        slot = 2 * slot + (steps[0] & 1);
        if (made[slot] == 0) {
            Vec3 point = Vec3.at(position, 0);
            boolean on = surface.tree().nearest(point, ON * size, _ -> true).isPresent();
            centres.set(points.size(), (steps[0] & 1) == 1);
            made[slot] = 1 + add(point, on ? 0 : surface.contains(point) ? 1 : -1);
        }
        return made[slot] - 1;
    }

    private int add(Vec3 point, int sign) {
        points.add(point);
        signs.add(sign);
        return points.size() - 1;
    }

    private record Warp(int node, int other, Vec3 target, double share) {}

    /** Finds the cuts, and moves nodes to those near them, the shortest moves first. */
    private void warp(List<int[]> tetrahedra) {
        List<Warp> warps = new ArrayList<>();
        for (int[] nodes : tetrahedra) {
            Interruption.check();
            for (int in : nodes) {
                for (int out : nodes) {
                    if (crosses(in, out) && !cuts.containsKey(key(in, out))) {
                        double share = surface.exit(points.get(in), points.get(out));
                        Vec3 cut = points.get(in)
                                .plus(points.get(out).minus(points.get(in)).times(share));
                        cuts.put(key(in, out), add(cut, 0));
                        if (Math.min(share, 1 - share) < (isLong(in, out) ? LONG_WARP : SHORT_WARP)) {
                            warps.add(share < 0.5 ? new Warp(in, out, cut, share) : new Warp(out, in, cut, 1 - share));
                        }
                    }
                }
            }
        }
        warps.sort(Comparator.comparingDouble(Warp::share));
        for (Warp warp : warps) {
            if (signs.get(warp.node()) != 0 && signs.get(warp.other()) != 0) {
                points.set(warp.node(), warp.target());
                signs.set(warp.node(), 0);
            }
        }
    }

    /** Splits at each cut, in an order that neighbours agree on, and keeps what is inside. */
    private void cut(int[] nodes, List<int[]> kept) {
        int inner = -1;
        int outer = -1;
        int earliest = Integer.MAX_VALUE;
        for (int in = 0; in < 4; in++) {
            for (int out = 0; out < 4; out++) {
                int cut = crosses(nodes[in], nodes[out])
                        ? cuts.getOrDefault(key(nodes[in], nodes[out]), earliest)
                        : earliest;
                if (cut < earliest) {
                    earliest = cut;
                    inner = in;
                    outer = out;
                }
            }
        }
        if (inner >= 0) {
            cut(Web.swapped(nodes, nodes[inner], earliest), kept);
            cut(Web.swapped(nodes, nodes[outer], earliest), kept);
            return;
        }
        int sum = IntStream.of(nodes).map(signs::get).sum();
        if (sum > 0 || (sum == 0 && isStoutAndInside(nodes))) {
            kept.add(nodes);
        }
    }

    /** For a tetrahedron with every corner on the surface. */
    private boolean isStoutAndInside(int[] nodes) {
        Vec3[] corners = IntStream.of(nodes).mapToObj(points::get).toArray(Vec3[]::new);
        return Web.score(corners[0], corners[1], corners[2], corners[3], size) > Web.FLOOR
                && surface.contains(
                        Stream.of(corners).reduce(Vec3.ZERO, Vec3::plus).times(0.25));
    }

    private boolean crosses(int in, int out) {
        return signs.get(in) > 0 && signs.get(out) < 0;
    }

    private boolean isLong(int first, int second) {
        return centres.get(first) == centres.get(second);
    }

    private static long key(int in, int out) {
        return in * 0x9E3779B1L + out;
    }
}
