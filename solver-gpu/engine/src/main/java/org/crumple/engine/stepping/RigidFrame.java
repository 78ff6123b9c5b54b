package org.crumple.engine.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.SymmetricEigen;
import org.crumple.core.math.Vec3;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Pose;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.RigidHold;
import org.crumple.engine.model.Tool;

/**
 * A rigid body as nodes that move together: its tool's, those that it carries, and a frame of seven. The frame is the
 * centre and a pair of points on each principal axis, with masses that give the body's mass and inertia. So the
 * integrator, gravity and the ledger treat it as they do any nodes, and its pose is read from their positions.
 */
final class RigidFrame {
    static final int POINTS = 7;

    final RigidBody body;

    /** The first of the frame's nodes. */
    final int centre;

    final int[] carried;

    private final int[] members;
    private final double[] rest;
    private final double radius;
    private final boolean turns;
    private final boolean supported;
    private List<Twist> freedoms;
    private boolean released;

    /** The prescribed velocity in the step under way, and the prescribed move that is still to be made. */
    private Twist rate = Twist.ZERO;

    private Twist pending = Twist.ZERO;

    RigidFrame(Model model, int index, Surface surface, int centre) {
        body = model.dynamics().rigidBodies().get(index);
        supported = RigidHold.isSupported(model, index);
        this.centre = centre;
        rest = surface.restPositions();
        radius = arm(rest, centre + 1).length();
        carried = body.carried().stream()
                .flatMapToInt(group -> Arrays.stream(group.nodes()).map(node -> surface.firstNode(group.body()) + node))
                .distinct()
                .toArray();
        IntStream toolNodes = body.tool().stream()
                .map(tool -> model.bodies().size() + tool)
                .flatMap(owner -> IntStream.range(surface.firstNode(owner), surface.firstNode(owner + 1)));
        members = IntStream.concat(IntStream.concat(Arrays.stream(carried), toolNodes), IntStream.range(centre, end()))
                .toArray();
        turns = !body.turns().isEmpty()
                && body.tool().stream().noneMatch(tool -> model.tools().get(tool) instanceof Tool.Plane);
        freedoms = twists(body.slides(), turns ? body.turns() : List.of());
    }

    private static List<Twist> twists(List<Vec3> slides, List<Vec3> axes) {
        return Stream.concat(
                        slides.stream().map(along -> new Twist(along, Vec3.ZERO)),
                        axes.stream().map(about -> new Twist(Vec3.ZERO, about)))
                .toList();
    }

    /** The frame's points at rest, as far out as the body reaches, so that they move about as far as any of it. */
    static double[] restPoints(Model model, RigidBody body) {
        double reach = Math.max(Surface.featureSize(model.bodies().getFirst().mesh()), body.reach(model));
        if (body.mass() > 0) {
            reach = Math.max(reach, Math.sqrt(halfTrace(body) / body.mass()));
        }
        double[] axes = principalAxes(body).vectors;
        double[] points = new double[3 * POINTS];
        body.centre().store(points, 0);
        for (int k = 0; k < POINTS - 1; k++) {
            body.centre()
                    .plus(Vec3.at(axes, k / 2).times(k % 2 == 0 ? reach : -reach))
                    .store(points, 1 + k);
        }
        return points;
    }

    private static SymmetricEigen principalAxes(RigidBody body) {
        double[] tensor = body.inertia();
        SymmetricEigen eigen = new SymmetricEigen();
        eigen.decompose(tensor[0], tensor[1], tensor[2], tensor[3], tensor[4], tensor[5]);
        return eigen;
    }

    private static double halfTrace(RigidBody body) {
        return (body.inertia()[0] + body.inertia()[1] + body.inertia()[2]) / 2;
    }

    /** Along a principal axis ∫ r² dm = ½ tr I − Iᵢ. An inertia given about one axis alone makes a mass negative. */
    void lump(double[] masses) {
        double[] moments = principalAxes(body).values;
        masses[centre] = body.mass() - halfTrace(body) / (radius * radius);
        for (int k = 0; k < POINTS - 1; k++) {
            masses[centre + 1 + k] = (halfTrace(body) - moments[k / 2]) / (2 * radius * radius);
        }
    }

    /** One past the frame's last node. */
    int end() {
        return centre + POINTS;
    }

    boolean has(int node) {
        return Arrays.stream(members).anyMatch(member -> member == node);
    }

    void activate(double time) {
        released = supported || body.release() <= time;
    }

    /** Leaves it only the freedoms that its supports do. */
    void hold(RigidHold sliding, RigidHold turning) {
        freedoms = twists(sliding.free(), turns ? turning.free() : List.of());
    }

    /** Sets a move at its nodes to the one that is prescribed for a step of this length. */
    void prescribe(Twist whole, double step, double[] positions, double[] move) {
        rate = Twist.ZERO.plus(1 / step, whole);
        pending = whole;
        spread(pending, positions, move);
    }

    /** Once a share of the pending move is made, sets what is left of it, for its nodes where they now are. */
    void advance(double fraction, double[] positions, double[] move) {
        pending = pending.plus(-fraction, pending);
        spread(pending, positions, move);
    }

    /** The length that makes a force of a moment. */
    double radius() {
        return radius;
    }

    /** They are orthonormal; there are none until it is released. */
    List<Twist> freedoms() {
        return released ? freedoms : List.of();
    }

