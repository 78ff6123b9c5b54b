package org.crumple.engine.contact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.crumple.engine.collision.Clearance;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.energy.Barrier;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Tool;

/**
 * The range, stiffness and friction of each point-triangle and edge-edge pair.
 *
 * <p>Within a body, a vertex has a fixed range. Between parts, it has one that serves as its multiplier, as in {@link
 * PlaneContact}, and holds the parts one film apart. Edges reach half as far as their vertices, so they act only where no
 * vertex holds the surfaces apart. Two tools are each inset by a film, so they have a fixed range of two.
 */
final class PairRules {
    private static final double EDGE_SHARE = 0.5;

    /** The widest range between parts, in films. */
    private static final double WIDEST = 4;

    /** A body's barrier reaches at most this share of the way to its own surface at rest. */
    static final double REST_SHARE = 0.3;

    final double film;

    private final Surface surface;
    private final List<ContactScales> scales;
    private final double[][] stiffnesses;
    private final double[][] leastStiffnesses;
    private final double[][] frictions;

    /** Of a body's node to that body, and of a tool's to other tools. */
    private final double[] fixedRanges;

    private final double[] ranges;
    private final double largestArea;

    PairRules(Model model, Surface surface, List<ContactScales> scales, ToolBlows blows) {
        this.surface = surface;
        this.scales = scales;
        film = Clearance.film(model);
        List<String> names = Stream.concat(
                        model.bodies().stream().map(Body::name),
                        model.tools().stream().map(Tool::name))
                .toList();
        stiffnesses = new double[names.size()][names.size()];
        leastStiffnesses = new double[names.size()][names.size()];
        frictions = new double[names.size()][names.size()];
        for (int first = 0; first < names.size(); first++) {
            for (int second = 0; second < names.size(); second++) {
                leastStiffnesses[first][second] = blows.stiffness(first, second, 2 * film);
                frictions[first][second] = model.friction().between(names.get(first), names.get(second));
                stiffnesses[first][second] = first == second && first < scales.size()
                        ? scales.get(first).selfStiffness()
                        : Math.min(stiffnessOf(first), stiffnessOf(second));
            }
        }
        fixedRanges = new double[surface.nodeCount()];
        Arrays.setAll(
                fixedRanges,
                node -> node < surface.bodyNodeCount()
                        ? scales.get(surface.owner(node)).range()
                        : 2 * film);
        ranges = new double[surface.nodeCount()];
        Arrays.fill(ranges, film);
        largestArea = 2
                * scales.stream()
                        .mapToDouble(body -> body.span() * body.span())
                        .max()
                        .orElseThrow();
    }

    /** A tool is as stiff as the stiffest body. */
    private double stiffnessOf(int owner) {
        return owner < scales.size()
                ? scales.get(owner).stiffnessAcross(film)
                : scales.stream()
                        .mapToDouble(body -> body.stiffnessAcross(film))
                        .max()
                        .orElseThrow();
    }

    /** The longest range of any pair. */
    double reach() {
        return PlaneContact.TOUCHING
                * Math.max(WIDEST * film, Arrays.stream(fixedRanges).max().orElseThrow());
    }

    /** How far the search must look at rest to find every pair for {@link #shorten}. */
    double restReach() {
        return reach() / REST_SHARE;
    }

    /** Keeps a pair that the mesh holds close from pushing itself apart. */
    void shorten(int node, int otherNode, double distance, double shareWithinBody) {
        if (isFixed(node, otherNode)) {
            double share = node < surface.bodyNodeCount() ? shareWithinBody : 1;
            fixedRanges[node] = Math.min(fixedRanges[node], share * distance);
        }
    }

    /** Whether a pair's range is fixed, and no multiplier. */
    boolean isFixed(int node, int otherNode) {
        return surface.owner(node) == surface.owner(otherNode) || Math.min(node, otherNode) >= surface.bodyNodeCount();
    }

    double pointRange(int point, int otherNode) {
        return isFixed(point, otherNode) ? fixedRanges[point] : ranges[point];
    }

    /** The range without the multiplier. */
    double plainPointRange(int point, int otherNode) {
        return isFixed(point, otherNode) ? fixedRanges[point] : film;
    }

    double edgeRange(int node, int otherNode) {
        return EDGE_SHARE * (isFixed(node, otherNode) ? Math.min(fixedRanges[node], fixedRanges[otherNode]) : film);
    }

    /** In N/m, for a pair that stands for an area. A coarse tool is no stiffer than the bodies that it meets. */
    double stiffness(int node, int otherNode, double area) {
        int owner = surface.owner(node);
        int other = surface.owner(otherNode);
        return Math.max(stiffnesses[owner][other] * Math.min(area, largestArea), leastStiffnesses[owner][other]);
    }

    double friction(int node, int otherNode) {
        return frictions[surface.owner(node)][surface.owner(otherNode)];
    }

    /** Sets each vertex's range so that its present force, at its gap to other parts, would be carried at one film. */
    void updateRanges(double[] gaps) {
        Arrays.setAll(
                ranges,
                node -> Math.min(WIDEST * film, Barrier.rangeFor(Barrier.push(gaps[node], ranges[node]), film)));
    }

    void exchangeSelfRanges(StateExchange state) {
        state.array("ranges within parts", fixedRanges);
    }

    void exchangeMultipliers(StateExchange state) {
        state.array("ranges between parts", ranges);
    }
}
