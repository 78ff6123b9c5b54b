package org.crumple.results;

import org.crumple.core.units.Dimension;

/** One column of the history. */
public record Channel(String name, Dimension dimension) {}
