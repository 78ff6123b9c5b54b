package org.crumple.engine.explicit.contact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Dynamics;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.RigidHold;
import org.crumple.engine.model.Stage;

/**
 * How stiff a new contact is. A vertex's capacity is m ω², with the ω that limits the step at the start, or its
 * elements' present stiffness if that is more. The contacts at a vertex aim at a fifth of it, which costs 9% of the step.
 */
final class Stiffnesses {
    private static final double PLANE_SHARE = 0.17;

    /** Leaves room for the tool's own vertices, which press on the body too. */
    private static final double TOOL_SHARE = 0.13;

    /** Both sides press on each other, and a spring between two masses counts twice for each. */
    private static final double PAIR_SHARE = 0.04;

    /** A shell can be pressed from both sides. */
    private static final double SHELL_SHARE = 0.025;

    /** In slow loading, penetration is taken up over this many transits of a wave through the bodies. */
    private static final double TAKE_UP_TRANSITS = 2.5;

    /** With no element to set the step, a run is taken to have at least this many. */
    private static final double FEWEST_STEPS = 10_000;

    private final Model model;
    private final Vertices vertices;
    private final Nodes nodes;
    private final Pairing pairing;
    private final double size;
    private final double[] capacities;
    private double frequencySquared;
    private double takeUp;

    Stiffnesses(Model model, Vertices vertices, Pairing pairing, double size) {
        this.model = model;
        this.vertices = vertices;
        this.pairing = pairing;
        this.size = size;
        nodes = vertices.nodes;
        capacities = new double[vertices.count];
    }

    /** Reads the nodes' masses and stiffnesses at the start. */
    void calibrate(Facets facets) {
        frequencySquared = limitingFrequencySquared();
        Arrays.fill(capacities, Double.POSITIVE_INFINITY);
        for (int node = 0; node < nodes.count; node++) {
            capacities[node] = Math.max(nodes.masses[node] * frequencySquared, nodes.stiffness[node]);
        }
        for (int owner = vertices.bodyCount; owner < vertices.ownerCount(); owner++) {
            int first = vertices.first[owner];
            int end = vertices.first[owner + 1];
            double perArea = lightestMass(owner)
                    * frequencySquared
                    / Arrays.stream(facets.areas, first, end).sum();
            for (int vertex = first; vertex < end && Double.isFinite(perArea); vertex++) {
                capacities[vertex] = perArea * facets.areas[vertex];
            }
        }
        takeUp = isSlow() ? 1 / (TAKE_UP_TRANSITS * transitSteps()) : 0;
    }

    private double limitingFrequencySquared() {
        double highest = 0;
        double highestLoose = 0;
        for (int node = 0; node < nodes.count; node++) {
            double squared = nodes.masses[node] > 0 ? nodes.stiffness[node] / nodes.masses[node] : 0;
            highest = Math.max(highest, squared);
            highestLoose = Math.max(highestLoose, pairing.isCarried(node) ? 0 : squared);
        }
        if (highest == 0) {
            double step = Math.min(model.controls().maxTimeStep(), model.endTime() / FEWEST_STEPS);
            return frequencySquaredAt(step);
        }
        return Math.min(
                highestLoose > 0 ? highestLoose : highest,
                frequencySquaredAt(model.controls().massScalingStep()));
    }

    /** The ω² that has this stable step, 0.9 · 2/ω, once contact has added its fifth. */
    private static double frequencySquaredAt(double step) {
        return 1.8 * 1.8 / (1.2 * step * step);
    }

