package org.crumple.engine.joints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.NodeGroup;

/** Makes a tie's links: one for the place of each following node, and one for each normal that a shell has there. */
final class Ties {
    /** A node lies on a facet within this share of the facet's size, beside the thickness of both sheets. */
    static final double SLACK = 0.15;

    /** The sides change places if the leader has over this many times as many nodes in the joint. */
    private static final double MUCH_FINER = 1.5;

    /** Shells whose normals have a smaller cosine than this meet in a crease. */
    private static final double CREASE_COSINE = 0.85;

    private Ties() {}

    /** A following node, and where it lies on the other side. */
    private record Seat(int node, Facet.Spot spot) {}

    /**
     * One side of a tie.
     *
     * @param faces those that its nodes span; or, if there are none, the shells of which they span an edge
     * @param touching the facets at each of its nodes
     */
    private record Side(int[] nodes, Surface faces, boolean spansFaces, Map<Integer, List<Facet>> touching) {
        static Side of(Layout layout, NodeGroup group) {
            int[] nodes = layout.nodes(group);
            Surface whole = layout.surface(group.body());
            Map<Integer, List<Facet>> touching = new HashMap<>();
            whole.facets.forEach(facet -> among(facet, nodes)
                    .forEach(node -> touching.computeIfAbsent(node, _ -> new ArrayList<>())
                            .add(facet)));
            Surface spanned = whole.where(facet -> among(facet, nodes).count() == facet.nodes.length);
            return spanned.facets.isEmpty()
                    ? new Side(
                            nodes,
                            whole.where(facet ->
                                    facet.isShell() && among(facet, nodes).count() >= 2),
                            false,
                            touching)
                    : new Side(nodes, spanned, true, touching);
        }

        private static IntStream among(Facet facet, int[] nodes) {
            return Arrays.stream(facet.nodes).filter(node -> Arrays.binarySearch(nodes, node) >= 0);
        }

        List<Facet> at(int node) {
            return touching.getOrDefault(node, List.of());
        }

        double thickness(int node) {
            return at(node).stream().mapToDouble(facet -> facet.thickness).max().orElse(0);
        }
    }

    /** A coarse side that followed a fine one would hold it at a few points, and a face cannot follow an edge. */
    static Connection connect(Layout layout, Joint.Tie tie) {
        Side follower = Side.of(layout, tie.follower());
        Side leader = Side.of(layout, tie.leader());
        List<Seat> forward = seats(follower, leader, layout.rest);
        List<Seat> back = seats(leader, follower, layout.rest);
        boolean reversed = follower.spansFaces == leader.spansFaces
                ? back.size() > MUCH_FINER * forward.size()
                : follower.spansFaces;
        List<Link> links = new ArrayList<>();
        for (Seat seat : reversed ? back : forward) {
            addLinks(seat, reversed ? leader : follower, layout.rest, links);
        }
        return new Connection(tie.name(), tie.follower().body(), tie.leader().body(), links.toArray(Link[]::new), null);
    }

    private static List<Seat> seats(Side follower, Side leader, double[] rest) {
        return Arrays.stream(follower.nodes)
                .mapToObj(node -> seat(node, follower.thickness(node), leader.faces, rest))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Seat> seat(int node, double thickness, Surface faces, double[] rest) {
        return faces.spots(Vec3.at(rest, node), thickness + faces.thickness + 2 * SLACK * faces.radius)
                .filter(spot -> !spot.facet().has(node)
                        && spot.distance() <= thickness + spot.facet().thickness + SLACK * spot.facet().size)
                .findFirst()
                .map(spot -> new Seat(node, spot));
    }

    private static void addLinks(Seat seat, Side follower, double[] rest, List<Link> links) {
        double size = seat.spot.facet().size;
        links.add(new Link(seat.spot.carry(Vec3.at(rest, seat.node)).addNode(seat.node, -1), size));
        for (Vec3 normal : normals(follower.at(seat.node))) {
            Vec3 arm = normal.unit().times(follower.thickness(seat.node) / 2);
            links.add(new Link(seat.spot.turn(arm).addArm(seat.node, arm.times(-1)), size, seat.node));
        }
    }

    /** The summed normal of each smooth piece of shell among some facets. */
    private static List<Vec3> normals(List<Facet> facets) {
        List<Vec3> sums = new ArrayList<>();
        facets.stream().filter(Facet::isShell).forEach(facet -> {
            for (int piece = 0; piece < sums.size(); piece++) {
                double cosine = sums.get(piece).unit().dot(facet.normal);
                if (Math.abs(cosine) > CREASE_COSINE) {
                    sums.set(piece, sums.get(piece).plus(facet.normal.times(Math.signum(cosine))));
                    return;
                }
            }
            sums.add(facet.normal);
        });
        return sums;
    }
}
