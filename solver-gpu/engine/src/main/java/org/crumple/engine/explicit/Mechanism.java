package org.crumple.engine.explicit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.contact.PenaltyContact;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.joints.ExactEquations;
import org.crumple.engine.joints.ExplicitJoints;
import org.crumple.engine.model.Launch;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.PointMass;
import org.crumple.engine.parallel.Workers;
import org.jspecify.annotations.Nullable;

/** Everything that moves in an explicit run, and one cycle of it. */
final class Mechanism {
    private static final int THICKNESS_CYCLES = 16;

    private static final List<String> PHASES = List.of("elements", "contact", "nodes");
    private static final int ELEMENTS = 0;
    private static final int CONTACT = 1;
    private static final int NODES = 2;

    final Nodes nodes;
    final Batches batches;
    final AppliedLoads loads;
    final Damping damping;
    final Leapfrog leapfrog;
    final Restraints restraints;
    final Rigids rigids;
    final Sensors sensors;
    final PenaltyContact contact;
    final ExplicitJoints joints;

    /** The mass of each body's elements, in kg. */
    final double[] bodyMasses;

    private final ExactEquations equations;
    private final Model model;
    private final Workers workers;
    private final Workers.Task elementTask = this::runElementTask;
    private final long[] nanos = new long[PHASES.size()];
    private long lastNanos;
    private long cycles;
    private double time;
    private double step;
    private double materialStep = Double.POSITIVE_INFINITY;

    Mechanism(Model model, Workers workers) {
        this.model = model;
        this.workers = workers;
        nodes = new Nodes(model);
        batches = new Batches(model, nodes, workers.count());
        bodyMasses = IntStream.range(0, model.bodies().size())
                .mapToDouble(body -> Arrays.stream(nodes.masses, nodes.first[body], nodes.first[body + 1])
                        .sum())
                .toArray();
        model.dynamics().pointMasses().forEach(this::addPointMass);
        loads = new AppliedLoads(model, nodes);
        damping = new Damping(model, nodes);
        leapfrog = new Leapfrog(model, nodes, batches, loads, damping, workers);
        restraints = new Restraints(model, nodes);
        workers.forEach(batches.all().size() + 1, elementTask);
        leapfrog.survey();
        rigids = new Rigids(model, nodes);
        sensors = new Sensors(model, nodes, rigids);
        joints = new ExplicitJoints(model, nodes);
        equations = new ExactEquations(model, nodes, rigids.tools());
        equations.setFreedoms(restraints::freedoms);
        contact = new PenaltyContact(model, nodes, rigids.tools(), joints.welded(), workers);
        lastNanos = System.nanoTime();
        close(0);
    }

    /** A shell's node gains rotary inertia in proportion, which the bound on its frequency assumes. */
    private void addPointMass(PointMass point) {
        double each = point.mass() / point.group().nodes().length;
        for (int node : nodes.of(point.group())) {
            nodes.inertias[node] *= 1 + each / nodes.masses[node];
            nodes.masses[node] += each;
        }
    }

    /**
     * Takes one step, between two of the test's times.
     *
     * @param length the simulated time that it takes
     * @return an element that has turned inside out, after which the state is of no use; or null
     */
    Batches.@Nullable Element cycle(double from, double to, double length, boolean inertia) {
        time = to;
        step = length;
        materialStep = inertia && to > from ? to - from : Double.POSITIVE_INFINITY;
        lastNanos = System.nanoTime();
        leapfrog.openStep(step);
        restraints.afterMove(from, to, step, leapfrog.accelerations);
        rigids.openStep(from, to, step);
        if (!equations.isEmpty()) {
            equations.afterMove(step);
            restraints.absorb(step);
        }
        charge(NODES);
        workers.forEach(batches.all().size() + 1, elementTask);
        Batches.Element fault = batches.fault();
        if (fault == null) {
            if (++cycles % THICKNESS_CYCLES == 0) {
                batches.spreadThickness();
            }
            charge(ELEMENTS);
            close(inertia ? to - from : 0);
        }
        return fault;
    }

    private void runElementTask(int task, int worker) {
        if (task == 0) {
            loads.update(time, step);
        } else {
            batches.advance(task - 1, step, materialStep, worker);
        }
    }

    private void close(double impulseTime) {
        passOnErosion();
        contact.apply(step);
        if (joints.apply(step)) {
            // The sheets of a broken weld meet again.
            contact.forget();
        }
        joints.applyEquations(rigids.tools());
        charge(CONTACT);
        leapfrog.closeStep();
        restraints.afterForces(step, leapfrog.accelerations);
        if (!equations.isEmpty()) {
            equations.alignVelocities();
            equations.pushTools(step);
            restraints.absorb(0);
        }
        rigids.closeStep(time, step, impulseTime, leapfrog);
        sensors.closeStep(step, leapfrog.internalForces);
        charge(NODES);
    }

    private void passOnErosion() {
        for (int body = 0; body < bodyMasses.length; body++) {
            if (model.bodies().get(body).canFail() && batches.erosionChanged(body)) {
                boolean[] deleted = batches.deleted(body);
                contact.erode(body, deleted);
                loads.erode(body, deleted);
            }
        }
    }

    double stableStep() {
        return leapfrog.stableStep(rigids.frequencyBound());
    }

    long cycles() {
        return cycles;
    }

    /** Takes up the supports that act at a time. */
    void activate(double time) {
        if (restraints.activate(time)) {
            equations.setFreedoms(restraints::freedoms);
        }
        rigids.masses().forEach(mass -> mass.activate(time));
    }

    /** Gives nodes and rigid bodies the velocities that are due at a time. */
    void launch(double now) {
        for (Launch launch : model.dynamics().launches()) {
            for (int node : launch.time() == now ? nodes.of(launch.group()) : new int[0]) {
                launch.velocity().at(Vec3.at(nodes.positions, node)).store(nodes.velocities, node);
                (nodes.inertias[node] > 0 ? launch.velocity().angular() : Vec3.ZERO).store(nodes.spins, node);
            }
        }
        restraints.afterLaunch();
        equations.alignVelocities();
        equations.pushTools(0);
        restraints.afterLaunch();
        rigids.masses().stream().filter(mass -> mass.body.release() == now).forEach(RigidMass::release);
        rigids.masses().forEach(RigidMass::alignNodes);
    }

    void stop() {
        Arrays.fill(nodes.velocities, 0);
        Arrays.fill(nodes.spins, 0);
        rigids.masses().forEach(RigidMass::stop);
    }

    private void charge(int phase) {
        long now = System.nanoTime();
        nanos[phase] += now - lastNanos;
        lastNanos = now;
    }

    Map<String, Double> secondsByPhase() {
        Map<String, Double> seconds = new LinkedHashMap<>();
        IntStream.range(0, nanos.length).forEach(phase -> seconds.put(PHASES.get(phase), nanos[phase] / 1e9));
        return seconds;
    }

    void exchange(StateExchange state) {
        cycles = (long) state.number("cycles", (double) cycles);
        nodes.exchange(state);
        batches.exchange(state);
        passOnErosion();
        loads.exchange(state);
        damping.exchange(state);
        leapfrog.exchange(state);
        restraints.exchange(state);
        rigids.exchange(state);
        sensors.exchange(state);
        contact.exchange(state);
        joints.exchange(state);
    }
}
