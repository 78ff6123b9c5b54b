package org.crumple.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crumple.cases.file.CaseFile;
import org.crumple.runs.Job;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that takes a case. */
final class CaseArguments {
    @Parameters(paramLabel = "CASE", description = "A case file.")
    Path path = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change one value, as in --set \"test.stroke=5 mm\". May be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object, in SI units, and nothing else.")
    boolean json;

    Job prepare() {
        CaseFile file = CaseFile.load(path);
        for (String setting : settings) {
            file = file.with(setting);
        }
        return Job.prepare(file);
    }
}
