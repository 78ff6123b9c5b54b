package org.crumple.engine.explicit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.explicit.nodes.RigidState;
import org.crumple.engine.model.Account;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.Tool;
import org.jspecify.annotations.Nullable;

/**
 * A rigid body and the nodes that it carries. Forces change its momenta, and a move keeps them, so a free body conserves
 * both to round-off. A body that is free to slide every way, with no supports, is followed at the centre of all its mass.
 */
final class RigidMass {
    final RigidBody body;
    final RigidState state;

    private final Nodes nodes;
    private final int[] carried;
    private final SpatialInertia inertia;
    private final double[] ownCentre;
    private final double reach;
    private final @Nullable RigidRestraint restraint;

    /** Velocity and spin; and the force and moment about the centre, as of the end of the last step. */
    private final double[] motion = new double[6];

    private final double[] load = new double[6];
    /** The applied force, with its weight, and the applied moment, as of the end of the last step. */
    private final double[] weight = new double[3];

    private final double[] torque = new double[3];
    private final double[] momentum = new double[6];
    private final double[] arm = new double[3];
    private final double[] ownBefore = new double[3];
    private final double[] startRotation = new double[9];
    private final double[] startCentre = new double[3];
    private boolean released;
    private double weightWork;
    private double frequencyBound;

    RigidMass(Model model, RigidBody body, Nodes nodes, @Nullable RigidRestraint restraint) {
        this.restraint = restraint;
        this.body = body;
        this.nodes = nodes;
        carried = body.carried().stream()
                .flatMapToInt(group -> Arrays.stream(nodes.of(group)))
                .distinct()
                .toArray();
        double mass = body.mass()
                + Arrays.stream(carried).mapToDouble(node -> nodes.masses[node]).sum();
        Vec3 moment = Arrays.stream(carried)
                .mapToObj(node -> Vec3.at(nodes.rest, node).minus(body.centre()).times(nodes.masses[node]))
                .reduce(Vec3.ZERO, Vec3::plus);
        state = new RigidState(
                body.slides().size() == 3 && restraint == null
                        ? body.centre().plus(moment.times(1 / mass))
                        : body.centre(),
                mass);
        ownCentre = new double[] {
            body.centre().x(), body.centre().y(), body.centre().z()
        };
        double[] vertices =
                body.tool().isPresent() && model.tools().get(body.tool().getAsInt()) instanceof Tool.Meshed meshed
                        ? meshed.vertices()
                        : new double[0];
        reach = IntStream.range(0, vertices.length / 3)
                .mapToDouble(vertex ->
                        Vec3.at(vertices, vertex).minus(state.restCentre).length())
                .max()
                .orElse(0);
        inertia = new SpatialInertia(body);
        weigh();
    }

    /** Takes up the supports that act at a time. */
    void activate(double time) {
        if (restraint != null) {
            restraint.activate(time);
            inertia.free(restraint.slides(), restraint.turns());
            weigh();
        }
    }

    private boolean moves() {
        return released || restraint != null;
    }

    /** Lets it go, with as much of its velocity as its freedoms allow. */
    void release() {
        released = true;
        Vec3 velocity = body.velocity().at(Vec3.at(state.centre, 0));
        Vec3 spin = body.velocity().angular();
        (restraint == null ? body.slides() : restraint.slides())
                .stream()
                        .map(along -> along.times(along.dot(velocity)))
                        .reduce(Vec3.ZERO, Vec3::plus)
                        .store(motion, 0);
        (restraint == null ? body.turns() : restraint.turns())
                .stream()
                        .map(about -> about.times(about.dot(spin)))
                        .reduce(Vec3.ZERO, Vec3::plus)
                        .store(motion, 1);
        publish();
        alignNodes();
    }

    void stop() {
        Arrays.fill(motion, 0);
        publish();
    }

