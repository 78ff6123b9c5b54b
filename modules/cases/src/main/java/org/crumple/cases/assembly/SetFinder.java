package org.crumple.cases.assembly;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Crash;
import org.crumple.cases.model.Fittings;
import org.crumple.cases.model.Selector;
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
    private final Map<String, List<NodeSet>> sets = new LinkedHashMap<>();

    SetFinder(Case source, Setup setup, Map<String, Mesh> parts, CaseFile file, Findings findings) {
        this.source = source;
        this.setup = setup;
        this.parts = parts;
        this.file = file;
        this.findings = findings;
    }

    /** By the name that refers to each, with one piece for each of its parts. */
    Map<String, List<NodeSet>> find() {
        setup.sets().forEach((name, selector) -> {
            if (!(selector.region() instanceof Selector.Region.Union)) {
                findings.attempt(file.place("test.sets." + name), () -> NodeSet.select(selector, parts))
                        .ifPresent(set -> sets.put(name, List.of(set)));
            }
        });
        setup.sets().forEach((name, selector) -> {
            if (selector.region() instanceof Selector.Region.Union(List<String> of)) {
                unite(name, of);
            }
        });
        setup.supports().forEach((name, support) -> support(support, "test.supports." + name));
        setup.probes().forEach((name, probe) -> probe(probe, "test.probes." + name));
        String loads = source.test() instanceof Crash ? "test.preload.loads." : "test.loads.";
        setup.loads().forEach((name, load) -> load(load.action(), loads + name + ".set"));
        setup.velocities().forEach((name, velocity) -> useAll(velocity.of(), "test.velocities." + name + ".of"));
        setup.rigidBodies().forEach((name, body) -> useAll(body.carries(), setup.keyOfRigidBody(name) + ".carries"));
        setup.fittings().masses().forEach((name, mass) -> {
            if (mass instanceof Fittings.Mass.Point point) {
                useInOnePart(point.set(), "test.masses." + name + ".set");
            }
        });
        setup.fittings().joints().forEach((name, joint) -> joint(joint, "test.joints." + name));
        return sets;
    }

    private void unite(String name, List<String> members) {
        String key = "test.sets." + name + ".of";
        for (String member : members) {
            Selector selector = setup.sets().get(member);
            if (selector != null && selector.region() instanceof Selector.Region.Union) {
                findings.error(file.place(key), "\"" + member + "\" is a union itself.", "Name its members instead.");
                return;
            }
        }
        useAll(members, key);
        if (sets.keySet().containsAll(members)) {
            sets.put(
                    name,
                    NodeSet.merged(members.stream()
                            .flatMap(member -> Lookup.in(sets, member).stream())
                            .toList()));
        }
    }

    private void support(Setup.Support support, String key) {
        if (useTarget(support.set(), key + ".set", false)) {
            if (support.turn().isPresent()) {
                findings.error(
                        file.place(key + ".set"),
                        "Only a rigid body or a coupling can be turned.",
                        "Let a rigid mass carry these nodes, and name it here.");
            }
        } else if (isCoupling(support.set()) && !support.steps().isEmpty()) {
            findings.error(
                    file.place(key + ".steps"),
                    "A coupling cannot be gripped or let go during the test.",
                    "Remove this key, and use a curve to move it in some steps only.");
        }
    }

    private void load(Setup.Action action, String key) {
        switch (action) {
            case Setup.Action.Force force -> {
                if (useTarget(force.set(), key, false) && !force.equally()) {
                    requireOnePart(force.set(), key);
                }
            }
            case Setup.Action.Moment moment -> {
                useTarget(moment.set(), key, false);
                requireShells(moment.set(), key);
            }
            case Setup.Action.Pressure pressure -> usePressed(pressure.set(), key);
            case Setup.Action.Gravity _ -> {}
        }
    }

    private void joint(Fittings.Joint joint, String key) {
        switch (joint) {
            case Fittings.Joint.Tie(String follower, String leader) -> {
                useAll(List.of(follower, leader), key + ".between");
                List.of(follower, leader).forEach(side -> requireOnePart(side, key + ".between"));
            }
            case Fittings.Joint.Coupling coupling -> {
                useInOnePart(coupling.set(), key + ".set");
                if (setup.isSymmetric()) {
                    findings.error(
                            file.place(key),
                            "A coupling cannot be mirrored.",
                            "Remove the planes of symmetry, or use a rigid mass.");
                }
            }
            case Fittings.Joint.Equation(List<Fittings.Joint.Term> terms) -> {
                for (int index = 0; index < terms.size(); index++) {
                    String of = terms.get(index).of();
                    String place = key + ".terms." + index + ".of";
                    if (!useTarget(of, place, true) && setup.rigidBodies().containsKey(of)) {
                        findings.error(
                                file.place(place), "\"" + of + "\" has a body.", "Name some nodes that it carries.");
                    }
                }
            }
            case Fittings.Joint.Welds _ -> {}
        }
    }

    /** Returns whether the name is that of nodes. Otherwise it must be a rigid body or a coupling, or perhaps any tool. */
    private boolean useTarget(String reference, String key, boolean anyTool) {
        if (reference.contains(".") || setup.sets().containsKey(reference)) {
            use(reference, key);
            return true;
        }
        if (parts.containsKey(reference)) {
            useAll(List.of(reference), key);
            return true;
        }
        boolean tool = setup.tools().containsKey(reference);
        if (!(tool && anyTool) && !setup.rigidBodies().containsKey(reference) && !isCoupling(reference)) {
            findings.error(
                    file.place(key),
                    "\"" + reference + "\" is not a rigid body or a coupling.",
                    tool ? "Give the tool a \"body\" in place of any \"motion\"." : "Name its set instead.");
        }
        return false;
    }

    private boolean isCoupling(String name) {
        return setup.fittings().joints().get(name) instanceof Fittings.Joint.Coupling;
    }

    private void useInOnePart(String reference, String key) {
        use(reference, key);
        requireOnePart(reference, key);
    }

    private void requireOnePart(String reference, String key) {
        if (sets.getOrDefault(reference, List.of()).size() > 1) {
            findings.error(
                    file.place(key),
                    "The set \"" + reference + "\" spans several parts, and here it must lie in one.",
                    "Use one set for each part.");
        }
    }

    private void requireShells(String reference, String key) {
        for (NodeSet set : sets.getOrDefault(reference, List.of())) {
            BitSet turning = new BitSet();
            Lookup.in(parts, set.part()).blocks().stream()
                    .filter(block -> block.type().isShell())
                    .forEach(block -> IntStream.of(block.nodes()).forEach(turning::set));
            if (!IntStream.of(set.nodes()).allMatch(turning::get)) {
                findings.error(
                        file.place(key),
                        "The nodes of solids cannot take a moment.",
                        "Apply it to a coupling on this set.");
                return;
            }
        }
    }

    private void probe(Setup.Probe probe, String key) {
        if (probe instanceof Setup.Probe.Displacement displacement) {
            useTarget(displacement.set(), key + ".set", true);
        } else if (probe instanceof Setup.Probe.TotalReaction reaction) {
            useTarget(reaction.set(), key + ".set", true);
        } else if (probe instanceof Setup.Probe.Accelerometer(String of)) {
            boolean nodes = of.contains(".") || setup.sets().containsKey(of) || parts.containsKey(of);
            boolean rigid = setup.rigidBodies().containsKey(of);
            if (nodes && rigid) {
                ambiguous(of, "a rigid body", key + ".of");
            } else if (nodes) {
                useAll(List.of(of), key + ".of");
                requireOnePart(of, key + ".of");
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
                sets.put(reference, List.of(NodeSet.whole(reference, part)));
            }
        }
    }

    private void ambiguous(String name, String rival, String key) {
        findings.error(file.place(key), "Both a set and " + rival + " are called \"" + name + "\".", "Rename one.");
    }

    private void use(String reference, String key) {
        if (reference.contains(".")) {
            findings.attempt(file.place(key), () -> NodeSet.group(reference, parts))
                    .ifPresent(set -> sets.put(reference, List.of(set)));
        }
    }

    private void usePressed(String reference, String key) {
        useInOnePart(reference, key);
        if (sets.getOrDefault(reference, List.of()).stream()
                .anyMatch(set -> Boundary.of(Lookup.in(parts, set.part()))
                        .within(set.nodes())
                        .isEmpty())) {
            findings.error(
                    file.place(key),
                    "The set \"" + reference
                            + "\" covers no whole face of an element, so there is nothing to press on.",
                    "Widen it to take in some of the part's surface.");
        }
    }
}
