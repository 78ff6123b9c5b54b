package org.crumple.cases.assembly;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Crash;
import org.crumple.cases.model.Fittings;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.Findings;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;

/** Finds the nodes of every set that a test defines or uses. */
final class SetFinder {
    private final Case source;
    private final Setup setup;
    private final Map<String, Mesh> parts;
    private final CaseFile file;
    private final Findings findings;
    private final Map<String, NodeSet> sets = new LinkedHashMap<>();

    SetFinder(Case source, Setup setup, Map<String, Mesh> parts, CaseFile file, Findings findings) {
        this.source = source;
        this.setup = setup;
        this.parts = parts;
        this.file = file;
        this.findings = findings;
    }

    /** By the name that refers to each. */
    Map<String, NodeSet> find() {
        setup.sets()
                .forEach((name, selector) -> findings.attempt(
                                file.place("test.sets." + name), () -> NodeSet.select(selector, parts))
                        .ifPresent(set -> sets.put(name, set)));
        setup.supports().forEach((name, support) -> use(support.set(), "test.supports." + name + ".set"));
        setup.probes().forEach((name, probe) -> probe(probe, "test.probes." + name));
        String loads = source.test() instanceof Crash ? "test.preload.loads." : "test.loads.";
        setup.loads().forEach((name, load) -> {
            switch (load.action()) {
                case Setup.Action.Force force -> use(force.set(), loads + name + ".set");
                case Setup.Action.Pressure pressure -> usePressed(pressure.set(), loads + name + ".set");
                case Setup.Action.Gravity _ -> {}
            }
        });
        setup.velocities().forEach((name, velocity) -> useAll(velocity.of(), "test.velocities." + name + ".of"));
        setup.rigidBodies().forEach((name, body) -> useAll(body.carries(), setup.keyOfRigidBody(name) + ".carries"));
        setup.fittings().masses().forEach((name, mass) -> {
            if (mass instanceof Fittings.Mass.Point point) {
                use(point.set(), "test.masses." + name + ".set");
            }
        });
        setup.fittings().joints().forEach((name, joint) -> {
            if (joint instanceof Fittings.Joint.Tie(String follower, String leader)) {
                useAll(List.of(follower, leader), "test.joints." + name + ".between");
            }
        });
        return sets;
    }

    private void probe(Setup.Probe probe, String key) {
        if (probe instanceof Setup.Probe.Displacement(String set)) {
            use(set, key + ".set");
        } else if (probe instanceof Setup.Probe.Accelerometer(String of)) {
            boolean nodes = of.contains(".") || setup.sets().containsKey(of) || parts.containsKey(of);
            boolean rigid = setup.rigidBodies().containsKey(of);
            if (nodes && rigid) {
                ambiguous(of, "a rigid body", key + ".of");
            } else if (nodes) {
                useAll(List.of(of), key + ".of");
            } else if (!rigid) {
                findings.error(
                        file.place(key + ".of"),
                        "\"" + of + "\" is not a rigid body.",
                        "Name a set, a part, a tool with a \"body\" or a rigid mass. For a point mass, name its set.");
            }
        }
    }

    /** Each may be a whole part. */
    private void useAll(List<String> references, String key) {
        for (String reference : references) {
            Mesh part = parts.get(reference);
            if (part == null) {
                use(reference, key);
            } else if (setup.sets().containsKey(reference)) {
                ambiguous(reference, "a part", key);
            } else {
                sets.put(reference, NodeSet.whole(reference, part));
            }
        }
    }

    private void ambiguous(String name, String rival, String key) {
        findings.error(file.place(key), "Both a set and " + rival + " are called \"" + name + "\".", "Rename one.");
    }

    private void use(String reference, String key) {
        if (reference.contains(".")) {
            findings.attempt(file.place(key), () -> NodeSet.group(reference, parts))
                    .ifPresent(set -> sets.put(reference, set));
        }
    }

    private void usePressed(String reference, String key) {
        use(reference, key);
        NodeSet set = sets.get(reference);
        if (set != null
                && Boundary.of(Lookup.in(parts, set.part())).within(set.nodes()).isEmpty()) {
            findings.error(
                    file.place(key),
                    "The set \"" + reference
                            + "\" covers no whole face of an element, so there is nothing to press on.",
                    "Widen it to take in some of the part's surface.");
        }
    }
}
