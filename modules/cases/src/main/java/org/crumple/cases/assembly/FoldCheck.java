package org.crumple.cases.assembly;

import static org.crumple.cases.assembly.Lengths.length;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Crash;
import org.crumple.cases.model.Driven;
import org.crumple.cases.model.Geometry;
import org.crumple.cases.model.Press;
import org.crumple.cases.model.Template;
import org.crumple.core.findings.Findings;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.material.spec.Material;
import org.crumple.meshing.Folds;
import org.crumple.meshing.Meshes;
import org.crumple.meshing.Refinement;
import org.crumple.meshing.Shape;

/** Warns if a tube that is crushed lengthwise has too few elements to form its folds. */
record FoldCheck(Case source, CaseFile file, Findings findings) {
    private static final int LEAST_ELEMENTS_IN_HALF_FOLD = 3;

    void check(String part, Solid solid) {
        if (!(source.test() instanceof Template test)) {
            return;
        }
        Geometry geometry = Lookup.in(source.parts(), part).geometry();
        Optional<Folds> found = geometry.source() instanceof Geometry.Source.Drawn(Shape shape)
                ? drawn(shape, geometry, solid, test.axis())
                : Folds.of(solid.mesh(), test.axis());
        found.ifPresent(folds -> {
            double fine = folds.half() / LEAST_ELEMENTS_IN_HALF_FOLD;
            boolean drawn = geometry.source() instanceof Geometry.Source.Drawn;
            if (folds.elementLength() > fine && mayFold(test, part, solid, folds.half())) {
                findings.warning(
                        file.place("parts." + part + (drawn ? ".mesh.size" : ".shape")),
                        "Elements of " + length(folds.elementLength()) + " are too coarse for folds about "
                                + length(2 * folds.half()) + " long, so the mean force may be off by 10% or more.",
                        (drawn ? "Use" : "Mesh it again with") + " a size of " + length(fine) + " or less.");
            }
        });
    }

    /** A graded wall is judged by its small elements, where it is meant to fold. */
    private static Optional<Folds> drawn(Shape shape, Geometry geometry, Solid solid, int axis) {
        Refinement zone = geometry.mesh().refinement();
        return Optional.of(new Folds(
                        Folds.halfOf(shape), zone == null ? solid.size() : Math.min(zone.size(), solid.size())))
                .filter(folds -> Double.isFinite(folds.half()) && isLengthwise(solid.mesh(), axis));
    }

    /** A blow folds a tube if it brings the work of half a fold, which takes about a third of the squash load. */
    private boolean mayFold(Template test, String part, Solid solid, double halfFold) {
        Material material = source.materialOf(part);
        double volume = Meshes.volume(solid.mesh());
        double area = volume / Bounds.of(solid.mesh().outline()).size().component(test.axis());
        double work = material.law().yieldStress() * area * halfFold / 3;
        return switch (test) {
            case Press press -> press.stroke() > halfFold;
            case Crash.Drop drop -> drop.mass() * drop.speed() * drop.speed() / 2 > work;
            case Crash.Impact impact ->
                (material.density() * volume + test.bench().fittings().mass()) * impact.speed() * impact.speed() / 2
                        > work;
            case Crash.Collision _, Driven.Tension _, Driven.Bend _, Driven.Indent _ -> false;
        };
    }

    private static boolean isLengthwise(Mesh tube, int axis) {
        double[] end = IntStream.of(Lookup.in(tube.sets(), "top"))
                .mapToObj(tube::node)
                .flatMapToDouble(node -> DoubleStream.of(node.x(), node.y(), node.z()))
                .toArray();
        Vec3 size = Bounds.of(end).size();
        return size.component(axis) < size.length() / 3;
    }
}
