package org.crumple.meshing.tets;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;

/** Rids a mesh of poor tetrahedra by collapsing edges, swapping them and moving nodes, all of which stay on their features. */
record Improver(Web web, Features features) {
    /** A tetrahedron that scores less is worked on. */
    private static final double GOOD = 0.33;

    /** A change must raise the worst score by this much. */
    private static final double GAIN = 0.004;

    /** The volume that one change may add or take on a curved face, in cubes of the size. */
    private static final double DRIFT = 0.008;

    private static final double[] STEPS = {0.2, 0.08, 0.03};

    void improve() {
        for (int[] nodes : web.tetrahedra()) {
            if (web.score(nodes) < GOOD && web.star(nodes[0]).contains(nodes) && !reconnect(nodes)) {
                Interruption.check();
                IntStream.of(nodes).forEach(this::smooth);
            }
        }
    }

    /** Moves a node to raise the worst score round it: towards its neighbours' middle, and up the worst one's slope. */
    void smooth(int node) {
        List<int[]> star = web.star(node);
        if (web.site(node).rank() == Site.Rank.CORNER || star.isEmpty()) {
            return;
        }
        int[] near = Web.nodesOf(star);
        Vec3 middle = IntStream.of(near)
                .mapToObj(web::point)
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / near.length);
        tryStep(node, middle.minus(web.point(node)).times(0.6));
        for (double step : STEPS) {
            boolean gained = true;
            for (int tries = 0; gained && tries < 2; tries++) {
                Vec3 slope = slope(node, Collections.min(star, Comparator.comparingDouble(web::score)));
                gained = slope.length() > 0 && tryStep(node, slope.unit().times(step * web.size()));
            }
        }
    }

    /** Merges a node into a neighbour that lies on all that it lies on, if every tetrahedron then scores over the least. */
    boolean collapse(int node, int onto, double least, double drift) {
        Site site = web.site(node);
        if (site.rank().compareTo(web.site(onto).rank()) > 0
                || site.rank() == Site.Rank.CORNER
                || !web.site(onto).patches().containsAll(site.patches())) {
            return false;
        }
        List<int[]> fresh = web.star(node).stream()
                .filter(nodes -> !Web.has(nodes, onto))
                .map(nodes -> Web.swapped(nodes, node, onto))
                .toList();
        return !fresh.isEmpty()
                && isFit(web.star(node), fresh, least, drift)
                && (site.rank() == Site.Rank.INSIDE || keepsBoundary(node, onto))
                && commit(web.star(node), fresh);
    }

    /** Removes an edge by joining one of the nodes round it to the rest. On the boundary, that flips a diagonal. */
    boolean swap(int from, int to, double least, double drift) {
        List<int[]> ring = web.ring(from, to);
        int[] wings = web.wings(from, to);
        if (wings.length > 0 && !mayFlip(from, to, wings)) {
            return false;
        }
        for (int hub : wings.length > 0 ? wings : Web.nodesOf(ring)) {
            List<int[]> fresh =
                    halves(ring.stream().filter(nodes -> !Web.has(nodes, hub)).toList(), from, to, hub);
            boolean strands = fresh.isEmpty()
                    && (wings.length == 0
                            || IntStream.of(Web.nodesOf(ring))
                                    .anyMatch(node -> web.star(node).size() == 1));
            if (!strands && isFit(ring, fresh, least, drift)) {
                return commit(ring, fresh);
            }
        }
        return false;
    }

    /** Each tetrahedron twice, with a node in place of either end of an edge. */
    static List<int[]> halves(List<int[]> ring, int from, int to, int node) {
        return ring.stream()
                .flatMap(nodes -> Stream.of(Web.swapped(nodes, from, node), Web.swapped(nodes, to, node)))
                .toList();
    }

    private boolean reconnect(int[] nodes) {
        for (int node : nodes) {
            double least = web.worst(web.star(node)) + GAIN;
            for (int onto : nodes) {
                boolean isShort =
                        web.point(onto).minus(web.point(node)).length() < 0.75 * web.size() || least < 2 * Web.FLOOR;
                if (onto != node && isShort && collapse(node, onto, least, DRIFT)) {
                    return true;
                }
            }
        }
        for (int first = 0; first < 4; first++) {
            for (int second = 0; second < first; second++) {
                if (swap(nodes[first], nodes[second], web.worst(web.ring(nodes[first], nodes[second])) + GAIN, DRIFT)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean mayFlip(int from, int to, int[] wings) {
        return wings.length == 2
                && web.site(from).sharesPatch(web.site(wings[0]), web.site(wings[1]))
                && web.site(to).sharesPatch(web.site(wings[0]), web.site(wings[1]))
                && web.wings(wings[0], wings[1]).length == 0
                && (web.ring(from, to).size() == 1
                        || web.ring(wings[0], wings[1]).isEmpty());
    }

    /** The link condition: the two nodes have no neighbours in common on the boundary but those beside their edge. */
    private boolean keepsBoundary(int node, int onto) {
        return web.wings(node, onto).length == 2
                && IntStream.of(web.rim(node))
                                .filter(other -> other != onto && web.wings(onto, other).length > 0)
                                .count()
                        == 2;
    }

    private boolean isFit(List<int[]> old, List<int[]> fresh, double least, double drift) {
        return web.worst(fresh) > Math.max(least, 0)
                && Math.abs(web.volume(fresh) - web.volume(old)) < drift * web.size() * web.size() * web.size();
    }

    private boolean commit(List<int[]> old, List<int[]> fresh) {
        web.replace(old, fresh);
        return true;
    }

    private boolean tryStep(int node, Vec3 step) {
        Site start = web.site(node);
        double before = web.worst(web.star(node));
        web.move(node, features.slide(start, start.point().plus(step)));
        boolean gained = web.worst(web.star(node)) > before + GAIN / 4;
        if (!gained) {
            web.move(node, start);
        }
        return gained;
    }

    /** How a tetrahedron's score changes as one of its nodes moves, by differences. */
    private Vec3 slope(int node, int[] nodes) {
        Site start = web.site(node);
        double before = web.score(nodes);
        Vec3 slope = Vec3.ZERO;
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            web.move(node, start.at(start.point().plus(axis.times(1e-3 * web.size()))));
            slope = slope.plus(axis.times(web.score(nodes) - before));
        }
        web.move(node, start);
        return slope;
    }
}
