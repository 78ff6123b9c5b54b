package org.crumple.engine.stepping;

import java.util.List;
import org.crumple.core.math.Vec3;

/**
 * The forces at the end of a step.
 *
 * @param loads applied to each node
 * @param friction its gradient at each node
 * @param frictionWork those forces times the step's slip, for each body and then each tool
 * @param drag the gradient of the static drag, or of Rayleigh damping, at each node
 */
record Forces(
        List<Vec3> onTools,
        List<Vec3> reactions,
        double[] loads,
        double[] friction,
        double[] frictionWork,
        double[] drag) {}