    /** After the nodes have moved freely through the step. The spin is that at the middle of the turn. */
    void openStep(double from, double to, double step) {
        if (restraint != null) {
            restraint.aim(from, to, step);
        }
        if (moves()) {
            weigh();
            kick(step / 2);
            inertia.multiply(motion, momentum);
            armOf(ownCentre, 0);
            for (int axis = 0; axis < 3; axis++) {
                ownBefore[axis] = state.centre[axis] + arm[axis];
            }
            System.arraycopy(state.rotation, 0, startRotation, 0, 9);
            System.arraycopy(state.centre, 0, startCentre, 0, 3);
            if (!body.turns().isEmpty()) {
                moveBy(step / 2);
                moveBy(step / 2);
            }
            moveBy(step);
            if (restraint != null) {
                restraint.enforce(inertia, momentum, motion);
            }
            publish();
        }
        for (int node : carried) {
            armOf(nodes.rest, 3 * node);
            for (int axis = 0; axis < 3; axis++) {
                int k = 3 * node + axis;
                double target = state.centre[axis] + arm[axis];
                nodes.velocities[k] += (target - nodes.positions[k]) / step;
                nodes.positions[k] = target;
                nodes.spins[k] = nodes.inertias[node] > 0 ? motion[3 + axis] : 0;
            }
        }
    }

    /** Lets the load act for a time. */
    private void kick(double time) {
        if (restraint == null) {
            inertia.addResponse(time, load, motion);
        } else if (time > 0) {
            inertia.multiply(motion, momentum);
            for (int k = 0; k < 6; k++) {
                momentum[k] += time * load[k];
            }
            restraint.enforce(inertia, momentum, motion);
        }
    }

    /** Moves from the start of the step at the present motion, and finds the motion that keeps the momenta there. */
    private void moveBy(double time) {
        for (int axis = 0; axis < 3; axis++) {
            double centre = startCentre[axis] + time * motion[axis];
            arm[axis] = state.centre[axis] - centre;
            state.centre[axis] = centre;
        }
        addMoment(arm, momentum, 0, 1, momentum);
        Vec3 turn = Vec3.at(motion, 1).times(time);
        double angle = turn.length();
        for (int column = 0; column < 3 && angle > 0; column++) {
            // Rodrigues' formula.
            Vec3 axis = turn.times(1 / angle);
            Vec3 old = new Vec3(startRotation[column], startRotation[3 + column], startRotation[6 + column]);
            Vec3 across = axis.cross(old);
            Vec3 turned = old.plus(across.times(Math.sin(angle)))
                    .plus(axis.cross(across).times(2 * Math.pow(Math.sin(angle / 2), 2)));
            for (int row = 0; row < 3; row++) {
                state.rotation[3 * row + column] = turned.component(row);
            }
        }
        if (angle > 0) {
            weigh();
            if (restraint == null) {
                Arrays.fill(motion, 0);
                inertia.addResponse(1, momentum, motion);
            } else {
                restraint.solve(inertia, momentum, motion);
            }
        }
    }

    /** After the nodes' accelerations are known. {@code gravity} is the acceleration of free fall now, and {@code applied} the force and moment on it. */
    void closeStep(double step, double[] gravity, double[] applied, Leapfrog leapfrog) {
        System.arraycopy(state.force, 0, load, 0, 3);
        System.arraycopy(state.moment, 0, load, 3, 3);
        armOf(ownCentre, 0);
        for (int axis = 0; axis < 3; axis++) {
            double now = body.mass() * gravity[axis] + applied[axis];
            weightWork += moves() && step > 0
                    ? (weight[axis] + now) / 2 * (state.centre[axis] + arm[axis] - ownBefore[axis])
                    : 0;
            weight[axis] = now;
            load[axis] += now;
            weightWork += (torque[axis] + applied[3 + axis]) / 2 * motion[3 + axis] * step;
            torque[axis] = applied[3 + axis];
            load[3 + axis] += torque[axis];
        }
        addMoment(arm, weight, 0, 1, load);
        for (int node : carried) {
            armOf(nodes.rest, 3 * node);
            addMoment(arm, leapfrog.accelerations, 3 * node, nodes.masses[node], load);
            for (int axis = 0; axis < 3; axis++) {
                load[axis] += nodes.masses[node] * leapfrog.accelerations[3 * node + axis];
                load[3 + axis] += nodes.inertias[node] * leapfrog.spinRates[3 * node + axis];
            }
        }
        frequencyBound = moves() ? state.stiffness * inertia.mobility(reach) : 0;
        if (moves()) {
            kick(step / 2);
            publish();
        }
        alignNodes();
    }

