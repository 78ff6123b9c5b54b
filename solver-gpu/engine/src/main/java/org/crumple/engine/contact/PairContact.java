package org.crumple.engine.contact;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.crumple.engine.collision.Candidates;
import org.crumple.engine.collision.ClosestPoints;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.Barrier;
import org.crumple.engine.energy.EnergyTerm;
import org.crumple.engine.energy.Stencil;
import org.crumple.engine.parallel.Workers;

/** The point-triangle and edge-edge barriers of IPC, within and between bodies and against meshed tools. */
final class PairContact implements EnergyTerm {
    private static final int PAIRS_PER_TASK = 1024;

    /** The search's margin, in ranges. */
    private static final double MARGIN = 1.5;

    private final PairRules rules;
    private final Workers workers;
    private final double reach;
    private final ClosestPoints[] closest;
    private final double[] noMove;
    private final double[] gapsToOthers;
    private final NearFeatures features = new NearFeatures();
    private final Gap gap = new Gap();
    private final Mollifier mollifier = new Mollifier();
    private final Stencil stencil = new Stencil();

    private Surface surface;
    private Candidates candidates;

    /** For each candidate, point-triangle pairs first. */
    private double[] distancesSquared = new double[0];

    /** Takes the pair that {@link #gap} holds, and returns its part of a sum. */
    @FunctionalInterface
    private interface Visitor {
        double visit(double stiffness, double range, boolean edges);
    }

    PairContact(Surface surface, PairRules rules, Workers workers) {
        this.surface = surface;
        this.rules = rules;
        this.workers = workers;
        closest = Stream.generate(ClosestPoints::new).limit(workers.count()).toArray(ClosestPoints[]::new);
        noMove = new double[3 * surface.nodeCount()];
        gapsToOthers = new double[surface.nodeCount()];
        reach = rules.reach();
        candidates = new Candidates(surface, workers, reach, MARGIN * reach);
        shortenRanges(
                new Candidates(surface, workers, rules.restReach(), 0),
                surface.restPositions(),
                PairRules.REST_SHARE,
                _ -> true);
    }

    /** Takes up what is left of the surface after elements have been deleted. */
    void resurface(Surface remaining) {
        surface = remaining;
        candidates = new Candidates(surface, workers, reach, MARGIN * reach);
    }

    /** Keeps the faces that a crushed element has laid bare from springing apart. */
    void easeAround(IntPredicate bared, double[] positions) {
        shortenRanges(candidates, positions, 1, bared);
    }

    private void shortenRanges(Candidates near, double[] x, double share, IntPredicate chosen) {
        measure(near, x);
        int pointPairs = near.pointTriangleCount();
        for (int pair = 0; pair < pointPairs + near.edgeEdgeCount(); pair++) {
            int at = 2 * (pair - pointPairs);
            int node = pair < pointPairs ? near.pointTriangles()[2 * pair] : surface.edges()[2 * near.edgeEdges()[at]];
            int other = pair < pointPairs
                    ? surface.triangles()[3 * near.pointTriangles()[2 * pair + 1]]
                    : surface.edges()[2 * near.edgeEdges()[at + 1]];
            if (chosen.test(node)) {
                rules.shorten(node, other, Math.sqrt(distancesSquared[pair]), share);
            }
        }
    }

    @Override
    public double evaluate(double[] positions, Assembly assembly) {
        return sum(positions, (stiffness, range, edges) -> {
            double fade = fade(positions, edges);
            double barrier = stiffness * Barrier.value(gap.distance, range);
            gap.barrierDerivatives(positions, fade * stiffness, range, assembly.wantsHessian(), stencil);
            if (edges) {
                mollifier.addDerivatives(
                        barrier,
                        stiffness * Barrier.push(gap.distance, range),
                        gap.slope,
                        assembly.wantsHessian(),
                        stencil);
            }
            assembly.add(stencil);
            return fade * barrier;
        });
    }

    @Override
    public double safeFraction(double[] positions, double[] move) {
        return candidates.safeFraction(positions, move, PlaneContact.KEEP);
    }

