package org.crumple.engine.explicit.nodes;

import java.util.Arrays;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.NodeGroup;

/**
 * The nodes of all bodies, numbered in turn. Vectors are x, y and z of each node. While forces are found, the positions
 * are those at the end of the step, and the velocities those that led there: x = x₋ + v Δt.
 */
public final class Nodes {
    public final int count;

    /** Where each body's nodes start; the last entry is the count. */
    public final int[] first;

    public final double[] rest;
    public final double[] positions;
    public final double[] velocities;

    /** Angular velocities, in rad/s; zero but at the nodes of shells. */
    public final double[] spins;

    /** In kg, with point masses and mass scaling. */
    public final double[] masses;

    /** Rotary inertia, in kg m², the same about every axis; zero but at the nodes of shells. */
    public final double[] inertias;

    /** The elements' bound k on each node's stiffness as of the step before, in N/m: k/m bounds ω². */
    public final double[] stiffness;

    /** The present thickness of the thickest shell at each node, or zero. It is brought up to date every few steps. */
    public final double[] thickness;

    /** Contacts and joints add their forces here. The solver clears these three once it has used them. */
    public final double[] appliedForces;

    /** They add moments here, at nodes that have rotary inertia. */
    public final double[] appliedMoments;

    /** They add a bound on their stiffness here, which shortens the step as far as it must. */
    public final double[] appliedStiffness;

    public Nodes(Model model) {
        first = model.firstNodes();
        count = first[first.length - 1];
        rest = model.bodies().stream()
                .flatMapToDouble(body -> Arrays.stream(body.mesh().coordinates()))
                .toArray();
        positions = rest.clone();
        velocities = new double[3 * count];
        spins = new double[3 * count];
        masses = new double[count];
        inertias = new double[count];
        stiffness = new double[count];
        thickness = new double[count];
        appliedForces = new double[3 * count];
        appliedMoments = new double[3 * count];
        appliedStiffness = new double[count];
    }

    public int bodyOf(int node) {
        int found = Arrays.binarySearch(first, node);
        return found >= 0 ? found : -found - 2;
    }

    /** A group's nodes in this numbering. */
    public int[] of(NodeGroup group) {
        return Arrays.stream(group.nodes())
                .map(node -> first[group.body()] + node)
                .toArray();
    }

    public void exchange(StateExchange state) {
        state.array("positions", positions);
        state.array("velocities", velocities);
        state.array("spins", spins);
        state.array("masses", masses);
        state.array("inertias", inertias);
        state.array("nodal stiffness", stiffness);
        state.array("nodal thickness", thickness);
    }
}
