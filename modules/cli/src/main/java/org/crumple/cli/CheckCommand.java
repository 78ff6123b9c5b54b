package org.crumple.cli;

import com.google.gson.JsonObject;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.runs.Job;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Mesh a case and look for mistakes, without solving it.", sortOptions = false)
final class CheckCommand extends CaseCommand {
    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int handle(Job job) {
        int nodes = job.assembly().parts().values().stream()
                .mapToInt(Mesh::nodeCount)
                .sum();
        if (arguments.json) {
            JsonObject json = FindingsJson.status("ready");
            json.addProperty("nodes", nodes);
            json.addProperty("mass", job.mass());
            job.file().origin().ifPresent(deck -> json.addProperty("report", deck.report()));
            FindingsJson.print(json, job.findings(), terminal.out());
            return Crumple.DONE;
        }
        job.file().origin().ifPresent(deck -> terminal.out().println(deck.report()));
        terminal.out().println(job.title());
        job.choices().forEach(choice -> terminal.out().println("  " + choice));
        terminal.out().println("  " + nodes + " nodes, mass " + Display.format(job.mass(), Dimension.MASS));
        Crumple.show(job.findings(), terminal.out());
        terminal.out().println("The case is ready to run.");
        return Crumple.DONE;
    }
}
