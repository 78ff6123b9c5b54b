package org.crumple.engine.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.fem.StrainEnergy;
import org.crumple.engine.fem.StrainScale;
import org.crumple.engine.model.BodyFields;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Integrator;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.SimulationState;
import org.crumple.engine.model.Solver;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.StepReport;
import org.crumple.engine.parallel.Workers;

/** A model under way, advanced one accepted step at a time. Its results do not depend on the number of threads. */
public final class Simulation implements Solver {
    /** Caches are dropped at multiples of this many steps. */
    private static final int CHECKPOINT_STEPS = 10;

    /** A static body that has gone this many times the model's size, beyond all prescribed travel, is not held. */
    private static final double RUNAWAY = 5;

    /** A step that raises the mechanical energy by this share of all that was put in is taken again by backward Euler. */
    private static final double GAIN = 1e-3;

    private static final int[] NO_NODES = {};

    private final Model model;
    private final Workers workers;
    private final Phases phases = new Phases();
    private final Surface surface;
    private final Schedule schedule;
    private final Potential potential;
    private final Scales scales;
    private final Kinematics kinematics;
    private final Constraints constraints;
    private final Parts parts;
    private final Erosion erosion;
    private final ImplicitStep implicit;
    private final StepControl control;
    private final Ledger ledger;
    private final double staticReach;
    private SimulationState accepted;
    private int steps;
    private int contactCount;

    private enum Verdict {
        ACCEPTED,
        TOO_LONG,
        GAINS_ENERGY
    }

    /** The model's parts must stand clear of each other, as {@link Clearance} leaves them. */
    public Simulation(Model model, int threads) {
        this.model = model;
        workers = new Workers(threads);
        surface = RigidBodies.surfaceOf(model);
        schedule = new Schedule(model);
        potential = new Potential(model, surface, workers, phases);
        scales = Scales.of(model, surface, potential, schedule.totalTravel());
        kinematics = new Kinematics(surface.restPositions(), potential.masses);
        constraints = new Constraints(model, surface, potential.rigids.carried());
        parts = new Parts(model, surface, potential.rigids, kinematics);
        erosion = new Erosion(model, surface, potential);
        implicit = new ImplicitStep(surface, schedule, potential, kinematics, constraints, scales, workers, phases);
        control = new StepControl(schedule, model.controls(), scales);
        potential.loads.update(0, surface.restPositions());
        ledger = new Ledger(model, potential, kinematics, parts, scales, schedule.isImpact());
        staticReach = RUNAWAY * scales.size() + schedule.totalTravel();
        startAfresh(Double.NEGATIVE_INFINITY, 0);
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
        int cutbacks = 0;
        Integrator integrator = model.controls().integrator();
        double to = control.firstTry(from);
        while (true) {
            Verdict verdict = Verdict.TOO_LONG;
            try {
                verdict = tryStep(from, to, integrator, cancelled);
            } finally {
                if (verdict != Verdict.ACCEPTED) {
                    StateExchange.restore(accepted, this::exchange);
                }
            }
            iterations += implicit.iterations();
            if (verdict == Verdict.ACCEPTED) {
                finishStep(from, to);
                return new StepReport(to - from, iterations, cutbacks, contactCount, 1);
            }
            if (verdict == Verdict.GAINS_ENERGY) {
                control.repeat(to - from);
                integrator = Integrator.BACKWARD_EULER;
            } else if (control.cutBack(from, to - from)) {
                cutbacks++;
                to = control.nextTime(from);
                integrator = model.controls().integrator();
            } else {
                throw new SolverFailure(noEquilibrium());
            }
        }
    }

    private Verdict tryStep(double from, double to, Integrator integrator, BooleanSupplier cancelled)
            throws SolverFailure {
        boolean inertia = schedule.stage(from).inertia();
        constraints.activate((from + to) / 2, inertia ? NO_NODES : erosion.looseNodes());
        potential.rigids.activate(from);
        kinematics.startStep(integrator, to - from);
        ImplicitStep.Solution solution = implicit.solve(from, to, ledger.largestForce(), cancelled);
        if (solution == null) {
            return Verdict.TOO_LONG;
        }
        Energies before = ledger.accounts.total();
        boolean overloadsWeld = potential.joints.overshoots(solution.positions());
        List<StrainEnergy.Totals> strain = commit(solution.positions(), inertia);
        Ledger.Errors errors = ledger.book(to, inertia, before, solution, strain);
        StepControl.Outcome outcome = new StepControl.Outcome(
                to - from,
                implicit.firstRoundIterations(),
                strain,
                errors,
                solution.contacts().toolsTouch(),
                overloadsWeld);
        if (control.rejects(from, outcome)) {
            return Verdict.TOO_LONG;
        }
        if (inertia && errors.gain() > GAIN && !kinematics.rule().isBackwardEuler()) {
            return Verdict.GAINS_ENERGY;
        }
        if (!inertia && implicit.largestDisplacement() > staticReach && errors.mostlyDrag()) {
            throw new SolverFailure("Nothing holds " + placeOf(Vectors.longestAt(kinematics.lastMove))
                    + " against its loads, so it runs away. Add a support, lower the load, or give the step inertia.");
        }
        if (!control.accept(from, outcome)) {
            throw new SolverFailure(noEquilibrium());
        }
        ledger.forgiveGainOver(GAIN);
        contactCount = solution.contacts().count();
        return Verdict.ACCEPTED;
    }

