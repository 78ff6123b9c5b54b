package org.crumple.engine.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.BodyFields;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.SimulationState;
import org.crumple.engine.model.Solver;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.StepReport;
import org.crumple.engine.parallel.Workers;
import org.crumple.engine.stepping.Schedule;

/** A model under way by central differences. Each advance runs the cycles from one sample to the next. */
public final class ExplicitSimulation implements Solver {
    // The state is saved, and caches are dropped, at the first sample after this many cycles or samples.
    private static final int CHECKPOINT_CYCLES = 1000;
    private static final int CHECKPOINT_SAMPLES = 100;

    /** At the start of any loading all energy is kinetic, so its share counts from this far into the first leg. */
    private static final double SETTLED = 0.2;

    private final Model model;
    private final Workers workers;
    private final Mechanism mechanism;
    private final Books books;
    private final Instability instability;
    private final Clock clock;
    private final boolean driven;
    private final List<String> notes;
    private Sample sample;
    private SimulationState saved;
    private long savedCycles;
    private int samplesSinceSaved;

    public ExplicitSimulation(Model model, int threads) {
        this.model = model;
        workers = new Workers(threads);
        mechanism = new Mechanism(model, workers);
        books = new Books(model, mechanism, workers);
        instability = new Instability(model, mechanism);
        Schedule schedule = new Schedule(model);
        SlowPace pace = new SlowPace(
                model,
                mechanism.nodes,
                mechanism.bodyMasses,
                instability.firstStep() / model.controls().stepScale());
        clock = new Clock(Leg.all(model, schedule, pace), schedule, model.controls());
        driven = Leg.isDriven(model);
        notes = describeStart();
        mechanism.activate(0);
        books.launch(0);
        sample = books.take(0, 0, false);
        saved = save();
    }

    @Override
    public boolean finished() {
        return time() >= model.endTime();
    }

    @Override
    public double time() {
        return clock.time();
    }

    @Override
    public StepReport advance(BooleanSupplier cancelled) throws SolverFailure {
        try {
            return runToSample(cancelled);
        } catch (SolverFailure | CancellationException stop) {
            restore(saved);
            throw stop;
        }
    }

    private StepReport runToSample(BooleanSupplier cancelled) throws SolverFailure {
        if (clock.atCorner()) {
            passCorner();
        }
        mechanism.activate((time() + clock.nextCorner()) / 2);
        Leg leg = clock.leg();
        double start = time();
        long slot = clock.slot();
        int cycles = 0;
        double interval = 0;
        double step;
        do {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            step = cycle(leg);
            interval += step;
            cycles++;
        } while (!clock.atCorner() && (clock.slot() == slot || time() == start));
        boolean slow = (driven || leg.isScaled()) && leg.drag() == 0 && (leg.start() > 0 || clock.legShare() > SETTLED);
        Sample taken = books.take(time(), interval, slow);
        instability.checkEnergy(taken, books.largestInput());
        sample = taken;
        int contacts = mechanism.contact.count();
        if (++samplesSinceSaved >= CHECKPOINT_SAMPLES
                || mechanism.cycles() >= savedCycles + CHECKPOINT_CYCLES
                || finished()) {
            saved = save();
        }
        return new StepReport(step, 0, 0, contacts, cycles);
    }

    private double cycle(Leg leg) throws SolverFailure {
        double from = time();
        double stable = mechanism.stableStep();
        instability.checkStep(stable, from);
        double step = clock.tick(stable);
        Batches.Element fault = mechanism.cycle(from, time(), step, leg.stage().inertia());
        if (fault != null) {
            throw instability.inverted(fault, time());
        }
        return step;
    }

    /** A static stage starts and ends at rest. */
    private void passCorner() {
        Stage before = clock.leg().stage();
        clock.passCorner();
        mechanism.damping.setDrag(clock.leg().drag());
        if (time() == before.end()) {
            mechanism.activate((time() + clock.nextCorner()) / 2);
            if (!before.inertia() || !clock.leg().stage().inertia()) {
                books.stop();
            }
            books.launch(time());
        }
    }

    @Override
    public Sample sample() {
        return sample;
    }

    @Override
    public double[] positions(int body) {
        return mechanism.batches.slice(mechanism.nodes.positions, body);
    }

    @Override
    public BodyFields fields(int body) {
        return mechanism.batches.fields(body);
    }

    @Override
    public boolean atCheckpoint() {
        return samplesSinceSaved == 0;
    }

    @Override
    public SimulationState state() {
        return atCheckpoint() ? saved : StateExchange.save(this::exchange);
    }

    private SimulationState save() {
        startFromState();
        return StateExchange.save(this::exchange);
    }

    /** The restored sample has the forces of its instant, not their means. */
    @Override
    public void restore(SimulationState state) {
        StateExchange.restore(state, this::exchange);
        saved = state;
        startFromState();
        sample = books.take(time(), 0, false);
    }

    private void startFromState() {
        mechanism.contact.forget();
        savedCycles = mechanism.cycles();
        samplesSinceSaved = 0;
    }

    private void exchange(StateExchange state) {
        clock.exchange(state);
        mechanism.exchange(state);
        books.exchange(state);
    }

    private List<String> describeStart() {
        List<String> lines = new ArrayList<>();
        lines.add("Central differences: "
                + instability.describe(mechanism.batches.beside(mechanism.leapfrog.stiffestNode()))
                + " sets a first step of " + Display.format(instability.firstStep(), Dimension.TIME) + ".");
        if (model.controls().smallStrain()) {
            lines.add("The explicit scheme has no small strain. This run has finite strain.");
        }
        if (mechanism.leapfrog.addedMass() > 0) {
            lines.add("Mass scaling adds "
                    + Display.percent(mechanism.leapfrog.addedMass()
                            / Arrays.stream(mechanism.bodyMasses).sum()) + " to the parts at the start.");
        }
        for (Stage stage : model.stages()) {
            double simulated = clock.legs().stream()
                    .filter(leg -> leg.stage().equals(stage) && leg.isScaled())
                    .mapToDouble(Leg::duration)
                    .sum();
            if (simulated > 0) {
                lines.add("Step '" + stage.name() + "' is slow, so it is loaded smoothly in "
                        + Display.format(simulated, Dimension.TIME)
                        + " of simulated time. Its kinetic energy shows how much inertia that brings in.");
            }
        }
        return List.copyOf(lines);
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public Map<String, Double> secondsByPhase() {
        return mechanism.secondsByPhase();
    }

    @Override
    public void close() {
        workers.close();
    }
}
