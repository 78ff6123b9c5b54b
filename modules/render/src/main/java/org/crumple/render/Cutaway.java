package org.crumple.render;

import org.crumple.core.math.Vec3;

/**
 * What is taken out of a part to show its inside. Elements are chosen by where they started, so the cut follows mesh
 * lines through every fold.
 */
public enum Cutaway {
    NONE,
    /** The quarter at high x and low y. */
    QUARTER,
    /** The half at low y. */
    HALF;

    /** Whether an element stays, given its offset from the middle of the part. */
    boolean keeps(Vec3 offset) {
        return this == NONE || offset.y() > 0 || (this == QUARTER && offset.x() < 0);
    }
}
