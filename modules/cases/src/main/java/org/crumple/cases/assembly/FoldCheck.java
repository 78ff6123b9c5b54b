package org.crumple.cases.assembly;

import static org.crumple.cases.assembly.Lengths.length;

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
import org.crumple.meshing.Meshes;
import org.crumple.meshing.Shape;

/** Warns if a tube that is crushed lengthwise has too few elements to form its folds. */
record FoldCheck(Case source, CaseFile file, Findings findings) {
    private static final int LEAST_ELEMENTS_IN_HALF_FOLD = 3;

    void check(String part, Solid solid) {
        if (!(source.test() instanceof Template test)
                || !(Lookup.in(source.parts(), part).geometry().source()
                        instanceof Geometry.Source.Drawn(Shape shape))) {
            return;
        }
        // Half a fold: Alexander's 0.95 √(D t) for rings, and Wierzbicki and Abramowicz's ∛(c² t) for square tubes.
        double halfFold = switch (shape) {
            case Shape.RoundTube tube -> 0.95 * Math.sqrt(tube.outerDiameter() * tube.wall());
            case Shape.Can can -> 0.95 * Math.sqrt(can.outerDiameter() * can.wall());
            case Shape.SquareTube tube -> Math.cbrt(tube.outerWidth() * tube.outerWidth() * tube.wall());
            case Shape.Box _, Shape.Cylinder _, Shape.Sphere _, Shape.Vehicle _, Shape.DogBone _ ->
                Double.POSITIVE_INFINITY;
        };
        double fine = halfFold / LEAST_ELEMENTS_IN_HALF_FOLD;
        if (solid.size() > fine && mayFold(test, part, solid, halfFold) && isLengthwise(solid.mesh(), test.axis())) {
            findings.warning(
                    file.place("parts." + part + ".mesh.size"),
                    "Elements of " + length(solid.size()) + " are too coarse for folds about " + length(2 * halfFold)
                            + " long, so the mean force may be off by 10% or more.",
                    "Use a size of " + length(fine) + " or less.");
        }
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
