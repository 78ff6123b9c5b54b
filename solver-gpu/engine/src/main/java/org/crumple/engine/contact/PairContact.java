package org.crumple.engine.contact;

import java.util.Arrays;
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

    private final Surface surface;
    private final PairRules rules;
    private final Workers workers;
    private final Candidates candidates;
    private final ClosestPoints[] closest;
    private final double[] noMove;
    private final double[] gapsToOthers;
    private final NearFeatures features = new NearFeatures();
    private final Gap gap = new Gap();
    private final Mollifier mollifier = new Mollifier();
    private final Stencil stencil = new Stencil();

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
        candidates = new Candidates(surface, workers, rules.reach(), MARGIN * rules.reach());
        shortenRanges(new Candidates(surface, workers, rules.restReach(), 0));
    }

    private void shortenRanges(Candidates atRest) {
        measure(atRest, surface.restPositions());
        for (int pair = 0; pair < atRest.pointTriangleCount(); pair++) {
            int corner = surface.triangles()[3 * atRest.pointTriangles()[2 * pair + 1]];
            rules.shorten(atRest.pointTriangles()[2 * pair], corner, Math.sqrt(distancesSquared[pair]));
        }
        for (int pair = 0; pair < atRest.edgeEdgeCount(); pair++) {
            int[] edges = atRest.edgeEdges();
            double distance = Math.sqrt(distancesSquared[atRest.pointTriangleCount() + pair]);
            rules.shorten(surface.edges()[2 * edges[2 * pair]], surface.edges()[2 * edges[2 * pair + 1]], distance);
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

    /** Lists the contacts and their film error, and returns the energy stored in the barriers without multipliers. */
    double survey(double[] positions, ContactForces forces, FilmError error) {
        Arrays.fill(gapsToOthers, Double.POSITIVE_INFINITY);
        return sum(positions, (stiffness, range, edges) -> {
            int node = gap.nodes[0];
            int other = gap.nodes[gap.size - 1];
            double weight = fade(positions, edges) * stiffness;
            double force = weight * Barrier.push(gap.distance, range);
            forces.add(gap.size, gap.nodes, gap.weights, gap.normal, force, rules.friction(node, other));
            if (!edges && !rules.isSelf(node, other) && force > 0) {
                error.add(force, gap.distance - rules.film);
                gapsToOthers[node] = Math.min(gapsToOthers[node], gap.distance);
            }
            return weight * Barrier.value(gap.distance, edges ? range : rules.plainPointRange(node, other));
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
