package org.crumple.engine.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Grip;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.Support;

/** Holds nodes to their supports' motion by correcting their velocities, and books the impulse and work of that. */
final class Restraints {
    private final Model model;
    private final Nodes nodes;

    /** Each support's speed in the present step. */
    private final double[] speeds;

    private final double[] impulses;
    private final double[] work;
    private final double[] correction = new double[3];
    private final double[] before = new double[3];
    private List<Integer> active = List.of();
    private Held[] held = new Held[0];
    private int[] heldNodes = {};
    private Locked[] locked = new Locked[0];

    /** A node's grips, with three numbers of a direction and of a dual for each. */
    private record Held(int node, int body, int[] supports, double[] directions, double[] duals) {}

    /** A shell's node that cannot turn about some axes, which are at right angles; three numbers each. */
    private record Locked(int node, double[] axes) {}

    Restraints(Model model, Nodes nodes) {
        this.model = model;
        this.nodes = nodes;
        speeds = new double[model.supports().size()];
        impulses = new double[speeds.length];
        work = new double[model.bodies().size()];
    }

    /** Returns whether the supports have changed. */
    boolean activate(double time) {
        List<Integer> now = Grip.activeAt(model, time);
        if (now.equals(active)) {
            return false;
        }
        active = now;
        held = Grip.byNode(model, active).entrySet().stream()
                .map(entry -> new Held(
                        entry.getKey(),
                        nodes.bodyOf(entry.getKey()),
                        entry.getValue().stream().mapToInt(Grip::support).toArray(),
                        flat(entry.getValue().stream().map(grip -> grip.direction(model))),
                        flat(entry.getValue().stream().map(Grip::dual))))
                .toArray(Held[]::new);
        heldNodes = Arrays.stream(held).mapToInt(Held::node).toArray();
        Map<Integer, List<Vec3>> axes = new TreeMap<>();
        for (int index : active) {
            Support support = model.supports().get(index);
            for (int node : nodes.of(new NodeGroup(support.body(), support.nodes()))) {
                if (nodes.inertias[node] > 0) {
                    support.turnsHeld()
                            .forEach(axis -> extend(axes.computeIfAbsent(node, _ -> new ArrayList<>()), axis));
                }
            }
        }
        locked = axes.entrySet().stream()
                .map(entry -> new Locked(entry.getKey(), flat(entry.getValue().stream())))
                .toArray(Locked[]::new);
        return true;
    }

    private static void extend(List<Vec3> basis, Vec3 axis) {
        Vec3 across = basis.stream().reduce(axis, (rest, known) -> rest.minus(known.times(known.dot(rest))));
        if (across.length() > 1e-6) {
            basis.add(across.unit());
        }
    }

    private static double[] flat(Stream<Vec3> vectors) {
        return vectors.flatMapToDouble(vector -> DoubleStream.of(vector.x(), vector.y(), vector.z()))
                .toArray();
    }

    /** After the nodes have moved freely through a step of the test's time that took {@code step} to simulate. */
    void afterMove(double from, double to, double step, double[] accelerations) {
        for (int support = 0; support < speeds.length; support++) {
            Curve travel = model.supports().get(support).motion().travel();
            speeds[support] = (travel.at(to) - travel.at(from)) / step;
        }
        correct(step, step, accelerations);
    }

    /** After the second half of the change in velocity. */
    void afterForces(double step, double[] accelerations) {
        correct(step, 0, accelerations);
    }

    /** Takes the share of other impulses that the supports bear. They were dealt before a move of this length, or none. */
    void absorb(double moved) {
        for (Held hold : held) {
            enforce(hold);
            book(hold, moved, nodes.velocities, 3 * hold.node);
        }
    }

    /** The projector on the directions in which a node is free, by rows. */
    double[] freedoms(int node) {
        double[] projector = {1, 0, 0, 0, 1, 0, 0, 0, 1};
        int found = Arrays.binarySearch(heldNodes, node);
        for (int at = 0; found >= 0 && at < held[found].duals.length; at += 3) {
            for (int k = 0; k < 9; k++) {
                projector[k] -= held[found].duals[at + k / 3] * held[found].directions[at + k % 3];
            }
        }
        return projector;
    }

    private void correct(double step, double moved, double[] accelerations) {
        for (Held hold : held) {
            int at = 3 * hold.node;
            for (int axis = 0; axis < 3; axis++) {
                before[axis] = nodes.velocities[at + axis] - accelerations[at + axis] * step / 2;
            }
            enforce(hold);
            book(hold, moved, before, 0);
        }
        lockTurns();
    }

    /** Books the last correction, given the node's velocity before the half step. */
    private void book(Held hold, double moved, double[] velocity, int at) {
        for (int axis = 0; axis < 3; axis++) {
            nodes.positions[3 * hold.node + axis] += correction[axis] * moved;
        }
        for (int grip = 0; grip < hold.supports.length; grip++) {
            double impulse = nodes.masses[hold.node] * dot(hold.duals, 3 * grip, correction, 0);
            impulses[hold.supports[grip]] += impulse;
            work[hold.body] +=
                    impulse * (dot(hold.directions, 3 * grip, velocity, at) + speeds[hold.supports[grip]]) / 2;
        }
    }

    /** Takes from launched nodes the velocity that their supports do not allow. */
    void afterLaunch() {
        for (Held hold : held) {
            enforce(hold);
        }
        lockTurns();
    }

    private void enforce(Held hold) {
        Arrays.fill(correction, 0);
        for (int grip = 0; grip < hold.supports.length; grip++) {
            double lack = speeds[hold.supports[grip]] - dot(hold.directions, 3 * grip, nodes.velocities, 3 * hold.node);
            for (int axis = 0; axis < 3; axis++) {
                correction[axis] += lack * hold.duals[3 * grip + axis];
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            nodes.velocities[3 * hold.node + axis] += correction[axis];
        }
    }

    private void lockTurns() {
        for (Locked lock : locked) {
            for (int at = 0; at < lock.axes.length; at += 3) {
                double along = dot(lock.axes, at, nodes.spins, 3 * lock.node);
                for (int axis = 0; axis < 3; axis++) {
                    nodes.spins[3 * lock.node + axis] -= along * lock.axes[at + axis];
                }
            }
        }
    }

    private static double dot(double[] first, int firstAt, double[] second, int secondAt) {
        return first[firstAt] * second[secondAt]
                + first[firstAt + 1] * second[secondAt + 1]
                + first[firstAt + 2] * second[secondAt + 2];
    }

    /** Each support's mean force over the simulated time since this was last asked. */
    List<Vec3> takeReactions(double interval) {
        List<Vec3> reactions = IntStream.range(0, impulses.length)
                .mapToObj(support -> model.supports()
                        .get(support)
                        .motion()
                        .direction()
                        .times(interval > 0 ? impulses[support] / interval : 0))
                .toList();
        Arrays.fill(impulses, 0);
        return reactions;
    }

    double work(int body) {
        return work[body];
    }

    void exchange(StateExchange state) {
        state.array("support speeds", speeds);
        state.array("work of supports", work);
    }
}
