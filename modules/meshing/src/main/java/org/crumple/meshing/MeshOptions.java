package org.crumple.meshing;

import org.jspecify.annotations.Nullable;

/**
 * How to mesh a shape. Whatever is null is chosen.
 *
 * @param size the length of an element; in a wall, at mid-wall
 * @param layers elements through a wall, through a box's thinnest side or along a cylinder
 * @param imperfection the largest stress-free offset of a wall
 * @param symmetric whether the mesh will be cut at x = 0, y = 0 or mid-height: there are then mesh lines on those planes,
 *     and the imperfection is its own mirror image in the first two
 * @param explicit whether the run is explicit: a thin wall left to the mesher then becomes shells
 * @param refinement null for an even mesh
 */
public record MeshOptions(
        @Nullable Double size,
        @Nullable Integer layers,
        ElementChoice element,
        @Nullable Double imperfection,
        boolean symmetric,
        boolean explicit,
        @Nullable Refinement refinement) {
    public static final MeshOptions DEFAULT = new MeshOptions(null, null, ElementChoice.AUTO, null, false);

    /** Options for an implicit run. */
    public MeshOptions(
            @Nullable Double size,
            @Nullable Integer layers,
            ElementChoice element,
            @Nullable Double imperfection,
            boolean symmetric) {
        this(size, layers, element, imperfection, symmetric, false, null);
    }

    /** The same wishes, with smaller elements at the top. */
    public MeshOptions refined(@Nullable Refinement zone) {
        return new MeshOptions(size, layers, element, imperfection, symmetric, explicit, zone);
    }

    /** The same wishes, for a run that may be cut by symmetry and may be explicit. */
    public MeshOptions forRun(boolean symmetric, boolean explicit) {
        return new MeshOptions(size, layers, element, imperfection, symmetric, explicit, refinement);
    }

    MeshOptions withShells() {
        return new MeshOptions(size, layers, ElementChoice.SHELL, imperfection, symmetric, explicit, refinement);
    }
}
