package org.crumple.cases.assembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Geometry;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Press;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Display;
import org.crumple.meshing.Mesher;
import org.crumple.meshing.Meshes;

/** Builds an {@link Assembly} in stages. Each stage reports all its faults before the next begins. */
final class Assembler {
    private static final String PARTS = "parts.";
    private static final String TOOLS = "test.tools.";

    private final CaseFile file;
    private final Case source;
    private final Findings findings;
    private final Map<String, Mesh> parts = new LinkedHashMap<>();
    private final Map<String, Mesh> tools = new LinkedHashMap<>();
    private final Map<String, NodeSet> sets = new LinkedHashMap<>();
    private final List<String> choices = new ArrayList<>();

    Assembler(CaseFile file, Case source, Findings findings) {
        this.file = file;
        this.source = source;
        this.findings = findings;
    }

    Assembly assemble() {
        noteProvenance();
        source.geometries().forEach(this::mesh);
        findings.throwIfErrors();
        Setup setup = switch (source.test()) {
            case Setup custom -> custom;
            case Press press -> {
                new PressChecks(press, file, findings).stroke(parts);
                findings.throwIfErrors();
                yield PressRig.expand(press, parts);
            }
        };
        new SetupChecks(source, setup, file, findings).all();
        findings.throwIfErrors();
        setup.symmetry().forEach(this::cut);
        findSets(setup);
        findings.throwIfErrors();
        Symmetry symmetry = new Symmetry(List.copyOf(setup.symmetry().values()));
        if (symmetry.copies() > 1) {
            choices.add("symmetry: 1/" + symmetry.copies() + " is solved, and the whole is reported");
        }
        return new Assembly(source, setup, new Timeline(setup), symmetry, parts, tools, sets, List.copyOf(choices));
    }

    private void noteProvenance() {
        source.materials().forEach((name, material) -> {
            if (!material.verified()
                    && source.parts().values().stream()
                            .anyMatch(part -> part.material().equals(name))) {
                findings.add(Finding.note(
                        file.place("materials." + name),
                        "The constants of \"" + name + "\" are unverified"
                                + (material.source().isEmpty()
                                        ? " and have no source."
                                        : " (source: " + material.source() + ")."),
                        ""));
            }
        });
    }

    private void mesh(String key, Geometry geometry) {
        boolean isPart = key.startsWith(PARTS);
        String name = key.substring((isPart ? PARTS : TOOLS).length());
        boolean symmetric = switch (source.test()) {
            case Setup setup -> !setup.symmetry().isEmpty();
            case Press press -> !press.symmetry().isEmpty();
        };
        findings.attempt(file.place(key + ".shape"), () -> Solid.of(geometry, symmetric, file, key))
                .ifPresent(solid -> {
                    Map<String, Mesh> meshes = isPart ? parts : tools;
                    meshes.put(name, solid.mesh());
                    choices.add((isPart ? "part " : "tool ") + name + ": " + solid.description());
                    checkNodeCount(meshes, key);
                    if (source.test() instanceof Press press) {
                        new PressChecks(press, file, findings).folds(name, geometry, solid);
                    }
                });
    }

    private void checkNodeCount(Map<String, Mesh> meshes, String key) {
        int nodes = meshes.values().stream().mapToInt(Mesh::nodeCount).sum();
        if (nodes > Mesher.MAX_NODES) {
            findings.error(
                    file.place(key + ".mesh.size"),
                    String.format(
                            Locale.ROOT,
                            "With this one, the meshes have %,d nodes; the limit is %,d.",
                            nodes,
                            Mesher.MAX_NODES),
                    "Use a larger mesh size.");
            findings.throwIfErrors();
        }
    }

    private void cut(String name, Plane plane) {
        Place place = file.place(source.test() instanceof Press ? "test.symmetry" : "test.symmetry." + name);
        for (Map.Entry<String, Mesh> part : parts.entrySet()) {
            Mesh whole = part.getValue();
            try {
                part.setValue(Meshes.keepSide(whole, plane.point(), plane.normal()));
            } catch (InputException refusal) {
                Finding fault = refusal.findings().getFirst();
                throw new InputException(place, "In \"" + part.getKey() + "\": " + fault.message(), fault.remedy());
            }
            double kept = Meshes.volume(part.getValue()) / Meshes.volume(whole);
            if (part.getValue().elementCount() < whole.elementCount() && Math.abs(kept - 0.5) > 0.005) {
                findings.warning(
                        place,
                        "The plane keeps " + Display.percent(kept) + " of \"" + part.getKey()
                                + "\", so the specimen that is solved is not the one that was drawn.",
                        "Put the plane through the part's middle.");
            }
        }
    }

    private void findSets(Setup setup) {
        setup.sets()
                .forEach((name, selector) -> findings.attempt(
                                file.place("test.sets." + name), () -> NodeSet.select(selector, parts))
                        .ifPresent(set -> sets.put(name, set)));
        setup.supports().forEach((name, support) -> use(support.set(), "test.supports." + name));
        setup.probes().forEach((name, probe) -> {
            if (probe instanceof Setup.Probe.Displacement(String set)) {
                use(set, "test.probes." + name);
            }
        });
        setup.loads().forEach((name, load) -> {
            switch (load.action()) {
                case Setup.Action.Force force -> use(force.set(), "test.loads." + name);
                case Setup.Action.Pressure pressure -> usePressed(pressure.set(), "test.loads." + name);
                case Setup.Action.Gravity _ -> {}
            }
        });
    }

    private void use(String reference, String user) {
        if (reference.contains(".")) {
            findings.attempt(file.place(user + ".set"), () -> NodeSet.group(reference, parts))
                    .ifPresent(set -> sets.put(reference, set));
        }
    }

    private void usePressed(String reference, String user) {
        use(reference, user);
        NodeSet set = sets.get(reference);
        if (set != null
                && Boundary.of(Lookup.in(parts, set.part())).within(set.nodes()).isEmpty()) {
            findings.error(
                    file.place(user + ".set"),
                    "The set \"" + reference
                            + "\" covers no whole face of an element, so there is nothing to press on.",
                    "Widen it to take in some of the part's surface.");
        }
    }
}
