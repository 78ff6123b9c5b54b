package org.crumple.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Place;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.engine.model.Dynamics;
import org.crumple.engine.model.Health;
import org.crumple.post.Books;
import org.crumple.post.Figures;
import org.crumple.results.Frame;
import org.crumple.results.History;

/** How far to trust a run. */
final class Verdict {
    /** Of a wall's thickness. At 1, the middles of two walls meet. */
    private static final double TOLERATED_DEPTH_IN_SHELL = 0.5;

    /** Of a solid element's edge. */
    private static final double TOLERATED_DEPTH_IN_SOLID = 0.25;

    /** At this share of its speed, a mass has 1% of its energy left. */
    private static final double STOPPED = 0.1;

    /** What can be seen while the run goes on. */
    enum Doubt {
        RESIDUAL,
        HOURGLASS,
        DAMPING,
        INERTIA,
        ADDED_MASS,
        PENETRATION
    }

    private final Job job;
    private final double mass;
    private final double toleratedDepth;

    Verdict(Job job) {
        this.job = job;
        mass = job.mass();
        toleratedDepth = job.model().bodies().stream()
                .flatMapToDouble(
                        body -> body.mesh().blocks().stream().mapToDouble(block -> toleratedDepth(body.mesh(), block)))
                .min()
                .orElseThrow();
    }

    Map<Doubt, Finding> doubts(History history, Health health) {
        Map<Doubt, Finding> doubts = new EnumMap<>(Doubt.class);
        doubtEnergies(new Books(history), doubts);
        if (health.kineticShare() > Tolerated.ENERGY_SHARE) {
            doubts.put(
                    Doubt.INERTIA,
                    warning(
                            "Kinetic energy reached " + Display.percent(health.kineticShare())
                                    + " of the work done, so inertia raises the force of this slow test.",
                            "Give the press a lower speed, lower any solver.massScaling, or run with --set solver.scheme=implicit."));
        }
        double added = job.assembly().symmetry().copies() * health.addedMass();
        if (added > Tolerated.ADDED_MASS * mass) {
            doubts.put(
                    Doubt.ADDED_MASS,
                    warning(
                            "Mass scaling added " + Display.format(added, Dimension.MASS) + ", which is "
                                    + Display.percent(added / mass) + " of the specimen's mass.",
                            "Shorten solver.massScaling, or remesh the smallest elements."));
        }
        if (health.deepestPenetration() > toleratedDepth) {
            doubts.put(
                    Doubt.PENETRATION,
                    warning(
                            "Surfaces in contact overlapped by "
                                    + Display.format(health.deepestPenetration(), Dimension.LENGTH)
                                    + ", which is deep for this wall or mesh: over "
                                    + Display.format(toleratedDepth, Dimension.LENGTH) + ".",
                            "Look at the folds, and refine the mesh there. The implicit scheme allows no overlap."));
        }
        return doubts;
    }

    private void doubtEnergies(Books books, Map<Doubt, Finding> doubts) {
        double residual = books.residual();
        if (residual > Tolerated.ENERGY_SHARE) {
            doubts.put(
                    Doubt.RESIDUAL,
                    warning(
                            "The energies miss their balance by " + ofEnergyPutIn(residual),
                            "Run again with --set solver.stepScale=0.5, and trust only what stays the same."));
        }
        double hourglass = books.share(Books.HOURGLASS);
        if (hourglass > Tolerated.ENERGY_SHARE) {
            doubts.put(
                    Doubt.HOURGLASS,
                    warning(
                            "Hourglass energy reached " + ofEnergyPutIn(hourglass),
                            "Refine the mesh, and spread any load or support that acts on a few nodes."));
        }
        Dynamics dynamics = job.model().dynamics();
        boolean askedFor = dynamics.massDamping() > 0 || dynamics.stiffnessDamping() > 0;
        double damping = books.share(Books.DAMPING);
        if (damping > Tolerated.ENERGY_SHARE && !askedFor) {
            doubts.put(
                    Doubt.DAMPING,
                    warning(
                            "Numerical damping took " + ofEnergyPutIn(damping),
                            job.model().controls().integrator().isExplicit()
                                    ? "Refine the mesh, and trust only what stays the same."
                                    : "If the specimen snaps through, give the test inertia. If it has inertia, lower solver.stepScale."));
        }
    }

