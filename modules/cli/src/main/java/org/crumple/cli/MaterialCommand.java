package org.crumple.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Holds the commands for materials. */
@Command(name = "material", synopsisSubcommandLabel = "COMMAND", description = "List, test, keep and fit materials.")
final class MaterialCommand {
    private MaterialCommand() {}

    static CommandLine withSubcommands(Terminal terminal) {
        CommandLine material = new CommandLine(new MaterialCommand());
        material.addSubcommand(TableArguments.withColumns(new MaterialFitCommand(terminal)));
        return material;
    }
}