    /** Lists the contacts, their film error, and the energy stored in the barriers without multipliers. */
    void survey(double[] positions, ContactForces forces, FilmError error, Shares stored) {
        Arrays.fill(gapsToOthers, Double.POSITIVE_INFINITY);
        sum(positions, (stiffness, range, edges) -> {
            int node = gap.nodes[0];
            int other = gap.nodes[gap.size - 1];
            double weight = fade(positions, edges) * stiffness;
            double force = weight * Barrier.push(gap.distance, range);
            forces.add(gap.size, gap.nodes, gap.weights, gap.normal, force, rules.friction(node, other));
            if (!edges && !rules.isFixed(node, other) && force > 0) {
                error.add(force, gap.distance - rules.film);
                gapsToOthers[node] = Math.min(gapsToOthers[node], gap.distance);
            }
            double energy = weight * Barrier.value(gap.distance, edges ? range : rules.plainPointRange(node, other));
            stored.add(node, other, energy);
            return energy;
        });
    }

    /** Updates the multipliers from the last survey. */
    void updateRanges() {
        rules.updateRanges(gapsToOthers);
    }

    void forget() {
        candidates.forget();
    }

    private double fade(double[] positions, boolean edges) {
        return edges ? mollifier.measure(positions, surface.restPositions(), gap.nodes) : 1;
    }

    private double sum(double[] positions, Visitor visitor) {
        measure(candidates, positions);
        return sumOverPoints(positions, visitor) + sumOverEdges(positions, visitor);
    }

    private void measure(Candidates pairs, double[] x) {
        pairs.cover(x, noMove);
        int pointPairs = pairs.pointTriangleCount();
        int count = pointPairs + pairs.edgeEdgeCount();
        if (distancesSquared.length < count) {
            distancesSquared = new double[2 * count];
        }
        int[] triangles = surface.triangles();
        int[] edges = surface.edges();
        workers.forEach(Math.ceilDiv(count, PAIRS_PER_TASK), (task, worker) -> {
            for (int pair = task * PAIRS_PER_TASK; pair < Math.min(count, (task + 1) * PAIRS_PER_TASK); pair++) {
                if (pair < pointPairs) {
                    int corner = 3 * pairs.pointTriangles()[2 * pair + 1];
                    distancesSquared[pair] = closest[worker].pointTriangleSquared(
                            x,
                            pairs.pointTriangles()[2 * pair],
                            triangles[corner],
                            triangles[corner + 1],
                            triangles[corner + 2]);
                } else {
                    int first = 2 * pairs.edgeEdges()[2 * (pair - pointPairs)];
                    int second = 2 * pairs.edgeEdges()[2 * (pair - pointPairs) + 1];
                    distancesSquared[pair] = closest[worker].edgeEdgeSquared(
                            x, edges[first], edges[first + 1], edges[second], edges[second + 1]);
                }
            }
        });
    }

    private double sumOverPoints(double[] x, Visitor visitor) {
        int[] pairs = candidates.pointTriangles();
        int count = candidates.pointTriangleCount();
        double sum = 0;
        features.clear();
        for (int pair = 0; pair < count; pair++) {
            int point = pairs[2 * pair];
            int triangle = pairs[2 * pair + 1];
            double range = PlaneContact.TOUCHING * rules.pointRange(point, surface.triangles()[3 * triangle]);
            if (distancesSquared[pair] < range * range) {
                features.addTriangle(x, surface, point, triangle, range);
            }
            if (pair + 1 == count || pairs[2 * pair + 2] != point) {
                sum += sumOverFeatures(x, point, visitor);
                features.clear();
            }
        }
        return sum;
    }

    private double sumOverFeatures(double[] x, int point, Visitor visitor) {
        double sum = 0;
        for (int feature = 0; feature < features.size(); feature++) {
            if (features.count(feature) != 0) {
                int other = features.node(feature, 0);
                gap.measurePoint(x, point, other, features.node(feature, 1), features.node(feature, 2));
                sum += visitor.visit(
                        features.count(feature) * rules.stiffness(point, other, surface.vertexArea(point)),
                        rules.pointRange(point, other),
                        false);
            }
        }
        return sum;
    }

    private double sumOverEdges(double[] x, Visitor visitor) {
        int[] pairs = candidates.edgeEdges();
        int[] edges = surface.edges();
        double sum = 0;
        for (int pair = 0; pair < candidates.edgeEdgeCount(); pair++) {
            int first = 2 * pairs[2 * pair];
            int second = 2 * pairs[2 * pair + 1];
            double range = rules.edgeRange(edges[first], edges[second]);
            if (distancesSquared[candidates.pointTriangleCount() + pair] < range * range) {
                gap.measureEdges(x, edges[first], edges[first + 1], edges[second], edges[second + 1]);
                double area = surface.edgeArea(first / 2) + surface.edgeArea(second / 2);
                sum += visitor.visit(rules.stiffness(edges[first], edges[second], area), range, true);
            }
        }
        return sum;
    }
}
