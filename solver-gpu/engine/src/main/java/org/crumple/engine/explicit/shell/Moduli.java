package org.crumple.engine.explicit.shell;

import org.crumple.material.law.MaterialLaw;

/**
 * A law's small-strain moduli in plane stress, in Pa.
 *
 * @param areal E/2(1 − ν): the mean stress in the plane over the strain of area
 */
record Moduli(double areal, double shear, double bulk) {
    private static final double SHEAR_FACTOR = 5.0 / 6;

    static Moduli of(MaterialLaw law) {
        double bulk = law.bulkModulus();
        double shear = law.shearModulus();
        return new Moduli(9 * bulk * shear / (3 * bulk + 4 * shear), shear, bulk);
    }

    /** E/(1 − ν²). */
    double plate() {
        return areal + shear;
    }

    double youngs() {
        return 4 * areal * shear / plate();
    }

    double poissonsRatio() {
        return (areal - shear) / plate();
    }

    double transverse() {
        return SHEAR_FACTOR * shear;
    }

    /**
     * The compliance in transverse shear that stands for bending between the ends of a span, which one curvature cannot
     * follow: L² t/12D. It is MacNeal's residual bending flexibility, and makes a beam's deflection exact.
     */
    double bendingCompliance(double spanSquared, double thickness) {
        return spanSquared / (plate() * thickness * thickness);
    }

    /** The transverse modulus over a span, with that compliance. */
    double transverse(double spanSquared, double thickness) {
        return 1 / (1 / transverse() + bendingCompliance(spanSquared, thickness));
    }
}
