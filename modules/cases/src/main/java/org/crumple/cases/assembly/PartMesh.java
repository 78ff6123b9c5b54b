package org.crumple.cases.assembly;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Geometry;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Display;
import org.crumple.core.units.Unit;
import org.crumple.meshing.Mesher;
import org.crumple.meshing.Shape;

/**
 * What a part's mesh came to.
 *
 * @param elements like {@code nodes}, of the share that is solved
 * @param copies how many such shares make up the part
 * @param mass of the whole part, in kg
 */
public record PartMesh(List<ElementType> types, int elements, int nodes, int copies, double mass) {
    private static final double[] ROUND_NUMBERS = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8};

    /** A step to a size nearer than this ratio would hardly change the mesh. */
    private static final double LEAST_STEP = 1.1;

    /**
     * The length of a part's elements, in metres.
     *
     * @param chosen whether it was left to the mesher
     */
    public record Size(double length, boolean chosen) {
        /** The next round size up, as a case writes it. */
        public String coarser(Unit unit) {
            double least = LEAST_STEP * unit.fromSi(length);
            return text(
                    roundNumbersNear(least).filter(size -> size >= least).min().orElseThrow(), unit);
        }

        /** The next round size down, as a case writes it. */
        public String finer(Unit unit) {
            double most = unit.fromSi(length) / LEAST_STEP;
            return text(
                    roundNumbersNear(most).filter(size -> size <= most).max().orElseThrow(), unit);
        }

        private static DoubleStream roundNumbersNear(double value) {
            double decade = Math.pow(10, Math.floor(Math.log10(value)));
            return DoubleStream.of(decade / 10, decade, 10 * decade)
                    .flatMap(scale -> DoubleStream.of(ROUND_NUMBERS).map(number -> number * scale));
        }

        private static String text(double size, Unit unit) {
            return Display.number(size) + " " + unit.symbol();
        }
    }

    public static PartMesh of(Assembly assembly, String part) {
        Mesh mesh = assembly.part(part);
        int copies = assembly.symmetry().halving(mesh).copies();
        return new PartMesh(
                mesh.blocks().stream().map(ElementBlock::type).distinct().toList(),
                mesh.elementCount(),
                mesh.nodeCount(),
                copies,
                copies * assembly.modelledMass(part));
    }

    /** Builds no mesh, so it is quick and answers for one that is too fine. Empty for a file with no size, or a bad key. */
    public static Optional<Size> sizeOf(CaseFile file, String part) {
        try {
            return Optional.ofNullable(file.read(new Findings()).geometries().get("parts." + part))
                    .flatMap(PartMesh::sizeOf);
        } catch (InputException _) {
            return Optional.empty();
        }
    }

    private static Optional<Size> sizeOf(Geometry geometry) {
        Double given = geometry.mesh().size();
        if (!(geometry.source() instanceof Geometry.Source.Drawn(Shape shape))) {
            return Optional.ofNullable(given).map(length -> new Size(length, false));
        }
        return Optional.of(
                given == null ? new Size(Mesher.plan(shape, geometry.mesh()).size(), true) : new Size(given, false));
    }
}
