package org.crumple.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.crumple.cases.library.MaterialFinder;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.material.spec.Materials;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that finds and checks one material, and then does something with it. */
abstract class OneMaterialCommand implements Callable<Integer> {
    /** What is printed: the object for {@code --json}, and otherwise the lines. */
    record Report(JsonObject json, List<String> lines) {}

    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "MATERIAL",
            description = "A name from \"crumple material list\", a material file, or a case.")
    String material = "";

    @Option(
            names = "--material",
            paramLabel = "NAME",
            description = "Which one, if MATERIAL is a case with several.",
            order = 89)
    @Nullable
    String inCase;

    @Mixin
    LibraryArguments shared = new LibraryArguments();

    OneMaterialCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    abstract Report handle(CatalogueEntry entry, Findings findings);

    @Override
    public final Integer call() {
        Findings findings = new Findings();
        Materials.plugIns().problems().forEach(findings::add);
        try {
            Report report = handle(
                    MaterialFinder.find(material, Optional.ofNullable(inCase), shared.library(), findings), findings);
            if (shared.json) {
                FindingsJson.print(report.json(), findings.all(), terminal.out());
            } else {
                Crumple.show(findings.all(), terminal.err());
                report.lines().forEach(terminal.out()::println);
            }
            return Crumple.DONE;
        } catch (InputException refusal) {
            refusal.findings().forEach(findings::add);
            if (shared.json) {
                FindingsJson.print(FindingsJson.status("refused"), findings.all(), terminal.out());
            }
            throw new InputException(findings.all());
        }
    }
}
