package org.crumple.runs;

/** The limits past which a run is doubted. */
public final class Tolerated {
    /** The share of the energy put in that may go unaccounted for, or to anything that the real test does not have. */
    public static final double ENERGY_SHARE = 0.05;

    /** The share of the specimen's mass that mass scaling may add. */
    public static final double ADDED_MASS = 0.03;

    private Tolerated() {}
}