    /** For a run that reached its end time: whether the crash was over by then. */
    List<Finding> cutShort(History history) {
        String remedy = "Lengthen test.duration to see the whole crash.";
        OptionalDouble speedLeft = Figures.speedLeft(history);
        if (speedLeft.isPresent()) {
            return speedLeft.getAsDouble() > STOPPED
                    ? List.of(warning(
                            "The run ended before the blow had stopped, with "
                                    + Display.percent(speedLeft.getAsDouble()) + " of its speed left.",
                            remedy))
                    : List.of();
        }
        return stillSlowing(history)
                ? List.of(warning("The run ended while the parts were still losing kinetic energy.", remedy))
                : List.of();
    }

    /** Whether kinetic energy ends at its lowest, having lost over 1% of its start in the last twentieth of the time. */
    private static boolean stillSlowing(History history) {
        double[] time = history.column(history.channels().getFirst().name());
        double[] kinetic = history.column(Books.KINETIC);
        int last = time.length - 1;
        int found = Arrays.binarySearch(time, 0.95 * time[last]);
        double lately = kinetic[found >= 0 ? found : -found - 2];
        return kinetic[0] > 0
                && kinetic[last] <= DoubleStream.of(kinetic).min().orElseThrow()
                && lately - kinetic[last] > STOPPED * STOPPED * kinetic[0];
    }

    List<Finding> pastTables(List<Frame.Part> modelled) {
        List<Finding> warnings = new ArrayList<>();
        job.assembly().source().parts().forEach((name, part) -> {
            double[] strains = modelled.get(job.assembly().indexOf(name)).plasticStrain();
            Map<String, Double> reached = new LinkedHashMap<>();
            int first = 0;
            for (ElementBlock block : job.assembly().part(name).blocks()) {
                reached.merge(
                        part.materialOf(block),
                        Arrays.stream(strains, first, first + block.size())
                                .max()
                                .orElse(0),
                        Math::max);
                first += block.size();
            }
            reached.forEach((material, strain) -> {
                double limit = Objects.requireNonNull(
                                job.assembly().source().materials().get(material))
                        .strainLimit();
                if (strain > limit && limit > 0) {
                    warnings.add(Finding.warning(
                            job.file().place("materials." + material + ".hardening"),
                            "The plastic strain in \"" + name + "\" reached " + Display.number(strain)
                                    + ", and the stress was held level past the table's end at " + Display.number(limit)
                                    + ".",
                            "Extend the table if the material goes on hardening."));
                }
            });
        });
        return warnings;
    }

    /** A solid's size is the shortest edge at its first node. The mean counts, so that no sliver sets the limit. */
    private static double toleratedDepth(Mesh mesh, ElementBlock block) {
        if (block.type().isShell()) {
            return TOLERATED_DEPTH_IN_SHELL
                    * DoubleStream.of(block.thickness()).min().orElseThrow();
        }
        double sum = 0;
        for (int element = 0; element < block.size(); element++) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int local = 1; local < block.type().nodeCount(); local++) {
                nearest = Math.min(
                        nearest,
                        mesh.node(block.node(element, local))
                                .minus(mesh.node(block.node(element, 0)))
                                .length());
            }
            sum += nearest;
        }
        return TOLERATED_DEPTH_IN_SOLID * sum / block.size();
    }

    private static String ofEnergyPutIn(double share) {
        return Display.percent(share) + " of the energy put in.";
    }

    private static Finding warning(String message, String remedy) {
        return Finding.warning(Place.NOWHERE, message, remedy);
    }
}
