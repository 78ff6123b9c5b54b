package org.crumple.cases.draft;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.cases.json.JsonText;
import org.crumple.core.parameters.Node;
import org.crumple.material.catalogue.CatalogueEntry;

/** Adds catalogue materials and mesh files to the text of a case, under names that are free. */
public final class Additions {
    private static final String MATERIALS = "materials";
    private static final String PARTS = "parts";
    private static final String TOOLS = "test.tools";

    /** The case with the addition, and the dotted path of what was added. */
    public record Added(JsonText json, String key) {}

    private Additions() {}

    /**
     * Copies a material into the case, unless it holds an unchanged copy already.
     *
     * @param part the name of a part to make of it
     */
    public static Added material(JsonText json, CatalogueEntry entry, Optional<String> part) {
        String name = nameFor(json, MATERIALS, entry.name(), entry.declaration());
        Added added = add(json, MATERIALS + "." + name, entry.declaration());
        return part.map(owner -> added.json.with(PARTS + "." + owner + ".material", JsonText.quote(name)))
                .map(assigned -> new Added(assigned, added.key))
                .orElse(added);
    }

    /** Adds a part that is named after its file. */
    public static Added part(JsonText json, Path caseFile, MeshImport mesh, String material) {
        return imported(json, PARTS, mesh, geometry(caseFile, mesh, false).with("material", material));
    }

    /** Adds a rigid tool that stands still, to a case that {@link #takesTools}. */
    public static Added tool(JsonText json, Path caseFile, MeshImport mesh) {
        return imported(json, TOOLS, mesh, new Block().with("type", "solid").withAll(geometry(caseFile, mesh, true)));
    }

    /** Most templates place their own tools, and take no more. */
    public static boolean takesTools(JsonText json) {
        return CaseEdits.root(json).find(TOOLS).isPresent();
    }

    private static Block geometry(Path caseFile, MeshImport mesh, boolean asTool) {
        Block geometry =
                new Block().with("shape", mesh.shape(caseFile.toAbsolutePath().resolveSibling("")));
        Block options = mesh.options(asTool);
        return options.isEmpty() ? geometry : geometry.with("mesh", options);
    }

    private static Added imported(JsonText json, String collection, MeshImport mesh, Block entry) {
        int depth = collection.equals(PARTS) ? 2 : 3;
        CaseEdits.Made made = CaseEdits.insert(json, collection, mesh.partName(), Block.write(entry.node(), depth));
        return new Added(made.json(), made.path());
    }

    /** The names of the case's materials, in the order written. */
    public static List<String> materialsOf(JsonText json) {
        return namesIn(json, MATERIALS);
    }

    /** The name of the part that a dotted path lies in, or else that of the case's only part. */
    public static Optional<String> partMeant(JsonText json, String key) {
        List<String> parts = namesIn(json, PARTS);
        return parts.stream()
                .filter(part -> parts.size() == 1 || (key + ".").startsWith(PARTS + "." + part + "."))
                .findFirst();
    }

    private static List<String> namesIn(JsonText json, String collection) {
        return json.root().find(collection).orElse(null) instanceof Node.Fields(Map<String, Node> fields)
                ? List.copyOf(fields.keySet())
                : List.of();
    }

    private static Added add(JsonText json, String key, Node value) {
        return new Added(json.root().find(key).isPresent() ? json : json.with(key, Block.write(value, 2)), key);
    }

    /** The first of NAME, NAME 2 and so on that is free, or that holds the value that may be used again. */
    private static String nameFor(JsonText json, String collection, String name, Node reusable) {
        return IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> count == 1 ? name : name + " " + count)
                .filter(free -> json.root()
                        .find(collection + "." + free)
                        .orElse(reusable)
                        .equals(reusable))
                .findFirst()
                .orElseThrow();
    }
}