    /** The least mass that a force on a tool can feel: 1/(1/m + r²/I) where it can turn. */
    private double lightestMass(int owner) {
        double compliance = 1 / vertices.tool(owner).mass;
        for (int index = 0; index < model.dynamics().rigidBodies().size(); index++) {
            RigidBody rigid = model.dynamics().rigidBodies().get(index);
            if (rigid.tool().orElse(-1) == owner - vertices.bodyCount && RigidHold.isDriven(model, index)) {
                return Double.POSITIVE_INFINITY;
            }
            double[] tensor = rigid.inertia();
            double inertia = Math.min(tensor[0], Math.min(tensor[1], tensor[2]));
            if (rigid.tool().orElse(-1) == owner - vertices.bodyCount
                    && !rigid.turns().isEmpty()
                    && inertia > 0) {
                double arm = 0;
                for (int vertex = vertices.first[owner]; vertex < vertices.first[owner + 1]; vertex++) {
                    Vec3 offset = Vec3.at(vertices.rest, vertex).minus(rigid.centre());
                    arm = Math.max(arm, offset.length());
                }
                compliance += arm * arm / inertia;
            }
        }
        return 1 / compliance;
    }

    /** Any mass that is not meshed would swing more slowly than the take-up allows for. */
    private boolean isSlow() {
        Dynamics dynamics = model.dynamics();
        return model.stages().stream().noneMatch(Stage::inertia)
                && IntStream.range(0, dynamics.rigidBodies().size())
                        .allMatch(index ->
                                dynamics.rigidBodies().get(index).mass() == 0 || RigidHold.isDriven(model, index))
                && dynamics.pointMasses().isEmpty();
    }

    /** About how many steps a wave takes through all the bodies, at the speed of the slowest. */
    private double transitSteps() {
        double slowest = frequencySquared;
        for (int body = 0; body < vertices.bodyCount; body++) {
            int first = nodes.first[body];
            int end = nodes.first[body + 1];
            slowest = Math.min(
                    slowest,
                    Arrays.stream(nodes.stiffness, first, end).sum()
                            / Arrays.stream(nodes.masses, first, end).sum());
        }
        return Bounds.of(nodes.rest).size().length() / size * Math.sqrt(frequencySquared / slowest);
    }

    /** The share of its lag that a spring's take-up makes good in a step; zero but in slow loading. */
    double takeUp() {
        return takeUp;
    }

    /** In N/m. A fine mesh shares the capacity of a coarse one among its many vertices. */
    double of(Touch touch, double[] areas) {
        double ownCompliance = 0;
        double ownArea = 0;
        for (int k = 0; k < touch.ownCount; k++) {
            ownCompliance += Math.abs(touch.weights[k]) / capacity(touch.vertices[k]);
            ownArea += Math.abs(touch.weights[k]) * areas[touch.vertices[k]];
        }
        double otherCompliance = 0;
        for (int k = touch.ownCount; k < touch.count; k++) {
            int vertex = touch.vertices[k];
            double crowding = ownArea > 0 ? Math.max(1, areas[vertex] / ownArea) : 1;
            otherCompliance += Math.abs(touch.weights[k]) * crowding / capacity(vertex);
        }
        if (touch.isOnPlane() && vertices.isTool(touch.ownOwner())) {
            int crowd = vertices.first[touch.ownOwner() + 1] - vertices.first[touch.ownOwner()];
            otherCompliance = crowd / (vertices.tool(touch.owner).mass * frequencySquared);
        }
        return share(touch) / Math.max(ownCompliance, otherCompliance);
    }

    private double capacity(int vertex) {
        return vertex < nodes.count ? Math.max(capacities[vertex], nodes.stiffness[vertex]) : capacities[vertex];
    }

    private double share(Touch touch) {
        if (touch.isOnPlane()) {
            return PLANE_SHARE;
        }
        if (touch.ownCount == 1 && vertices.isTool(touch.owner) && !vertices.isTool(touch.ownOwner())) {
            return TOOL_SHARE;
        }
        return vertices.radius(touch.vertices[0]) > 0 && vertices.radius(touch.vertices[3]) > 0
                ? SHELL_SHARE
                : PAIR_SHARE;
    }

    void exchange(StateExchange state) {
        state.array("contact capacities", capacities);
        frequencySquared = state.number("contact frequency", frequencySquared);
        takeUp = state.number("contact take-up", takeUp);
    }
}
