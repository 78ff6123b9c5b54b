package org.crumple.meshing;

import java.util.List;
import java.util.Objects;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.jspecify.annotations.Nullable;

/** A solid that stands on z = 0, centred on the z axis unless it is a profile. {@link Mesher#plan} checks that its dimensions fit together. */
public sealed interface Shape {
    /** The box around the shape as drawn, without trigger or imperfection. */
    default Bounds bounds() {
        Vec3 size = switch (this) {
            case Box box -> box.size();
            case Cylinder cylinder -> new Vec3(cylinder.diameter(), cylinder.diameter(), cylinder.length());
            case Sphere sphere -> new Vec3(sphere.diameter(), sphere.diameter(), sphere.diameter());
            case RoundTube tube -> new Vec3(tube.outerDiameter(), tube.outerDiameter(), tube.length());
            case SquareTube tube -> new Vec3(tube.outerWidth(), tube.outerWidth(), tube.length());
            case Can can -> new Vec3(can.outerDiameter(), can.outerDiameter(), can.length());
            case DogBone bone ->
                new Vec3(
                        bone.gripWidth(),
                        Objects.requireNonNullElse(bone.thickness(), bone.gripWidth()),
                        bone.length());
            case Vehicle vehicle -> new Vec3(vehicle.length(), vehicle.width(), vehicle.height());
            case Cone cone -> {
                double widest = Math.max(cone.bottomDiameter(), cone.topDiameter());
                yield new Vec3(widest, widest, cone.length());
            }
            case Plate plate -> new Vec3(plate.width(), plate.thickness(), plate.length());
            case Profile profile -> profile.bounds().size();
        };
        return new Bounds(new Vec3(-size.x() / 2, -size.y() / 2, 0), new Vec3(size.x() / 2, size.y() / 2, size.z()));
    }

    /** Sets: {@code bottom}, {@code top}, {@code x-min}, {@code x-max}, {@code y-min}, {@code y-max}. */
    record Box(Vec3 size) implements Shape {}

    /** Sets: {@code bottom}, {@code top}, {@code side}. */
    record Cylinder(double diameter, double length) implements Shape {}

    /** Sets: {@code outer}, and the poles {@code bottom} and {@code top}. */
    record Sphere(double diameter) implements Shape {}

    /** Sets: {@code bottom}, {@code top}, {@code inner}, {@code outer}. */
    record RoundTube(
            double outerDiameter,
            double wall,
            double length,
            @Nullable Trigger trigger,
            List<Hole> holes) implements Shape {
        public RoundTube(double outerDiameter, double wall, double length, @Nullable Trigger trigger) {
            this(outerDiameter, wall, length, trigger, List.of());
        }
    }

    /**
     * Sets: {@code bottom}, {@code top}, {@code inner}, {@code outer}.
     *
     * @param cornerRadius at mid-wall; 0 for mitred corners
     */
    record SquareTube(
            double outerWidth,
            double wall,
            double length,
            double cornerRadius,
            @Nullable Trigger trigger,
            List<Hole> holes)
            implements Shape {
        public SquareTube(
                double outerWidth, double wall, double length, double cornerRadius, @Nullable Trigger trigger) {
            this(outerWidth, wall, length, cornerRadius, trigger, List.of());
        }
    }

    /** A section drawn along z. Sets: {@code bottom}, {@code top}. */
    record Profile(Section section, double length, @Nullable Trigger trigger) implements Shape {
        @Override
        public Bounds bounds() {
            Bounds flat = section.bounds();
            return new Bounds(flat.min(), flat.max().plus(Vec3.Z.times(length)));
        }
    }

    /**
     * A cone with its tip cut off, by its outer diameters. Sets: a cylinder's or a tube's.
     *
     * @param wall square to the wall; null if it is solid
     */
    record Cone(
            double bottomDiameter,
            double topDiameter,
            double length,
            @Nullable Double wall,
            @Nullable Trigger trigger) implements Shape {
        public double meanDiameter() {
            return (bottomDiameter + topDiameter) / 2;
        }

        /** The length of its side over its height. */
        double secant() {
            return StrictMath.hypot(1, (bottomDiameter - topDiameter) / (2 * length));
        }
    }

    /** An upright plate, with its thickness along y. Sets: a box's, and {@code holes} if it has any. */
    record Plate(double width, double thickness, double length, List<Hole> holes) implements Shape {}

    /**
     * A tube closed by two flat ends, each joined to it by a conical shoulder. Sets: the ends' outer faces {@code bottom}
     * and {@code top}, {@code inner}, {@code outer}, and the outside between the shoulders, {@code side}.
     *
     * @param endWall the thickness of the ends; that of the wall if null
     * @param neckDiameter the diameter of the ends; 82% of the can's if null
     */
    record Can(
            double outerDiameter,
            double wall,
            double length,
            @Nullable Double endWall,
            @Nullable Double neckDiameter,
            @Nullable Trigger trigger)
            implements Shape {}

    /**
     * A car's body on four fixed wheels, all of shells, facing +x. Sets: {@code front}, {@code rear}, {@code left},
     * {@code right}, {@code top}, {@code bottom}, {@code floor}, {@code rails}, {@code wheels}, {@code centre}.
     *
     * @param wall the thickness of its panels; its frame is twice as thick
     */
    record Vehicle(double length, double width, double height, double wall) implements Shape {}

    /**
     * A tensile specimen: a parallel length between two wider ends, joined to them by circular shoulders. Sets:
     * {@code bottom}, {@code top}.
     *
     * @param width of the parallel length, along x; its diameter if it is round
     * @param thickness along y; null if it is round
     * @param gripWidth of the ends, likewise
     * @param gripLength of each end, beyond its shoulder
     * @param radius of the shoulders
     */
    record DogBone(
            double width,
            @Nullable Double thickness,
            double parallelLength,
            double gripWidth,
            double gripLength,
            double radius)
            implements Shape {
        /** Of the parallel length's cross-section. */
        public double area() {
            return width * (thickness == null ? Math.PI / 4 * width : thickness);
        }

        public double length() {
            return parallelLength + 2 * (radius * StrictMath.sin(shoulderAngle()) + gripLength);
        }

        /** How far a shoulder's arc turns, in radians. */
        double shoulderAngle() {
            return StrictMath.acos(Math.clamp(1 - (gripWidth - width) / (2 * radius), 0, 1));
        }
    }
}
