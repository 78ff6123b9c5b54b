package org.crumple.render.stage;

import java.util.List;
import org.crumple.core.math.Vec3;

/** Where a glyph starts and ends. */
record Stroke(Vec3 tail, Vec3 tip) {
    static Stroke to(Vec3 tip, Vec3 along) {
        return new Stroke(tip.minus(along), tip);
    }

    static Stroke through(Vec3 middle, Vec3 along) {
        return to(middle.plus(along.times(0.5)), along);
    }

    /** It ends on the site if it pushes, and starts there if it pulls, so that it stays outside the part. */
    static Stroke at(Site site, Vec3 along) {
        return to(along.dot(site.outwards()) > 0 ? site.point().plus(along) : site.point(), along);
    }

    /** The tail and then the tip of each, as x, y and z in turn. */
    static double[] ends(List<Stroke> strokes) {
        double[] ends = new double[6 * strokes.size()];
        for (int stroke = 0; stroke < strokes.size(); stroke++) {
            strokes.get(stroke).tail.store(ends, 2 * stroke);
            strokes.get(stroke).tip.store(ends, 2 * stroke + 1);
        }
        return ends;
    }

    /** Where its label goes. */
    Vec3 nearTail() {
        return tail.times(0.75).plus(tip.times(0.25));
    }
}
