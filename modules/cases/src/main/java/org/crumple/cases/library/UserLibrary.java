package org.crumple.cases.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.io.UserFolder;
import org.crumple.material.catalogue.Catalogue;
import org.crumple.material.catalogue.CatalogueEntry;

/**
 * Folders of {@link MaterialFile}s. They are read afresh at every call.
 *
 * @param folders the first is the user's own, which takes what is saved and need not exist
 */
public record UserLibrary(List<Path> folders) {
    public static final String VARIABLE = "CRUMPLE_MATERIALS";

    public record Stored(CatalogueEntry entry, Path file) {}

    /** The user's folder, and then those on {@value #VARIABLE}. */
    public static UserLibrary installed() {
        return new UserLibrary(UserFolder.searchPath("materials", VARIABLE));
    }

    /** The materials, by folder and then by file. A file that cannot be used, or whose name is taken, gets a warning instead. */
    public List<Stored> list(Findings warnings) {
        Map<String, Stored> byName = new LinkedHashMap<>();
        for (Path file : files(warnings)) {
            try {
                CatalogueEntry entry = MaterialFile.read(file, new Findings());
                Stored first = byName.get(entry.name());
                if (first != null || inCatalogue(entry.name())) {
                    throw new InputException(
                            Place.of(file.toString()),
                            (first == null ? "The catalogue" : first.file()) + " also has a \"" + entry.name() + "\".",
                            "Change the name in the file.");
                }
                byName.put(entry.name(), new Stored(entry, file));
            } catch (InputException refusal) {
                Finding fault = refusal.findings().getFirst();
                warnings.warning(fault.place(), "This material is left out. " + fault.message(), fault.remedy());
            }
        }
        return List.copyOf(byName.values());
    }

    /** The file in the user's own folder that saving under this name would replace. */
    public Optional<Path> ownFile(String name) {
        return new UserLibrary(folders.subList(0, 1))
                .list(new Findings()).stream()
                        .filter(stored -> stored.entry().name().equals(name))
                        .map(Stored::file)
                        .findFirst();
    }

    /**
     * Keeps a material in the user's own folder, in place of any there that has its name.
     *
     * @throws InputException if the catalogue has the name, the material is faulty or the folder cannot be written
     */
    public Path save(CatalogueEntry entry) {
        if (inCatalogue(entry.name())) {
            throw new InputException(
                    "The catalogue already has a \"" + entry.name() + "\".", "Give yours another name.");
        }
        Path own = folders.getFirst();
        try {
            Files.createDirectories(own);
        } catch (IOException e) {
            throw new InputException(
                    Place.of(own.toString()),
                    "The folder of your library cannot be made.",
                    "Set CRUMPLE_USER_DIR to a folder of your own.");
        }
        Path file = ownFile(entry.name()).orElseGet(() -> freeFile(own, entry.name()));
        MaterialFile.write(file, entry);
        return file;
    }

    private static Path freeFile(Path folder, String name) {
        String stem = name.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
        return IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> (stem.isEmpty() ? "unnamed" : stem) + (count == 1 ? "" : "-" + count))
                .map(free -> folder.resolve(free + MaterialFile.ENDING))
                .filter(file -> !Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    private static boolean inCatalogue(String name) {
        return Catalogue.ALL.stream().anyMatch(entry -> entry.name().equals(name));
    }

    private List<Path> files(Findings warnings) {
        List<Path> files = new ArrayList<>();
        for (Path folder : folders.stream().distinct().toList()) {
            try {
                if (Files.exists(folder) || !folder.equals(folders.getFirst())) {
                    files.addAll(UserFolder.filesIn(folder, ".json"));
                }
            } catch (IOException unreadable) {
                warnings.warning(
                        Place.of(folder.toString()),
                        "This folder of materials cannot be read.",
                        "Check its permissions, and " + VARIABLE + ".");
            }
        }
        return files;
    }
}
