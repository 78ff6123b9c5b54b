package org.crumple.meshing.tets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;

/** Tetrahedra that are being reshaped, known by the nodes that they meet at. */
final class Web {
    /** The least {@link #score} that following the surface may cost an element. The lattice's own score 0.7. */
    static final double FLOOR = 0.12;

    private final List<Site> sites = new ArrayList<>();
    private final List<List<int[]>> stars = new ArrayList<>();
    private final double size;

    Web(List<Vec3> points, List<int[]> tetrahedra, double size) {
        this.size = size;
        int[] renumbered = new int[points.size()];
        for (int[] nodes : tetrahedra) {
            for (int node : nodes) {
                renumbered[node] = renumbered[node] > 0 ? renumbered[node] : 1 + add(Site.inside(points.get(node)));
            }
            replace(
                    List.of(),
                    List.of(IntStream.of(nodes)
                            .map(node -> renumbered[node] - 1)
                            .toArray()));
        }
    }

    /** The least height, which sets the explicit step, over the longest edge or the size. Negative if inside out. */
    static double score(Vec3 origin, Vec3 first, Vec3 second, Vec3 third, double size) {
        Vec3 a = first.minus(origin);
        Vec3 b = second.minus(origin);
        Vec3 c = third.minus(origin);
        Vec3 ab = a.cross(b);
        Vec3 bc = b.cross(c);
        Vec3 ca = c.cross(a);
        double face = Math.max(
                Math.max(squared(ab), squared(bc)),
                Math.max(squared(ca), squared(ab.plus(bc).plus(ca))));
        double spoke = Math.max(Math.max(squared(a), squared(b)), squared(c));
        double rim = Math.max(Math.max(squared(a.minus(b)), squared(b.minus(c))), squared(c.minus(a)));
        return face > 0 ? ab.dot(c) / Math.sqrt(face * Math.max(size * size, Math.max(spoke, rim))) : 0;
    }

    static int[] swapped(int[] nodes, int old, int replacement) {
        int[] copy = nodes.clone();
        for (int local = 0; local < copy.length; local++) {
            copy[local] = copy[local] == old ? replacement : copy[local];
        }
        return copy;
    }

    static boolean has(int[] nodes, int node) {
        return nodes[0] == node || nodes[1] == node || nodes[2] == node || nodes[3] == node;
    }

    double size() {
        return size;
    }

    int nodeCount() {
        return sites.size();
    }

    int add(Site site) {
        sites.add(site);
        stars.add(new ArrayList<>());
        return sites.size() - 1;
    }

    Site site(int node) {
        return sites.get(node);
    }

    Vec3 point(int node) {
        return sites.get(node).point();
    }

    void move(int node, Site site) {
        sites.set(node, site);
    }

    /** The tetrahedra at a node; none if it has been removed. */
    List<int[]> star(int node) {
        return stars.get(node);
    }

    /** The tetrahedra at an edge. */
    List<int[]> ring(int from, int to) {
        return star(from).stream().filter(nodes -> has(nodes, to)).toList();
    }

    List<int[]> tetrahedra() {
        return IntStream.range(0, nodeCount())
                .boxed()
                .flatMap(node -> star(node).stream().filter(nodes -> nodes[0] == node))
                .toList();
    }

    void replace(List<int[]> old, List<int[]> fresh) {
        for (int[] nodes : List.copyOf(old)) {
            for (int node : nodes) {
                star(node).remove(nodes);
            }
        }
        for (int[] nodes : fresh) {
            for (int node : nodes) {
                star(node).add(nodes);
            }
        }
    }

    double score(int[] nodes) {
        return score(point(nodes[0]), point(nodes[1]), point(nodes[2]), point(nodes[3]), size);
    }

    double worst(List<int[]> tetrahedra) {
        double worst = 1;
        for (int[] nodes : tetrahedra) {
            worst = Math.min(worst, score(nodes));
        }
        return worst;
    }

    double volume(List<int[]> tetrahedra) {
        double sum = 0;
        for (int[] nodes : tetrahedra) {
            Vec3 origin = point(nodes[0]);
            sum += point(nodes[1])
                    .minus(origin)
                    .cross(point(nodes[2]).minus(origin))
                    .dot(point(nodes[3]).minus(origin));
        }
        return sum / 6;
    }

    /** The nodes of some tetrahedra. */
    static int[] nodesOf(List<int[]> tetrahedra) {
        IntList all = new IntList();
        for (int[] nodes : tetrahedra) {
            for (int node : nodes) {
                all.add(node);
            }
        }
        return all.toSet();
    }

    /** The third corners of the boundary's triangles at an edge: none inside, and two unless the boundary is pinched there. */
    int[] wings(int from, int to) {
        List<Integer> unpaired = new ArrayList<>();
        for (int[] nodes : star(from)) {
            for (int local = 0; local < 4 && has(nodes, to); local++) {
                if (nodes[local] != from
                        && nodes[local] != to
                        && !unpaired.remove(/* element */ Integer.valueOf(nodes[local]))) {
                    unpaired.add(nodes[local]);
                }
            }
        }
        int[] wings = new int[unpaired.size()];
        Arrays.setAll(wings, unpaired::get);
        return wings;
    }

    /** The nodes that edges of the boundary join to a node. */
    int[] rim(int node) {
        return IntStream.of(nodesOf(star(node)))
                .filter(other -> other != node && wings(node, other).length > 0)
                .toArray();
    }

    double boundaryArea() {
        double sum = 0;
        for (int node = 0; node < nodeCount(); node++) {
            for (int other : site(node).rank() == Site.Rank.INSIDE ? new int[0] : rim(node)) {
                for (int wing : wings(node, other)) {
                    sum += point(other)
                            .minus(point(node))
                            .cross(point(wing).minus(point(node)))
                            .length();
                }
            }
        }
        // Twice each triangle's area has been counted from each end of each of its edges.
        return sum / 12;
    }

    /** The share of the boundary's nodes that are joined to a neighbour across a crease. */
    double bluntShare() {
        return IntStream.range(0, nodeCount())
                .filter(node ->
                        site(node).rank() != Site.Rank.INSIDE && !star(node).isEmpty())
                .map(node ->
                        IntStream.of(rim(node)).allMatch(other -> site(node).sharesPatch(site(other))) ? 0 : 1)
                .average()
                .orElse(0);
    }

    RawMesh mesh() {
        RawMeshBuilder mesh = new RawMeshBuilder();
        int[] index = new int[nodeCount()];
        for (int node = 0; node < index.length; node++) {
            Vec3 point = point(node);
            index[node] =
                    star(node).isEmpty() ? -1 : mesh.addNode(mesh.nodeCount() + 1, point.x(), point.y(), point.z());
        }
        for (int[] nodes : tetrahedra()) {
            mesh.addCell(
                    CellType.TET4,
                    "",
                    mesh.cellCount() + 1,
                    IntStream.of(nodes).map(node -> index[node]).toArray());
        }
        return mesh.build();
    }

    private static double squared(Vec3 vector) {
        return vector.dot(vector);
    }
}
