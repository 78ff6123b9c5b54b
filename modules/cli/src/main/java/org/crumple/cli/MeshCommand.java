package org.crumple.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Holds the commands for meshes. */
@Command(name = "mesh", synopsisSubcommandLabel = "COMMAND", description = "Describe, convert and make mesh files.")
final class MeshCommand {
    private MeshCommand() {}

    static CommandLine withSubcommands(Terminal terminal) {
        return new CommandLine(new MeshCommand())
                .addSubcommand(new MeshInfoCommand(terminal))
                .addSubcommand(new MeshConvertCommand(terminal))
                .addSubcommand(new MeshMakeCommand(terminal));
    }
}
