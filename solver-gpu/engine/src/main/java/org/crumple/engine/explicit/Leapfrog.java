package org.crumple.engine.explicit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Model;
import org.crumple.engine.parallel.Workers;

/**
 * Central differences for the nodes, written so that velocities are known at the ends of steps:
 *
 * <pre>v += a Δt/2,   x += v Δt,   a = f(x)/m,   v += a Δt/2</pre>
 */
final class Leapfrog {
    /** The share of the critical step that is taken. */
    private static final double SAFETY = 0.9;

    /** The elements' force on each node. */
    final double[] internalForces;

    final double[] accelerations;
    final double[] spinRates;

    private final double[] internalMoments;
    private final Nodes nodes;
    private final List<NodeRange> ranges;
    private final Workers workers;
    private final AppliedLoads loads;
    private final Damping damping;
    private final double stepShare;

    /** Mass scaling keeps each node's mass above its stiffness times this. */
    private final double massPerStiffness;

    // For each range: the bound on ω² now, and the mass added and the energy lost so far.
    private final double[] frequencyBounds;
    private final double[] addedMasses;
    private final double[] losses;

    private final Workers.Task opening = (range, _) -> open(range);
    private final Workers.Task closing = (range, _) -> close(range);
    private double step;

    Leapfrog(Model model, Nodes nodes, Batches batches, AppliedLoads loads, Damping damping, Workers workers) {
        this.nodes = nodes;
        this.loads = loads;
        this.damping = damping;
        this.workers = workers;
        ranges = NodeRange.all(nodes, batches.all());
        internalForces = new double[3 * nodes.count];
        internalMoments = new double[3 * nodes.count];
        accelerations = new double[3 * nodes.count];
        spinRates = new double[3 * nodes.count];
        frequencyBounds = new double[ranges.size()];
        addedMasses = new double[ranges.size()];
        losses = new double[ranges.size()];
        stepShare = SAFETY * model.controls().stepScale();
        massPerStiffness = Math.pow(model.controls().massScalingStep() / (2 * SAFETY), 2);
    }

    /** Before the first step, gives contact the stiffness and the scaled masses that it starts from. */
    void survey() {
        for (int range = 0; range < ranges.size(); range++) {
            ranges.get(range).gather(internalForces, internalMoments, nodes.stiffness);
            scaleMasses(range);
        }
    }

    /** The first half of the change in velocity, and the move. */
    void openStep(double length) {
        step = length;
        workers.forEach(ranges.size(), opening);
    }

    /** The new accelerations, and the second half of the change in velocity. */
    void closeStep() {
        workers.forEach(ranges.size(), closing);
    }

    private void open(int index) {
        NodeRange range = ranges.get(index);
        addScaled(range, step / 2, accelerations, nodes.velocities);
        addScaled(range, step, nodes.velocities, nodes.positions);
        if (range.turns()) {
            addScaled(range, step / 2, spinRates, nodes.spins);
        }
    }

    private void close(int index) {
        NodeRange range = ranges.get(index);
        range.gather(internalForces, internalMoments, nodes.stiffness);
        if (massPerStiffness > 0) {
            scaleMasses(index);
        }
        loads.addTo(range, nodes.appliedForces);
        losses[index] += damping.apply(range, step, internalForces, internalMoments);
        accelerate(range, internalForces, nodes.appliedForces, nodes.masses, accelerations, nodes.velocities);
        if (range.turns()) {
            accelerate(range, internalMoments, nodes.appliedMoments, nodes.inertias, spinRates, nodes.spins);
        }
        double bound = 0;
        for (int node = range.from(); node < range.to(); node++) {
            bound = Math.max(bound, frequencyBound(node));
        }
        frequencyBounds[index] = bound;
        Arrays.fill(nodes.appliedStiffness, range.from(), range.to(), 0);
    }

    private double frequencyBound(int node) {
        return (nodes.stiffness[node] + nodes.appliedStiffness[node]) / nodes.masses[node];
    }

    private void accelerate(
            NodeRange range, double[] internal, double[] applied, double[] inertia, double[] rates, double[] speeds) {
        double half = step / 2;
        for (int node = range.from(); node < range.to(); node++) {
            double inverse = inertia[node] > 0 ? 1 / inertia[node] : 0;
            for (int k = 3 * node; k < 3 * node + 3; k++) {
                double rate = (internal[k] + applied[k]) * inverse;
                applied[k] = 0;
                rates[k] = rate;
                speeds[k] += half * rate;
            }
        }
    }

    /** Mass that is added on the way joins at rest, which keeps the momentum and loses a little energy. */
    private void scaleMasses(int index) {
        NodeRange range = ranges.get(index);
        for (int node = range.from(); node < range.to(); node++) {
            double needed = massPerStiffness * nodes.stiffness[node];
            if (needed > nodes.masses[node]) {
                double kept = nodes.masses[node] / needed;
                losses[index] += (1 - kept) * kineticEnergy(nodes, node);
                addedMasses[index] += needed - nodes.masses[node];
                nodes.masses[node] = needed;
                nodes.inertias[node] /= kept;
                for (int k = 3 * node; k < 3 * node + 3; k++) {
                    nodes.velocities[k] *= kept;
                    nodes.spins[k] *= kept;
                }
            }
        }
    }

    private static void addScaled(NodeRange range, double factor, double[] from, double[] to) {
        int end = 3 * range.to();
        for (int k = 3 * range.from(); k < end; k++) {
            to[k] += factor * from[k];
        }
    }

    static double kineticEnergy(Nodes nodes, int node) {
        double twice = 0;
        for (int k = 3 * node; k < 3 * node + 3; k++) {
            twice += nodes.masses[node] * nodes.velocities[k] * nodes.velocities[k]
                    + nodes.inertias[node] * nodes.spins[k] * nodes.spins[k];
        }
        return twice / 2;
    }

    /** The step to take next, given the bound on ω² of whatever else moves. */
    double stableStep(double otherBound) {
        double bound = otherBound;
        for (double own : frequencyBounds) {
            bound = Math.max(bound, own);
        }
        return stepShare * damping.criticalStep(Math.sqrt(bound));
    }

    /** The node whose elements set the step. */
    int stiffestNode() {
        return nodeWithLargest(this::frequencyBound);
    }

    /** The node with the largest acceleration, or the first whose acceleration is not a number. */
    int wildestNode() {
        return nodeWithLargest(node -> Vec3.at(accelerations, node).length());
    }

    private int nodeWithLargest(IntToDoubleFunction measure) {
        return IntStream.range(0, nodes.count)
                .boxed()
                .max(Comparator.comparingDouble(measure::applyAsDouble))
                .orElseThrow();
    }

    double addedMass() {
        return Arrays.stream(addedMasses).sum();
    }

    /** What damping and mass scaling have taken from a body, in J. */
    double loss(int body) {
        return IntStream.range(0, losses.length)
                .filter(range -> ranges.get(range).body() == body)
                .mapToDouble(range -> losses[range])
                .sum();
    }

    void exchange(StateExchange state) {
        state.array("accelerations", accelerations);
        state.array("spin rates", spinRates);
        state.array("frequency bounds", frequencyBounds);
        state.array("added masses", addedMasses);
        state.array("nodal losses", losses);
    }
}
