package org.crumple.material.fit;

/**
 * The family that a modulus suggests, for the constants that a uniaxial test does not measure.
 *
 * @param density kg/m³
 */
record Kin(String name, double density, double poissonsRatio) {
    private static final Kin STEEL = new Kin("steel", 7850, 0.3);

    /** No unfilled polymer is as strong as this, in Pa. */
    private static final double METAL_STRENGTH = 150e6;

    static Kin of(Evaluation test, boolean foam) {
        double gigapascals = test.youngsModulus() / 1e9;
        if (foam) {
            // Gibson and Ashby's E/Es = (ρ/ρs)², for a solid of 1.6 GPa and 1200 kg/m³.
            return new Kin(
                    "a polymer foam", Math.clamp(Math.rint(120 * Math.sqrt(gigapascals / 1.6)) * 10, 20, 1000), 0);
        }
        if (gigapascals > 150 || (!test.modulusTrusted() && test.strength() > METAL_STRENGTH)) {
            return STEEL;
        }
        if (gigapascals > 90) {
            return test.strength() > 600e6 ? new Kin("titanium", 4430, 0.34) : new Kin("copper", 8900, 0.34);
        }
        if (gigapascals > 52) {
            return new Kin("aluminium", 2700, 0.33);
        }
        if (gigapascals > 12) {
            return new Kin("magnesium or a composite", 1800, 0.3);
        }
        return gigapascals > 0.03 ? new Kin("a polymer", 1200, 0.4) : new Kin("a rubber", 1100, 0.49);
    }
}
