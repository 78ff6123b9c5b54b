package org.crumple.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.crumple.cases.deck.lowering.Conversion;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a deck as a case that can be edited.", sortOptions = false)
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "DECK", description = "An Abaqus or CalculiX .inp, or an LS-DYNA .k.")
    Path deck = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "CASE",
            description = "Where to write it, with its meshes in a folder beside it. Default: DECK.json here.")
    @Nullable
    Path out;

    @Option(names = "--units", paramLabel = "SYSTEM", description = CaseArguments.UNITS_HELP)
    @Nullable
    String units;

    @Option(names = "--overwrite", description = "Replace the case and its meshes.")
    boolean overwrite;

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Path file =
                out != null ? out : Path.of(String.valueOf(deck.getFileName()).replaceFirst("\\.[^.]*$", "") + ".json");
        Place place = Place.of(file.toString());
        if (Conversion.isDeck(file) || Files.isDirectory(file)) {
            throw new InputException(place, "This cannot be the name of a case.", "Choose one that ends in .json.");
        }
        OutputFiles.requireFree(file, List.of(), overwrite);
        OutputFiles.requireFree(Conversion.meshFolder(file), List.of(), overwrite);
        Conversion conversion = Conversion.of(deck, units);
        try {
            conversion.writeTo(file);
        } catch (IOException e) {
            throw new InputException(
                    place, "This case cannot be written.", "Check that its folder is yours to write in.");
        }
        terminal.out().print(conversion.origin().report());
        Crumple.show(conversion.origin().findings(), terminal.err());
        terminal.out().println("Wrote " + file + ". Edit it, and solve it with \"crumple run\".");
        return Crumple.DONE;
    }
}
