package org.crumple.cases.deck;

import org.crumple.core.math.Curve;

/**
 * A factor against time. A reader samples a smooth one.
 *
 * @param totalTime whether its time counts from the start of the first step, and not of the step that names it
 */
public record Amplitude(String name, Curve curve, boolean totalTime) {}
