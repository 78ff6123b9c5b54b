package org.crumple.engine.model;

import java.util.Map;

/** All that changes as a simulation runs, as named arrays. With the model, it is enough to go on. */
public record SimulationState(Map<String, double[]> arrays) {}
