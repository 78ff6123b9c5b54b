package org.crumple.engine.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.fem.StrainEnergy;
import org.crumple.engine.model.Account;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Health;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Pose;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.Support;
import org.crumple.engine.model.ToolState;

/** The forces and energies of the accepted steps, and what they say of each step's accuracy. */
final class Ledger {
    /** Errors in work under the gentle force, or the loads of an impact, times this many element widths do not count. */
    private static final double SETTLING = 0.01;

    /** With inertia, forces under this many of Newton's tolerances are too small to judge a step by. */
    private static final double FAINT = 100;

    final Accounts accounts;

    private final Model model;
    private final Potential potential;
    private final Kinematics kinematics;
    private final Parts parts;
    private final Sensors sensors;

    /** The force on each tool, then the force of each support. */
    private final ForceTrend outer;

    /** The net force on each part, which is all that shows of a collision between free ones. */
    private final ForceTrend net;

    /** Of the tools' forces, by the rule that moves the masses, so that they match the change in momentum. */
    private final Integrals impulses;

    private final double loadSettling;
    private double time;
    private double largestForce;
    private double largestEnergy;

    /** The lowest that the {@link #surplus} has been since the last static step. */
    private double leastSurplus;

    /**
     * How a step went. Each number is over the largest force or energy so far.
     *
     * @param forceBend how far it bent the force curves
     * @param energy what it lost or made, other than by physics
     * @param schemeLoss the size of the integrator's part in that
     * @param residual the size of the energy that no account holds, after it
     * @param residualGrowth what it added to that size; it may be negative
     * @param dissipation its plastic and friction work
     * @param gain how far the mechanical energy, less the work put in, now stands above its lowest
     * @param mostlyDrag whether drag took most of its work
     */
    record Errors(
            double forceBend,
            double energy,
            double schemeLoss,
            double residual,
            double residualGrowth,
            double dissipation,
            double gain,
            boolean mostlyDrag) {}

    Ledger(Model model, Potential potential, Kinematics kinematics, Parts parts, Scales scales, boolean impact) {
        this.model = model;
        this.potential = potential;
        this.kinematics = kinematics;
        this.parts = parts;
        accounts = new Accounts(model.bodies().size(), parts, kinematics, potential);
        sensors = new Sensors(model.sensors(), parts, kinematics, potential);
        outer = new ForceTrend(model.tools().size() + model.supports().size() + potential.rigids.supports.count());
        net = new ForceTrend(parts.count());
        impulses = new Integrals(3 * model.tools().size());
        largestForce = scales.gentleForce();
        largestEnergy = scales.gentleForce() * scales.elementWidth() * SETTLING;
        loadSettling = impact ? scales.elementWidth() * SETTLING : 0;
    }

    /** Books the step that has just been committed. {@code before} is the total of the accounts before that. */
    Errors book(
            double end,
            boolean inertia,
            Energies before,
            ImplicitStep.Solution solution,
            List<StrainEnergy.Totals> strain) {
        Forces now = solution.forces();
        accounts.book(inertia, solution, strain);
        bookDrivenWork(end, now);
        for (int k = 0; inertia && k < impulses.values.length; k++) {
            impulses.advance(kinematics.rule(), k, now.onTools().get(k / 3).component(k % 3));
        }
        sensors.read();
        double bend = updateForces(now, end - time);
        time = end;

        Energies after = accounts.total();
        double load = Vectors.sum(now.loads(), 0, now.loads().length / 3).length();
        largestForce = Math.max(largestForce, load);
        largestEnergy = Math.max(
                largestEnergy, Math.max(after.starting() + Math.abs(after.externalWork()), load * loadSettling));
        leastSurplus = inertia ? Math.min(leastSurplus, surplus(after)) : surplus(after);
        double schemeLoss = Arrays.stream(kinematics.schemeLosses).sum();
        double residual = share(after.residual(), largestEnergy);
        return new Errors(
                share(bend, Math.max(largestForce, inertia ? FAINT * solution.tolerance() : 0)),
                share(after.residual() - before.residual() + schemeLoss, largestEnergy),
                share(schemeLoss, largestEnergy),
                residual,
                residual - share(before.residual(), largestEnergy),
                share(
                        after.plasticWork() + after.frictionWork() - before.plasticWork() - before.frictionWork(),
                        largestEnergy),
                share(surplus(after) - leastSurplus, largestEnergy),
                after.dampingLoss() - before.dampingLoss() > (after.externalWork() - before.externalWork()) / 2);
    }

