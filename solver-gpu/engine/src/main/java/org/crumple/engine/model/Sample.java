package org.crumple.engine.model;

import java.util.List;
import org.crumple.core.math.Vec3;

/**
 * The totals at one accepted time.
 *
 * @param toolForces the force of the bodies on each tool, in the model's order
 * @param reactions the force of each support on its body, in the model's order
 * @param angularMomentum about the origin
 */
public record Sample(
        double time,
        List<Vec3> toolForces,
        List<Vec3> reactions,
        Energies energies,
        Vec3 momentum,
        Vec3 angularMomentum) {}
