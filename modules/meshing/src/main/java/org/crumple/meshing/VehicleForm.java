package org.crumple.meshing;

import org.crumple.core.math.Vec3;

/**
 * Bends a regular lattice into the form of a saloon car. A lattice point's coordinates count cells: forwards from the
 * tail, leftwards from the middle, and up from the floor. The form is drawn at mid-wall.
 */
record VehicleForm(Shape.Vehicle vehicle) {
    static final int NOSE = 44;
    static final int SIDE = 9;
    static final int BELT = 7;
    static final int EAVES = 11;
    static final int ROOF = 12;
    static final int ROOF_BACK = 11;
    static final int ROOF_FRONT = 27;
    static final int WINDSCREEN = 31;
    static final int REAR_AXLE = 8;
    static final int FRONT_AXLE = 36;
    static final int AXLE_LEVEL = 1;
    /** From an axle to its arch: forwards, backwards and up. */
    static final int ARCH = 4;
    /** The inner wall of a wheel's housing. */
    static final int HOUSING = 6;

    // Shares of the height.
    private static final double FLOOR_HEIGHT = 0.13;
    private static final double BELT_HEIGHT = 0.64;
    private static final double EAVES_HEIGHT = 0.945;

    Vec3 place(Vec3 lattice) {
        Vec3 cell = roundArch(roundArch(lattice, REAR_AXLE), FRONT_AXLE);
        double across = cell.y() / SIDE;
        double aboveBelt = Math.max(0, cell.z() - BELT);
        double aboveEaves = Math.max(0, cell.z() - EAVES);
        // The body is widest and longest at the level of the bumpers.
        double offBumper = square((Math.min(cell.z(), BELT) - 3) / 4);
        double overhang = ramp(cell.x(), FRONT_AXLE, NOSE) - ramp(cell.x(), REAR_AXLE, 0);

        double forwards = cell.x()
                - overhang * Math.abs(overhang) * (0.7 * square(across) + 0.4 * offBumper)
                - aboveEaves * 0.12 * (cell.x() - (ROOF_BACK + ROOF_FRONT) / 2.0);
        double breadth = (1 - 0.04 * offBumper - 0.035 * aboveBelt - 0.06 * aboveEaves) * (1 - 0.1 * square(overhang));
        double droop = 0.2 * square(ramp(cell.x(), WINDSCREEN, NOSE)) + 0.06 * square(ramp(cell.x(), REAR_AXLE, 0));
        double height = FLOOR_HEIGHT
                + (BELT_HEIGHT - FLOOR_HEIGHT) * ramp(cell.z(), 0, BELT) * (1 - droop - 0.05 * square(across))
                + (EAVES_HEIGHT - BELT_HEIGHT) * ramp(cell.z(), BELT, EAVES)
                + (1 - EAVES_HEIGHT) * aboveEaves;
        double wall = vehicle.wall();
        return new Vec3(
                (forwards / NOSE - 0.5) * (vehicle.length() - wall),
                across * breadth * (vehicle.width() - wall) / 2,
                height * (vehicle.height() - wall / 2));
    }

    /**
     * A point of a wheel that stands on z = 0.
     *
     * @param onDisc in the unit disc, whose x is forwards and whose y is up
     * @param leftwards in cells
     */
    Vec3 onWheel(int axle, Vec3 onDisc, double leftwards) {
        double radius = Math.min(0.21 * vehicle.height(), 0.07 * vehicle.length());
        return new Vec3(
                place(new Vec3(axle, 0, AXLE_LEVEL)).x() + radius * onDisc.x(),
                0.98 * leftwards / SIDE * vehicle.width() / 2,
                VehicleLayout.FRAME * vehicle.wall() / 2 + radius * (1 + onDisc.y()));
    }

    /** Draws the square notch round a wheel most of the way to a half-circle. This fades towards the middle and the belt. */
    private static Vec3 roundArch(Vec3 cell, int axle) {
        Vec3 offset = new Vec3(cell.x() - axle, 0, Math.max(0, cell.z() - AXLE_LEVEL));
        double reach = Math.max(Math.abs(offset.x()), offset.z());
        if (reach == 0) {
            return cell;
        }
        double share = 0.7 * ramp(reach, BELT - AXLE_LEVEL, ARCH) * square(ramp(Math.abs(cell.y()), 0, HOUSING));
        return cell.minus(offset.times(share * (1 - reach / offset.length())));
    }

    /** Rises from 0 at one value to 1 at another, and is level beyond them. */
    private static double ramp(double value, double from, double to) {
        return Math.clamp((value - from) / (to - from), 0, 1);
    }

    private static double square(double value) {
        return value * value;
    }
}
