package org.crumple.engine.model;

/** The energy ledger, in J. Each entry is found on its own, and all start at zero. */
public record Energies(
        double externalWork,
        double kinetic,
        double elastic,
        double plasticWork,
        double frictionWork,
        double contact,
        double dampingLoss) {
    public static final Energies ZERO = new Energies(0, 0, 0, 0, 0, 0, 0);

    /** The work put in that no entry accounts for. */
    public double residual() {
        return externalWork - kinetic - elastic - plasticWork - frictionWork - contact - dampingLoss;
    }
}
