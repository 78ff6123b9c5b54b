package org.crumple.material.tester;

import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Range;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.law.MaterialLaw;

/**
 * One test of a point. A value out of range is refused with an {@link InputException}.
 *
 * @param strain the true strain to reach, or the amplitude of a cycle
 * @param rate of true strain, in 1/s; zero for slow loading, in which no rate is felt
 * @param angle from the rolling direction to the load, in rad
 * @param confiningPressure in Pa; it is applied slowly first, and strains and stresses are counted from there
 * @param cycles of a cyclic path
 * @param holdTime of a relaxation, in s
 */
public record Loading(
        LoadPath path,
        double strain,
        double rate,
        double angle,
        double confiningPressure,
        int cycles,
        double holdTime) {
    public static final double MOST_STRAIN = 5;
    public static final double MOST_RATE = 1e9;
    public static final int MOST_CYCLES = 100;

    // In 1/s, for tests that cannot be slow.
    private static final double VISCOUS_RATE = 0.01;
    private static final double RAMP_RATE = 1;

    public Loading {
        require("strain", strain, new Range(0, true, MOST_STRAIN, false), Dimension.NONE);
        require("rate", rate, Range.closed(0, MOST_RATE), Dimension.RATE);
        require("confining pressure", confiningPressure, Range.NOT_NEGATIVE, Dimension.STRESS);
        require("number of cycles", cycles, Range.closed(1, MOST_CYCLES), Dimension.NONE);
        require("hold time", holdTime, Range.POSITIVE, Dimension.TIME);
    }

    /** Slow, unconfined and along the rolling direction; two cycles, or a hold of 100 s. */
    public static Loading of(LoadPath path, double strain) {
        return new Loading(path, strain, 0, 0, 0, 2, 100);
    }

    /** To a strain that shows what this law does on this path. */
    public static Loading usual(LoadPath path, MaterialLaw law) {
        double yieldStrain = law.yieldStress() / law.youngsModulus();
        boolean yields = Double.isFinite(yieldStrain);
        boolean compacts = law.volumeModulus() == 0;
        return of(
                path,
                switch (path) {
                    case TENSION, BIAXIAL -> yields ? 0.3 : 0.7;
                    case COMPRESSION -> 1;
                    case SHEAR -> 0.5;
                    case HYDROSTATIC -> compacts ? 0.3 : 0.02;
                    case CYCLIC, RELAXATION -> yields && yieldStrain < 0.01 ? 0.02 : 0.1;
                });
    }

    public Loading to(double otherStrain) {
        return new Loading(path, otherStrain, rate, angle, confiningPressure, cycles, holdTime);
    }

    public Loading atRate(double otherRate) {
        return new Loading(path, strain, otherRate, angle, confiningPressure, cycles, holdTime);
    }

    public Loading atAngle(double otherAngle) {
        return new Loading(path, strain, rate, otherAngle, confiningPressure, cycles, holdTime);
    }

    public Loading confinedBy(double pressure) {
        return new Loading(path, strain, rate, angle, pressure, cycles, holdTime);
    }

    public Loading cycled(int count) {
        return new Loading(path, strain, rate, angle, confiningPressure, count, holdTime);
    }

    public Loading heldFor(double time) {
        return new Loading(path, strain, rate, angle, confiningPressure, cycles, time);
    }

    /** With a rate, if it has none and the path or the law has no meaning without time. */
    Loading timedFor(MaterialLaw law) {
        if (rate > 0) {
            return this;
        }
        return atRate(path == LoadPath.RELAXATION ? RAMP_RATE : law.needsTime() ? VISCOUS_RATE : 0);
    }

    private static void require(String name, double value, Range range, Dimension dimension) {
        if (!range.contains(value)) {
            throw new InputException(
                    "The " + name + ", " + Display.format(value, dimension) + ", is out of range.",
                    "It must be " + range.describe(dimension) + ".");
        }
    }
}
