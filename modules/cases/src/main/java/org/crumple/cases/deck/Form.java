package org.crumple.cases.deck;

import java.util.List;
import org.crumple.core.math.Vec3;

/** The surface of a rigid body that has no elements. Directions are of unit length. */
public sealed interface Form {

    /** Without edges. The normal points towards the parts. */
    record Plane(Vec3 point, Vec3 normal) implements Form {}

    /** With a length of 0 it has no ends, and the centre is any point on its axis. */
    record Cylinder(Vec3 centre, Vec3 axis, double radius, double length) implements Form {}

    record Sphere(Vec3 centre, double radius) implements Form {}

    /** The parallelepiped that three edges span from a corner. */
    record Box(Vec3 corner, Vec3 first, Vec3 second, Vec3 third) implements Form {}

    /**
     * A line of straight pieces, into which a reader divides any arc, drawn out without end along a direction. Outside is
     * that direction crossed with the way that the line runs.
     */
    record Extruded(List<Vec3> line, Vec3 along) implements Form {}

    /**
     * Such a line turned about an axis. With the radius to the right and the height upwards, outside is on the left.
     *
     * @param heights along the axis, from the origin
     */
    record Revolved(double[] radii, double[] heights, Vec3 origin, Vec3 axis) implements Form {}
}
