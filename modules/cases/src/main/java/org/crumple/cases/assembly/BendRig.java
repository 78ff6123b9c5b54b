package org.crumple.cases.assembly;

import static org.crumple.cases.assembly.Lengths.length;

import java.util.Optional;
import org.crumple.cases.model.Driven;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;

/** Checks a bend test, and expands it into rollers that touch the specimen. */
final class BendRig {
    /** A roller's length over the specimen's width. A tube that is pressed flat grows π/2 times as wide. */
    private static final double ROLLER_LENGTH = 1.6;

    private static final int LEAST_ELEMENTS_IN_SPAN = 16;

    private final Driven.Bend test;
    private final Expansion context;
    private final Rig rig;
    private final Vec3 size;
    private final int along;
    private final int across;

    BendRig(Driven.Bend test, Expansion context) {
        this.test = test;
        this.context = context;
        rig = new Rig(test.bench(), context.parts());
        size = Rig.bounds(context.parts()).size();
        int first = test.axis() == 0 ? 1 : 0;
        int second = 3 - test.axis() - first;
        along = test.along().orElse(size.component(second) > size.component(first) * (1 + 1e-9) ? second : first);
        across = 3 - test.axis() - along;
    }

    Setup expand() {
        checkFit();
        checkMesh();
        Optional<Setup.Motion> motion = Optional.of(
                new Setup.Motion(rig.down, test.stroke(), Crosshead.drive(rig, test.programme(), "bend", "unload")));
        Plane top = rig.touching(rig.down);
        test.loadSpan()
                .ifPresentOrElse(
                        span -> addPair("upper roller", top, span, motion),
                        () -> addRoller("upper roller", top, 0, motion));
        rig.driver.addAll(rig.tools.keySet());
        addPair("lower roller", rig.touching(rig.up), test.span(), Optional.empty());
        context.choices()
                .add("rollers: " + length(test.rollerDiameter()) + " across, spaced along " + "xyz".charAt(along));
        return rig.setup();
    }

    /** Across a plane of symmetry, the first is the image of the second. */
    private void addPair(String name, Plane face, double span, Optional<Setup.Motion> motion) {
        if (!test.bench().symmetry().contains(along)) {
            addRoller(name + " 1", face, -span / 2, motion);
        }
        addRoller(name + " 2", face, span / 2, motion);
    }

    private void addRoller(String name, Plane face, double offset, Optional<Setup.Motion> motion) {
        Vec3 centre = face.point()
                .minus(face.normal().times(test.rollerDiameter() / 2))
                .plus(Solid.AXES.get(along).times(offset));
        rig.tool(
                name,
                new Setup.Form.Roller(
                        centre, Solid.AXES.get(across), test.rollerDiameter(), ROLLER_LENGTH * size.component(across)),
                motion);
    }

    private void checkFit() {
        double whole = size.component(along);
        double depth = size.component(test.axis());
        if (test.span() >= whole * (1 - 1e-9)) {
            throw new InputException(
                    context.file().place("test.span"),
                    "A specimen that is " + length(whole) + " long along " + "xyz".charAt(along)
                            + " falls through a span of " + length(test.span()) + ".",
                    depth > whole
                            ? "It stands on end. Set \"axis\" to \"" + "xyz".charAt(across)
                                    + "\" to press it from the side."
                            : "Use a shorter span or a longer specimen.");
        }
        double arm = (test.span() - test.loadSpan().orElse(0.0)) / 2;
        double clear = test.rollerDiameter() + depth;
        double closest = Math.hypot(arm, Math.max(0, clear - test.stroke()));
        Place stroke = context.file().place("test.stroke");
        if (closest <= test.rollerDiameter()) {
            throw new InputException(
                    stroke,
                    "The upper and lower rollers would run into each other.",
                    "Use a shorter stroke, smaller rollers or a wider span.");
        }
        if (closest < clear) {
            context.findings()
                    .warning(
                            stroke,
                            "The rollers close to " + length(closest - test.rollerDiameter())
                                    + " and pinch a specimen that is " + length(depth)
                                    + " deep, so the force will soar.",
                            "Use a shorter stroke, smaller rollers or a wider span.");
        } else if (drawnIn(arm, clear) > (whole - test.span()) / 2) {
            context.findings()
                    .warning(
                            stroke,
                            "The specimen's ends may slip off the lower rollers before the stroke is over.",
                            "Use a shorter stroke or a longer specimen.");
        }
    }

    /**
     * How much of an overhang a kinked specimen draws in. Its middle line runs round the upper roller, and then along the
     * tangent to the lower.
     *
     * @param clear the first height of the upper roller's centre above the lower's
     */
    private double drawnIn(double arm, double clear) {
        double rise = clear - test.stroke();
        double tangent = Math.sqrt(Math.max(0, arm * arm + rise * rise - clear * clear));
        double slope = Math.atan2(clear, tangent) - Math.atan2(rise, arm);
        return tangent + slope * clear / 2 - arm;
    }

    private void checkMesh() {
        double fine = test.span() / LEAST_ELEMENTS_IN_SPAN;
        context.parts().forEach((name, mesh) -> {
            double longest = Boundary.of(mesh).faces().stream()
                    .map(face -> Rig.boundsOf(mesh, face.nodes()))
                    .filter(face -> face.max().component(along) >= rig.centre.component(along) - test.span() / 2
                            && face.min().component(along) <= rig.centre.component(along) + test.span() / 2)
                    .mapToDouble(face -> face.size().component(along))
                    .max()
                    .orElse(0);
            if (longest > fine * (1 + 1e-9)) {
                context.findings()
                        .warning(
                                context.file().place("parts." + name + ".mesh.size"),
                                "Elements " + length(longest)
                                        + " long are too coarse to bend smoothly over the rollers, so the force will be high and uneven.",
                                "Use a size of " + length(fine) + " or less.");
            }
        });
    }
}
