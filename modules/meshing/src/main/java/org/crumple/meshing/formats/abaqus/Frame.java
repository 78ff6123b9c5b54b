package org.crumple.meshing.formats.abaqus;

import org.crumple.core.math.Vec3;

/** A right-handed set of axes at an origin, which places what is given in them. */
public record Frame(Vec3 origin, Vec3 x, Vec3 y, Vec3 z) {
    public static final Frame GLOBAL = at(Vec3.ZERO);

    private static Frame at(Vec3 origin) {
        return new Frame(origin, Vec3.X, Vec3.Y, Vec3.Z);
    }

    /** From an origin, a point on the x axis and one in the xy plane. */
    public static Frame through(Vec3 origin, Vec3 onX, Vec3 inPlane, Row row) {
        Vec3 x = unit(onX.minus(origin), row);
        Vec3 z = unit(x.cross(inPlane.minus(origin)), row);
        return new Frame(origin, x, z.cross(x), z);
    }

    /** That of *SYSTEM. With two points, z stays and x is the projection of the line between them. */
    static Frame ofSystem(Card card) {
        Row first = card.row(0);
        Vec3 origin = first.vector(0);
        if (first.size() <= 3) {
            return at(origin);
        }
        if (card.row(1).size() > 0) {
            return through(origin, first.vector(3), card.row(1).vector(0), first);
        }
        Vec3 y = unit(GLOBAL.z.cross(first.vector(3).minus(origin)), first);
        return new Frame(origin, y.cross(GLOBAL.z), y, GLOBAL.z);
    }

    /** That of *INSTANCE: a translation, and then a rotation in degrees about the line through two points. */
    static Frame ofInstance(Card card) {
        boolean onlyTurns = card.row(0).size() > 3;
        Frame moved = onlyTurns ? GLOBAL : at(card.row(0).vector(0));
        Row turn = card.row(onlyTurns ? 0 : 1);
        double angle = Math.toRadians(turn.number(6, 0));
        if (angle == 0) {
            return moved;
        }
        Vec3 pivot = turn.vector(0);
        Vec3 axis = unit(turn.vector(3).minus(pivot), turn);
        return new Frame(
                pivot.plus(turned(moved.origin.minus(pivot), axis, angle)),
                turned(moved.x, axis, angle),
                turned(moved.y, axis, angle),
                turned(moved.z, axis, angle));
    }

    public Vec3 point(Vec3 local) {
        return origin.plus(direction(local));
    }

    public Vec3 direction(Vec3 local) {
        return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
    }

    /** Rodrigues' formula. */
    public static Vec3 turned(Vec3 vector, Vec3 axis, double angle) {
        double cosine = StrictMath.cos(angle);
        return vector.times(cosine)
                .plus(axis.cross(vector).times(StrictMath.sin(angle)))
                .plus(axis.times(axis.dot(vector) * (1 - cosine)));
    }

    public static Vec3 unit(Vec3 vector, Row row) {
        double length = vector.length();
        if (!(length > 0 && Double.isFinite(length))) {
            throw row.refusal("These numbers give no direction.", "Give points that are apart and not in line.");
        }
        return vector.times(1 / length);
    }
}
