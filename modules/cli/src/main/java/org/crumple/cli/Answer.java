package org.crumple.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Supplier;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;

/** What a command found, both for {@code --json} and as lines of text. */
record Answer(JsonObject report, List<String> lines, List<Finding> findings) {
    static String line(String label, String value) {
        return "%-14s %s".formatted(label, value.replaceAll("\\p{Cc}", "?"));
    }

    /** Prints the answer, or with {@code json} the refusal too, and returns the exit status. */
    static int give(Terminal terminal, boolean json, Supplier<Answer> work) {
        try {
            Answer answer = work.get();
            if (json) {
                FindingsJson.print(answer.report, answer.findings, terminal.out());
            } else {
                answer.lines.forEach(terminal.out()::println);
                Crumple.show(answer.findings, terminal.out());
            }
            return Crumple.DONE;
        } catch (InputException refusal) {
            if (json) {
                FindingsJson.print(FindingsJson.status("refused"), refusal.findings(), terminal.out());
            }
            throw refusal;
        }
    }
}
