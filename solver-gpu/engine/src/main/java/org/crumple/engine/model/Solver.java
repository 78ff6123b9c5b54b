package org.crumple.engine.model;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** A model under way, advanced from one sample to the next. Its results do not depend on the number of threads. */
public interface Solver extends AutoCloseable {
    boolean finished();

    double time();

    /**
     * Goes on to the next sample. Samples land on every corner of a curve and end of a stage.
     *
     * @throws java.util.concurrent.CancellationException once {@code cancelled} is true; as after a failure, the state is that of an earlier sample or the last
     */
    StepReport advance(BooleanSupplier cancelled) throws SolverFailure;

    Sample sample();

    /** A copy of x, y and z of a body's nodes. */
    double[] positions(int body);

    BodyFields fields(int body);

    /** Whether a run restored from the present state would repeat this one bit for bit. */
    boolean atCheckpoint();

    SimulationState state();

    /** The state must come from the same model; if it does not, this throws {@link IllegalArgumentException}. */
    void restore(SimulationState state);

    /** The solver's own choices, for the log. */
    List<String> notes();

    Map<String, Double> secondsByPhase();

    @Override
    void close();
}
