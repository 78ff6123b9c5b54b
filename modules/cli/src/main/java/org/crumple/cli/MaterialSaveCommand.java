package org.crumple.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crumple.cases.library.UserLibrary;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.material.catalogue.CatalogueEntry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "save", description = "Keep a copy of a material in your own library.", sortOptions = false)
final class MaterialSaveCommand extends OneMaterialCommand {
    @Option(names = "--name", paramLabel = "NAME", description = "What to call the copy.")
    @Nullable
    String name;

    @Option(names = "--overwrite", description = "Replace your material of that name.")
    boolean overwrite;

    MaterialSaveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Report handle(CatalogueEntry entry, Findings findings) {
        UserLibrary library = shared.library();
        String chosen = Objects.requireNonNullElse(name, entry.name());
        Optional<Path> taken = library.ownFile(chosen);
        if (taken.isPresent() && !overwrite) {
            throw new InputException(
                    Place.of(taken.get().toString()),
                    "Your library already has a \"" + chosen + "\".",
                    "Choose another name with --name, or replace it with --overwrite.");
        }
        Path file = library.save(new CatalogueEntry(chosen, entry.description(), entry.declaration()));
        JsonObject json = FindingsJson.status("finished");
        json.addProperty("name", chosen);
        json.addProperty("file", file.toString());
        return new Report(json, List.of("Saved \"" + chosen + "\" as " + file + "."));
    }
}
