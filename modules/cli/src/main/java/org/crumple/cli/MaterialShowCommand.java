package org.crumple.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.crumple.cases.library.MaterialFile;
import org.crumple.core.findings.Findings;
import org.crumple.material.catalogue.CatalogueEntry;
import picocli.CommandLine.Command;

@Command(
        name = "show",
        description = "Print a material's constants and source, as a material file.",
        sortOptions = false)
final class MaterialShowCommand extends OneMaterialCommand {
    MaterialShowCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Report handle(CatalogueEntry entry, Findings findings) {
        String text = MaterialFile.text(entry);
        JsonObject json = FindingsJson.status("finished");
        JsonParser.parseString(text).getAsJsonObject().asMap().forEach(json::add);
        return new Report(json, text.lines().toList());
    }
}
