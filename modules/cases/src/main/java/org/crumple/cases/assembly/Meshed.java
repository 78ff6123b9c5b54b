package org.crumple.cases.assembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.Place;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.Mesher;

/**
 * A case's parts and solid tools, meshed whole for one scheme.
 *
 * @param parts like {@code tools}, by name and in the order written
 */
record Meshed(Map<String, Solid> parts, Map<String, Solid> tools) {
    static final String PARTS = "parts.";
    private static final String TOOLS = "test.tools.";

    /** Throws every fault that it meets, together. */
    static Meshed of(Case source, Case.Scheme scheme, CaseFile file) {
        Findings faults = new Findings();
        Meshed meshed = new Meshed(new LinkedHashMap<>(), new LinkedHashMap<>());
        source.geometries().forEach((key, geometry) -> {
            boolean isPart = key.startsWith(PARTS);
            List<String> regions = isPart
                    ? Lookup.in(source.parts(), key.substring(PARTS.length())).regions().values().stream()
                            .flatMap(region -> region.of().stream())
                            .toList()
                    : List.of();
            boolean shells = isPart && scheme == Case.Scheme.EXPLICIT;
            faults.attempt(
                            file.place(key + ".shape"),
                            () -> Solid.of(geometry, regions, source.test().isSymmetric(), shells, file, key))
                    .ifPresent(solid -> {
                        Map<String, Solid> solids = isPart ? meshed.parts : meshed.tools;
                        solids.put(key.substring((isPart ? PARTS : TOOLS).length()), solid);
                        checkNodeCount(solids, file.place(key + ".mesh.size"), faults);
                    });
        });
        faults.throwIfErrors();
        return meshed;
    }

    Map<String, Mesh> partMeshes() {
        return meshes(parts);
    }

    Map<String, Mesh> toolMeshes() {
        return meshes(tools);
    }

    /** The first part that has shells. */
    Optional<String> shellPart() {
        return parts.entrySet().stream()
                .filter(part -> part.getValue().mesh().hasShells())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** What was simplified or left out of the mesh files. */
    Stream<Finding> findings() {
        return Stream.concat(parts.values().stream(), tools.values().stream())
                .flatMap(solid -> solid.findings().stream());
    }

    /** A line for each, for the log. */
    List<String> descriptions() {
        List<String> lines = new ArrayList<>();
        parts.forEach((name, solid) -> lines.add("part " + name + ": " + solid.description()));
        tools.forEach((name, solid) -> lines.add("tool " + name + ": " + solid.description()));
        return lines;
    }

    private static Map<String, Mesh> meshes(Map<String, Solid> solids) {
        Map<String, Mesh> meshes = new LinkedHashMap<>();
        solids.forEach((name, solid) -> meshes.put(name, solid.mesh()));
        return meshes;
    }

    private static void checkNodeCount(Map<String, Solid> solids, Place place, Findings faults) {
        int nodes = solids.values().stream()
                .mapToInt(solid -> solid.mesh().nodeCount())
                .sum();
        if (nodes > Mesher.MAX_NODES) {
            faults.error(
                    place,
                    String.format(
                            Locale.ROOT,
                            "With this one, the meshes have %,d nodes; the limit is %,d.",
                            nodes,
                            Mesher.MAX_NODES),
                    "Use a larger mesh size.");
            faults.throwIfErrors();
        }
    }
}
