package org.crumple.cases.assembly;

import static org.crumple.cases.assembly.Lengths.length;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.cases.model.Driven;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/** Checks an indentation, and expands it into a tip and a bed that touch the specimen. */
record IndentRig(Driven.Indent test, Expansion context) {
    private static final String INDENTER = "indenter";
    private static final String BED = "bed";
    private static final int LEAST_ELEMENTS_IN_PRINT_RADIUS = 3;

    /** A face of an element, by the part that it is on and the box around it. */
    private record Spot(String part, Bounds box) {
        double distanceTo(Vec3 point) {
            return Vec3.at(
                            IntStream.range(0, 3)
                                    .mapToDouble(axis -> Math.clamp(
                                            point.component(axis),
                                            box.min().component(axis),
                                            box.max().component(axis)))
                                    .toArray(),
                            0)
                    .minus(point)
                    .length();
        }
    }

    Setup expand() {
        Rig rig = new Rig(test.bench(), context.parts());
        Plane top = rig.touching(rig.down);
        checkDepth();
        checkMesh(top.point());
        Optional<String> strokes = Crosshead.drive(rig, test.programme(), "indent", "unload");
        rig.tool(
                INDENTER,
                new Setup.Form.Indenter(top, test.tip()),
                Optional.of(new Setup.Motion(rig.down, test.stroke(), strokes)));
        rig.driver.add(INDENTER);
        Plane bed = rig.touching(rig.up);
        rig.platen(BED, bed, Optional.empty(), Optional.empty());
        if (test.clamped()) {
            rig.grip(BED, bed, Optional.empty());
        }
        return rig.setup();
    }

    private void checkDepth() {
        double height = Rig.bounds(context.parts()).size().component(test.axis());
        Place place = context.file().place("test.depth");
        if (test.stroke() >= height * (1 - 1e-9)) {
            throw new InputException(
                    place,
                    "A depth of " + length(test.stroke()) + " goes through a specimen that is " + length(height)
                            + " high.",
                    "Use a depth under " + length(PressChecks.DEEPEST_UPSET * height) + ".");
        }
        if (test.stroke()
                > Math.min(PressChecks.DEEPEST_UPSET * height, test.tip().diameter() / 2)) {
            context.findings()
                    .warning(
                            place,
                            "At this depth the elements under the tip may be too distorted to trust, and the solve may stop.",
                            "Use a depth under "
                                    + length(Math.min(
                                            PressChecks.DEEPEST_UPSET * height,
                                            test.tip().diameter() / 2)) + ".");
        }
    }

    private void checkMesh(Vec3 point) {
        Spot nearest = context.parts().entrySet().stream()
                .flatMap(part -> Boundary.of(part.getValue()).faces().stream()
                        .map(face -> new Spot(part.getKey(), Rig.boundsOf(part.getValue(), face.nodes()))))
                .min(Comparator.comparingDouble(spot -> spot.distanceTo(point)))
                .orElseThrow();
        if (nearest.distanceTo(point) > test.tip().diameter() / 2 + test.stroke()) {
            throw new InputException(
                    context.file().place("test.axis"),
                    "There is no material under the tip, which comes down at " + Display.format(point, Dimension.LENGTH)
                            + ".",
                    "Press along another axis, or convert the test to a custom one and move the tip.");
        }
        Vec3 sides = nearest.box.size();
        double size = Math.max(sides.component((test.axis() + 1) % 3), sides.component((test.axis() + 2) % 3));
        double fine = test.contactRadius() / LEAST_ELEMENTS_IN_PRINT_RADIUS;
        context.choices()
                .add("under the tip: elements of " + length(size) + ", in a print about "
                        + length(2 * test.contactRadius()) + " across");
        if (size > fine * (1 + 1e-9)) {
            boolean refined = Lookup.in(context.source().parts(), nearest.part)
                            .geometry()
                            .mesh()
                            .refinement()
                    != null;
            context.findings()
                    .warning(
                            context.file()
                                    .place("parts." + nearest.part + (refined ? ".mesh.refine.size" : ".mesh.size")),
                            "Elements of " + length(size) + " are too coarse for a print about "
                                    + length(2 * test.contactRadius())
                                    + " across, so the force may be off by 10% or more.",
                            "Use a size of " + length(fine) + " or less under the tip.");
        }
    }
}
