package org.crumple.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crumple.cases.draft.Additions;
import org.crumple.cases.file.StoredText;
import org.crumple.cases.json.JsonText;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.findings.Spelling;
import org.crumple.core.parameters.Node;
import org.crumple.material.catalogue.CatalogueEntry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "copy", description = "Copy a material into a case.", sortOptions = false)
final class MaterialCopyCommand extends OneMaterialCommand {
    @Parameters(index = "1", paramLabel = "CASE", description = "The case to change. Its comments are kept.")
    Path target = Path.of("");

    @Option(names = "--part", paramLabel = "NAME", description = "Make this part of it.")
    @Nullable
    String part;

    MaterialCopyCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Report handle(CatalogueEntry entry, Findings findings) {
        Additions.Added added;
        try {
            StoredText stored = StoredText.read(target);
            JsonText json = new JsonText(target.toString(), stored.text());
            requirePart(json);
            added = Additions.material(json, entry, Optional.ofNullable(part));
            stored.write(target, added.json().text());
        } catch (IOException e) {
            throw new InputException(
                    Place.of(target.toString()), String.valueOf(e.getMessage()), "Give a case that you can change.");
        }
        String name = added.key().substring(added.key().indexOf('.') + 1);
        JsonObject json = FindingsJson.status("finished");
        json.addProperty("name", name);
        json.addProperty("file", target.toString());
        String use = part == null ? "Name it in a part's \"material\"." : "The part \"" + part + "\" is made of it.";
        return new Report(json, List.of(target + " holds a copy as \"" + name + "\". " + use));
    }

    private void requirePart(JsonText json) {
        if (!(json.root().find("parts").orElse(null) instanceof Node.Fields parts)) {
            throw new InputException(
                    json.place(""), "This has no \"parts\", so it is not a case.", "Start one with \"crumple new\".");
        }
        Set<String> names = parts.fields().keySet();
        if (part != null && !names.contains(part)) {
            throw new InputException(
                    json.place("parts"), "There is no part \"" + part + "\".", Spelling.remedy(part, names));
        }
    }
}
