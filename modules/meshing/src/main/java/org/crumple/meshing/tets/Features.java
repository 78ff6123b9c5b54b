package org.crumple.meshing.tets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.quality.Edges;
import org.crumple.meshing.quality.Groups;

/** The smooth patches of a surface, the creases between them and the corners where creases meet or turn. */
final class Features {
    /** The cosine of 35°: a greater bend is sharp. */
    private static final double SHARP = 0.819;

    /** A triangle whose height is less than this share of its length has no normal to trust. */
    private static final double SLIVER = 1e-4;

    private final Surface surface;
    private final Groups patches;
    private final List<List<Integer>> creasePatches = new ArrayList<>();
    private final List<Site> corners = new ArrayList<>();
    private final BoxTree creaseTree;
    private final BoxTree cornerTree;

    Features(Surface surface, double[] coordinates, List<int[]> triangles) {
        this.surface = surface;
        Edges edges = new Edges(triangles, coordinates.length / 3);
        Vec3[] normals = normals(coordinates, triangles, edges);
        patches = new Groups(triangles.size());
        List<int[]> sharp = new ArrayList<>();
        for (int triangle = 0; triangle < triangles.size(); triangle++) {
            int[] nodes = triangles.get(triangle);
            for (int side = 0; side < 3; side++) {
                int[] pair = edges.between(nodes[side], nodes[(side + 1) % 3]);
                if (pair.length == 2 && normals[pair[0]].dot(normals[pair[1]]) > SHARP) {
                    patches.join(pair[0], pair[1]);
                } else if (pair[0] == triangle) {
                    sharp.add(new int[] {nodes[side], nodes[(side + 1) % 3]});
                }
            }
        }
        List<Vec3[]> creases = new ArrayList<>();
        Map<Integer, List<Vec3>> leaving = new TreeMap<>();
        for (int[] ends : sharp) {
            Vec3[] crease = {Vec3.at(coordinates, ends[0]), Vec3.at(coordinates, ends[1])};
            creases.add(crease);
            creasePatches.add(patchesOf(edges.between(ends[0], ends[1])));
            for (int end = 0; end < 2; end++) {
                leaving.computeIfAbsent(ends[end], _ -> new ArrayList<>())
                        .add(crease[1 - end].minus(crease[end]).unit());
            }
        }
        leaving.forEach((node, ways) -> {
            if (ways.size() > 2 || (ways.size() == 2 && -ways.get(0).dot(ways.get(1)) < SHARP)) {
                corners.add(new Site(Vec3.at(coordinates, node), Site.Rank.CORNER, patchesOf(edges.at(node))));
            }
        });
        creaseTree = new BoxTree(creases);
        cornerTree = new BoxTree(
                corners.stream().map(corner -> new Vec3[] {corner.point()}).toList());
    }

    /** The nearest place on the surface. */
    Site onSurface(Vec3 point) {
        BoxTree.Nearest found = surface.tree()
                .nearest(point, Double.POSITIVE_INFINITY, _ -> true)
                .orElseThrow();
        return new Site(found.point(), Site.Rank.FACE, List.of(patches.of(found.item())));
    }

    /** The nearest place on a crease that has a patch of each of two sites beside it. */
    Optional<Site> onCrease(Vec3 point, double reach, Site first, Site second) {
        return creaseTree
                .nearest(
                        point,
                        reach,
                        crease -> !Collections.disjoint(creasePatches.get(crease), first.patches())
                                && !Collections.disjoint(creasePatches.get(crease), second.patches()))
                .map(found -> new Site(found.point(), Site.Rank.CREASE, creasePatches.get(found.item())));
    }

    /** The nearest corner of a site's patches that passes a test. */
    Optional<Site> cornerNear(Site site, double reach, Predicate<Site> free) {
        return cornerTree
                .nearest(
                        site.point(),
                        reach,
                        corner -> corners.get(corner).sharesPatch(site) && free.test(corners.get(corner)))
                .map(found -> corners.get(found.item()));
    }

    /** Moves a site as near to a point as its face or crease lets it. */
    Site slide(Site site, Vec3 wish) {
        double reach = wish.minus(site.point()).length();
        return switch (site.rank()) {
            case INSIDE -> site.at(wish);
            case FACE ->
                surface.tree()
                        .nearest(
                                wish,
                                reach,
                                triangle ->
                                        patches.of(triangle) == site.patches().getFirst())
                        .map(found -> site.at(found.point()))
                        .orElse(site);
            case CREASE ->
                creaseTree
                        .nearest(
                                wish, reach, crease -> creasePatches.get(crease).equals(site.patches()))
                        .map(found -> site.at(found.point()))
                        .orElse(site);
            case CORNER -> site;
        };
    }

    /** A patch goes by the number of one of its triangles. */
    private List<Integer> patchesOf(int[] triangles) {
        return IntStream.of(triangles)
                .map(patches::of)
                .sorted()
                .distinct()
                .boxed()
                .toList();
    }

    /** A sliver takes the normal of its neighbour across its longest edge. */
    private Vec3[] normals(double[] coordinates, List<int[]> triangles, Edges edges) {
        int[] lender = IntStream.range(0, triangles.size()).toArray();
        for (int triangle = 0; triangle < lender.length; triangle++) {
            int[] nodes = triangles.get(triangle);
            double longest = 0;
            int[] pair = {triangle};
            for (int side = 0; side < 3; side++) {
                double length = Vec3.at(coordinates, nodes[side])
                        .minus(Vec3.at(coordinates, nodes[(side + 1) % 3]))
                        .length();
                if (length > longest) {
                    longest = length;
                    pair = edges.between(nodes[side], nodes[(side + 1) % 3]);
                }
            }
            if (2 * surface.areaVector(triangle).length() < SLIVER * longest * longest) {
                lender[triangle] = pair[0] == triangle ? pair[pair.length - 1] : pair[0];
            }
        }
        return IntStream.of(lender)
                .mapToObj(first -> surface.areaVector(lender[lender[first]]).unit())
                .toArray(Vec3[]::new);
    }
}
