package org.crumple.material.law;

/** The plastic flow of one step at one point. Each thread keeps one and reuses it. */
public final class Flow {
    /** Δp. */
    public double increment;

    /** The derivative of the flow stress with respect to Δp, in Pa. */
    public double slope;

    /** The plastic work, in J/m³. */
    public double work;
}
