package org.crumple.material.law;

/**
 * Adiabatic heating by plastic work, and Johnson and Cook's softening 1 − T*^m, with T* = (T − room)/(melt − room).
 * Temperatures are in K.
 *
 * @param risePerWork the share of plastic work that becomes heat, over density and specific heat, in K m³/J
 */
public record Heating(double start, double room, double melt, double exponent, double risePerWork) {
    public static final Heating NONE = new Heating(0, 0, Double.POSITIVE_INFINITY, 1, 0);

    /** Molten metal keeps this share of its strength, so that its tangent stays regular. */
    private static final double LEAST_STRENGTH = 1e-3;

    /** T*, from 0 to 1. */
    public double homologous(double temperature) {
        return Math.clamp((temperature - room) / (melt - room), 0, 1);
    }

    public double softening(double temperature) {
        double homologous = homologous(temperature);
        return homologous > 0 ? Math.max(LEAST_STRENGTH, 1 - Math.pow(homologous, exponent)) : 1;
    }
}
