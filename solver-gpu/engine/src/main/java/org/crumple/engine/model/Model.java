package org.crumple.engine.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A whole problem. Bodies, tools and rigid bodies share one set of names, in which a rigid body has its tool's. Time
 * starts at zero and runs on through the stages.
 */
public record Model(
        List<Body> bodies,
        List<Tool> tools,
        List<Support> supports,
        List<Load> loads,
        Friction friction,
        List<Stage> stages,
        Controls controls,
        Dynamics dynamics,
        List<Joint> joints,
        List<Sensor> sensors) {
    /** A model that starts at rest, with no joints or sensors. */
    public Model(
            List<Body> bodies,
            List<Tool> tools,
            List<Support> supports,
            List<Load> loads,
            Friction friction,
            List<Stage> stages,
            Controls controls) {
        this(bodies, tools, supports, loads, friction, stages, controls, Dynamics.NONE, List.of(), List.of());
    }

    public Model withGeometry(List<Body> movedBodies, List<Tool> movedTools) {
        return new Model(
                movedBodies, movedTools, supports, loads, friction, stages, controls, dynamics, joints, sensors);
    }

    public double endTime() {
        return stages.getLast().end();
    }

    /** Where each body's nodes start when all are numbered in turn; the last entry is their count. */
    public int[] firstNodes() {
        int[] first = new int[bodies.size() + 1];
        for (int body = 0; body < bodies.size(); body++) {
            first[body + 1] = first[body] + bodies.get(body).mesh().nodeCount();
        }
        return first;
    }

    /** For each two of the bodies and then the tools, whether they can touch. Tools do so only if one is a rigid body's. */
    public boolean[][] meetings() {
        List<String> names = Stream.concat(
                        bodies.stream().map(Body::name), tools.stream().map(Tool::name))
                .toList();
        boolean[] free = new boolean[names.size()];
        Arrays.fill(free, 0, bodies.size(), true);
        dynamics.rigidBodies().forEach(rigid -> rigid.tool().ifPresent(tool -> free[bodies.size() + tool] = true));
        boolean[][] meet = new boolean[free.length][free.length];
        for (int first = 0; first < free.length; first++) {
            for (int second = 0; second < free.length; second++) {
                meet[first][second] = (first == second ? first < bodies.size() : free[first] || free[second])
                        && friction.scope().meet(names.get(first), names.get(second));
            }
        }
        return meet;
    }
}
