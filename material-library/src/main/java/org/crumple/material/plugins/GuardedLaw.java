package org.crumple.material.plugins;

import org.crumple.material.spi.IsotropicLaw;
import org.crumple.material.spi.PrincipalPoint;

/** An outside law whose fixed answers have been asked once and checked, and whose faults name its jar. */
record GuardedLaw(
        PlugIn plugIn,
        IsotropicLaw law,
        double bulkModulus,
        double shearModulus,
        double volumeModulus,
        double yieldStress,
        boolean hasPotential,
        boolean needsTime,
        double[] startingHistory)
        implements IsotropicLaw {
    private static final int LONGEST_HISTORY = 1000;

    GuardedLaw {
        require(bulkModulus > 0 && Double.isFinite(bulkModulus), "its bulk modulus is " + bulkModulus);
        require(shearModulus > 0 && Double.isFinite(shearModulus), "its shear modulus is " + shearModulus);
        require(volumeModulus >= 0 && Double.isFinite(volumeModulus), "its volume modulus is " + volumeModulus);
        require(yieldStress > 0, "its yield stress is " + yieldStress);
        require(startingHistory.length <= LONGEST_HISTORY, "its history has over " + LONGEST_HISTORY + " numbers");
    }

    static GuardedLaw of(PlugIn plugIn, IsotropicLaw law) {
        return new GuardedLaw(
                plugIn,
                law,
                law.bulkModulus(),
                law.shearModulus(),
                law.volumeModulus(),
                law.yieldStress(),
                law.hasPotential(),
                law.needsTime(),
                law.startingHistory().clone());
    }

    @Override
    public void respond(PrincipalPoint point) {
        try {
            law.respond(point);
        } catch (Exception | LinkageError | AssertionError | StackOverflowError fault) {
            throw new PlugInFault(plugIn, fault);
        }
    }

    private static void require(boolean sound, String otherwise) {
        if (!sound) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
