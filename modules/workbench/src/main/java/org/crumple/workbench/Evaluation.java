package org.crumple.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.file.CaseFile;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.runs.Job;

/**
 * The outcome of checking one text of a case.
 *
 * @param job the meshed case; empty if any finding is an error, or if nothing has been checked yet
 * @param assembly the meshes and the set-up, which outlast a later error such as parts that overlap
 */
public record Evaluation(String text, List<Finding> findings, Optional<Job> job, Optional<Assembly> assembly) {
    public static final Evaluation NONE = new Evaluation("", List.of(), Optional.empty(), Optional.empty());

    /** Of a text that could not be checked. */
    public static Evaluation failed(String text, Finding error) {
        return new Evaluation(text, List.of(error), Optional.empty(), Optional.empty());
    }

    /** Reads, meshes and checks. That can take seconds, so keep it off the event thread. */
    public static Evaluation of(Path path, String text) {
        try {
            Job job = Job.prepare(CaseFile.of(path, text));
            return new Evaluation(text, job.findings(), Optional.of(job), Optional.of(job.assembly()));
        } catch (InputException refusal) {
            return new Evaluation(text, refusal.findings(), Optional.empty(), assemblyOf(path, text));
        }
    }

    private static Optional<Assembly> assemblyOf(Path path, String text) {
        return new Findings().attempt(Place.NOWHERE, () -> Assembly.of(CaseFile.of(path, text), new Findings()));
    }
}
