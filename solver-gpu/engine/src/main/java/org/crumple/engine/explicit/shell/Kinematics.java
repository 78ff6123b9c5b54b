package org.crumple.engine.explicit.shell;

/**
 * How one shape of shell turns the motion of its corners into strains, and its resultants into loads. The strains are
 * those of the geometry halfway through the step, in which a finite rotation gives none. The loads are the transpose,
 * in the geometry at its end, so they are in balance there. It is scratch, like the workspace that it works in.
 */
abstract class Kinematics {
    /** Which corner each of the rows below belongs to. */
    final int[] cornerOrder;

    /** Input, in global axes. */
    final Spatial[] positions;

    /** Input: the velocities. Output: the forces on the corners. */
    final Spatial[] translations;

    /** Input: the spins. Output: the moments on the corners. */
    final Spatial[] rotations;

    final Workspace work = new Workspace();
    final Rows rows = work.rows;
    final Facet facet = work.facet;

    Kinematics(int... cornerOrder) {
        this.cornerOrder = cornerOrder;
        positions = Spatial.several(cornerOrder.length);
        translations = Spatial.several(cornerOrder.length);
        rotations = Spatial.several(cornerOrder.length);
    }

    /** The rows that hold the strains of the modes, and then their resultants, in the order of {@link Hourglass}. */
    abstract double[][] hourglassRows();

    abstract void findStrains(RestShape rest, double step);

    /** Moves the facet on to the end of the step, and finds the gradients and distortion there. */
    abstract void placeAtEnd(RestShape rest);

    abstract void findLoads(RestShape rest);

    /** Replaces the input of a lane that holds no element with a shell at rest, which keeps its numbers finite. */
    final void park(int lane, RestShape rest) {
        double side = Math.sqrt(rest.volume[lane] / rest.thickness[lane] * (rest.triangles() ? 2 : 1));
        for (int slot = 0; slot < cornerOrder.length; slot++) {
            int corner = cornerOrder[slot];
            positions[slot].set(lane, corner == 1 || corner == 2 ? side : 0, corner >= 2 ? side : 0, 0);
            translations[slot].set(lane, 0, 0, 0);
            rotations[slot].set(lane, 0, 0, 0);
        }
    }
}