    boolean mayTurn() {
        return released && turns;
    }

    /** The part of a twist that its freedoms allow. */
    Twist allowed(Twist twist) {
        Twist sum = Twist.ZERO;
        for (Twist freedom : freedoms()) {
            sum = sum.plus(freedom.dot(twist), freedom);
        }
        return sum;
    }

    private Vec3 arm(double[] positions, int node) {
        return Vec3.at(positions, node).minus(Vec3.at(positions, centre));
    }

    /** The rigid part of a field, read at the frame. */
    Twist read(double[] positions, double[] field) {
        Vec3 moment = Vec3.ZERO;
        for (int node = centre + 1; node < end(); node++) {
            moment = moment.plus(arm(positions, node).cross(arm(field, node)));
        }
        return new Twist(Vec3.at(field, centre), moment.times(1 / (4 * radius * radius)));
    }

    /** Sets a field at all its nodes. */
    void spread(Twist twist, double[] positions, double[] field) {
        for (int node : members) {
            twist.at(arm(positions, node)).store(field, node);
        }
    }

    Twist resultant(double[] positions, IntFunction<Vec3> forceAt) {
        Twist sum = Twist.ZERO;
        for (int node : members) {
            sum = sum.plus(1, Twist.ofForce(forceAt.apply(node), arm(positions, node)));
        }
        return sum;
    }

    /** Sets forces on the frame alone that do the work of those on all its nodes, in every move that it can make. */
    void gather(double[] positions, double[] forces, double[] gathered) {
        Twist load = allowed(resultant(positions, node -> Vec3.at(forces, node)));
        load.linear().store(gathered, centre);
        for (int node = centre + 1; node < end(); node++) {
            load.angular()
                    .cross(arm(positions, node))
                    .times(1 / (4 * radius * radius))
                    .store(gathered, node);
        }
    }

    /** What the curvature of its nodes' paths adds to the second derivative in two turns a and b: Σ g·sym(a × (b × r)). */
    double turningStiffness(Vec3 first, Vec3 second, double[] positions, double[] gradient) {
        double sum = 0;
        for (int node : members) {
            Vec3 arm = arm(positions, node);
            sum += Vec3.at(gradient, node).dot(first.cross(second.cross(arm)).plus(second.cross(first.cross(arm))));
        }
        return sum / 2;
    }

    /** Places its nodes a share along a small rigid move, with the turn made exactly (Rodrigues' formula). */
    void turn(double[] positions, double[] move, double fraction, double[] moved) {
        Twist twist = supported ? read(positions, move) : allowed(read(positions, move));
        double angle = fraction * twist.angular().length();
        Vec3 axis = angle > 0 ? twist.angular().unit() : Vec3.ZERO;
        Vec3 shift = twist.linear().times(fraction);
        double sine = Math.sin(angle);
        double versine = 2 * Math.pow(Math.sin(angle / 2), 2);
        for (int node : members) {
            Vec3 across = axis.cross(arm(positions, node));
            Vec3 way = shift.plus(across.times(sine)).plus(axis.cross(across).times(versine));
            Vec3.at(positions, node).plus(way).store(moved, node);
        }
    }

    /** Makes its nodes' velocities and accelerations those of a rigid motion, with the same momenta and rates of them. */
    void conform(double[] positions, double[] masses, double[] velocities, double[] accelerations) {
        Twist velocity = fit(
                        positions, masses, node -> Vec3.at(velocities, node).minus(rate.at(arm(positions, node))))
                .plus(1, rate);
        spread(velocity, positions, velocities);
        Vec3 spin = velocity.angular();
        IntFunction<Vec3> inward = node -> spin.cross(spin.cross(arm(positions, node)));
        Twist acceleration =
                fit(positions, masses, node -> Vec3.at(accelerations, node).minus(inward.apply(node)));
        for (int node : members) {
            acceleration.at(arm(positions, node)).plus(inward.apply(node)).store(accelerations, node);
        }
    }

    /** The allowed twist that is nearest to a field, weighted by mass. */
    private Twist fit(double[] positions, double[] masses, IntFunction<Vec3> field) {
        List<Twist> free = freedoms();
        Twist momentum = resultant(positions, node -> field.apply(node).times(masses[node]));
        double[] amounts = free.stream().mapToDouble(momentum::dot).toArray();
        double[][] inertia = free.stream()
                .map(freedom -> resultant(
                        positions, node -> freedom.at(arm(positions, node)).times(masses[node])))
                .map(unit -> free.stream().mapToDouble(unit::dot).toArray())
                .toArray(double[][]::new);
        SmallSystem.solve(inertia, amounts);
        Twist sum = Twist.ZERO;
        for (int k = 0; k < amounts.length; k++) {
            sum = sum.plus(amounts[k], free.get(k));
        }
        return sum;
    }

    Pose pose(double[] positions) {
        if (!turns) {
            return Pose.shifted(Vec3.at(positions, centre).minus(body.centre()));
        }
        double[] rotation = new double[9];
        for (int node = centre + 1; node < end(); node++) {
            for (int row = 0; row < 3; row++) {
                arm(rest, node)
                        .times(arm(positions, node).component(row) / (2 * radius * radius))
                        .addTo(rotation, row);
            }
        }
        Vec3 turned = new Pose(rotation, Vec3.ZERO).turn(body.centre());
        return new Pose(rotation, Vec3.at(positions, centre).minus(turned));
    }
}
