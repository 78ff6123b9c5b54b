package org.crumple.cases.assembly;

import static org.crumple.cases.assembly.Lengths.length;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Driven;
import org.crumple.cases.model.Geometry;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.meshing.Meshes;
import org.crumple.meshing.Shape;

/** Checks a tension test, and expands it into two grips and an extensometer. */
record TensionRig(Driven.Tension test, Expansion context) {
    private static final String PULL = "pull";

    /** The proportional gauge length of ISO 6892-1, over the root of the area: five diameters of a round bar. */
    private static final double PROPORTIONAL = 5.65;

    /** A chosen gauge length takes no more of the even length than this. */
    private static final double LONGEST_GAUGE = 0.9;

    Setup expand() {
        double whole = Rig.bounds(context.parts()).size().component(test.axis());
        Optional<Shape.DogBone> bone = dogBone(whole);
        double gripped =
                test.gripped().orElse(bone.map(Shape.DogBone::gripLength).orElse(0.0));
        if (2 * gripped >= whole * (1 - 1e-6)) {
            throw new InputException(
                    place("test.gripped"),
                    "The grips would meet on a specimen that is " + length(whole) + " long.",
                    "Grip less than " + length(whole / 2) + " of each end.");
        }
        Rig rig = new Rig(test.bench(), context.parts());
        addGrips(rig, gripped);
        Vec3 half = rig.up.times(gaugeLength(bone, whole, whole - 2 * gripped) / 2);
        if (rig.probes.putIfAbsent(
                        Setup.Probe.Extensometer.MAIN,
                        new Setup.Probe.Extensometer(rig.centre.minus(half), rig.centre.plus(half)))
                != null) {
            throw new InputException(
                    place("test.probes." + Setup.Probe.Extensometer.MAIN),
                    "The test's own extensometer has this name.",
                    "Rename the probe.");
        }
        return rig.setup();
    }

    private void addGrips(Rig rig, double gripped) {
        Optional<String> strokes = Crosshead.drive(rig, test.programme(), PULL, "unload");
        // Across a plane of symmetry at mid-length, the grip and its image share the stroke.
        boolean halved = test.bench().symmetry().contains(test.axis());
        Setup.Motion motion = new Setup.Motion(rig.up, test.stroke() / (halved ? 2 : 1), strokes);
        // Driven back to the start, a specimen that stays stretched would buckle. So its grip lets go.
        List<String> holding = test.programme().unload() && staysStretched()
                ? Stream.of(PULL, Crosshead.DWELL)
                        .filter(rig.steps::containsKey)
                        .toList()
                : List.of();
        rig.grip("crosshead", rig.touching(rig.down), gripped, Optional.of(motion), holding);
        rig.driver.addAll(rig.supports.keySet());
        if (!halved) {
            rig.grip("base", rig.touching(rig.up), gripped, Optional.empty(), List.of());
        }
    }

    private boolean staysStretched() {
        return context.parts().keySet().stream()
                .map(part -> context.source().materialOf(part).law())
                .anyMatch(law -> Double.isFinite(law.yieldStress()) || law.needsTime());
    }

    /** The specimen, if it is one dog-bone that lies along the axis. */
    private Optional<Shape.DogBone> dogBone(double whole) {
        Collection<Case.Part> parts = context.source().parts().values();
        if (parts.size() > 1
                || !(parts.iterator().next().geometry().source()
                        instanceof Geometry.Source.Drawn(Shape.DogBone bone))) {
            return Optional.empty();
        }
        if (Math.abs(whole - bone.length()) > 1e-6 * whole) {
            context.findings()
                    .warning(
                            place("test.axis"),
                            "The dog-bone does not lie along " + "xyz".charAt(test.axis())
                                    + ", so it is not pulled by its ends.",
                            "It stands along z until it is turned. Change the axis, or its rotation.");
            return Optional.empty();
        }
        return Optional.of(bone);
    }

    private double gaugeLength(Optional<Shape.DogBone> bone, double whole, double free) {
        double even = Math.min(free, bone.map(Shape.DogBone::parallelLength).orElse(free));
        double area = bone.map(Shape.DogBone::area)
                .orElseGet(() -> context.parts().values().stream()
                                .mapToDouble(Meshes::volume)
                                .sum()
                        / whole);
        double gauge = test.gaugeLength().orElse(Math.min(PROPORTIONAL * Math.sqrt(area), LONGEST_GAUGE * even));
        if (gauge > free * (1 + 1e-9)) {
            throw new InputException(
                    place("test.gaugeLength"),
                    "The extensometer does not fit in the " + length(free) + " between the grips.",
                    "Use at most " + length(even) + ".");
        }
        if (gauge > even * (1 + 1e-9)) {
            context.findings()
                    .warning(
                            place("test.gaugeLength"),
                            "The extensometer reaches onto the shoulders, so it reads too little strain.",
                            "Use at most the parallel length of " + length(even) + ".");
        }
        context.choices()
                .add("extensometer: " + length(gauge) + ", on a section of " + Display.format(area, Dimension.AREA));
        return gauge;
    }

    private Place place(String key) {
        return context.file().place(key);
    }
}
