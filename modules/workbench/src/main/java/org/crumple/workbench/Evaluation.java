package org.crumple.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.crumple.cases.file.CaseFile;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.runs.Job;

/**
 * The outcome of checking one text of a case.
 *
 * @param job the meshed case; empty if any finding is an error, or if nothing has been checked yet
 */
public record Evaluation(String text, List<Finding> findings, Optional<Job> job) {
    public static final Evaluation NONE = new Evaluation("", List.of(), Optional.empty());

    /** Reads, meshes and checks. That can take seconds, so keep it off the event thread. */
    public static Evaluation of(Path path, String text) {
        try {
            Job job = Job.prepare(CaseFile.of(path, text));
            return new Evaluation(text, job.findings(), Optional.of(job));
        } catch (InputException refusal) {
            return new Evaluation(text, refusal.findings(), Optional.empty());
        }
    }
}
