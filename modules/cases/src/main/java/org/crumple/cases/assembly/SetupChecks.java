package org.crumple.cases.assembly;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Crash;
import org.crumple.cases.model.Driven;
import org.crumple.cases.model.Fittings;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.Findings;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/** Checks that the pieces of a general model fit together, as far as that needs no mesh. */
record SetupChecks(Case source, Setup setup, CaseFile file, Findings findings) {
    private static final double MOST_STEPS = 1e7;
    private static final double MOST_ROWS = 1e6;

    /** A step must move the clock by at least this share of its reading, or rounding swallows its own time steps. */
    private static final double BRIEFEST_STEP = 1e-9;

    void all() {
        names();
        times();
        symmetry();
        contacts();
        channels();
        Timeline timeline = new Timeline(setup);
        setup.velocities().forEach((name, velocity) -> launch("test.velocities." + name, velocity.launch(), timeline));
        setup.rigidBodies()
                .forEach((name, body) ->
                        body.launch().ifPresent(launch -> launch(setup.keyOfRigidBody(name), launch, timeline)));
        setup.tools().forEach((name, tool) -> startsAtRest("test.tools." + name + ".motion", tool.motion()));
        setup.supports().forEach((name, support) -> {
            if (support.steps().isEmpty()) {
                startsAtRest("test.supports." + name, support.motion().or(support::turn));
            }
        });
    }

    private void names() {
        for (String part : source.parts().keySet()) {
            if (setup.tools().containsKey(part)) {
                findings.error(
                        file.place("parts." + part), "A tool is also called \"" + part + "\".", "Rename the part.");
            }
        }
        setup.fittings().masses().forEach((name, mass) -> {
            if (mass instanceof Fittings.Mass.Carried
                    && (source.parts().containsKey(name) || setup.tools().containsKey(name))) {
                findings.error(
                        file.place("test.masses." + name),
                        "A part or a tool is also called \"" + name + "\".",
                        "Rename the mass.");
            }
        });
        setup.fittings().joints().forEach((name, joint) -> {
            if (joint instanceof Fittings.Joint.Coupling
                    && Stream.of(
                                    source.parts(),
                                    setup.tools(),
                                    setup.sets(),
                                    setup.fittings().masses())
                            .anyMatch(others -> others.containsKey(name))) {
                findings.error(
                        file.place("test.joints." + name),
                        "A part, tool, set or mass is also called \"" + name + "\".",
                        "Rename the coupling.");
            }
        });
    }

    private void launch(String key, Setup.Launch launch, Timeline timeline) {
        if (timeline.periodOf(launch).filter(Timeline.Period::inertia).isEmpty()) {
            findings.error(
                    file.place(key + ".step"),
                    launch.step()
                                    .map(step -> "The step \"" + step + "\" has no")
                                    .orElse("No step has") + " inertia, so nothing can be thrown.",
                    source.test() instanceof Driven
                            ? "Give the test a \"speed\", or remove the velocity."
                            : "Give the step \"inertia\": true.");
        }
    }

    private String durationKey(String step, boolean inertia) {
        if (source.test() instanceof Crash) {
            return inertia ? "test.duration" : "test.preload.duration";
        }
        if (source.test() instanceof Driven) {
            return "test."
                    + Stream.of(Crosshead.DWELL, Crosshead.RECOVERY)
                            .filter(step::startsWith)
                            .findFirst()
                            .orElse("speed");
        }
        return "test.steps." + step + ".duration";
    }

