package org.crumple.engine.explicit.contact;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The springs of one task, sorted by key. A pass selects each vertex or edge in turn, and then sees only its springs.
 * One vertex has a spring for each owner and direction; an edge can have more, apart along it.
 */
final class Springs {
    /** Normals within 40° are one direction. */
    static final double SAME_DIRECTION = Math.cos(Math.toRadians(40));

    private static final double SAME_PLACE = 0.25;

    private List<Spring> current = new ArrayList<>();
    private List<Spring> passed = new ArrayList<>();
    private final List<Spring> spare = new ArrayList<>();
    private int cursor;
    private int firstSelected;

    /** All of them, between passes. */
    List<Spring> all() {
        return current;
    }

    /** Keys must rise within a pass. */
    void select(long key) {
        while (cursor < current.size() && current.get(cursor).key < key) {
            passed.add(current.get(cursor++));
        }
        firstSelected = passed.size();
        while (cursor < current.size() && current.get(cursor).key == key) {
            passed.add(current.get(cursor++));
        }
    }

    void endPass() {
        select(Long.MAX_VALUE);
        List<Spring> emptied = current;
        emptied.clear();
        current = passed;
        passed = emptied;
        cursor = 0;
    }

    int selectedCount() {
        return passed.size() - firstSelected;
    }

    Spring selected(int index) {
        return passed.get(firstSelected + index);
    }

    /** Whether this cycle has already found a spring that stands for a touch. */
    boolean covers(Touch touch) {
        return nearest(touch, true) != null;
    }

    /** The spring of the last cycle that a touch carries on. */
    @Nullable
    Spring before(Touch touch) {
        return nearest(touch, false);
    }

    private @Nullable Spring nearest(Touch touch, boolean found) {
        Spring nearest = null;
        double best = SAME_DIRECTION;
        for (int index = firstSelected; index < passed.size(); index++) {
            Spring spring = passed.get(index);
            double agreement = spring.normal.dot(touch.normal);
            if (spring.found == found
                    && spring.owner == touch.owner
                    && agreement > best
                    && Math.abs(spring.along - touch.along()) < SAME_PLACE) {
                nearest = spring;
                best = agreement;
            }
        }
        return nearest;
    }

    /** A spring for the selected key, still to be begun. */
    Spring create() {
        Spring spring = spare.isEmpty() ? new Spring() : spare.removeLast();
        passed.add(spring);
        return spring;
    }

    /** After a cycle's pass: drops those that were not found, books them all, and removes those that have ended. */
    void settle(Books books) {
        int kept = 0;
        for (int index = 0; index < current.size(); index++) {
            Spring spring = current.get(index);
            if (!spring.found) {
                spring.drop();
            }
            spring.found = false;
            books.enter(spring);
            if (spring.ended) {
                spare.add(spring);
            } else {
                current.set(kept++, spring);
            }
        }
        while (current.size() > kept) {
            current.removeLast();
        }
    }
}
