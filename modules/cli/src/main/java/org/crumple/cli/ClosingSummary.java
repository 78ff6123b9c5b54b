package org.crumple.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.results.Summary;
import org.crumple.runs.Job;
import org.crumple.runs.Outcome;

/** Prints a run's figures in engineers' units. */
record ClosingSummary(PrintWriter out) {
    static void print(Job job, Outcome outcome, Path folder, PrintWriter out) {
        Summary summary = outcome.summary();
        ClosingSummary table = new ClosingSummary(out);
        out.println(job.title() + ": " + summary.status().name().toLowerCase(Locale.ROOT) + " after "
                + Display.duration(summary.wallTime()) + " (" + summary.steps() + " steps, " + summary.iterations()
                + " iterations)");
        Summary.Crush crush = summary.crush();
        if (crush != null) {
            table.row("Stroke", Display.format(crush.maxStroke(), Dimension.LENGTH));
            table.row("Peak force", Display.format(crush.peakForce(), Dimension.FORCE));
            table.row("Mean force", Display.format(crush.meanForce(), Dimension.FORCE));
            table.row("Absorbed energy", Display.format(crush.absorbedEnergy(), Dimension.ENERGY));
            table.row(
                    "Energy per mass", Display.format(crush.absorbedEnergy() / job.mass(), Dimension.SPECIFIC_ENERGY));
        }
        table.row("Mass", Display.format(job.mass(), Dimension.MASS));
        table.row("Energy balance", "within " + Display.percent(Math.max(summary.energyResidual(), 1e-4)));
        table.row("Results", folder.toString());
        Crumple.show(
                Stream.concat(job.findings().stream(), outcome.warnings().stream())
                        .toList(),
                out);
    }

    private void row(String label, String value) {
        out.println(String.format(Locale.ROOT, "  %-17s%s", label, value));
    }
}
