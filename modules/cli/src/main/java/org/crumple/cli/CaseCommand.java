package org.crumple.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.crumple.cases.deck.lowering.Conversion;
import org.crumple.core.findings.InputException;
import org.crumple.runs.Job;
import org.crumple.runs.StagedDeck;
import picocli.CommandLine.Mixin;

/** A command that checks a case and then does something with it. */
abstract class CaseCommand implements Callable<Integer> {
    final Terminal terminal;

    @Mixin
    CaseArguments arguments = new CaseArguments();

    CaseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns the exit status. */
    abstract int handle(Job job) throws IOException;

    @Override
    public final Integer call() throws IOException {
        try {
            if (!Conversion.isDeck(arguments.path)) {
                return handle(arguments.prepare());
            }
            try (StagedDeck deck = new StagedDeck(arguments.path)) {
                return handle(deck.prepare(arguments.units, arguments.settings));
            }
        } catch (InputException refusal) {
            if (arguments.json) {
                FindingsJson.print(FindingsJson.status("refused"), refusal.findings(), terminal.out());
            }
            throw refusal;
        }
    }
}
