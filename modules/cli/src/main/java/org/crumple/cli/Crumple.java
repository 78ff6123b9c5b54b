package org.crumple.cli;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Spelling;
import org.crumple.runs.Faults;
import org.crumple.runs.Run;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The top command, which also turns every fault into a message and an exit status. */
@Command(
        name = "crumple",
        customSynopsis = {"crumple [FILE]", "       crumple [-h] [--debug] [--version] COMMAND"},
        description = {
            "Simulates hydraulic-press and crash tests.",
            "With no command, it opens the desktop, and in it the case FILE."
        },
        footer = "%nWithout the desktop, start with \"crumple new press\", and then \"crumple run press.json\".")
final class Crumple {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int CANCELLED = 130;

    private static final int MOST_FINDINGS_SHOWN = 30;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.",
            order = 99)
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    @Option(
            names = "--debug",
            scope = ScopeType.INHERIT,
            description = "Show a stack trace with any error.",
            order = 98)
    boolean debug;

    private final Terminal terminal;

    private Crumple(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs one command line, and returns its exit status. */
    static int execute(Terminal terminal, String... args) {
        Crumple crumple = new Crumple(terminal);
        CommandLine commands = new CommandLine(crumple)
                .addSubcommand(new RunCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new NewCommand(terminal))
                .addSubcommand(new ConvertCommand(terminal))
                .addSubcommand(new SignalCommand(terminal))
                .addSubcommand(new CompareCommand(terminal))
                .addSubcommand(new ReportCommand(terminal))
                .addSubcommand(MaterialCommand.withSubcommands(terminal))
                .addSubcommand(MeshCommand.withSubcommands(terminal))
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((misuse, _) -> crumple.refuse(misuse))
                .setExecutionExceptionHandler((fault, _, _) -> crumple.report(fault));
        commands.getCommandSpec().version("Crumple " + Run.version());
        try {
            return commands.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (VirtualMachineError | LinkageError fault) {
            return crumple.report(fault);
        } finally {
            terminal.out().flush();
        }
    }

    boolean debugging() {
        return debug;
    }

    static void show(List<Finding> findings, PrintWriter stream) {
        // Errors come last, next to the prompt.
        findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .limit(MOST_FINDINGS_SHOWN)
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .forEach(stream::println);
        if (findings.size() > MOST_FINDINGS_SHOWN) {
            stream.println("... and " + (findings.size() - MOST_FINDINGS_SHOWN) + " more.");
        }
    }

    private int refuse(ParameterException misuse) {
        CommandLine command = misuse.getCommandLine();
        String message = String.valueOf(misuse.getMessage()) + ".";
        if (misuse instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().getFirst();
            if (unmatched.isUnknownOption()) {
                message = "There is no option " + word + ". "
                        + Spelling.remedy(
                                word,
                                command.getCommandSpec().options().stream()
                                        .map(option -> option.longestName())
                                        .toList());
            } else if (!command.getSubcommands().isEmpty()) {
                message = "There is no command \"" + word + "\". "
                        + Spelling.remedy(word, command.getSubcommands().keySet());
            } else {
                message = "\"" + word
                        + "\" is one word too many. Put quotes around anything with a space in it, as in --set \"test.stroke=5 mm\".";
            }
        }
        terminal.err().println("error: " + message);
        terminal.err().println("See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
        return BAD_INPUT;
    }

    private int report(Throwable fault) {
        if (debug) {
            fault.printStackTrace(terminal.err());
        }
        if (fault instanceof InputException refusal) {
            show(refusal.findings(), terminal.err());
            return BAD_INPUT;
        }
        terminal.err().println("error: " + Faults.explain(fault));
        return FAILED;
    }
}