    private static double share(double error, double largest) {
        return largest > 0 ? Math.abs(error) / largest : 0;
    }

    /** The mechanical energy, less all that was put in. Physics can only lower it. */
    private static double surplus(Energies energies) {
        return energies.kinetic()
                + energies.elastic()
                + energies.contact()
                - energies.starting()
                - energies.externalWork();
    }

    /** Once a step has been kept in spite of its gain, later ones answer for no more than this share of it. */
    void forgiveGainOver(double share) {
        leastSurplus = Math.max(leastSurplus, surplus(accounts.total()) - share * largestEnergy);
    }

    void bookLaunches() {
        accounts.bookLaunches(time == 0);
    }

    private void bookDrivenWork(double end, Forces now) {
        int tools = model.tools().size();
        for (int tool = 0; tool < tools; tool++) {
            if (potential.rigids.behind(tool).isEmpty()) {
                Vec3 sum = now.onTools().get(tool).plus(Vec3.at(outer.forces, tool));
                accounts.addToolWork(
                        model.tools().get(tool).motion().between(end, time).dot(sum) / 2);
            }
        }
        int own = model.supports().size();
        potential.rigids.supports.bookWork(
                time,
                end,
                index -> Vec3.at(outer.forces, tools + own + index),
                index -> now.reactions().get(own + index),
                accounts);
        double middle = (time + end) / 2;
        for (int index = 0; index < model.supports().size(); index++) {
            Support support = model.supports().get(index);
            if (support.from() <= middle && middle < support.until()) {
                Vec3 sum = now.reactions().get(index).plus(Vec3.at(outer.forces, tools + index));
                accounts.addSupportWork(
                        support.body(), support.motion().between(time, end).dot(sum) / 2);
            }
        }
    }

    /** Returns the largest bend in any force's curve, in N. */
    private double updateForces(Forces now, double step) {
        List<Vec3> onParts =
                IntStream.range(0, parts.count()).mapToObj(parts::force).toList();
        List<Vec3> onOthers =
                Stream.concat(now.onTools().stream(), now.reactions().stream()).toList();
        double bend = Math.max(outer.advance(onOthers, step), net.advance(onParts, step));
        largestForce = Math.max(largestForce, Math.max(Vectors.longest(outer.forces), Vectors.longest(net.forces)));
        return bend;
    }

    double time() {
        return time;
    }

    /** The largest total force on any tool or part, or of any support or the loads, so far, in N. */
    double largestForce() {
        return largestForce;
    }

    Sample sample(Erosion erosion) {
        List<Vec3> forces = outer.list();
        int tools = model.tools().size();
        List<Account> ofParts = IntStream.range(0, parts.count())
                .mapToObj(part -> parts.account(part, accounts.of(part)))
                .toList();
        return new Sample(
                time,
                IntStream.range(0, tools)
                        .mapToObj(tool -> new ToolState(poseOf(tool), forces.get(tool), Vec3.at(impulses.values, tool)))
                        .toList(),
                potential.rigids.supports.reported(forces.subList(tools, forces.size())),
                ofParts.stream().reduce(new Account(accounts.ofTools(), Vec3.ZERO, Vec3.ZERO), Account::plus),
                ofParts,
                potential.rigids.frames().stream()
                        .map(frame -> frame.pose(kinematics.positions))
                        .toList(),
                sensors.readings(),
                new Health(0, 0, erosion.count(), erosion.mass(), 0, potential.joints.brokenWelds()));
    }

    private Pose poseOf(int tool) {
        return potential
                .rigids
                .behind(tool)
                .map(frame -> frame.pose(kinematics.positions))
                .orElseGet(() -> Pose.shifted(model.tools().get(tool).motion().between(0, time)));
    }

    void exchange(StateExchange state) {
        time = state.number("time", time);
        largestForce = state.number("largest force", largestForce);
        largestEnergy = state.number("largest energy", largestEnergy);
        leastSurplus = state.numberOrZero("least surplus", leastSurplus);
        state.array("forces", outer.forces);
        state.array("force rates", outer.rates);
        state.arrayOrZeros("net forces", net.forces);
        state.arrayOrZeros("net force rates", net.rates);
        impulses.exchange(state, "impulses", "last impulse change");
        accounts.exchange(state);
        sensors.exchange(state);
    }
}
