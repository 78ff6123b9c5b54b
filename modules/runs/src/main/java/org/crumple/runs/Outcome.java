package org.crumple.runs;

import java.util.List;
import java.util.Optional;
import org.crumple.core.findings.Finding;
import org.crumple.results.History;
import org.crumple.results.Summary;

/**
 * How a run ended.
 *
 * @param warnings reasons to doubt the result, found during the run
 * @param fault what ended it, if that was a defect, or a lack of memory or disk
 */
public record Outcome(Summary summary, History history, List<Finding> warnings, Optional<Throwable> fault) {}
