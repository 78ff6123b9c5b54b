package org.crumple.runs;

import java.nio.file.Path;
import java.time.Instant;
import org.crumple.results.RunStatus;

/**
 * A run found beside its case.
 *
 * @param number from 1, as in its folder's name
 * @param started when its copy of the case was written
 * @param caseChanged whether the case's values or meshes now differ from those it was run with
 */
public record PastRun(Path folder, int number, RunStatus status, Instant started, boolean caseChanged) {}
