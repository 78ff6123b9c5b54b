package org.crumple.engine.collision;

import java.util.Locale;
import org.crumple.core.math.Vec3;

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
        String place = String.format(Locale.ROOT, "near (%.5g, %.5g, %.5g) m", where.x(), where.y(), where.z());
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
