package org.crumple.runs;

import java.util.ArrayList;
import java.util.List;
import org.crumple.engine.explicit.ExplicitSimulation;
import org.crumple.engine.model.Solver;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.stepping.Simulation;
import org.crumple.results.History;
import org.crumple.runs.model.Gauges;

/** Solves a template in memory, on one thread. */
final class Histories {
    private Histories() {}

    static History solve(String template, String settings) throws SolverFailure {
        return solve(JobTest.prepare(template, settings));
    }

    static History solve(Job job) throws SolverFailure {
        Gauges gauges = new Gauges(job.assembly(), job.model(), job.driver());
        List<double[]> rows = new ArrayList<>();
        try (Solver solver = job.model().controls().integrator().isExplicit()
                ? new ExplicitSimulation(job.model(), 1)
                : new Simulation(job.model(), 1)) {
            rows.add(gauges.read(new Gauges.Moment(solver.sample(), solver::positions)));
            while (!solver.finished()) {
                solver.advance(() -> false);
                rows.add(gauges.read(new Gauges.Moment(solver.sample(), solver::positions)));
            }
        }
        return new History(gauges.channels(), rows);
    }

    static double last(History history, String channel) {
        return history.column(channel)[history.rows().size() - 1];
    }
}
