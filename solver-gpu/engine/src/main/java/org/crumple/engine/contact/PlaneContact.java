package org.crumple.engine.contact;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.Barrier;
import org.crumple.engine.energy.EnergyTerm;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.energy.Stencil;

/**
 * The barrier between the surface of one body or tool and one rigid plane, weighted by area.
 *
 * <p>The barrier's wall stands one film behind the plane. Each node has a range of its own, which serves as its
 * multiplier in an augmented Lagrangian: it is widened until the barrier carries the node's load at a gap of exactly one
 * film. The plane then looks perfectly stiff.
 */
final class PlaneContact implements EnergyTerm {
    /** The share of a gap that one move must leave. */
    static final double KEEP = 0.2;

    /**
     * A node this little outside its range still counts as touching, and gets the barrier's stiffness. It covers round-off
     * alone, since that stiffness holds back a node that is leaving.
     */
    static final double TOUCHING = 1 + 1e-9;

    private final int[] vertices;
    private final int planeNode;
    private final double[] normal;
    private final double film;
    private final double friction;
    private final double[] stiffnesses;
    private final boolean[] exposed;
    private final double[] ranges;
    private final double[] slope = new double[Stencil.WIDTH];
    private final double[] weights = {1, -1};
    private final Stencil stencil = new Stencil();

    /**
     * @param vertices the nodes that are or may come to be on the surface
     * @param stiffnessOf each node's, in N/m
     */
    PlaneContact(
            int[] vertices,
            IntToDoubleFunction stiffnessOf,
            double film,
            int planeNode,
            Vec3 planeNormal,
            double friction) {
        this.vertices = vertices;
        this.film = film;
        this.planeNode = planeNode;
        this.friction = friction;
        normal = new double[3];
        planeNormal.store(normal, 0);
        planeNormal.store(slope, 0);
        planeNormal.times(-1).store(slope, 1);
        stiffnesses = Arrays.stream(vertices).mapToDouble(stiffnessOf).toArray();
        exposed = new boolean[vertices.length];
        ranges = new double[vertices.length];
        Arrays.fill(ranges, film);
    }

    /** Only the nodes of this surface meet the plane from now on. */
    void resurface(Surface surface) {
        for (int k = 0; k < vertices.length; k++) {
            exposed[k] = surface.valence(vertices[k]) > 0;
        }
    }

    /** Whether every node is in front of the barrier's wall. */
    boolean isClear(double[] positions) {
        return IntStream.range(0, vertices.length).allMatch(k -> gap(positions, k) > KEEP * film);
    }

    @Override
    public double evaluate(double[] positions, Assembly assembly) {
        double energy = 0;
        for (int k = 0; k < vertices.length; k++) {
            double gap = gap(positions, k);
            if (gap < TOUCHING * ranges[k]) {
                energy += stiffnesses[k] * Barrier.value(gap, ranges[k]);
                loadStencil(k, assembly.wantsHessian());
                stencil.addToGradient(-stiffnesses[k] * Barrier.push(gap, ranges[k]), slope);
                if (assembly.wantsHessian()) {
                    stencil.addDyad(stiffnesses[k] * Barrier.curvature(gap, ranges[k]), slope, slope);
                }
                assembly.add(stencil);
            }
        }
        return energy;
    }

    @Override
    public double safeFraction(double[] positions, double[] move) {
        double fraction = 1;
        for (int k = 0; k < vertices.length; k++) {
            double approach = -height(move, k);
            double gap = gap(positions, k);
            double room = gap - KEEP * Math.min(gap, film);
            if (approach * fraction > room) {
                fraction = room / approach;
            }
        }
        return fraction;
    }

    /** Lists the contacts, their film error, and the energy stored by squeezing the film. */
    void survey(double[] positions, ContactForces forces, FilmError error, Shares stored) {
        for (int k = 0; k < vertices.length; k++) {
            double gap = gap(positions, k);
            double force = stiffnesses[k] * Barrier.push(gap, ranges[k]);
            if (force > 0) {
                loadStencil(k, false);
                forces.add(2, stencil.nodes, weights, normal, force, friction);
                error.add(force, gap - film);
                stored.add(vertices[k], planeNode, stiffnesses[k] * Barrier.value(gap, film));
            }
        }
    }

    /** Sets each range so that the node's present force would be carried at a gap of one film. */
    void updateRanges(double[] positions) {
        for (int k = 0; k < vertices.length; k++) {
            ranges[k] = Barrier.rangeFor(Barrier.push(gap(positions, k), ranges[k]), film);
        }
    }

    void exchange(StateExchange state, String name) {
        state.array(name, ranges);
    }

    private void loadStencil(int k, boolean withHessian) {
        stencil.clear(2, withHessian);
        stencil.nodes[0] = vertices[k];
        stencil.nodes[1] = planeNode;
    }

    private double gap(double[] positions, int k) {
        return exposed[k] ? film + height(positions, k) : Double.POSITIVE_INFINITY;
    }

    /** The normal part of a vertex's position or move, from the plane's. */
    private double height(double[] field, int k) {
        int at = 3 * vertices[k];
        int plane = 3 * planeNode;
        return normal[0] * (field[at] - field[plane])
                + normal[1] * (field[at + 1] - field[plane + 1])
                + normal[2] * (field[at + 2] - field[plane + 2]);
    }
}
