package org.crumple.material.fit;

import java.util.List;

/**
 * A hardening formula fitted to a flow curve.
 *
 * @param error the root mean square of the misfit, over the mean stress
 * @param curve true stress against plastic strain, from 0 to well past the data
 */
public record LawFit(Law law, List<Constant> constants, double error, StressStrain curve) {}
