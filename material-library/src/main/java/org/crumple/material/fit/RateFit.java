package org.crumple.material.fit;

import java.util.List;

/**
 * A rate law fitted to tests at several rates.
 *
 * @param constants none for {@link RateLaw#CURVES}
 * @param error the root mean square of the misfit of all the flow curves, each over its stress
 * @param factorOnSlowest by how much the law raises the stress in the slowest test; the hardening is divided by it
 */
public record RateFit(RateLaw law, List<Constant> constants, double error, double factorOnSlowest) {}
