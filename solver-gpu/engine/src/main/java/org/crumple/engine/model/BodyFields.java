package org.crumple.engine.model;

import java.util.Map;

/**
 * One body at an accepted time. The arrays are copies.
 *
 * @param displacements x, y and z of each node, from the mesh that the simulation started with
 * @param vonMises the largest von Mises stress in each element, in Pa
 * @param plasticStrain the largest equivalent plastic strain in each element
 * @param others those that apply to the body, which are the same throughout a run
 */
public record BodyFields(
        double[] positions,
        double[] displacements,
        double[] velocities,
        double[] vonMises,
        double[] plasticStrain,
        Map<ElementField, double[]> others) {}
