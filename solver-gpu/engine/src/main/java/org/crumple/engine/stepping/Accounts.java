package org.crumple.engine.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.fem.StrainEnergy;
import org.crumple.engine.joints.ImplicitJoints;
import org.crumple.engine.model.Energies;

/**
 * The energies of each part. Work is integrated by the trapezoidal rule, as a reader of the force curve would; stored
 * energies and plastic work come from the material. Nothing is found as a difference.
 */
final class Accounts {
    // Each has an entry for every part.
    private final double[] starting;
    private final double[] work;
    private final double[] kinetic;
    private final double[] elastic;
    private final double[] plasticWork;
    private final double[] frictionWork;
    private final double[] contact;
    private final double[] dampingLoss;
    private final double[] eroded;
    private final double[] lastFrictionShares;

    // The nodal forces at the end of the last step.
    private final double[] loads;
    private final double[] friction;
    private final double[] drag;

    private final Parts parts;
    private final Kinematics kinematics;
    private final ImplicitJoints joints;
    private final int bodyCount;
    private double toolWork;

    Accounts(int bodyCount, Parts parts, Kinematics kinematics, Potential potential) {
        this.bodyCount = bodyCount;
        this.parts = parts;
        this.kinematics = kinematics;
        joints = potential.joints;
        starting = new double[parts.count()];
        work = starting.clone();
        kinetic = starting.clone();
        elastic = starting.clone();
        plasticWork = starting.clone();
        frictionWork = starting.clone();
        contact = starting.clone();
        dampingLoss = starting.clone();
        eroded = starting.clone();
        lastFrictionShares = starting.clone();
        loads = potential.loads.forces().clone();
        friction = new double[kinematics.positions.length];
        drag = new double[friction.length];
    }

    /** Books the step that the kinematics has just accepted, but for the work of supports and tools. */
    void book(boolean inertia, ImplicitStep.Solution solution, List<StrainEnergy.Totals> strain) {
        Forces now = solution.forces();
        for (int part = 0; part < parts.count(); part++) {
            int first = parts.first(part);
            int end = parts.end(part);
            work[part] += trapezoid(loads, now.loads(), first, end);
            // A static stage stops whatever was moving.
            dampingLoss[part] += trapezoid(drag, now.drag(), first, end)
                    + (inertia
                            ? Arrays.stream(kinematics.schemeLosses, first, end).sum()
                            : kinetic[part]);
            kinetic[part] = parts.kineticEnergy(part);
            contact[part] = parts.entryOf(part, solution.contacts().storedEnergies());
        }
        for (int body = 0; body < bodyCount; body++) {
            elastic[body] = strain.get(body).elasticEnergy();
            plasticWork[body] += strain.get(body).plasticWork();
        }
        bookFriction(now);
    }

    /** The step's work is shared as the parts' own contacts worked at its two ends. */
    private void bookFriction(Forces now) {
        double whole = trapezoid(friction, now.friction(), 0, friction.length / 3);
        double sum = Arrays.stream(lastFrictionShares).sum()
                + Arrays.stream(now.frictionWork()).sum();
        for (int part = 0; part < parts.count(); part++) {
            double own = parts.entryOf(part, now.frictionWork());
            frictionWork[part] += whole * (sum > 0 ? (lastFrictionShares[part] + own) / sum : 1.0 / parts.count());
            lastFrictionShares[part] = own;
        }
    }

    /** The mean of two nodal forces times the move, over a run of nodes. Keeps the second as the next step's first. */
    private double trapezoid(double[] kept, double[] now, int firstNode, int endNode) {
        double sum = 0;
        for (int k = 3 * firstNode; k < 3 * endNode; k++) {
            sum += (kept[k] + now[k]) / 2 * kinematics.lastMove[k];
            kept[k] = now[k];
        }
        return sum;
    }

    void addSupportWork(int body, double energy) {
        work[body] += energy;
    }

    void addToolWork(double energy) {
        toolWork += energy;
    }

    /** Books the kinetic energy that the parts have been given since the last step. */
    void bookLaunches(boolean atStart) {
        for (int part = 0; part < parts.count(); part++) {
            double now = parts.kineticEnergy(part);
            (atStart ? starting : work)[part] += now - kinetic[part];
            kinetic[part] = now;
        }
    }

    /** Books the elastic energy that went with a body's deleted elements. */
    void erode(int body, double energy) {
        elastic[body] -= energy;
        eroded[body] += energy;
    }

    /** Books the contact energy that went with them, from what each body and then each tool has left. */
    void erodeContacts(double[] left) {
        for (int part = 0; part < parts.count(); part++) {
            double now = parts.entryOf(part, left);
            eroded[part] += contact[part] - now;
            contact[part] = now;
        }
    }

    Energies of(int part) {
        Energies own = new Energies(
                starting[part],
                work[part],
                kinetic[part],
                elastic[part],
                plasticWork[part],
                frictionWork[part],
                contact[part],
                dampingLoss[part],
                0,
                eroded[part]);
        return part < bodyCount ? own.plus(joints.energies(part)) : own;
    }

    /** What belongs to no part: the work of the driven tools. */
    Energies ofTools() {
        return Energies.ZERO.withMotion(0, toolWork, 0, 0);
    }

    Energies total() {
        return IntStream.range(0, parts.count()).mapToObj(this::of).reduce(ofTools(), Energies::plus);
    }

    void exchange(StateExchange state) {
        state.array("nodal loads", loads);
        state.array("nodal friction", friction);
        state.array("nodal drag", drag);
        exchange(state, "external work", work);
        exchange(state, "kinetic energy", kinetic);
        exchange(state, "elastic energy", elastic);
        exchange(state, "plastic work", plasticWork);
        exchange(state, "friction work", frictionWork);
        exchange(state, "contact energy", contact);
        exchange(state, "damping loss", dampingLoss);
        state.arrayOrZeros("starting energy", starting);
        state.arrayOrZeros("eroded energy", eroded);
        state.arrayOrZeros("friction shares", lastFrictionShares);
        toolWork = state.numberOrZero("work of tools", toolWork);
    }

    /** A state that holds only the total gives it to the first part. */
    private static void exchange(StateExchange state, String name, double[] entries) {
        Vectors.copy(Arrays.copyOf(state.list(name, entries), entries.length), entries);
    }
}
