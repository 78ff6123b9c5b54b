package org.crumple.engine.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.crumple.core.math.Vec3;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.contact.Contact;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.fem.StrainEnergy;
import org.crumple.engine.model.BodyFields;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.SimulationState;
import org.crumple.engine.model.Solver;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.StepReport;
import org.crumple.engine.parallel.Workers;
import org.jspecify.annotations.Nullable;

/** A model under way, advanced one accepted step at a time. Its results do not depend on the number of threads. */
public final class Simulation implements Solver {
    /** Caches are dropped at multiples of this many steps. */
    private static final int CHECKPOINT_STEPS = 10;

    /** A static body that has gone this many times the model's size, beyond all prescribed travel, is not held. */
    private static final double RUNAWAY = 5;

    private final Model model;
    private final Workers workers;
    private final Phases phases = new Phases();
    private final Surface surface;
    private final Schedule schedule;
    private final Potential potential;
    private final Scales scales;
    private final Kinematics kinematics;
    private final ImplicitStep implicit;
    private final StepControl control;
    private final Ledger ledger;
    private final double staticReach;
    private SimulationState accepted;
    private int steps;

    /** The model's parts must stand clear of each other, as {@link Clearance} leaves them. */
    public Simulation(Model model, int threads) {
        this.model = model;
        workers = new Workers(threads);
        surface = Surface.of(model);
        schedule = new Schedule(model);
        potential = new Potential(model, surface, workers, phases);
        scales = Scales.of(model, surface, potential, schedule.totalTravel());
        kinematics = new Kinematics(surface.restPositions(), potential.strain.masses());
        implicit = new ImplicitStep(model, surface, schedule, potential, kinematics, scales, workers, phases);
        control = new StepControl(schedule, model.controls(), scales.elementWidth());
        potential.loads.update(0, surface.restPositions());
        ledger = new Ledger(model, potential.loads.forces(), surface.nodeCount(), scales);
        staticReach = RUNAWAY * scales.size() + schedule.totalTravel();
        control.restart(0);
        accepted = StateExchange.save(this::exchange);
    }

    @Override
    public boolean finished() {
        return time() >= model.endTime();
    }

    @Override
    public double time() {
        return ledger.time();
    }

    /**
     * Takes one step, cutting it back as often as need be. Steps land on every corner of a curve and end of a stage.
     *
     * @throws CancellationException once {@code cancelled} is true; as after a failure, the last state is intact
     */
    @Override
    public StepReport advance(BooleanSupplier cancelled) throws SolverFailure {
        double from = time();
        if (atCheckpoint()) {
            implicit.forget();
        }
        int iterations = 0;
        for (int cutbacks = 0; ; cutbacks++) {
            double to = control.nextTime(from);
            Contact.Survey contacts = null;
            try {
                contacts = tryStep(from, to, cancelled);
            } finally {
                if (contacts == null) {
                    StateExchange.restore(accepted, this::exchange);
                }
            }
            iterations += implicit.iterations();
            if (contacts != null) {
                steps++;
                if (!finished() && schedule.isAbrupt(to)) {
                    kinematics.restart();
                    control.restart(to);
                }
                accepted = StateExchange.save(this::exchange);
                return new StepReport(to - from, iterations, cutbacks, contacts.count(), 1);
            }
            if (!control.cutBack(from, to - from)) {
                throw new SolverFailure(noEquilibrium());
            }
        }
    }

