package org.crumple.runs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.StepReport;
import org.crumple.engine.stepping.Simulation;
import org.crumple.post.Books;
import org.crumple.post.Figures;
import org.crumple.post.RunPictures;
import org.crumple.results.Checkpoint;
import org.crumple.results.FrameFile;
import org.crumple.results.History;
import org.crumple.results.RunWriter;
import org.crumple.results.Summary;
import org.crumple.results.Summary.Status;
import org.crumple.runs.model.Gauges;
import org.jspecify.annotations.Nullable;

/** Solves a job into a run folder. However the solve ends, the folder keeps all that was reached. */
public final class Run {
    private static final double SECONDS_BETWEEN_CHECKPOINTS = 5;

    private final Job job;
    private final RunWriter writer;
    private final Simulation simulation;
    private final RunListener listener;
    private final Gauges gauges;
    private final Frames frames;
    private final RunLog log;
    private final Tally tally = new Tally();
    private double lastFrameTime = -1;
    private double lastSavedSeconds;
    private @Nullable Checkpoint unsaved;

    private Run(Job job, RunWriter writer, Simulation simulation, RunListener listener) {
        this.job = job;
        this.writer = writer;
        this.simulation = simulation;
        this.listener = listener;
        gauges = new Gauges(job.assembly(), job.model(), job.driver());
        frames = new Frames(job);
        log = new RunLog(writer);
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
    public static Outcome execute(Job job, RunOptions options, RunListener listener) throws IOException {
        CaseCopy copy = CaseCopy.of(job.file());
        boolean resuming = options.start() == RunOptions.Start.RESUME;
        if (options.start() == RunOptions.Start.FRESH && RunWriter.holdsRun(options.folder())) {
            throw new InputException(
                    Place.of(options.folder().toString()),
                    "This folder already holds a run.",
                    "Choose another with --out, replace the run with --overwrite, or go on with it with --resume.");
        }
        // The simulation comes first, so that a model too large to start costs no earlier run.
        try (Simulation simulation = new Simulation(job.model(), options.threads());
                RunWriter writer = resuming
                        ? RunWriter.resume(options.folder())
                        : RunWriter.create(options.folder(), options.start() == RunOptions.Start.OVERWRITE)) {
            Run run = new Run(job, writer, simulation, listener);
            if (resuming) {
                copy.requireSameAs(options.folder());
                run.resume(options.threads());
            } else {
                copy.writeTo(writer);
                run.log.opening(job, options.threads(), simulation.notes());
                run.begin();
            }
            return run.solve();
        }
    }

    private void begin() throws IOException {
        writer.startHistory(gauges.channels());
        writer.addRow(row());
        addFrame();
    }

    private void resume(int threads) throws IOException {
        Optional<Checkpoint> checkpoint = writer.reader().checkpoint();
        if (checkpoint.isPresent()) {
            restore(checkpoint.get());
            writer.rewind(simulation.time());
            lastFrameTime = writer.reader().frames().stream()
                    .mapToDouble(FrameFile::time)
                    .max()
                    .orElse(-1);
        } else {
            writer.rewind(-1);
            begin();
        }
        log.resumed(simulation.time(), threads);
    }

    private void restore(Checkpoint checkpoint) {
        History history = writer.reader().history();
        try {
            if (!history.channels().equals(gauges.channels())
                    || history.rows().stream().noneMatch(row -> row[0] == checkpoint.time())) {
                throw new IllegalArgumentException("Its history does not match its checkpoint.");
            }
            simulation.restore(tally.resume(checkpoint));
        } catch (IllegalArgumentException mismatch) {
            throw new InputException(
                    Place.of(writer.folder().toString()),
                    "This run cannot be resumed. " + mismatch.getMessage(),
                    "Use the version of Crumple that started it, or start again with --overwrite.");
        }
    }

    private Outcome solve() throws IOException {
        writer.writeSummary(Summary.running(job.title()));
        try {
            listener.progressed(progress(row()));
            while (!simulation.finished()) {
                step();
            }
        } catch (CancellationException cancelled) {
            return close(
                    Status.CANCELLED,
                    "Stopped at time " + Display.format(simulation.time(), Dimension.TIME) + ".",
                    null);
        } catch (SolverFailure failure) {
            return close(Status.FAILED, failure.getMessage(), null);
        } catch (IOException | RuntimeException | OutOfMemoryError fault) {
            return close(Status.FAILED, Faults.explain(fault), fault);
        }
        return close(Status.FINISHED, null, null);
    }

    private void step() throws IOException, SolverFailure {
        if (listener.cancelled()) {
            throw new CancellationException();
        }
        double before = simulation.time();
        StepReport report = simulation.advance(listener::cancelled);
        tally.add(report);
        double[] row = row();
        writer.addRow(row);
        if (frames.dueBetween(before, simulation.time())) {
            addFrame();
        }
        RunListener.Progress progress = progress(row);
        log.step(progress, report, tally.seconds());
        if (simulation.atCheckpoint()) {
            unsaved = tally.checkpoint(simulation.time(), simulation.state());
        }
        if (tally.seconds() >= lastSavedSeconds + SECONDS_BETWEEN_CHECKPOINTS) {
            saveCheckpoint();
        }
        listener.progressed(progress);
    }

    private double[] row() {
        return gauges.read(new Gauges.Moment(simulation.sample(), simulation::positions));
    }

    /** Where there is a driver, its stroke and force follow the time in a row. */
    private RunListener.Progress progress(double[] row) {
        double time = simulation.time();
        return new RunListener.Progress(
                frames.done(time),
                tally.steps(),
                job.model().stages().get(frames.stageAt(time)).name(),
                time,
                job.driver().map(_ -> new RunListener.Ram(row[1], row[2])));
    }

    private void addFrame() throws IOException {
        if (simulation.time() > lastFrameTime) {
            writer.addFrame(frames.at(simulation.sample(), simulation::fields));
            lastFrameTime = simulation.time();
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
        History history = writer.reader().history();
        Verdict verdict = new Verdict(
                job,
                IntStream.range(0, job.model().bodies().size())
                        .mapToObj(simulation::fields)
                        .toList(),
                history);
        Summary summary = new Summary(
                status,
                job.title(),
                message,
                tally.seconds(),
                tally.steps(),
                tally.iterations(),
                Figures.crush(history).orElse(null),
                new Books(history).residual(),
                verdict.parts());
        writer.writeSummary(summary);
        List<Finding> warnings = new ArrayList<>(verdict.warnings());
        try {
            addFrame();
            saveCheckpoint();
            RunPictures.write(writer, job.title(), words -> warnings.add(Finding.warning(Place.NOWHERE, words, "")));
        } catch (IOException | OutOfMemoryError lack) {
            warnings.add(Finding.warning(
                    Place.NOWHERE, "The last frame or the pictures are missing.", Faults.explain(lack)));
        }
        Outcome outcome = new Outcome(summary, List.copyOf(warnings), Optional.ofNullable(fault));
        log.closing(outcome, simulation.secondsByPhase());
        return outcome;
    }
}
