package org.crumple.runs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.file.Origin;
import org.crumple.cases.json.JsonText;
import org.crumple.cases.model.Geometry;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.MeshFormats;
import org.crumple.results.RunWriter;

/**
 * A case with its settings applied and its mesh files beside it, so that a run folder can repeat its run.
 *
 * @param meshes the content of each file, by its path within the folder
 * @param report on the deck that the case was converted from, if it was
 */
record CaseCopy(JsonText json, Map<String, byte[]> meshes, Optional<String> report) {
    static final String NAME = "case.json";
    private static final String REPORT = "import-report.txt";

    /** Reads the mesh files now, since the folder that holds them may be about to be replaced. */
    static CaseCopy of(CaseFile file) {
        JsonText json = file.json();
        Map<Path, String> names = new LinkedHashMap<>();
        Map<String, byte[]> meshes = new LinkedHashMap<>();
        for (Map.Entry<String, Path> owner : meshFiles(file).entrySet()) {
            Path source = owner.getValue();
            String name = names.computeIfAbsent(source, _ -> freeName(source, meshes));
            meshes.computeIfAbsent(
                    name, _ -> MeshFormats.mayInclude(source) ? MeshFormats.asVtu(source) : read(source));
            json = json.with(owner.getKey() + ".shape.path", JsonText.quote(name));
        }
        return new CaseCopy(json, meshes, file.origin().map(Origin::report));
    }

    /** The mesh files that a case names, by the key of the part or tool that has each. */
    static Map<String, Path> meshFiles(CaseFile file) {
        Map<String, Path> files = new LinkedHashMap<>();
        file.read(new Findings()).geometries().forEach((owner, geometry) -> {
            if (geometry.source() instanceof Geometry.Source.Imported imported) {
                files.put(owner, file.resolve(imported.path()));
            }
        });
        return files;
    }

    void writeTo(RunWriter writer) throws IOException {
        for (Map.Entry<String, byte[]> mesh : meshes.entrySet()) {
            writer.keep(mesh.getKey(), mesh.getValue());
        }
        if (report.isPresent()) {
            writer.keep(REPORT, report.get().getBytes(StandardCharsets.UTF_8));
        }
        writer.keep(NAME, json.text().getBytes(StandardCharsets.UTF_8));
    }

    /** Whether a folder was run with these values and meshes. Comments and layout may differ. */
    boolean isSameAs(Path folder) {
        // Unlike equality of maps, their text also compares the order of steps and parts.
        return CaseFile.load(folder.resolve(NAME))
                        .json()
                        .root()
                        .toString()
                        .equals(json.root().toString())
                && meshes.entrySet().stream()
                        .allMatch(mesh -> Arrays.equals(mesh.getValue(), read(folder.resolve(mesh.getKey()))));
    }

    void requireSameAs(Path folder) {
        if (!isSameAs(folder)) {
            throw new InputException(
                    Place.of(folder.toString()),
                    "This run was started from a different case, or with other settings.",
                    "To go on with it, give " + folder.resolve(NAME)
                            + " as the case. To start again, use --overwrite.");
        }
    }

    private static String freeName(Path source, Map<String, byte[]> taken) {
        String plain = String.valueOf(source.getFileName()).replaceAll("[^\\p{L}\\p{N}._ -]", "_");
        plain += MeshFormats.mayInclude(source) ? ".vtu" : "";
        String name = "meshes/" + plain;
        for (int copy = 2; taken.keySet().stream().anyMatch(name::equalsIgnoreCase); copy++) {
            name = "meshes/" + copy + "-" + plain;
        }
        return name;
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(Place.of(file.toString()), "This mesh file cannot be read.", "Put it back.");
        }
    }
}
