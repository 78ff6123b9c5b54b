package org.crumple.meshing;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.crumple.core.math.Vec3;

/**
 * The wall or sheet of a shape that shells can stand for.
 *
 * @param span the width that the wall bends across
 * @param breadth its least extent along its own surface
 */
record ThinWall(double thickness, double span, double breadth) {
    // In thicknesses. A stouter wall folds to radii near its own thickness, and hardly shortens the step as a solid.
    private static final double LEAST_SPAN = 15;
    private static final double LEAST_BREADTH = 4;

    static Optional<ThinWall> of(Shape shape) {
        return Optional.ofNullable(
                switch (shape) {
                    case Shape.RoundTube tube -> new ThinWall(tube.wall(), tube.outerDiameter(), tube.length());
                    case Shape.SquareTube tube -> new ThinWall(tube.wall(), tube.outerWidth(), tube.length());
                    case Shape.Can can -> new ThinWall(can.wall(), can.outerDiameter(), can.length());
                    case Shape.Box(Vec3 size) -> {
                        double[] sides = DoubleStream.of(size.x(), size.y(), size.z())
                                .sorted()
                                .toArray();
                        yield new ThinWall(sides[0], sides[2], sides[1]);
                    }
                    case Shape.Vehicle vehicle -> new ThinWall(vehicle.wall(), vehicle.length(), vehicle.height());
                    case Shape.DogBone bone -> {
                        // A neck is about as long as the bar is wide, and shells miss it unless that is many
                        // thicknesses.
                        Double sheet = bone.thickness();
                        yield sheet == null ? null : new ThinWall(sheet, bone.width(), bone.parallelLength());
                    }
                    case Shape.Profile profile ->
                        new ThinWall(
                                profile.section().thickness(),
                                Math.max(
                                        profile.bounds().size().x(),
                                        profile.bounds().size().y()),
                                profile.length());
                    case Shape.Cone cone -> {
                        Double wall = cone.wall();
                        yield wall == null ? null : new ThinWall(wall, cone.meanDiameter(), cone.length());
                    }
                    case Shape.Plate plate ->
                        new ThinWall(
                                plate.thickness(),
                                Math.max(plate.width(), plate.length()),
                                Math.min(plate.width(), plate.length()));
                    case Shape.Cylinder _, Shape.Sphere _ -> null;
                });
    }

    boolean thin() {
        double nearly = thickness * (1 - 1e-9);
        return span >= LEAST_SPAN * nearly && breadth >= LEAST_BREADTH * nearly;
    }

    /** Whether shells are the choice: an explicit run would otherwise step by the thickness of one solid-shell. */
    boolean becomesShells(MeshOptions options, boolean graded) {
        Double size = options.size();
        Integer layers = options.layers();
        return options.explicit()
                && options.element() == ElementChoice.AUTO
                && thin()
                && (graded || options.refinement() == null)
                && (layers == null || layers == 1)
                && (size == null || thickness <= 2 * size);
    }
}