    private List<StrainEnergy.Totals> commit(double[] positions, boolean inertia) {
        kinematics.accept(positions, inertia);
        if (inertia && Rule.remembersAccelerations(model.controls().integrator())) {
            kinematics.conform(constraints, potential.rigids);
        }
        potential.damping.accept();
        potential.joints.commit(positions);
        return potential.strain.commit(positions);
    }

    private void finishStep(double from, double to) {
        steps++;
        boolean eroded = erosion.deleteFailed(kinematics.positions, ledger.accounts);
        control.setPace(parts.pace());
        if (control.stoppedShort()) {
            kinematics.restart();
        }
        if (!finished()
                && (schedule.isAbrupt(to) || (eroded && !schedule.stage(to).inertia()))) {
            startAfresh(from, to);
        }
        accepted = StateExchange.save(this::exchange);
    }

    /** Forgets the past steps, and makes the launches that have fallen due since a time. */
    private void startAfresh(double since, double now) {
        constraints.activate((now + schedule.nextCorner(now)) / 2, NO_NODES);
        potential.rigids.activate(now);
        parts.launch(since, now, constraints);
        ledger.bookLaunches();
        kinematics.restart();
        control.setPace(parts.pace());
        control.restart(now);
    }

    private String noEquilibrium() {
        return String.format(
                Locale.ROOT,
                "No equilibrium was found after %s, except by steps too short ever to finish. The forces are furthest from balance in %s. If elements there are crushed flat or drawn out, shorten the stroke or refine the mesh. If a load has passed what the part can carry, prescribe the motion instead.",
                Display.format(time(), Dimension.TIME),
                placeOf(implicit.worstNode()));
    }

    private String placeOf(int node) {
        return "'" + parts.nameAt(node) + "' near "
                + Display.format(Vec3.at(kinematics.positions, node), Dimension.LENGTH);
    }

    @Override
    public Sample sample() {
        return ledger.sample(erosion);
    }

    @Override
    public double[] positions(int body) {
        return slice(kinematics.positions, body);
    }

    private double[] slice(double[] vector, int body) {
        return Arrays.copyOfRange(vector, 3 * surface.firstNode(body), 3 * surface.firstNode(body + 1));
    }

    @Override
    public BodyFields fields(int body) {
        double[] positions = positions(body);
        double[] displacements = new double[positions.length];
        Vectors.combine(positions, -1, model.bodies().get(body).mesh().coordinates(), displacements);
        return new BodyFields(
                positions,
                displacements,
                slice(kinematics.velocities(), body),
                potential.strain.vonMises(body),
                potential.strain.plasticStrain(body),
                potential.strain.otherFields(body));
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
        potential.damping.exchange(state);
        if (!model.joints().isEmpty()) {
            potential.joints.exchange(state);
        }
        if (state.isRestoring()) {
            erosion.followDeletions();
        }
    }

    /** The solver's own choices, for the log. */
    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (int body = 0; body < model.bodies().size(); body++) {
            notes.add("Self-contact of '" + model.bodies().get(body).name() + "' starts at a gap of "
                    + Display.format(potential.contact.scales().get(body).range(), Dimension.LENGTH) + ".");
        }
        for (Stage stage : model.stages()) {
            notes.add("Step '" + stage.name()
                    + (stage.inertia()
                            ? "' has inertia (" + Rule.nameOf(model.controls().integrator())
                                    + "). What the rule damps out is booked as damping loss."
                            : "' is static, with a slight drag that is booked as damping loss."));
        }
        if (model.controls().smallStrain()) {
            notes.add(
                    StrainScale.of(model).isSmall()
                            ? "Strains and turns are taken to be small."
                            : "Small strain suits only elastic laws, and metals without heating, failure or curves by rate. This run has finite strain.");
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
