package org.crumple.material.law;

import java.util.Arrays;
import java.util.Optional;

/**
 * A law's likeness at a smaller strain: with the strain and the time step multiplied by a share s, it gives s times the
 * stress and plastic strain, and s² times the energy.
 */
public final class Shrinking {
    private Shrinking() {}

    /** Empty for a law whose constants cannot be scaled so. */
    public static Optional<MaterialLaw> of(MaterialLaw law, double share) {
        return switch (law) {
            case Hencky elastic -> Optional.of(elastic);
            case Isotropic isotropic when isotropic.isElastic() -> Optional.of(isotropic);
            case VonMises metal ->
                shrunk(metal.strength(), share).map(strength -> new VonMises(metal.elasticity(), strength));
            case SheetMetal sheet ->
                shrunk(sheet.strength(), share)
                        .map(strength -> new SheetMetal(
                                sheet.elasticity(), strength, sheet.anisotropy(), sheet.kinematicModulus()));
            default -> Optional.empty();
        };
    }

    private static Optional<Strength> shrunk(Strength strength, double share) {
        if (strength.heats() || strength.canFail() || !(strength.rate() instanceof RateEffect.Factor)) {
            return Optional.empty();
        }
        Hardening curve = strength.hardening();
        double[] corners = curve.corners();
        Hardening small = Hardening.table(
                Arrays.stream(corners).map(strain -> share * strain).toArray(),
                Arrays.stream(corners)
                        .map(strain -> share * curve.yieldStress(strain))
                        .toArray(),
                curve.slopeOn(corners.length - 1));
        return Optional.of(new Strength(small, strength.rate(), Heating.NONE, Failure.NEVER));
    }
}
