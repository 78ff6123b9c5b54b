package org.crumple.engine.explicit.solid;

import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.VonMises;

/** The material at one integration point of each of a pack's elements. The volume term is the element's affair. */
sealed interface Points permits MetalPoints, LawPoints {
    /** An elastic solid with at least this shear modulus, in Pa, is taken to strain little. */
    double STIFF = 1e9;

    /** So is one whose flow stress at a plastic strain of 1 is under this share of its shear modulus: a strain of 5%. */
    double SOON_YIELDING = 0.15;

    /** The rate form where elastic strains stay small, and otherwise the law itself. */
    static Points of(MaterialLaw law) {
        return switch (law) {
            case Hencky elastic when elastic.shearModulus() >= STIFF -> new MetalPoints(elastic, null);
            case VonMises metal
            when metal.strength().hardening().yieldStress(1) < SOON_YIELDING * metal.shearModulus() ->
                new MetalPoints(metal.elasticity(), metal.strength());
            default -> new LawPoints(law);
        };
    }

    /**
     * Takes the workspace's move gradient, volume ratio and mean stress. Sets its stress, returned share, strength and
     * stiffening, and raises its two moduli to those of these points.
     */
    void update(Workspace work, boolean[] live, double materialStep);

    /** In J/m³. */
    double elasticEnergy(int lane);

    /** So far, in J/m³. */
    double plasticWork(int lane);

    double damage(int lane);

    Batch.Reading read(int lane);

    void unload(int lane);

    void exchange(StateExchange state, String name);
}
