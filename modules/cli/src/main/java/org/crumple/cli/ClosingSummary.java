package org.crumple.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.post.Books;
import org.crumple.post.Figures;
import org.crumple.post.Headline;
import org.crumple.results.History;
import org.crumple.results.Summary;
import org.crumple.runs.Job;
import org.crumple.runs.Outcome;
import org.crumple.runs.RunLog;

/** Prints a run's figures in engineers' units. */
record ClosingSummary(PrintWriter out) {
    private static final int MOST_WELDS_NAMED = 6;

    static void print(Job job, Outcome outcome, Path folder, PrintWriter out) {
        Summary summary = outcome.summary();
        ClosingSummary table = new ClosingSummary(out);
        out.println(job.title() + ": " + summary.status().name().toLowerCase(Locale.ROOT) + " after "
                + Display.duration(summary.wallTime()) + " (" + RunLog.effort(summary) + ")");
        Summary.Crush crush = summary.crush();
        if (crush != null) {
            table.crush(crush, job.mass());
        }
        table.motion(outcome.history());
        if (crush == null) {
            table.parts(job, outcome.history());
        }
        table.row("Mass", job.mass(), Dimension.MASS);
        table.row("Energy balance", "within " + Display.percent(Headline.shown(summary.energyResidual())));
        Summary.Health health = summary.health();
        if (health != null) {
            table.health(health, new Books(outcome.history()));
        }
        table.row("Results", folder.toString());
        Crumple.show(
                Stream.concat(job.findings().stream(), outcome.warnings().stream())
                        .toList(),
                out);
    }

    private void crush(Summary.Crush crush, double mass) {
        row("Stroke", crush.maxStroke(), Dimension.LENGTH);
        row("Peak force", crush.peakForce(), Dimension.FORCE);
        row("Mean force", crush.meanForce(), Dimension.FORCE);
        row("Absorbed energy", crush.absorbedEnergy(), Dimension.ENERGY);
        row("Energy per mass", crush.absorbedEnergy() / mass, Dimension.SPECIFIC_ENERGY);
    }

    private void motion(History history) {
        double[] kinetic = history.column(Books.KINETIC);
        if (kinetic[0] > 0) {
            row(
                    "Kinetic energy",
                    Display.format(kinetic[0], Dimension.ENERGY) + " at the start, "
                            + Display.format(kinetic[kinetic.length - 1], Dimension.ENERGY) + " at the end");
        }
        Figures.reboundSpeed(history).ifPresent(speed -> row("Rebound speed", speed, Dimension.SPEED));
    }

    /** With no stroke, a crash is judged by what each part took. */
    private void parts(Job job, History history) {
        Books books = new Books(history);
        if (books.starting() <= 0) {
            return;
        }
        for (String name : job.assembly().parts().keySet()) {
            if (books.parts().contains(name)) {
                double[] internal = books.internal(name);
                double change = Figures.momentumGained(history, name).length() / job.massWithImages(name);
                row(
                        name,
                        "absorbed " + Display.format(internal[internal.length - 1], Dimension.ENERGY)
                                + "; its velocity changed by " + Display.format(change, Dimension.SPEED));
            }
        }
    }

    private void health(Summary.Health health, Books books) {
        if (health.explicit()) {
            row("Hourglass energy", Display.percent(books.share(Books.HOURGLASS)) + " of the energy put in");
        }
        if (health.deepestPenetration() > 0) {
            row("Penetration", "up to " + Display.format(health.deepestPenetration(), Dimension.LENGTH));
        }
        if (health.addedMass() > 0) {
            row("Added mass", health.addedMass(), Dimension.MASS);
        }
        if (health.erodedElements() > 0) {
            row("Eroded elements", Long.toString(health.erodedElements()));
        }
        List<String> welds = health.brokenWelds();
        if (!welds.isEmpty()) {
            row(
                    "Broken welds",
                    welds.size() > MOST_WELDS_NAMED ? Integer.toString(welds.size()) : String.join(", ", welds));
        }
    }

    private void row(String label, double value, Dimension dimension) {
        row(label, Display.format(value, dimension));
    }

    private void row(String label, String value) {
        out.println(String.format(Locale.ROOT, "  %-16s  %s", label, value));
    }
}
