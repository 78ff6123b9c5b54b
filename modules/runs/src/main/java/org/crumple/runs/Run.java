package org.crumple.runs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.engine.explicit.ExplicitSimulation;
import org.crumple.engine.model.Health;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.Solver;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.StepReport;
import org.crumple.engine.stepping.Simulation;
import org.crumple.post.Books;
import org.crumple.post.Figures;
import org.crumple.post.RunPictures;
import org.crumple.results.Checkpoint;
import org.crumple.results.Frame;
import org.crumple.results.FrameFile;
import org.crumple.results.History;
import org.crumple.results.NotFiniteException;
import org.crumple.results.RunReader;
import org.crumple.results.RunWriter;
import org.crumple.results.Summary;
import org.crumple.results.Summary.Status;
import org.crumple.runs.model.Gauges;
import org.jspecify.annotations.Nullable;

/** Solves a job into a run folder. However the solve ends, the folder keeps all that was reached. */
public final class Run {
    private static final double SECONDS_BETWEEN_CHECKPOINTS = 5;

    /** Early in a driven test so little has been put in that shares of it mean nothing. */
    private static final double SHARE_DONE_BEFORE_DOUBTS = 0.1;

    /** An advance that is cut short falls back to an earlier state, so a brief one may end before the run stops. */
    private static final long GRACE_NANOS = 1_000_000_000;

    private final Job job;
    private final RunWriter writer;
    private final Solver solver;
    private final RunListener listener;
    private final Recorder recorder;
    private final Frames frames;
    private final RunLog log;
    private final Verdict verdict;
    private final Tally tally = new Tally();

    /** Those of the last row and the last frame. After a failure, the solver's own may be of no use. */
    private Sample sample;

    private List<Frame.Part> shape;
    private double lastFrameTime = -1;
    private double lastSavedSeconds;
    private @Nullable Checkpoint unsaved;

    private Run(Job job, RunWriter writer, Solver solver, RunListener listener) {
        this.job = job;
        this.writer = writer;
        this.solver = solver;
        this.listener = listener;
        recorder = new Recorder(writer, new Gauges(job.assembly(), job.model(), job.driver()));
        frames = new Frames(job);
        log = new RunLog(writer, job.model().controls().integrator().isExplicit());
        verdict = new Verdict(job);
        sample = solver.sample();
        shape = frames.modelled(solver);
    }