    /** Gives the carried nodes its velocity. */
    void alignNodes() {
        for (int node : carried) {
            armOf(nodes.rest, 3 * node);
            for (int axis = 0; axis < 3; axis++) {
                int next = (axis + 1) % 3;
                int last = (axis + 2) % 3;
                nodes.velocities[3 * node + axis] =
                        motion[axis] + motion[3 + next] * arm[last] - motion[3 + last] * arm[next];
                nodes.spins[3 * node + axis] = nodes.inertias[node] > 0 ? motion[3 + axis] : 0;
            }
        }
    }

    private void publish() {
        System.arraycopy(motion, 0, state.velocity, 0, 3);
        System.arraycopy(motion, 3, state.spin, 0, 3);
    }

    private void weigh() {
        weighOwn(inertia);
        for (int node : carried) {
            armOf(nodes.rest, 3 * node);
            inertia.add(nodes.masses[node], nodes.inertias[node], arm);
        }
        inertia.factorise();
    }

    private void weighOwn(SpatialInertia sum) {
        sum.reset(body.inertia(), state.rotation);
        armOf(ownCentre, 0);
        sum.add(body.mass(), 0, arm);
    }

    /** Sets {@link #arm} to the way from the centre to where a point of the rest shape now is. */
    private void armOf(double[] points, int at) {
        double x = points[at] - state.restCentre.x();
        double y = points[at + 1] - state.restCentre.y();
        double z = points[at + 2] - state.restCentre.z();
        for (int row = 0; row < 3; row++) {
            arm[row] = state.rotation[3 * row] * x + state.rotation[3 * row + 1] * y + state.rotation[3 * row + 2] * z;
        }
    }

    /** Adds lever × force × factor to the last three of six numbers. */
    private static void addMoment(double[] lever, double[] forces, int at, double factor, double[] sum) {
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            sum[3 + axis] += factor * (lever[next] * forces[at + last] - lever[last] * forces[at + next]);
        }
    }

    /** A bound on ω² from its contacts. */
    double frequencyBound() {
        return frequencyBound;
    }

    /** The velocity of its own centre of mass. */
    Vec3 velocity() {
        armOf(ownCentre, 0);
        return Vec3.at(motion, 0).plus(Vec3.at(motion, 1).cross(Vec3.at(arm, 0)));
    }

    /** The kinetic energy and momenta of its own mass, and the work of its loads and supports. */
    Account account() {
        SpatialInertia own = new SpatialInertia(body);
        weighOwn(own);
        double[] momenta = new double[6];
        own.multiply(motion, momenta);
        Vec3 linear = Vec3.at(momenta, 0);
        return new Account(
                Energies.ZERO.withMotion(
                        0,
                        weightWork + (restraint == null ? 0 : restraint.work()),
                        SpatialInertia.dot(motion, momenta) / 2,
                        0),
                linear,
                Vec3.at(momenta, 1).plus(Vec3.at(state.centre, 0).cross(linear)));
    }

    void exchange(StateExchange exchange, String name) {
        state.exchange(exchange, name);
        exchange.array(name + " motion", motion);
        exchange.array(name + " load", load);
        exchange.array(name + " weight", weight);
        exchange.arrayOrZeros(name + " torque", torque);
        if (restraint != null) {
            restraint.exchange(exchange, name);
        }
        released = exchange.number(name + " released", released ? 1 : 0) == 1;
        weightWork = exchange.number(name + " work of weight", weightWork);
        frequencyBound = exchange.number(name + " frequency bound", frequencyBound);
    }
}
