package org.crumple.engine.model;

import java.util.List;

/**
 * What a run has done so far that a reader of its results should know.
 *
 * @param addedMass by mass scaling, in kg
 * @param deepestPenetration of any contact, in metres
 * @param erodedMass that of the deleted elements, in kg, which stays on their nodes
 * @param kineticShare the largest kinetic energy over the work done, in stages that stand for slow loading
 * @param brokenWelds their names, in the model's order
 */
public record Health(
        double addedMass,
        double deepestPenetration,
        int erodedElements,
        double erodedMass,
        double kineticShare,
        List<String> brokenWelds) {
    public static final Health SOUND = new Health(0, 0, 0, 0, 0, List.of());
}
