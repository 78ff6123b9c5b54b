package org.crumple.cases.library;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crumple.cases.json.JsonText;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Spelling;
import org.crumple.core.parameters.Cursor;
import org.crumple.core.parameters.Node;
import org.crumple.material.catalogue.Catalogue;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.material.spec.Materials;

/** Finds the material that a user means: by its name in the catalogue or a library, or in a material file or a case. */
public final class MaterialFinder {
    private static final String MATERIALS = "materials";

    private MaterialFinder() {}

    /**
     * Finds and checks a material, or throws an {@link InputException}.
     *
     * @param inCase which of a case's materials is meant; it may be left out if there is only one
     */
    public static CatalogueEntry find(
            String nameOrPath, Optional<String> inCase, UserLibrary library, Findings warnings) {
        Optional<CatalogueEntry> shipped = Catalogue.ALL.stream()
                .filter(entry -> entry.name().equals(nameOrPath))
                .findFirst();
        if (shipped.isPresent()) {
            return shipped.get();
        }
        Findings leftOut = new Findings();
        List<UserLibrary.Stored> own = library.list(leftOut);
        Path file = own.stream()
                .filter(stored -> stored.entry().name().equals(nameOrPath))
                .map(UserLibrary.Stored::file)
                .findFirst()
                .or(() -> asFile(nameOrPath))
                .orElseThrow(() -> {
                    leftOut.all().forEach(warnings::add);
                    return unknown(nameOrPath, own);
                });
        JsonText json = MaterialFile.load(file);
        return json.root().find(MATERIALS).orElse(null) instanceof Node.Fields materials
                ? fromCase(json, materials, inCase, warnings)
                : MaterialFile.read(json, warnings);
    }

    /** No name has a dot in it. */
    private static Optional<Path> asFile(String word) {
        try {
            return Optional.of(Path.of(word)).filter(path -> word.contains(".") || Files.isRegularFile(path));
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    private static InputException unknown(String name, List<UserLibrary.Stored> own) {
        List<String> known = Stream.concat(Catalogue.ALL.stream(), own.stream().map(UserLibrary.Stored::entry))
                .map(CatalogueEntry::name)
                .toList();
        return new InputException(
                "There is no material \"" + name + "\" in the catalogue or your library.",
                Spelling.nearest(name, known)
                        .map(near -> "Did you mean \"" + near + "\"?")
                        .orElse("See \"crumple material list\"."));
    }

    private static CatalogueEntry fromCase(
            JsonText json, Node.Fields materials, Optional<String> wanted, Findings warnings) {
        List<String> names = List.copyOf(materials.fields().keySet());
        String name = wanted.or(
                        () -> names.stream().filter(_ -> names.size() == 1).findFirst())
                .orElseThrow(() -> new InputException(
                        json.place(MATERIALS),
                        "This case has " + names.size() + " materials.",
                        names.isEmpty() ? "Add one." : "Choose with --material: " + String.join(", ", names) + "."));
        Node written = materials.fields().get(name);
        if (written == null) {
            throw new InputException(
                    json.place(MATERIALS), "This case has no material \"" + name + "\".", Spelling.remedy(name, names));
        }
        Materials.declaration().read(new Cursor(written, MATERIALS + "." + name, json.root(), json::place, warnings));
        return new CatalogueEntry(name, "", (Node.Fields) written);
    }
}
