package org.crumple.engine.explicit.solid;

import static org.crumple.engine.explicit.solid.Lanes.WIDTH;

import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Batch;

/**
 * The history of {@link Lanes#WIDTH} elements of one type, which go through a step side by side. A lane that is spare, or
 * whose element has been deleted, is given a rest shape that stands still.
 */
abstract class Pack {
    /** The lanes that hold an element. */
    final boolean[] live = new boolean[WIDTH];

    final double[] restVolume = Lanes.row();

    /**
     * Goes from the workspace's corners and their moves to its corner forces and frequencies.
     *
     * @return a lane whose element has turned inside out, or else -1
     */
    abstract int advance(Workspace work, double step, double materialStep);

    /** The share of an element's mass at one of its nodes. */
    abstract double massShare(int corner);

    /** The energy that an element would give back, in J. */
    abstract double elasticEnergy(int lane);

    abstract double plasticWork(int lane);

    abstract double dampingLoss(int lane);

    double hourglassLoss(int lane) {
        return 0;
    }

    /** The highest in the element. */
    abstract double damage(int lane);

    abstract Batch.Reading read(int lane);

    /** Forgets a deleted element's stresses, and keeps the work that it took. */
    void unload(int lane) {}

    abstract void exchange(StateExchange state, String name);
}
