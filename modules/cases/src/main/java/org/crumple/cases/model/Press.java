package org.crumple.cases.model;

import java.util.Optional;

/**
 * A ram closes on a bed.
 *
 * @param speed absent for a sequence of equilibria
 * @param unload whether the ram returns after the last stroke, as it does after every other
 * @param gripped whether the end faces are clamped to the ram and the bed
 */
public record Press(Bench bench, double stroke, Optional<Double> speed, boolean unload, int cycles, boolean gripped)
        implements Template {}
