package org.crumple.material.catalogue;

import static org.crumple.material.catalogue.Keys.logarithmic;
import static org.crumple.material.catalogue.Keys.plastic;
import static org.crumple.material.catalogue.Keys.table;

import java.util.List;
import org.crumple.core.units.Display;

/**
 * The catalogue's metals. Heating is adiabatic, which does not suit a slow press. So it and failure
 * are in entries of their own, whose names end in "impact".
 */
final class Metals {
    private static final String IWF = "the material library of mfree_iwf (ETH Zurich)";
    private static final String PARSIM = "the material data of ParSim";
    private static final String DYNELA = "the impact samples of DynELA";
    private static final String ROOM = "; the room temperature is assumed";
    private static final String RECALLED = "Recalled proof stress and strength; the curve through them is assumed";

    private static final Keys STEEL_4340 = johnsonCook("7830 kg/m^3", "200 GPa", 0.29, 792, 510, 0.26, 0.014);
    private static final Keys STEEL_42CRMO4 = johnsonCook("7830 kg/m^3", "206.9 GPa", 0.3, 806, 614, 0.168, 0.0089);
    private static final Keys COPPER = johnsonCook("8960 kg/m^3", "124 GPa", 0.34, 90, 292, 0.31, 0.025);
    private static final Keys TITANIUM = johnsonCook("4430 kg/m^3", "110 GPa", 0.35, 862, 331, 0.34, 0.012);

    static final List<CatalogueEntry> ALUMINIUM = List.of(
            aluminium(table("180 205 225 240 260 300 300 MPa", 0, 0.02, 0.05, 0.1, 0.25, 1, 3))
                    .unverified(
                            "6060-T5", "Aluminium extrusion", "A typical curve for an extrusion, not a measured one"),
            aluminium(voce(214, 55, 25).with("modulus", "20 MPa"))
                    .unverified("6063-T6", "Aluminium extrusion", RECALLED),
            plastic("2700 kg/m^3", "71 GPa", 0.33, voce(292, 82, 17.1))
                    .unverified(
                            "6061-T6",
                            "Structural aluminium",
                            "Sandia's MatCal calibration of 6061-T6; Poisson's ratio is typical"),
            johnsonCook("2700 kg/m^3", "69 GPa", 0.33, 324, 114, 0.42, 0.002)
                    .with("heating", heating(896, 925, 1.34))
                    .with("failure", damage(-0.77, 1.45, -0.47, 0, 1.6))
                    .unverified(
                            "6061-T6 impact",
                            "Aluminium that heats and fails",
                            "Johnson-Cook constants from " + PARSIM
                                    + "; the elastic constants and reference rate are recalled"),
            plastic("2720 kg/m^3", "69 GPa", 0.33, table("285 301 360 MPa", 0, 0.02, 1))
                    .unverified(
                            "3004-H19",
                            "Aluminium can stock",
                            "Recalled proof stress and strength of can stock; the curve past 2% is assumed"),
            johnsonCook("2770 kg/m^3", "73 GPa", 0.33, 265, 426, 0.34, 0.015)
                    .unverified("2024-T351", "Aircraft aluminium", "Recalled from Johnson and Cook (1983)"),
            johnsonCook("2810 kg/m^3", "72 GPa", 0.33, 546, 678, 0.71, 0.024)
                    .unverified("7075-T6", "High-strength aluminium", "Recalled from Brar and others (2009)"));

