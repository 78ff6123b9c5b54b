package org.crumple.material.law;

/** A law whose small-strain moduli are Hencky's, and whose yield, heating and failure are those of a {@link Strength}. */
public interface Plastic extends MaterialLaw {
    Hencky elasticity();

    Strength strength();

    @Override
    default double bulkModulus() {
        return elasticity().bulkModulus();
    }

    @Override
    default double shearModulus() {
        return elasticity().shearModulus();
    }

    @Override
    default double yieldStress() {
        return strength().firstYield();
    }

    @Override
    default boolean heats() {
        return strength().heats();
    }

    @Override
    default boolean canFail() {
        return strength().canFail();
    }
}