    /** Returns the contacts of an accepted step, or null. */
    private Contact.@Nullable Survey tryStep(double from, double to, BooleanSupplier cancelled) throws SolverFailure {
        ImplicitStep.Solution solution = implicit.solve(from, to, ledger.largestForce(), cancelled);
        if (solution == null) {
            return null;
        }
        boolean inertia = schedule.stage(from).inertia();
        StrainEnergy.Totals strain = potential.strain.commit(solution.positions());
        kinematics.accept(solution.positions(), to - from, inertia);
        Ledger.Holdings held = new Ledger.Holdings(
                kinematics.kineticEnergy(),
                strain.elasticEnergy(),
                solution.contacts().storedEnergy(),
                strain.plasticWork());
        Ledger.Errors errors = ledger.book(to, inertia, kinematics.lastMove, solution.forces(), held);
        StepControl.Outcome outcome = new StepControl.Outcome(
                to - from,
                implicit.firstRoundIterations(),
                strain.largestPlasticIncrement(),
                errors.forceBend(),
                errors.energy());
        if (control.rejects(from, outcome)) {
            return null;
        }
        if (!inertia && implicit.largestDisplacement() > staticReach && errors.mostlyDrag()) {
            throw new SolverFailure("Nothing holds " + placeOf(Vectors.longestAt(kinematics.lastMove))
                    + " against its loads, so it runs away. Add a support, lower the load, or give the step inertia.");
        }
        if (!control.accept(from, outcome)) {
            throw new SolverFailure(noEquilibrium());
        }
        return solution.contacts();
    }

    private String noEquilibrium() {
        return String.format(
                Locale.ROOT,
                "No equilibrium was found after %.6g s, except by steps too short ever to finish. The forces are furthest from balance in %s. If elements there are crushed flat or drawn out, shorten the stroke or refine the mesh. If a load has passed what the part can carry, prescribe the motion instead.",
                time(),
                placeOf(implicit.worstNode()));
    }

    private String placeOf(int node) {
        Vec3 at = Vec3.at(kinematics.positions, node).times(1e3);
        return String.format(
                Locale.ROOT,
                "'%s' near (%.4g, %.4g, %.4g) mm",
                model.bodies()
                        .get(surface.owner(Math.min(node, surface.bodyNodeCount() - 1)))
                        .name(),
                at.x(),
                at.y(),
                at.z());
    }

    @Override
    public Sample sample() {
        return ledger.sample(kinematics);
    }

    @Override
    public double[] positions(int body) {
        return Arrays.copyOfRange(kinematics.positions, 3 * surface.firstNode(body), 3 * surface.firstNode(body + 1));
    }

    @Override
    public BodyFields fields(int body) {
        double[] positions = positions(body);
        double[] displacements = new double[positions.length];
        Vectors.combine(positions, -1, model.bodies().get(body).mesh().coordinates(), displacements);
        return new BodyFields(
                positions,
                displacements,
                new double[positions.length],
                potential.strain.vonMises(body),
                potential.strain.plasticStrain(body),
                Map.of());
    }

    /** Whether a run restored from the present state would repeat this one bit for bit. */
    @Override
    public boolean atCheckpoint() {
        return steps % CHECKPOINT_STEPS == 0;
    }

    @Override
    public SimulationState state() {
        return accepted;
    }

    /** The state must come from the same model; if it does not, this throws {@link IllegalArgumentException}. */
    @Override
    public void restore(SimulationState state) {
        StateExchange.restore(state, this::exchange);
        accepted = state;
        implicit.forget();
    }

    private void exchange(StateExchange state) {
        steps = (int) state.number("steps", steps);
        kinematics.exchange(state);
        ledger.exchange(state);
        control.exchange(state);
        implicit.exchange(state);
        potential.strain.exchange(state);
        potential.contact.exchange(state);
    }

    /** The solver's own choices, for the log. */
    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (int body = 0; body < model.bodies().size(); body++) {
            notes.add(String.format(
                    Locale.ROOT,
                    "Self-contact of '%s' starts at a gap of %.3g mm.",
                    model.bodies().get(body).name(),
                    1e3 * potential.contact.scales().get(body).range()));
        }
        for (Stage stage : model.stages()) {
            notes.add("Step '" + stage.name()
                    + (stage.inertia()
                            ? "' has inertia (BDF2)."
                            : "' is static, with a slight drag that is booked as damping loss."));
        }
        return notes;
    }

    @Override
    public Map<String, Double> secondsByPhase() {

        return phases.seconds();
    }

    @Override
    public void close() {
        workers.close();
    }
}
