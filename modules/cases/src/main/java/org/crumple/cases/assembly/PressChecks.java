package org.crumple.cases.assembly;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Geometry;
import org.crumple.cases.model.Press;
import org.crumple.core.findings.Findings;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.meshing.Meshes;
import org.crumple.meshing.Shape;

/** Checks that a press test can be done, and can be trusted. */
record PressChecks(Press press, CaseFile file, Findings findings) {
    /** Past this share of its height, even a solid specimen's elements are too flat to trust. */
    private static final double DEEPEST_UPSET = 0.8;

    /** A specimen that fills less of its bounding box than this collapses into itself, where a solid one spreads. */
    private static final double HOLLOW = 0.5;

    private static final int LEAST_ELEMENTS_IN_HALF_FOLD = 3;

    void stroke(Map<String, Mesh> parts) {
        Vec3 size = PressRig.bounds(parts).size();
        double height = size.component(press.axis());
        double filled = parts.values().stream().mapToDouble(Meshes::volume).sum() / (size.x() * size.y() * size.z());
        double deepest = height * (filled < HOLLOW ? 1 - filled : DEEPEST_UPSET);
        String stroke = "A stroke of " + length(press.stroke());
        if (press.stroke() >= height * (1 - 1e-9)) {
            findings.error(
                    file.place("test.stroke"),
                    stroke + " leaves nothing of a specimen that is " + length(height) + " long along "
                            + "xyz".charAt(press.axis()) + ".",
                    "Use a stroke under " + length(deepest) + ".");
        } else if (press.stroke() > deepest) {
            findings.warning(
                    file.place("test.stroke"),
                    stroke + " leaves " + length(height - press.stroke()) + " of the specimen's " + length(height)
                            + ". It will be pressed solid, the force will soar and the solve may stop.",
                    "Use a stroke under " + length(deepest) + ".");
        }
        double leg = press.stroke() / press.speed().orElse(press.stroke());
        if (!(leg >= Timeline.SHORTEST && leg <= Timeline.LONGEST)) {
            findings.error(
                    file.place("test.speed"),
                    "At this speed a stroke takes " + Display.format(leg, Dimension.TIME) + ".",
                    "Check the unit, or leave the speed out for a slow test.");
        }
    }

    /** Warns if a tube that is crushed lengthwise has too few elements to form its folds. */
    void folds(String part, Geometry geometry, Solid solid) {
        if (!(geometry.source() instanceof Geometry.Source.Drawn(Shape shape))) {
            return;
        }
        // Half a fold: Alexander's 0.95 √(D t) for rings, and Wierzbicki and Abramowicz's ∛(c² t) for square tubes.
        double halfFold = switch (shape) {
            case Shape.RoundTube tube -> 0.95 * Math.sqrt(tube.outerDiameter() * tube.wall());
            case Shape.Can can -> 0.95 * Math.sqrt(can.outerDiameter() * can.wall());
            case Shape.SquareTube tube -> Math.cbrt(tube.outerWidth() * tube.outerWidth() * tube.wall());
            case Shape.Box _, Shape.Cylinder _, Shape.Sphere _, Shape.Vehicle _ -> Double.POSITIVE_INFINITY;
        };
        double fine = halfFold / LEAST_ELEMENTS_IN_HALF_FOLD;
        if (solid.size() > fine && press.stroke() > halfFold && isLengthwise(solid.mesh())) {
            findings.warning(
                    file.place("parts." + part + ".mesh.size"),
                    "Elements of " + length(solid.size()) + " are too coarse for folds about " + length(2 * halfFold)
                            + " long, so the mean force may be off by 10% or more.",
                    "Use a size of " + length(fine) + " or less.");
        }
    }

    private boolean isLengthwise(Mesh tube) {
        double[] end = IntStream.of(Lookup.in(tube.sets(), "top"))
                .mapToObj(tube::node)
                .flatMapToDouble(node -> DoubleStream.of(node.x(), node.y(), node.z()))
                .toArray();
        Vec3 size = Bounds.of(end).size();
        return size.component(press.axis()) < size.length() / 3;
    }

    private static String length(double metres) {
        return Display.format(metres, Dimension.LENGTH);
    }
}
