package org.crumple.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.crumple.cases.library.UserLibrary;
import org.crumple.core.findings.Findings;
import org.crumple.material.catalogue.Catalogue;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.material.plugins.OutsideModel;
import org.crumple.material.spec.Materials;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "list",
        description = "List the catalogue, your own library and the laws of plug-ins.",
        sortOptions = false)
final class MaterialListCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    LibraryArguments shared = new LibraryArguments();

    MaterialListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Findings findings = new Findings();
        Materials.plugIns().problems().forEach(findings::add);
        List<UserLibrary.Stored> own = shared.library().list(findings);
        if (shared.json) {
            FindingsJson.print(json(own), findings.all(), terminal.out());
        } else {
            print(own);
            Crumple.show(findings.all(), terminal.err());
        }
        return Crumple.DONE;
    }

    private void print(List<UserLibrary.Stored> own) {
        terminal.out().println("The catalogue");
        Catalogue.ALL.forEach(this::print);
        terminal.out().println();
        terminal.out()
                .println("Your library, in " + shared.library().folders().getFirst()
                        + (own.isEmpty() ? ", is empty." : ""));
        own.forEach(stored -> print(stored.entry()));
        for (OutsideModel model : Materials.plugIns().models()) {
            terminal.out().println();
            terminal.out()
                    .println("The law \"" + model.plugIn().model() + "\", from "
                            + model.plugIn().jar() + ": " + model.help());
            model.constants()
                    .forEach(constant -> terminal.out()
                            .printf(
                                    Locale.ROOT,
                                    "  %-20s %s. %s%n",
                                    constant.key(),
                                    constant.kind().describe(),
                                    constant.help()));
        }
        terminal.out().println();
        terminal.out().println("\"crumple material show NAME\" gives the constants and their source.");
    }

    private void print(CatalogueEntry entry) {
        terminal.out()
                .printf(
                        Locale.ROOT,
                        "  %-20s %-17s %-11s %s%n",
                        entry.name(),
                        entry.model(),
                        entry.verified() ? "verified" : "unverified",
                        entry.description().replaceAll("\\p{Cc}", " "));
    }

    private static JsonObject json(List<UserLibrary.Stored> own) {
        JsonArray materials = new JsonArray();
        Catalogue.ALL.forEach(entry -> materials.add(json(entry)));
        for (UserLibrary.Stored stored : own) {
            JsonObject json = json(stored.entry());
            json.addProperty("file", stored.file().toString());
            materials.add(json);
        }
        JsonArray plugIns = new JsonArray();
        for (OutsideModel model : Materials.plugIns().models()) {
            JsonObject json = new JsonObject();
            json.addProperty("model", model.plugIn().model());
            json.addProperty("jar", model.plugIn().jarName());
            json.addProperty("sha256", model.plugIn().sha256());
            plugIns.add(json);
        }
        JsonObject json = FindingsJson.status("finished");
        json.add("materials", materials);
        json.add("plugIns", plugIns);
        return json;
    }

    private static JsonObject json(CatalogueEntry entry) {
        JsonObject json = new JsonObject();
        json.addProperty("name", entry.name());
        json.addProperty("description", entry.description());
        json.addProperty("model", entry.model());
        json.addProperty("source", entry.source());
        json.addProperty("verified", entry.verified());
        return json;
    }
}