    static final List<CatalogueEntry> STEELS = List.of(
            steel(Keys.of("law", "linear").with("yieldStress", "250 MPa").with("modulus", "500 MPa"))
                    .unverified("mild steel", "Generic steel", "Round figures for a mild steel"),
            steel(swift(530, 0.006, 0.22))
                    .with(
                            "rate",
                            Keys.of("law", "cowper-symonds")
                                    .with("referenceRate", "6844 1/s")
                                    .with("exponent", 3.91))
                    .unverified(
                            "DC04",
                            "Deep-drawing steel sheet",
                            "A typical curve; the rate effect is recalled from Jones's Structural Impact, for mild steel at"
                                    + " large strain"),
            steel(table("330 335 400 480 540 585 1000 MPa", 0, 0.02, 0.04, 0.08, 0.15, 0.24, 1))
                    .unverified(
                            "S235",
                            "Structural steel",
                            "The flow curve fitted to a tensile test in CalculiX-Examples;"
                                    + " the density and Poisson's ratio are typical"),
            steel(table("380 385 445 515 565 605 675 830 1000 MPa", 0, 0.015, 0.03, 0.06, 0.1, 0.15, 0.3, 1, 3))
                    .with("rate", logarithmic(0.02, "1 1/s"))
                    .unverified(
                            "S355",
                            "Structural steel",
                            "A typical curve with its yield plateau, and a typical rate effect"),
            johnsonCook("7800 kg/m^3", "210 GPa", 0.3, 300, 716, 0.192, 0.02)
                    .unverified(
                            "DP600",
                            "Dual-phase steel sheet",
                            "A curve through the yield stress, strength and uniform elongation in OpenRadioss's"
                                    + " ModelExchange; the rate effect is typical"),
            steel(swift(1210, 0.0012, 0.13))
                    .with("rate", logarithmic(0.012, "1 1/s"))
                    .unverified("DP800", "Dual-phase steel sheet", RECALLED + ", and the rate effect is typical"),
            // The source scales only the yield term, by 1 + 0.04 ln(rate/1e-5): that is 1.829 at 1e4/s.
            plastic("7900 kg/m^3", "200 GPa", 0.27, voce(233, 1101, 1.946))
                    .with(
                            "rate",
                            Keys.of("law", "curves")
                                    .with("referenceRate", "0.00001 1/s")
                                    .list(
                                            "curves",
                                            Keys.of("rate", "10000 1/s").with("hardening", voce(426, 1101, 1.946))))
                    .unverified(
                            "304L",
                            "Stainless steel",
                            "Sandia's MatCal calibration of 304L, with its rate effect carried on to 10000/s;"
                                    + " the density is typical"),
            plastic("8000 kg/m^3", "193 GPa", 0.3, swift(1280, 0.03, 0.44))
                    .unverified("316L", "Stainless steel", RECALLED),
            johnsonCook("7850 kg/m^3", "205 GPa", 0.29, 615.8, 667.7, 0.255, 0.0134)
                    .verified("1045", "Medium-carbon steel", "Johnson-Cook constants from " + IWF),
            STEEL_42CRMO4.verified("42CrMo4", "High-strength steel", "Johnson-Cook constants from " + DYNELA),
            STEEL_42CRMO4
                    .with("heating", heating(460, 1813, 1.1))
                    .unverified("42CrMo4 impact", "Steel that heats", "Johnson-Cook constants from " + DYNELA + ROOM),
            STEEL_4340.verified("4340", "High-strength steel", "Johnson-Cook constants from " + IWF),
            STEEL_4340
                    .with("heating", heating(477, 1793, 1.03))
                    .with("failure", damage(0.05, 3.44, -2.12, 0.002, 0.61))
                    .unverified(
                            "4340 impact",
                            "Steel that heats and fails",
                            "Johnson-Cook constants from " + IWF + ", and failure from " + PARSIM + ROOM),
            johnsonCook("7890 kg/m^3", "207 GPa", 0.29, 175, 380, 0.32, 0.06)
                    .verified("Armco iron", "Soft iron", "Johnson-Cook constants from " + IWF));

    static final List<CatalogueEntry> OTHERS = List.of(
            COPPER.verified("OFHC copper", "Soft copper", "Johnson-Cook constants from " + IWF),
            COPPER.with("heating", heating(383, 1356, 1.09))
                    .with("failure", damage(0.54, 4.89, -3.03, 0.014, 1.12))
                    .unverified(
                            "OFHC copper impact",
                            "Copper that heats and fails",
                            "Johnson-Cook constants from " + IWF + ", and failure from " + PARSIM + ROOM),
            TITANIUM.verified("Ti-6Al-4V", "Titanium alloy", "Johnson's constants, from " + IWF),
            TITANIUM.with("heating", heating(526, 1951, 0.8).with("roomTemperature", "298 K"))
                    .verified("Ti-6Al-4V impact", "Titanium that heats", "Johnson's constants, from " + IWF));

    private Metals() {}

    private static Keys aluminium(Keys hardening) {
        return plastic("2700 kg/m^3", "69 GPa", 0.33, hardening);
    }

    private static Keys steel(Keys hardening) {
        return plastic("7850 kg/m^3", "210 GPa", 0.3, hardening);
    }

    private static Keys voce(double yieldStress, double gain, double decay) {
        return Keys.of("law", "voce")
                .with("yieldStress", megapascals(yieldStress))
                .with("gain", megapascals(gain))
                .with("decay", decay);
    }

    private static Keys swift(double coefficient, double offsetStrain, double exponent) {
        return Keys.of("law", "swift")
                .with("coefficient", megapascals(coefficient))
                .with("offsetStrain", offsetStrain)
                .with("exponent", exponent);
    }

    /** With Johnson and Cook's A and B in MPa, n and C. */
    private static Keys johnsonCook(
            String density, String youngsModulus, double poissonsRatio, double a, double b, double n, double c) {
        return Keys.solid("johnson-cook", density, youngsModulus, poissonsRatio)
                .with("yieldStress", megapascals(a))
                .with("hardeningModulus", megapascals(b))
                .with("hardeningExponent", n)
                .with("rateCoefficient", c);
    }

    private static Keys heating(int specificHeat, int meltingTemperature, double exponent) {
        return Keys.of("specificHeat", specificHeat + " J/kg K")
                .with("meltingTemperature", meltingTemperature + " K")
                .with("exponent", exponent);
    }

    private static Keys damage(double d1, double d2, double d3, double d4, double d5) {
        return Keys.of("law", "johnson-cook")
                .with("d1", d1)
                .with("d2", d2)
                .with("d3", d3)
                .with("d4", d4)
                .with("d5", d5);
    }

    private static String megapascals(double value) {
        return Display.number(value) + " MPa";
    }
}
