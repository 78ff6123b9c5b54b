package org.crumple.meshing.tets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;

/** Restores the corners and creases that the lattice has cut off, wherever that leaves no sliver. */
record Sharpener(Web web, Features features, Improver improver) {
    private static final int ROUNDS = 5;

    /** The volume that restoring one edge may add or take, in cubes of the size. */
    private static final double DRIFT = 0.2;

    private record Move(int node, Site target, double distance) {}

    static void finish(Web web, Features features) {
        Improver improver = new Improver(web, features);
        Sharpener sharpener = new Sharpener(web, features, improver);
        sharpener.attach();
        Set<Site> taken = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            sharpener.corners(taken);
            sharpener.creases(round > 0);
            improver.improve();
        }
        improver.improve();
    }

    /** A node of the boundary is on the surface already, unless an element beside it was too thin to keep. */
    private void attach() {
        List<Move> moves = IntStream.range(0, web.nodeCount())
                .filter(node -> web.rim(node).length > 0)
                .mapToObj(node -> move(node, features.onSurface(web.point(node))))
                .toList();
        // All are bound to their faces first, so that none drifts off while it makes room for another.
        moves.forEach(move -> web.move(move.node(), move.target().at(web.point(move.node()))));
        moves.forEach(this::pull);
    }

    private IntStream boundary() {
        return IntStream.range(0, web.nodeCount())
                .filter(node -> web.site(node).rank() != Site.Rank.INSIDE
                        && !web.star(node).isEmpty());
    }

    private void corners(Set<Site> taken) {
        List<Move> moves = new ArrayList<>();
        boundary()
                .forEach(node -> features.cornerNear(web.site(node), web.size(), corner -> !taken.contains(corner))
                        .ifPresent(corner -> moves.add(move(node, corner))));
        moves.sort(Comparator.comparingDouble(Move::distance));
        for (Move move : moves) {
            if (web.site(move.node()).rank() != Site.Rank.CORNER && !taken.contains(move.target()) && pull(move)) {
                taken.add(move.target());
            }
        }
    }

    private record Straddle(int other, Move move) {}

    /** An edge whose ends share no patch cuts across a crease. The nearest ends move onto theirs first. */
    private void creases(boolean reconnect) {
        List<Straddle> straddles = new ArrayList<>();
        boundary().forEach(node -> {
            for (int other : web.rim(node)) {
                if (!web.site(node).sharesPatch(web.site(other))) {
                    features.onCrease(web.point(node), web.size(), web.site(node), web.site(other))
                            .ifPresent(target -> straddles.add(new Straddle(other, move(node, target))));
                }
            }
        });
        straddles.sort(Comparator.comparingDouble(straddle -> straddle.move().distance()));
        for (Straddle straddle : straddles) {
            int node = straddle.move().node();
            if (straddles(node, straddle.other()) && web.site(node).rank() == Site.Rank.FACE) {
                pull(straddle.move());
            }
        }
        for (Straddle straddle : straddles) {
            if (reconnect && straddles(straddle.move().node(), straddle.other())) {
                reconnect(straddle.move().node(), straddle.other());
            }
        }
    }

    private boolean straddles(int node, int other) {
        return !web.site(node).sharesPatch(web.site(other)) && web.wings(node, other).length == 2;
    }

    /** Flips the edge, or merges its end into a node on the crease, or else gives it a new node there. */
    private void reconnect(int node, int other) {
        if (improver.swap(node, other, Web.FLOOR, DRIFT)) {
            return;
        }
        for (int onto : web.rim(node)) {
            if (web.site(onto).sharesPatch(web.site(other)) && improver.collapse(node, onto, Web.FLOOR, DRIFT)) {
                return;
            }
        }
        Vec3 middle = web.point(node).plus(web.point(other)).times(0.5);
        features.onCrease(middle, web.size(), web.site(node), web.site(other)).ifPresent(target -> {
            List<int[]> ring = web.ring(node, other);
            int added = web.add(target);
            List<int[]> halves = Improver.halves(ring, node, other, added);
            web.replace(ring, halves);
            if (!settle(added, Web.FLOOR)) {
                web.replace(halves, ring);
            }
        });
    }

    private Move move(int node, Site target) {
        return new Move(node, target, target.point().minus(web.point(node)).length());
    }

    private boolean pull(Move move) {
        Interruption.check();
        Site start = web.site(move.node());
        double least = Math.min(Web.FLOOR, 0.99 * web.worst(web.star(move.node())));
        web.move(move.node(), move.target());
        boolean settled = settle(move.node(), least);
        if (!settled) {
            web.move(move.node(), start);
        }
        return settled;
    }

    /** Lets the corners of the poor tetrahedra at a node make room, and puts them back if that is not enough. */
    private boolean settle(int node, double least) {
        int[] near = Web.nodesOf(web.star(node).stream()
                .filter(nodes -> web.score(nodes) < least)
                .toList());
        List<Site> starts = IntStream.of(near).mapToObj(web::site).toList();
        for (int pass = 0; pass < 2; pass++) {
            IntStream.of(near).forEach(improver::smooth);
            if (IntStream.of(near).allMatch(moved -> web.worst(web.star(moved)) >= least)) {
                return true;
            }
        }
        for (int at = 0; at < near.length; at++) {
            web.move(near[at], starts.get(at));
        }
        return false;
    }
}