    private void times() {
        double end = 0;
        for (Map.Entry<String, Setup.Step> step : setup.steps().entrySet()) {
            double duration = step.getValue().duration();
            end += duration;
            if (duration / step.getValue().maxTimeStep() > MOST_STEPS) {
                findings.error(
                        file.place("test.steps." + step.getKey() + ".maxTimeStep"),
                        "This step would need over ten million time steps, which is the limit.",
                        "Allow at least " + Display.format(duration / MOST_STEPS, Dimension.TIME)
                                + ", or leave it out.");
            }
            if (duration < Math.max(Timeline.SHORTEST, BRIEFEST_STEP * end) || duration > Timeline.LONGEST) {
                findings.error(
                        file.place(durationKey(step.getKey(), step.getValue().inertia())),
                        "The clock cannot resolve a step of " + Display.format(duration, Dimension.TIME)
                                + " that ends at " + Display.format(end, Dimension.TIME) + ".",
                        "Check the unit, or shorten the steps before it.");
            }
        }
        if (end / source.solver().maxTimeStep() > MOST_STEPS) {
            findings.error(
                    file.place("solver.maxTimeStep"),
                    "The test would need over ten million steps, which is the limit.",
                    "Allow at least " + Display.format(end / MOST_STEPS, Dimension.TIME) + ", or leave it out.");
        }
        if (source.solver().massScaling().orElse(0.0) >= end) {
            findings.error(
                    file.place("solver.massScaling"),
                    "This step is as long as the whole test, which lasts " + Display.format(end, Dimension.TIME) + ".",
                    "Check the unit. It is the least time step, not a factor on the mass.");
        }
        if (end / source.solver().outputInterval().orElse(end) > MOST_ROWS) {
            findings.error(
                    file.place("solver.outputInterval"),
                    "The history would have over a million rows, which is the limit.",
                    "Use at least " + Display.format(end / MOST_ROWS, Dimension.TIME) + ", or leave it out.");
        }
    }

    private void symmetry() {
        setup.symmetry().forEach((name, plane) -> {
            setup.symmetry().forEach((otherName, other) -> {
                if (otherName.compareTo(name) < 0 && Math.abs(plane.normal().dot(other.normal())) > Symmetry.SQUARE) {
                    findings.error(
                            file.place("test.symmetry." + name),
                            "This plane is not at right angles to \"" + otherName + "\".",
                            "Turn it or remove it. For a sliding wall, use a support along its normal.");
                }
            });
            setup.loads().forEach((loadName, load) -> {
                if (load.action() instanceof Setup.Action.Gravity(Vec3 acceleration)
                        && Math.abs(acceleration.dot(plane.normal())) > Symmetry.SQUARE * acceleration.length()) {
                    findings.error(
                            file.place("test.loads." + loadName),
                            "Gravity crosses the plane of symmetry \"" + name + "\", so the halves differ.",
                            "Remove that plane.");
                }
            });
        });
    }

    private void contacts() {
        Map<List<String>, String> seen = new HashMap<>();
        setup.contacts().forEach((name, contact) -> {
            List<String> pair =
                    Stream.of(contact.first(), contact.second()).sorted().toList();
            String earlier = seen.putIfAbsent(pair, name);
            if (earlier != null) {
                findings.error(
                        file.place("test.contacts." + name), "\"" + earlier + "\" names the same pair.", "Keep one.");
            } else if (pair.stream().noneMatch(source.parts()::containsKey)
                    && pair.stream().noneMatch(setup.rigidBodies()::containsKey)) {
                findings.error(
                        file.place("test.contacts." + name),
                        "Tools do not touch each other unless one has a body.",
                        "Name a part.");
            }
        });
    }

    private void channels() {
        Set<String> seen = new HashSet<>();
        setup.probes().forEach((name, probe) -> {
            String channel = switch (probe) {
                case Setup.Probe.Displacement displacement ->
                    "displacement " + displacement.label().orElse(name);
                case Setup.Probe.TotalReaction reaction ->
                    "reaction " + reaction.label().orElse(name);
                case Setup.Probe.Reaction _ -> "reaction " + name;
                default -> "";
            };
            if (!channel.isEmpty() && !seen.add(channel)) {
                findings.error(
                        file.place("test.probes." + name),
                        "Another probe also gives \"" + channel + "\".",
                        "Change a label.");
            }
        });
    }

    private void startsAtRest(String key, Optional<Setup.Motion> motion) {
        motion.flatMap(Setup.Motion::curve)
                .filter(curve -> Lookup.in(setup.curves(), curve).at(0) != 0)
                .ifPresent(curve -> findings.warning(
                        file.place(key + ".curve"),
                        "The curve \"" + curve + "\" does not start at 0, and only its changes move anything.",
                        "Start it with a factor of 0."));
    }
}
