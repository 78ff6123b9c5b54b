package org.crumple.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crumple.cases.file.CaseFile;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.runs.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that takes a case. */
final class CaseArguments {
    static final String UNITS_HELP = "A deck's units, such as mm-t-s, m-kg-s, mm-kg-ms or in-lbf-s. Default: inferred.";

    @Parameters(paramLabel = "CASE", description = "A case file, or an .inp or .k deck.")
    Path path = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change one value, as in --set \"test.stroke=5 mm\". May be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--units", paramLabel = "SYSTEM", description = UNITS_HELP)
    @Nullable
    String units;

    @Option(names = "--json", description = "Print one JSON object, in SI units, and nothing else.")
    boolean json;

    Job prepare() {
        if (units != null) {
            throw new InputException(
                    Place.of("--units"), "Only a deck needs this, since a case states every unit.", "Leave it out.");
        }
        return Job.prepare(CaseFile.load(path).with(settings));
    }
}
