package org.crumple.engine.stepping;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Account;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Health;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Pose;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.Support;
import org.crumple.engine.model.ToolState;

/**
 * The forces and energies of the accepted steps. Work is integrated by the trapezoidal rule, as a reader of the force
 * curve would; stored energies and plastic work come from the material. Nothing is found as a difference.
 */
final class Ledger {
    /** Errors in work under the gentle force times this many element widths do not count. */
    private static final double SETTLING = 0.01;

    private final Model model;

    /** The force on each tool, then the force of each support. */
    private final double[] forces;

    private final double[] forceRates;
    private final double[] loads;
    private final double[] friction;
    private final double[] drag;
    private Energies energies = Energies.ZERO;
    private double time;
    private double largestForce;
    private double largestEnergy;

    /**
     * The forces at the end of a step. The arrays are nodal: the applied loads, and the gradients of friction and drag.
     */
    record Forces(List<Vec3> onTools, List<Vec3> reactions, double[] loads, double[] friction, double[] drag) {}

    /** What is held at the end of a step, and the step's plastic work. */
    record Holdings(double kinetic, double elastic, double contact, double plasticWork) {}

    /** How far a step bent the force curves, and the energy that it lost, each over the largest value so far; and whether drag took most of its work. */
    record Errors(double forceBend, double energy, boolean mostlyDrag) {}

    Ledger(Model model, double[] startingLoads, int nodeCount, Scales scales) {
        this.model = model;
        largestForce = scales.gentleForce();
        largestEnergy = scales.gentleForce() * scales.elementWidth() * SETTLING;
        forces = new double[3 * (model.tools().size() + model.supports().size())];
        forceRates = new double[forces.length];
        loads = startingLoads.clone();
        friction = new double[3 * nodeCount];
        drag = new double[3 * nodeCount];
    }

    Errors book(double end, boolean inertia, double[] move, Forces now, Holdings held) {
        double[] next = new double[forces.length];
        int tools = model.tools().size();
        double work = trapezoid(loads, now.loads(), move);
        for (int k = 0; k < next.length / 3; k++) {
            Vec3 force = k < tools ? now.onTools().get(k) : now.reactions().get(k - tools);
            force.store(next, k);
            work += travelAlongForce(k, end).dot(force.plus(Vec3.at(forces, k))) / 2;
        }
        Energies before = energies;
        energies = new Energies(
                0,
                before.externalWork() + work,
                held.kinetic(),
                held.elastic(),
                before.plasticWork() + held.plasticWork(),
                before.frictionWork() + trapezoid(friction, now.friction(), move),
                held.contact(),
                // A static stage stops whatever was moving.
                before.dampingLoss() + trapezoid(drag, now.drag(), move) + (inertia ? 0 : before.kinetic()),
                0,
                0);
        largestEnergy = Math.max(largestEnergy, Math.abs(energies.externalWork()));
        largestForce = Math.max(
                largestForce,
                Math.max(
                        Vectors.longest(next),
                        Vectors.sum(loads, 0, loads.length / 3).length()));
        double bend = updateForces(next, end - time);
        time = end;
        double lost = Math.abs(energies.residual() - before.residual());
        return new Errors(
                largestForce > 0 ? bend / largestForce : 0,
                largestEnergy > 0 ? lost / largestEnergy : 0,
                energies.dampingLoss() - before.dampingLoss() > work / 2);
    }

    /** The step's travel of a tool or a support, signed so that its product with the booked force is work put in. */
    private Vec3 travelAlongForce(int index, double end) {
        if (index < model.tools().size()) {
            return model.tools().get(index).motion().between(end, time);
        }
        Support support = model.supports().get(index - model.tools().size());
        double middle = (time + end) / 2;
        return support.from() <= middle && middle < support.until()
                ? support.motion().between(time, end)
                : Vec3.ZERO;
    }

    /** The mean of two nodal forces times the move. Keeps the second as the next step's first. */
    private static double trapezoid(double[] kept, double[] now, double[] move) {
        double work = (Vectors.dot(kept, move) + Vectors.dot(now, move)) / 2;
        Vectors.copy(now, kept);
        return work;
    }

    /** Returns how far the forces are from where their last rates would have taken them. */
    private double updateForces(double[] next, double step) {
        double bend = 0;
        for (int k = 0; k < forces.length; k++) {
            double rate = (next[k] - forces[k]) / step;
            bend = Math.max(bend, Math.abs(rate - forceRates[k]) * step);
            forceRates[k] = rate;
            forces[k] = next[k];
        }
        return bend;
    }

    double time() {
        return time;
    }

    /** The largest total force of any tool, any support or the loads so far, in N. */
    double largestForce() {
        return largestForce;
    }

    Sample sample(Kinematics kinematics) {
        List<Vec3> all = IntStream.range(0, forces.length / 3)
                .mapToObj(k -> Vec3.at(forces, k))
                .toList();
        int tools = model.tools().size();
        return new Sample(
                time,
                IntStream.range(0, tools)
                        .mapToObj(k -> new ToolState(
                                Pose.shifted(model.tools().get(k).motion().between(0, time)), all.get(k), Vec3.ZERO))
                        .toList(),
                all.subList(tools, all.size()),
                new Account(energies, kinematics.momentum(), kinematics.angularMomentum()),
                Collections.nCopies(model.bodies().size(), Account.EMPTY),
                List.of(),
                List.of(),
                Health.SOUND);
    }

    void exchange(StateExchange state) {
        time = state.number("time", time);
        largestForce = state.number("largest force", largestForce);
        largestEnergy = state.number("largest energy", largestEnergy);
        state.array("forces", forces);
        state.array("force rates", forceRates);
        state.array("nodal loads", loads);
        state.array("nodal friction", friction);
        state.array("nodal drag", drag);
        energies = new Energies(
                0,
                state.number("external work", energies.externalWork()),
                state.number("kinetic energy", energies.kinetic()),
                state.number("elastic energy", energies.elastic()),
                state.number("plastic work", energies.plasticWork()),
                state.number("friction work", energies.frictionWork()),
                state.number("contact energy", energies.contact()),
                state.number("damping loss", energies.dampingLoss()),
                0,
                0);
    }
}
