package org.crumple.cases.deck;

import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A support or load, given in the step in which it starts. It lasts through later steps, until one gives the same nodes
 * or faces another value, or releases its kind. Loads given in one step add up; of two motions, the later governs.
 * Without an amplitude it is reached as {@link Step#ramped} says. Freedoms 0 to 2 are along x, y and z, and 3 to 5 about them.
 */
public sealed interface Condition {

    /** The file and line that say it. */
    Place place();

    enum Measure {
        DISPLACEMENT,
        VELOCITY,
        ACCELERATION,
        /** Held wherever it is when the step begins. The value is not used. */
        FROZEN
    }

    /** Holds or moves one freedom. A displacement counts from the first position. */
    record Motion(
            Place place,
            Region region,
            int freedom,
            Measure measure,
            double value,
            @Nullable Amplitude amplitude) implements Condition {

        public static Motion held(Place place, Region region, int freedom) {
            return new Motion(place, region, freedom, Measure.DISPLACEMENT, 0, null);
        }
    }

    /** A force or moment on each node of the region, and on each body that it names. */
    record Force(
            Place place,
            Region region,
            int freedom,
            double valueEach,
            @Nullable Amplitude amplitude) implements Condition {}

    /** On the region's faces. Positive pushes on them from outside. */
    record Pressure(
            Place place,
            Region region,
            double value,
            @Nullable Amplitude amplitude) implements Condition {}

    /**
     * The acceleration of free fall.
     *
     * @param region null for the whole model
     */
    record Gravity(
            Place place,
            @Nullable Region region,
            Vec3 acceleration,
            @Nullable Amplitude amplitude) implements Condition {}

    /** Ends all conditions of a kind, such as {@code Motion.class}, that earlier steps gave, as OP=NEW does. */
    record Release(Place place, Class<? extends Condition> kind) implements Condition {}
}
