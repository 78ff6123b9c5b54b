package org.crumple.engine.explicit.nodes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Energies;

/**
 * Neighbouring elements of one type and body, whose forces one task finds. It sums them at its own copy of their nodes,
 * so that tasks share nothing and the order of every sum is fixed.
 */
public abstract class Batch {
    /** The numbers that {@link #loads} holds for a node: the force on it, its stiffness, and the moment on it. */
    public static final int STRIDE = 8;

    public static final int STIFFNESS = 3;
    public static final int MOMENT = 4;

    public final int body;

    /** Its elements, numbered within the body's mesh. */
    public final int[] elements;

    /** The distinct nodes of its elements, sorted, numbered as in {@link Nodes}. */
    public final int[] nodes;

    /** The nodes of each element in turn, as indices into {@link #nodes}. */
    public final int[] corners;

    /**
     * What its elements exert on each of its nodes. The stiffness is the sum of ω² m over them, where m is the mass that
     * an element lumps there and ω bounds its highest frequency, with its rotations and its damping allowed for.
     */
    public final double[] loads;

    /** Which elements have been deleted. They exert nothing, and their mass stays. */
    public final boolean[] eroded;

    private int erodedCount;

    /** One element, as a picture shows it. Temperature and damage are zero where the law has none. */
    public record Reading(double vonMises, double plasticStrain, double thickness, double temperature, double damage) {}

    /** {@code connectivity} lists the nodes of each element in turn, numbered as in {@link Nodes}. */
    protected Batch(int body, int[] elements, int[] connectivity) {
        this.body = body;
        this.elements = elements;
        int[] distinct = Arrays.stream(connectivity).distinct().sorted().toArray();
        nodes = distinct;
        corners = Arrays.stream(connectivity)
                .map(node -> Arrays.binarySearch(distinct, node))
                .toArray();
        loads = new double[STRIDE * nodes.length];
        eroded = new boolean[elements.length];
    }

    /** Adds its lumped masses and rotary inertias to the nodes'. */
    public abstract void lump(Nodes all);

    /** The mass of the element at an index into {@link #elements}, in kg. */
    public abstract double mass(int index);

    /**
     * Takes its material through the step that the nodes have just made, and overwrites {@link #loads}. The first call
     * has a step of zero.
     *
     * @param materialStep the time that the step stands for in rate laws; infinite in slow loading
     * @param worker indexes scratch space
     * @return the index of an element that has turned inside out or is no longer finite, or else -1
     */
    public abstract int advance(Nodes all, double step, double materialStep, int worker);

    /** Its elastic, plastic, damping, hourglass and eroded entries so far. */
    public abstract Energies energies();

    public abstract Reading read(int index);

    /** Raises {@link Nodes#thickness} to that of its shells. */
    public void spreadThickness(double[] thickness) {}

    protected abstract void exchangeHistory(StateExchange state, String name);

    protected final void erode(int index) {
        eroded[index] = true;
        erodedCount++;
    }

    public final int erodedCount() {
        return erodedCount;
    }

    public final void exchange(StateExchange state, String name) {
        double[] deleted = state.list(
                name + " eroded",
                IntStream.range(0, eroded.length)
                        .filter(index -> eroded[index])
                        .asDoubleStream()
                        .toArray());
        Arrays.fill(eroded, false);
        erodedCount = 0;
        Arrays.stream(deleted).forEach(index -> erode((int) index));
        exchangeHistory(state, name);
    }
}
