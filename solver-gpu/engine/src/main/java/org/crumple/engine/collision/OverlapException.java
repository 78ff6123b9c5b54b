package org.crumple.engine.collision;

import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/** Two parts overlap at the start. The names are equal if one body crosses or touches itself. */
public final class OverlapException extends Exception {
    private final String first;
    private final String second;
    private final Vec3 where;

    public OverlapException(String first, String second, Vec3 where) {
        super(describe(first, second, where));
        this.first = first;
        this.second = second;
        this.where = where;
    }

    private static String describe(String first, String second, Vec3 where) {
        String place = "near " + Display.format(where, Dimension.LENGTH);
        if (first.equals(second)) {
            return "\"" + first + "\" crosses or touches itself " + place + ". Merge duplicate nodes, or leave a gap.";
        }
        return "\"" + first + "\" and \"" + second + "\" overlap " + place
                + ". Move them apart or, if they only touch on a curved face, refine the coarser of the two.";
    }

    /** The name of the part that comes first in the model, bodies before tools. */
    public String first() {
        return first;
    }

    public String second() {
        return second;
    }

    /** A point of the overlap, in metres. */
    public Vec3 where() {
        return where;
    }
}
