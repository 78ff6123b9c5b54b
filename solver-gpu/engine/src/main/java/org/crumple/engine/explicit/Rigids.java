package org.crumple.engine.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.explicit.nodes.RigidState;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.RigidHold;
import org.crumple.engine.model.ToolState;

/** The tools and rigid bodies: their motion, and the impulse and work of the forces on the tools. */
final class Rigids {
    private final Model model;
    private final List<RigidMass> masses;
    private final List<RigidState> tools = new ArrayList<>();
    private final double[] gravity = new double[3];

    /** The force and moment that loads put on each rigid body. */
    private final double[][] applied;

    /** Of each rigid support, since the last sample. */
    private final double[] supportImpulses;

    // Three numbers for each tool: the force at the end of the last step, and its impulse since the last sample and
    // ever.
    private final double[] forces;
    private final double[] recentImpulses;
    private final double[] impulses;

    private double drivenWork;

    Rigids(Model model, Nodes nodes) {
        this.model = model;
        List<RigidBody> bodies = model.dynamics().rigidBodies();
        applied = new double[bodies.size()][6];
        supportImpulses = new double[model.dynamics().rigidSupports().size()];
        masses = IntStream.range(0, bodies.size())
                .mapToObj(index -> new RigidMass(
                        model,
                        bodies.get(index),
                        nodes,
                        RigidHold.isSupported(model, index) ? new RigidRestraint(model, index, supportImpulses) : null))
                .toList();
        for (int tool = 0; tool < model.tools().size(); tool++) {
            tools.add(new RigidState(Vec3.ZERO, Double.POSITIVE_INFINITY));
        }
        masses.forEach(mass -> mass.body.tool().ifPresent(tool -> tools.set(tool, mass.state)));
        forces = new double[3 * tools.size()];
        recentImpulses = new double[forces.length];
        impulses = new double[forces.length];
    }

    List<RigidState> tools() {
        return tools;
    }

    List<RigidMass> masses() {
        return masses;
    }

    /** Moves them through a step of the test's time that takes {@code step} to simulate. */
    void openStep(double from, double to, double step) {
        for (int index = 0; index < tools.size(); index++) {
            RigidState tool = tools.get(index);
            if (isDriven(tool)) {
                Motion motion = model.tools().get(index).motion();
                double travel = motion.travel().at(to) - motion.travel().at(0);
                for (int axis = 0; axis < 3; axis++) {
                    double place = travel * motion.direction().component(axis);
                    tool.velocity[axis] = (place - tool.centre[axis]) / step;
                    tool.centre[axis] = place;
                }
            }
        }
        for (int index = 0; index < masses.size(); index++) {
            masses.get(index).openStep(from, to, step);
        }
    }

    /** Takes the forces that contact has left. {@code impulseTime} is the test's time that counts towards impulse. */
    void closeStep(double time, double step, double impulseTime, Leapfrog leapfrog) {
        for (int k = 0; k < forces.length; k++) {
            RigidState tool = tools.get(k / 3);
            double mean = (forces[k] + tool.force[k % 3]) / 2;
            forces[k] = tool.force[k % 3];
            recentImpulses[k] += mean * step;
            impulses[k] += mean * impulseTime;
            drivenWork -= isDriven(tool) ? mean * tool.velocity[k % 3] * step : 0;
        }
        findLoads(time);
        for (int index = 0; index < masses.size(); index++) {
            masses.get(index).closeStep(step, gravity, applied[index], leapfrog);
        }
        for (int index = 0; index < tools.size(); index++) {
            Arrays.fill(tools.get(index).force, 0);
            Arrays.fill(tools.get(index).moment, 0);
            tools.get(index).stiffness = 0;
        }
    }

    private void findLoads(double time) {
        for (double[] each : applied) {
            Arrays.fill(each, 0);
        }
        Arrays.fill(gravity, 0);
        for (int index = 0; index < model.loads().size(); index++) {
            if (model.loads().get(index) instanceof Load.Gravity(Vec3 acceleration, Curve scale)) {
                acceleration.times(scale.at(time)).addTo(gravity, 0);
            } else if (model.loads().get(index)
                    instanceof Load.OnRigidBody(int body, Vec3 force, Vec3 moment, Curve scale)) {
                force.times(scale.at(time)).addTo(applied[body], 0);
                moment.times(scale.at(time)).addTo(applied[body], 1);
            }
        }
    }

    private static boolean isDriven(RigidState tool) {
        return tool.mass == Double.POSITIVE_INFINITY;
    }

    double frequencyBound() {
        double bound = 0;
        for (int index = 0; index < masses.size(); index++) {
            bound = Math.max(bound, masses.get(index).frequencyBound());
        }
        return bound;
    }

    double drivenWork() {
        return drivenWork;
    }

    /** Each tool, with its mean force over the simulated time since this was last asked. */
    List<ToolState> takeTools(double interval) {
        List<ToolState> states = IntStream.range(0, tools.size())
                .mapToObj(tool -> new ToolState(
                        tools.get(tool).pose(),
                        interval > 0 ? Vec3.at(recentImpulses, tool).times(1 / interval) : Vec3.at(forces, tool),
                        Vec3.at(impulses, tool)))
                .toList();
        Arrays.fill(recentImpulses, 0);
        return states;
    }

    /** Each rigid support's mean force or moment, likewise. */
    List<Vec3> takeReactions(double interval) {
        List<Vec3> reactions = IntStream.range(0, supportImpulses.length)
                .mapToObj(support -> model.dynamics()
                        .rigidSupports()
                        .get(support)
                        .motion()
                        .direction()
                        .times(interval > 0 ? supportImpulses[support] / interval : 0))
                .toList();
        Arrays.fill(supportImpulses, 0);
        return reactions;
    }

    void exchange(StateExchange state) {
        for (int index = 0; index < tools.size(); index++) {
            tools.get(index).exchange(state, "tool " + index);
        }
        for (int index = 0; index < masses.size(); index++) {
            masses.get(index).exchange(state, "rigid body " + index);
        }
        state.array("tool forces", forces);
        state.array("tool impulses", impulses);
        drivenWork = state.number("work of tools", drivenWork);
    }
}
