package org.crumple.cases.model;

import java.util.List;

/**
 * What every template has. Axes count from 0 for x.
 *
 * @param axis the test acts along it, from the high side to the low
 * @param gravity an acceleration towards the low side
 * @param symmetry the axes that are normal to a plane of symmetry
 */
public record Bench(int axis, double friction, double gravity, List<Integer> symmetry, Fittings fittings) {}
