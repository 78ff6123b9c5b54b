package org.crumple.results;

import java.util.Map;

/** All that a run needs to go on from one time, as named arrays. */
public record Checkpoint(double time, Map<String, double[]> arrays) {}
