package org.crumple.cases.model;

import java.util.List;
import java.util.Optional;

/**
 * A ram closes on a bed. Axes count from 0 for x.
 *
 * @param speed absent for a sequence of equilibria
 * @param unload whether the ram returns after the last stroke, as it does after every other
 * @param gravity an acceleration towards the bed
 * @param gripped whether the end faces are clamped to the ram and the bed
 * @param symmetry the axes that are normal to a plane of symmetry
 */
public record Press(
        double stroke,
        double friction,
        int axis,
        Optional<Double> speed,
        boolean unload,
        int cycles,
        double gravity,
        boolean gripped,
        List<Integer> symmetry)
        implements Trial {}
