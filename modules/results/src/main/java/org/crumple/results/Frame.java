package org.crumple.results;

import java.util.Arrays;
import java.util.List;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;

/** The parts and tools at one time. */
public record Frame(double time, List<Part> parts, List<Tool> tools) {
    /**
     * One part. Read back from a file, it has no sets and its solid-shells are plain hexahedra.
     *
     * @param mesh deformed
     * @param displacements x, y and z of each node
     * @param vonMises of each element, like {@code plasticStrain}
     */
    public record Part(Mesh mesh, double[] displacements, double[] vonMises, double[] plasticStrain) {
        /** Where the nodes started. */
        public double[] undeformed() {
            double[] start = new double[displacements.length];
            Arrays.setAll(start, i -> mesh.coordinates()[i] - displacements[i]);
            return start;
        }
    }

    /** A rigid tool, where it is at this time. */
    public sealed interface Tool {}

    /** A half-space whose unit normal points at the parts. */
    public record Plane(Vec3 point, Vec3 normal) implements Tool {}

    /** A closed surface with three vertices for each triangle, anticlockwise from outside. */
    public record Meshed(double[] vertices, int[] triangles) implements Tool {}
}
