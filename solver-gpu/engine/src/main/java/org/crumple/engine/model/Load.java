package org.crumple.engine.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;

/** An applied load. {@code body} indexes the model's bodies; {@code nodes} are sorted and numbered within it. */
public sealed interface Load {
    /** Multiplies the load. */
    Curve scale();

    /** A total force in N, spread by area over the faces that the nodes span, or equally if they span none. */
    record Force(int body, int[] nodes, Vec3 total, Curve scale) implements Load {}

    /** A force in N on each node, as x, y and z in turn. */
    record NodalForces(int body, int[] nodes, double[] forces, Curve scale) implements Load {}

    /** A moment in N m on each of some nodes of shells. */
    record ShellMoments(int body, int[] nodes, Vec3 each, Curve scale) implements Load {}

    /** A force at the centre of a rigid body, by its index in the model, and a moment about fixed axes. */
    record OnRigidBody(int rigidBody, Vec3 force, Vec3 moment, Curve scale) implements Load {}

    /**
     * A pressure in Pa, pushing on the faces that the nodes span and following them.
     *
     * @param spared the sorted places, among those faces, of any that it leaves out
     */
    record Pressure(int body, int[] nodes, double pressure, Curve scale, int[] spared) implements Load {
        public Pressure(int body, int[] nodes, double pressure, Curve scale) {
            this(body, nodes, pressure, scale, new int[0]);
        }

        /** The faces that it presses, in its body's mesh. */
        public List<Boundary.Face> faces(Mesh mesh) {
            List<Boundary.Face> spanned = Boundary.of(mesh).within(nodes);
            return IntStream.range(0, spanned.size())
                    .filter(face -> Arrays.binarySearch(spared, face) < 0)
                    .mapToObj(spanned::get)
                    .toList();
        }
    }

    /** An acceleration in m/s², on every body. */
    record Gravity(Vec3 acceleration, Curve scale) implements Load {}
}
