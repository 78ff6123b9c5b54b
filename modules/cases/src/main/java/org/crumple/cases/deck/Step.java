package org.crumple.cases.deck;

import java.util.List;
import org.crumple.core.findings.Place;

/**
 * A span of time.
 *
 * @param name may be empty
 * @param largeStrain false if the step is geometrically linear
 * @param ramped whether loads without an amplitude rise over the step, as in a static one, or act at once. A displacement
 *     always rises over the step, and a velocity or acceleration always acts at once.
 * @param longestIncrement 0 if the deck sets none
 * @param conditions in order. Supports that the deck gives before its first step come first in that step's.
 */
public record Step(
        Place place,
        String name,
        Procedure procedure,
        double duration,
        boolean largeStrain,
        boolean ramped,
        double longestIncrement,
        List<Condition> conditions) {

    public enum Procedure {
        STATIC,
        IMPLICIT,
        EXPLICIT
    }
}
