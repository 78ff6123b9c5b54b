package org.crumple.cases.draft;

import java.util.Objects;
import java.util.stream.DoubleStream;
import org.crumple.core.math.Vec3;
import org.crumple.material.spec.Material;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.crumple.material.tester.Measure;
import org.crumple.material.tester.Response;
import org.crumple.material.tester.Tester;
import org.crumple.meshing.Section;
import org.crumple.meshing.Shape;

/**
 * A hand estimate of how a specimen resists being crushed, good to a factor of about two. It only chooses suggestions.
 *
 * @param height its size along the crush, in m
 * @param force the mean crushing force, in N
 * @param stiffness before it yields, in N/m
 * @param mass in kg
 */
record Resistance(double height, double force, double stiffness, double mass) {
    /** For a specimen that has a fault. */
    static final Resistance STAND_IN = new Resistance(0.05, 1e4, 1e8, 0.05);

    /** The flow stress is the mean up to this strain. */
    private static final double TYPICAL_STRAIN = 0.3;

    /** Sand and liquids have no strength while their sides are free, and count as having this share of their modulus. */
    private static final double LEAST_STRENGTH = 1e-4;

    /** The share of a plain wall's force that is left where a shoulder, a pole or an unknown shape gives way first. */
    private static final double WEAK_END = 0.5;

    // A car counts as four square rails of twice its wall, which yield at this share of its size.
    private static final double RAILS_TO_A_WIDTH = 15;
    private static final double ELASTIC_SHARE = 0.01;

    /** A drawn shape, crushed along z or across it. */
    static Resistance of(Shape shape, int axis, Material material) {
        Vec3 size = shape.bounds().size();
        double length = size.z();
        Resistance solid = ofSolid(size.component(axis), volume(shape), material);
        double stress = flowStress(material);
        return switch (shape) {
            case Shape.Box _, Shape.DogBone _, Shape.Plate _ -> solid;
            case Shape.Cone cone -> {
                Double wall = cone.wall();
                yield wall == null ? solid.weakened() : solid.asRoundWall(axis, wall, size, material);
            }
            case Shape.Profile profile -> {
                // It counts as so many square tubes of its longest wall.
                Section section = profile.section().joined();
                double wall = section.thickness();
                double tubes = section.area() / (4 * section.span() * wall);
                yield solid.limitedTo(
                        axis == 2
                                ? tubes * squareFolds(stress, wall, section.span())
                                : 8 * stress * wall * wall * length / section.span());
            }
            case Shape.Cylinder _ -> axis == 2 ? solid : solid.weakened();
            case Shape.Sphere _ -> solid.weakened();
            case Shape.RoundTube tube -> solid.asRoundWall(axis, tube.wall(), size, material);
            case Shape.Can can ->
                axis == 2
                        ? solid.asRoundWall(axis, can.wall(), size, material).weakened()
                        : solid.asRoundWall(axis, can.wall(), size, material);
            case Shape.SquareTube tube -> {
                double wall = tube.wall();
                double side = size.x() - wall;
                // Across it, two walls fold on three hinges each.
                yield solid.limitedTo(
                        axis == 2 ? squareFolds(stress, wall, side) : 8 * stress * wall * wall * length / side);
            }
            case Shape.Vehicle car -> {
                double force = 4 * squareFolds(stress, 2 * car.wall(), car.width() / RAILS_TO_A_WIDTH);
                yield new Resistance(solid.height, force, force / (ELASTIC_SHARE * solid.height), solid.mass);
            }
        };
    }

    /** A mesh of which only the height and the volume are known. */
    static Resistance ofUnknown(double height, double volume, Material material) {
        return ofSolid(height, volume, material).weakened();
    }

    private static Resistance ofSolid(double height, double volume, Material material) {
        double area = volume / height;
        return new Resistance(
                height,
                flowStress(material) * area,
                material.law().youngsModulus() * area / height,
                material.density() * volume);
    }

    /** Along it, Alexander's (1960) ring folds. Across it, a ring with four hinges, and its elastic 0.149 R³/EI. */
    private Resistance asRoundWall(int axis, double wall, Vec3 size, Material material) {
        double diameter = size.x() - wall;
        double stress = flowStress(material);
        if (axis == 2) {
            return limitedTo(6 * stress * wall * Math.sqrt(diameter * wall));
        }
        double bending = material.law().youngsModulus() * size.z() * Math.pow(wall, 3) / 12;
        return new Resistance(
                height,
                2 * stress * wall * wall * size.z() / diameter,
                bending / (0.149 * Math.pow(diameter / 2, 3)),
                mass);
    }

    /** Wierzbicki and Abramowicz (1983). */
    private static double squareFolds(double stress, double wall, double side) {
        return 9.56 * stress * wall * Math.cbrt(wall * wall * side);
    }

    private Resistance limitedTo(double folding) {
        return new Resistance(height, Math.min(force, folding), stiffness, mass);
    }

    private Resistance weakened() {
        return new Resistance(height, WEAK_END * force, WEAK_END * stiffness, mass);
    }

    private static double volume(Shape shape) {
        Vec3 size = shape.bounds().size();
        double box = size.x() * size.y() * size.z();
        return switch (shape) {
            case Shape.Box _, Shape.Plate _ -> box;
            case Shape.Profile profile -> profile.section().joined().area() * size.z();
            case Shape.Cone cone ->
                Math.PI
                        * cone.meanDiameter()
                        * size.z()
                        * Objects.requireNonNullElse(cone.wall(), cone.meanDiameter() / 4);
            case Shape.DogBone bone -> bone.area() * size.z();
            case Shape.Cylinder _ -> Math.PI / 4 * box;
            case Shape.Sphere _ -> Math.PI / 6 * box;
            case Shape.RoundTube tube -> Math.PI * (size.x() - tube.wall()) * tube.wall() * size.z();
            case Shape.SquareTube tube -> 4 * (size.x() - tube.wall()) * tube.wall() * size.z();
            case Shape.Can can -> Math.PI * (size.x() - can.wall()) * can.wall() * (size.z() + size.x() / 3);
            case Shape.Vehicle car -> 2 * car.wall() * (box / size.x() + box / size.y() + box / size.z());
        };
    }

    private static double flowStress(Material material) {
        Response curve = Tester.run(material.law(), Loading.of(LoadPath.COMPRESSION, TYPICAL_STRAIN));
        double[] strains = curve.column(Measure.TRUE_STRAIN);
        double[] stresses = curve.column(Measure.TRUE_STRESS);
        double work = 0;
        for (int point = 1; point < strains.length; point++) {
            work += (stresses[point] + stresses[point - 1]) / 2 * (strains[point] - strains[point - 1]);
        }
        return Math.max(work / TYPICAL_STRAIN, LEAST_STRENGTH * material.law().youngsModulus());
    }

    /** Dimensions that do not fit together give figures that are not. */
    boolean isSound() {
        return DoubleStream.of(height, force, stiffness, mass).allMatch(value -> value > 0 && Double.isFinite(value));
    }

    /** The m v² that crushes it by a share of its height: twice the work. */
    double twiceWorkTo(double share) {
        return 2 * force * share * height;
    }

    /** How long it takes to stop a mass and to throw it back, in s. A mass that is too much for it runs out of height. */
    double timeToStop(double moving, double speed) {
        double crushing = Math.min(moving * speed / force, 2 * height / speed);
        return crushing + Math.PI * Math.sqrt(moving / stiffness);
    }
}
