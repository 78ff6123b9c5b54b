package org.crumple.meshing;

import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.jspecify.annotations.Nullable;

/** Refuses dimensions that make no solid, and options that mean nothing for a shape. */
final class ShapeChecks {
    /** Over the step from the parallel length to an end. The shoulder then turns by 70° at most. */
    private static final double LEAST_SHOULDER_RADIUS = 1.5;

    /** A mid-wall radius of half the wall leaves the inner face no length at all. */
    private static final double LEAST_CORNER_RADIUS = 0.6;

    private static final double GREATEST_CORNER_RADIUS = 0.45;

    /** A cone's wide end over its narrow one. */
    private static final double GREATEST_TAPER = 20;

    private ShapeChecks() {}

    static void check(Shape shape, MeshOptions options) {
        Vec3 extent = shape.bounds().size();
        for (int axis = 0; axis < 3; axis++) {
            positive("shape's extent along " + "xyz".charAt(axis), extent.component(axis));
        }
        positive("element size", options.size());
        Integer layers = options.layers();
        if (layers != null && layers < 1) {
            throw new InputException("A mesh cannot have " + layers + " layers.", "Use at least 1.");
        }
        if (options.element() == ElementChoice.SHELL) {
            shells(shape, options);
        }
        Refinement zone = options.refinement();
        if (zone != null) {
            refinement(shape, zone, options);
        }
        switch (shape) {
            case Shape.DogBone bone -> dogBone(bone, options);
            case Shape.RoundTube tube -> hollow(extent, tube.wall(), tube.trigger(), options);
            case Shape.SquareTube tube -> {
                hollow(extent, tube.wall(), tube.trigger(), options);
                corners(tube);
            }
            case Shape.Can can -> {
                hollow(extent, can.wall(), can.trigger(), options);
                positive("endWall", can.endWall());
                positive("neckDiameter", can.neckDiameter());
            }
            case Shape.Vehicle vehicle -> vehicle(vehicle, options);
            case Shape.Profile profile -> {
                positive("wall", profile.section().thickness());
                waves(profile.length(), profile.section().span() / 2, profile.trigger(), options);
            }
            case Shape.Cone cone -> cone(cone, options);
            case Shape.Box _, Shape.Cylinder _, Shape.Plate _ -> solid(options);
            case Shape.Sphere _ -> {
                solid(options);
                if (layers != null || options.element() == ElementChoice.SOLID_SHELL) {
                    throw new InputException(
                            "A sphere has no wall, so it takes neither layers nor solid-shell elements.",
                            "Give its mesh a size only.");
                }
            }
        }
    }

    private static void positive(String name, @Nullable Double length) {
        if (length != null && !(length >= Double.MIN_NORMAL && Double.isFinite(length))) {
            throw new InputException(
                    "The " + name + " is " + Sizing.length(length) + ".", "Make it greater than zero.");
        }
    }

    private static void shells(Shape shape, MeshOptions options) {
        if (ThinWall.of(shape).isEmpty()) {
            throw new InputException(
                    "A round, solid shape has no wall for shells to stand for.",
                    "Leave the choice of element out, or use a tube, a can or a thin box.");
        }
        Integer layers = options.layers();
        if (layers != null && layers > 1) {
            throw new InputException(
                    "One shell spans the whole wall, so there cannot be " + layers + " layers.",
                    "Remove layers, or use solid-shell or solid elements.");
        }
    }

    private static void refinement(Shape shape, Refinement zone, MeshOptions options) {
        positive("refined size", zone.size());
        positive("refined radius", zone.radius());
        if (!Refinement.suits(shape, options) && !Refinement.gradesWall(shape)) {
            throw new InputException(
                    "Only a box or a cylinder of bulk elements can be refined, and its layers are then chosen; or a tube, a profile or a plate.",
                    "Remove refine, or else layers and element.");
        }
    }

    private static void dogBone(Shape.DogBone bone, MeshOptions options) {
        double step = (bone.gripWidth() - bone.width()) / 2;
        if (!(step > 0)) {
            throw new InputException(
                    "Ends " + Sizing.length(bone.gripWidth()) + " across are no wider than the parallel length.",
                    "Make them wider than " + Sizing.length(bone.width()) + ", or use a box or a cylinder.");
        }
        if (bone.radius() < LEAST_SHOULDER_RADIUS * step * (1 - 1e-9)) {
            throw new InputException(
                    "Shoulders with a radius of " + Sizing.length(bone.radius()) + " are too tight to reach the ends.",
                    "Use a radius of at least " + Sizing.length(LEAST_SHOULDER_RADIUS * step) + ", or narrower ends.");
        }
        Double waist = options.imperfection();
        if (waist != null && !(waist >= 0 && waist <= bone.width() / 10)) {
            throw new InputException(
                    "An imperfection of " + Sizing.length(waist) + " is a notch, not a slight waist.",
                    "Use at most " + Sizing.length(bone.width() / 10) + ".");
        }
        if (bone.thickness() == null && (options.layers() != null || options.element() == ElementChoice.SOLID_SHELL)) {
            throw new InputException(
                    "A round dog-bone has no wall, so it takes neither layers nor solid-shell elements.",
                    "Give its mesh a size only.");
        }
    }

