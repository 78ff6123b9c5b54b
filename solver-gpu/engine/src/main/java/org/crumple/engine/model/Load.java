package org.crumple.engine.model;

import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;

/** An applied load. {@code body} indexes the model's bodies; {@code nodes} are sorted and numbered within it. */
public sealed interface Load {
    /** Multiplies the load. */
    Curve scale();

    /** A total force in N, spread by area over the faces that the nodes span, or equally if they span none. */
    record Force(int body, int[] nodes, Vec3 total, Curve scale) implements Load {}

    /** A pressure in Pa, pushing on the faces that the nodes span and following them. */
    record Pressure(int body, int[] nodes, double pressure, Curve scale) implements Load {}

    /** An acceleration in m/s², on every body. */
    record Gravity(Vec3 acceleration, Curve scale) implements Load {}
}