    public static String version() {
        return Objects.requireNonNullElse(Run.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    /**
     * Runs to the end, a failure or a cancellation, on the caller's thread.
     *
     * @throws InputException if the folder cannot be used; nothing in it has then changed
     * @throws IOException if not even the summary can be written
     */
    public static Outcome execute(Job asked, RunOptions options, RunListener listener) throws IOException {
        CaseCopy copy = CaseCopy.of(asked.file());
        boolean resuming = options.start() == RunOptions.Start.RESUME;
        RunReader stored = new RunReader(options.folder());
        Job job = resuming && stored.checkpoint().isPresent() ? asked.continuing(stored.history()) : asked;
        if (options.start() == RunOptions.Start.FRESH && RunWriter.holdsRun(options.folder())) {
            throw new InputException(
                    Place.of(options.folder().toString()),
                    "This folder already holds a run.",
                    "Choose another with --out, replace the run with --overwrite, or go on with it with --resume.");
        }
        // The solver comes first, so that a model too large to start costs no earlier run.
        try (Solver solver = start(job.model(), options.threads());
                RunWriter writer = resuming
                        ? RunWriter.resume(options.folder())
                        : RunWriter.create(options.folder(), options.start() == RunOptions.Start.OVERWRITE)) {
            Run run = new Run(job, writer, solver, listener);
            if (resuming) {
                copy.requireSameAs(options.folder());
                OutsideLaws.requireSameAs(job, stored);
                run.resume(options.threads());
            } else {
                copy.writeTo(writer);
                run.log.opening(job, options.threads(), solver.notes());
                run.begin();
            }
            return run.solve();
        }
    }

    private static Solver start(Model model, int threads) {
        return model.controls().integrator().isExplicit()
                ? new ExplicitSimulation(model, threads)
                : new Simulation(model, threads);
    }

    private void begin() throws IOException {
        recorder.begin();
        addRow();
        addFrame();
    }

    private void resume(int threads) throws IOException {
        Optional<Checkpoint> checkpoint = writer.reader().checkpoint();
        if (checkpoint.isPresent()) {
            restore(checkpoint.get());
            writer.rewind(solver.time());
            sample = solver.sample();
            shape = frames.modelled(solver);
            lastFrameTime = writer.reader().frames().stream()
                    .mapToDouble(FrameFile::time)
                    .max()
                    .orElse(-1);
        } else {
            writer.rewind(-1);
            begin();
        }
        log.resumed(solver.time(), threads);
    }

    private void restore(Checkpoint checkpoint) {
        try {
            recorder.resume(checkpoint.time());
            solver.restore(tally.resume(checkpoint));
        } catch (IllegalArgumentException mismatch) {
            throw new InputException(
                    Place.of(writer.folder().toString()),
                    "This run cannot be resumed. " + mismatch.getMessage(),
                    "Use the version of Crumple that started it, or start again with --overwrite.");
        }
    }

    private Outcome solve() throws IOException {
        writer.writeSummary(
                Summary.running(job.title(), PartFigures.of(job, shape)).using(OutsideLaws.of(job)));
        try {
            listener.progressed(progress());
            while (!solver.finished()) {
                step();
            }
        } catch (CancellationException cancelled) {
            return close(Status.CANCELLED, "Stopped at time " + timeReached() + ".", null);
        } catch (SolverFailure failure) {
            return close(Status.FAILED, failure.getMessage(), null);
        } catch (NotFiniteException overflow) {
            return close(
                    Status.FAILED,
                    "The solve became unstable after time " + timeReached() + ": " + overflow.getMessage()
                            + " Check the sizes of the loads and speeds, or lower solver.stepScale.",
                    null);
        } catch (IOException | RuntimeException | OutOfMemoryError fault) {
            return close(Status.FAILED, Faults.explain(fault), fault);
        }
        return close(Status.FINISHED, null, null);
    }

    private String timeReached() {
        return Display.format(sample.time(), Dimension.TIME);
    }

    private void step() throws IOException, SolverFailure {
        if (listener.cancelled()) {
            throw new CancellationException();
        }
        double before = sample.time();
        long patience = System.nanoTime() + GRACE_NANOS;
        StepReport report = solver.advance(() -> System.nanoTime() - patience > 0 && listener.cancelled());
        tally.add(report);
        addRow();
        if (frames.dueBetween(before, sample.time())) {
            addFrame();
        }
        RunListener.Progress progress = progress();
        boolean milestone = frames.perCentBetween(before, sample.time());
        log.step(progress, report, tally.seconds(), milestone);
        if (milestone
                && (progress.done() >= SHARE_DONE_BEFORE_DOUBTS
                        || sample.energies().starting() > 0)) {
            log.doubts(verdict.doubts(recorder.history(), sample.health()));
        }
        if (solver.atCheckpoint()) {
            unsaved = tally.checkpoint(sample.time(), solver.state());
        }
        if (tally.seconds() >= lastSavedSeconds + SECONDS_BETWEEN_CHECKPOINTS) {
            saveCheckpoint();
        }
        listener.progressed(progress);
    }

    private void addRow() throws IOException {
        Sample latest = solver.sample();
        recorder.add(new Gauges.Moment(latest, solver::positions));
        sample = latest;
    }

    /** Where there is a driver, its stroke and force follow the time in a row. */
    private RunListener.Progress progress() {
        double time = sample.time();
        double[] row = recorder.history().rows().getLast();
        return new RunListener.Progress(
                frames.done(time),
                tally.steps(),
                job.model().stages().get(frames.stageAt(time)).name(),
                time,
                job.driver().map(_ -> new RunListener.Ram(row[1], row[2])));
    }

    private void addFrame() throws IOException {
        addFrame(frames.modelled(solver));
    }

    private void addFrame(List<Frame.Part> parts) throws IOException {
        if (sample.time() > lastFrameTime) {
            writer.addFrame(frames.whole(sample, parts));
            lastFrameTime = sample.time();
            shape = parts;
        }
    }

    private void saveCheckpoint() throws IOException {
        if (unsaved != null) {
            writer.writeCheckpoint(unsaved);
            unsaved = null;
            lastSavedSeconds = tally.seconds();
        }
    }

    /** The summary goes first: it is small, and a full disk or heap may refuse the rest. */
    private Outcome close(Status status, @Nullable String message, @Nullable Throwable fault) throws IOException {
        History history = recorder.history();
        Optional<List<Frame.Part>> sound = Optional.of(frames.modelled(solver))
                .filter(parts ->
                        solver.time() == sample.time() && parts.stream().allMatch(Frame.Part::isFinite));
        Summary summary = summary(status, message, sound.orElse(shape));
        writer.writeSummary(summary);
        List<Finding> warnings =
                new ArrayList<>(verdict.doubts(history, sample.health()).values());
        if (status == Status.FINISHED) {
            warnings.addAll(verdict.cutShort(history));
        }
        warnings.addAll(verdict.pastTables(sound.orElse(shape)));
        try {
            if (sound.isPresent()) {
                addFrame(sound.get());
            }
            saveCheckpoint();
            RunPictures.write(writer, job.title(), words -> warnings.add(Finding.warning(Place.NOWHERE, words, "")));
        } catch (IOException | OutOfMemoryError lack) {
            warnings.add(Finding.warning(
                    Place.NOWHERE, "The last frame or the pictures are missing.", Faults.explain(lack)));
        }
        Outcome outcome = new Outcome(summary, history, List.copyOf(warnings), Optional.ofNullable(fault));
        log.closing(outcome, solver.secondsByPhase());
        return outcome;
    }

    private Summary summary(Status status, @Nullable String message, List<Frame.Part> parts) {
        History history = recorder.history();
        Health health = sample.health();
        int copies = job.assembly().symmetry().copies();
        return new Summary(
                status,
                job.title(),
                message,
                tally.seconds(),
                tally.steps(),
                tally.iterations(),
                Figures.crush(history).orElse(null),
                new Books(history).residual(),
                new Summary.Health(
                        job.model().controls().integrator().isExplicit(),
                        copies * health.addedMass(),
                        health.deepestPenetration(),
                        (long) copies * health.erodedElements(),
                        health.brokenWelds()),
                PartFigures.of(job, parts),
                OutsideLaws.of(job));
    }
}