    private static void cone(Shape.Cone cone, MeshOptions options) {
        double narrow = Math.min(cone.bottomDiameter(), cone.topDiameter());
        double least = Math.max(cone.bottomDiameter(), cone.topDiameter()) / GREATEST_TAPER;
        if (!(narrow >= least * (1 - 1e-9))) {
            throw new InputException(
                    "An end " + Sizing.length(narrow) + " across is too near to a point to mesh.",
                    "Make it at least " + Sizing.length(least) + ".");
        }
        Double wall = cone.wall();
        if (wall == null) {
            solid(options);

        } else if (cone.secant() > 2 + 1e-9) {
            throw new InputException(
                    "The cone's wall leans over 60° from its axis.", "Make it longer, or its diameters more alike.");
        } else {
            positive("wall", wall);
            hollow(new Vec3(narrow / cone.secant(), 0, cone.length()), wall, cone.trigger(), options);
        }
    }

    private static void vehicle(Shape.Vehicle vehicle, MeshOptions options) {
        positive("wall", vehicle.wall());
        proportion("width", vehicle.width(), vehicle.length() / 4, vehicle.length() / 1.5);
        proportion("height", vehicle.height(), vehicle.length() / 5, vehicle.length() / 2);
        proportion("wall", vehicle.wall(), 0, vehicle.length() / 400);
        solid(options);
        if (options.element() == ElementChoice.SOLID || options.element() == ElementChoice.SOLID_SHELL) {
            throw new InputException("A vehicle is made of shells.", "Leave the choice of element out.");
        }
        shells(vehicle, options);
    }

    private static void proportion(String name, double value, double least, double most) {
        if (value < least * (1 - 1e-9) || value > most * (1 + 1e-9)) {
            throw new InputException(
                    "A " + name + " of " + Sizing.length(value) + " is out of proportion to the vehicle's length.",
                    value < least
                            ? "Use at least " + Sizing.length(least) + "."
                            : "Use at most " + Sizing.length(most) + ".");
        }
    }

    private static void solid(MeshOptions options) {
        Double imperfection = options.imperfection();
        if (imperfection != null && imperfection != 0) {
            throw new InputException("Only tubes, cans and dog-bones take an imperfection.", "Remove it.");
        }
    }

    private static void hollow(Vec3 extent, double wall, @Nullable Trigger trigger, MeshOptions options) {
        positive("wall", wall);
        double innerRadius = extent.x() / 2 - wall;
        if (innerRadius <= 0) {
            throw new InputException(
                    "A wall of " + Sizing.length(wall) + " leaves no hole in a part " + Sizing.length(extent.x())
                            + " across.",
                    "Make the wall thinner than " + Sizing.length(extent.x() / 2) + ".");
        }
        waves(extent.z(), innerRadius, trigger, options);
    }

    /** The imperfection and the trigger of a wall with so much room to move in. */
    private static void waves(double length, double innerRadius, @Nullable Trigger trigger, MeshOptions options) {
        offset("imperfection", options.imperfection(), innerRadius / 4);
        if (trigger == null) {
            return;
        }
        positive("trigger's halfLength", trigger.halfLength());
        offset("trigger's depth", trigger.depth(), innerRadius / 2);
        if (!(trigger.height() >= 0 && trigger.height() <= length)) {
            throw new InputException(
                    "The trigger's height of " + Sizing.length(trigger.height()) + " is off the part.",
                    "Give a height between 0 and " + Sizing.length(length) + ".");
        }
    }

    private static void offset(String name, @Nullable Double offset, double most) {
        if (offset != null && (offset.isNaN() || Math.abs(offset) > most)) {
            throw new InputException(
                    "The " + name + " of " + Sizing.length(offset) + " is too large for the hole in the part.",
                    "Use at most " + Sizing.length(most) + ".");
        }
    }

    private static void corners(Shape.SquareTube tube) {
        double radius = tube.cornerRadius();
        double least = LEAST_CORNER_RADIUS * tube.wall();
        double most = GREATEST_CORNER_RADIUS * (tube.outerWidth() - tube.wall());
        if (radius != 0 && !(radius >= least * (1 - 1e-9) && radius <= most * (1 + 1e-9))) {
            throw new InputException(
                    "A cornerRadius of " + Sizing.length(radius) + ", measured at mid-wall, leaves no room for the "
                            + (radius < least ? "inside of the corner." : "flat faces."),
                    "Use 0 mm for sharp corners"
                            + (least < most ? ", or " + Sizing.length(least) + " to " + Sizing.length(most) : "")
                            + ".");
        }
    }
}
