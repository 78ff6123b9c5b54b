package org.crumple.engine.model;

/**
 * The energy ledger, in J. Each entry is found on its own.
 *
 * @param starting the kinetic energy at time zero
 * @param elastic that of joints included
 * @param eroded the elastic and hourglass energy that deleted elements and broken welds held when they went
 */
public record Energies(
        double starting,
        double externalWork,
        double kinetic,
        double elastic,
        double plasticWork,
        double frictionWork,
        double contact,
        double dampingLoss,
        double hourglass,
        double eroded) {
    public static final Energies ZERO = new Energies(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    /** The energy put in that no entry accounts for. It means nothing for one part of several. */
    public double residual() {
        return starting
                + externalWork
                - kinetic
                - elastic
                - plasticWork
                - frictionWork
                - contact
                - dampingLoss
                - hourglass
                - eroded;
    }

    /** With more of the entries that motion alone gives rise to. */
    public Energies withMotion(double moreStarting, double moreWork, double moreKinetic, double moreDamping) {
        return plus(new Energies(moreStarting, moreWork, moreKinetic, 0, 0, 0, 0, moreDamping, 0, 0));
    }

    public Energies plus(Energies other) {
        return new Energies(
                starting + other.starting,
                externalWork + other.externalWork,
                kinetic + other.kinetic,
                elastic + other.elastic,
                plasticWork + other.plasticWork,
                frictionWork + other.frictionWork,
                contact + other.contact,
                dampingLoss + other.dampingLoss,
                hourglass + other.hourglass,
                eroded + other.eroded);
    }
}
