package org.crumple.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Holds the commands for materials. */
@Command(name = "material", synopsisSubcommandLabel = "COMMAND", description = "List, test, keep and fit materials.")
final class MaterialCommand {
    private MaterialCommand() {}

    static CommandLine withSubcommands(Terminal terminal) {
        return new CommandLine(new MaterialCommand())
                .addSubcommand(new MaterialListCommand(terminal))
                .addSubcommand(new MaterialShowCommand(terminal))
                .addSubcommand(TableArguments.withColumns(new MaterialTestCommand(terminal)))
                .addSubcommand(new MaterialCopyCommand(terminal))
                .addSubcommand(new MaterialSaveCommand(terminal))
                .addSubcommand(TableArguments.withColumns(new MaterialFitCommand(terminal)));
    }
}
