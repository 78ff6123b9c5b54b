package org.crumple.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;

/** The parts and tools at one time. */
public record Frame(double time, List<Part> parts, List<Tool> tools) {
    /** A number for each element that only some parts have. */
    public enum Field {
        /** A shell's present thickness, in metres; zero for a solid. */
        THICKNESS,
        /** In K. */
        TEMPERATURE,
        /** From 0 to 1 at failure. */
        DAMAGE,
        /** 1 for a deleted element, and otherwise 0. */
        ERODED
    }

    /**
     * One part. Read back from a file, it has no sets and its solid-shells are plain hexahedra.
     *
     * @param mesh deformed, with its deleted elements still in it; its shells take the {@link Field#THICKNESS}, if given
     * @param displacements x, y and z of each node, like {@code velocities}
     * @param vonMises of each element, like {@code plasticStrain} and the {@code others}
     */
    public record Part(
            Mesh mesh,
            double[] displacements,
            double[] velocities,
            double[] vonMises,
            double[] plasticStrain,
            Map<Field, double[]> others) {
        public Part {
            double[] thickness = others.get(Field.THICKNESS);
            mesh = thickness == null ? mesh : withThickness(mesh, thickness);
        }

        /** A part at rest, with no other fields. */
        public Part(Mesh mesh, double[] displacements, double[] vonMises, double[] plasticStrain) {
            this(mesh, displacements, new double[displacements.length], vonMises, plasticStrain, Map.of());
        }

        /** Where the nodes started. */
        public double[] undeformed() {
            double[] start = new double[displacements.length];
            Arrays.setAll(start, i -> mesh.coordinates()[i] - displacements[i]);
            return start;
        }

        /** Every part with shells has a thickness. */
        public Optional<double[]> field(Field field) {
            return field == Field.THICKNESS && mesh.hasShells()
                    ? Optional.of(thicknessOf(mesh))
                    : Optional.ofNullable(others.get(field));
        }

        /** Whether a file can hold it. */
        public boolean isFinite() {
            return Stream.concat(
                            Stream.of(mesh.coordinates(), displacements, velocities, vonMises, plasticStrain),
                            others.values().stream())
                    .flatMapToDouble(DoubleStream::of)
                    .allMatch(value -> Float.isFinite((float) value));
        }

        /** The elements that have been deleted. */
        public BitSet eroded() {
            BitSet eroded = new BitSet();
            double[] marks = others.getOrDefault(Field.ERODED, new double[0]);
            for (int element = 0; element < marks.length; element++) {
                eroded.set(element, marks[element] > 0);
            }
            return eroded;
        }

        private static double[] thicknessOf(Mesh mesh) {
            double[] thickness = new double[mesh.elementCount()];
            int first = 0;
            for (ElementBlock block : mesh.blocks()) {
                System.arraycopy(block.thickness(), 0, thickness, first, block.thickness().length);
                first += block.size();
            }
            return thickness;
        }

        private static Mesh withThickness(Mesh mesh, double[] thickness) {
            List<ElementBlock> blocks = new ArrayList<>();
            int first = 0;
            for (ElementBlock block : mesh.blocks()) {
                double[] own = Arrays.copyOfRange(thickness, first, first + block.thickness().length);
                blocks.add(new ElementBlock(block.type(), block.nodes(), own));
                first += block.size();
            }
            return new Mesh(mesh.coordinates(), List.copyOf(blocks), mesh.sets());
        }
    }

    /** A rigid tool, where it is at this time. */
    public sealed interface Tool {}

    /** A half-space whose unit normal points at the parts. */
    public record Plane(Vec3 point, Vec3 normal) implements Tool {}

    /** A closed surface with three vertices for each triangle, anticlockwise from outside. */
    public record Meshed(double[] vertices, int[] triangles) implements Tool {}
}
