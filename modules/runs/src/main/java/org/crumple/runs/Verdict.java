package org.crumple.runs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.Symmetry;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Place;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.units.Display;
import org.crumple.engine.model.BodyFields;
import org.crumple.post.Books;
import org.crumple.results.History;
import org.crumple.results.Summary;

/**
 * What a run's last state and history say about its parts, and about how far to trust it.
 *
 * @param fields of each body
 */
record Verdict(Job job, List<BodyFields> fields, History history) {
    /** The share of the energy put in that may go unaccounted for, or be lost to numerical damping. */
    private static final double TOLERATED_LOSS = 0.05;

    Map<String, Summary.Part> parts() {
        Assembly assembly = job.assembly();
        Map<String, Summary.Part> parts = new LinkedHashMap<>();
        assembly.parts().forEach((name, mesh) -> {
            Symmetry halving = assembly.symmetry().halving(mesh);
            double[] whole =
                    halving.withImages(fields.get(assembly.indexOf(name)).positions());
            parts.put(name, new Summary.Part(halving.copies() * assembly.modelledMass(name), Bounds.of(whole)));
        });
        return parts;
    }

    List<Finding> warnings() {
        List<Finding> warnings = new ArrayList<>();
        double residual = new Books(history).residual();
        if (residual > TOLERATED_LOSS) {
            warnings.add(Finding.warning(
                    Place.NOWHERE,
                    "The energies miss their balance by " + Display.percent(residual) + " of the work put in.",
                    "Run again with --set solver.stepScale=0.5, and trust only what stays the same."));
        }
        double work = largest("external work");
        if (work > 0 && largest("damping loss") > TOLERATED_LOSS * work) {
            warnings.add(
                    Finding.warning(
                            Place.NOWHERE,
                            "Numerical damping took " + Display.percent(largest("damping loss") / work)
                                    + " of the work put in.",
                            "If the specimen snaps through, give the test inertia. If it has inertia, lower solver.stepScale."));
        }
        job.assembly().source().parts().forEach((name, part) -> {
            double reached = DoubleStream.of(
                            fields.get(job.assembly().indexOf(name)).plasticStrain())
                    .max()
                    .orElse(0);
            double limit = job.assembly().materialOf(name).strainLimit();
            if (reached > limit && limit > 0) {
                warnings.add(Finding.warning(
                        job.file().place("materials." + part.material() + ".hardening"),
                        "The plastic strain in \"" + name + "\" reached " + Display.number(reached)
                                + ", and the stress was held level past the table's end at " + Display.number(limit)
                                + ".",
                        "Extend the table if the material goes on hardening."));
            }
        });
        return warnings;
    }

    private double largest(String channel) {
        return history.has(channel)
                ? DoubleStream.of(history.column(channel)).max().orElse(0)
                : 0;
    }
}
