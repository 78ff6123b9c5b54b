package org.crumple.material.catalogue;

import static org.crumple.material.catalogue.Keys.logarithmic;
import static org.crumple.material.catalogue.Keys.plastic;
import static org.crumple.material.catalogue.Keys.solid;
import static org.crumple.material.catalogue.Keys.table;

import java.util.List;

/** The catalogue's polymers, foams, grains and fluids. They vary so much from batch to batch that all are only typical. */
final class NonMetals {
    private static final String POLYMER = "Typical figures, without the drop after yield or the effect of pressure";
    private static final String FOAM = "A typical compression curve for this density, not a measured one";

    static final List<CatalogueEntry> POLYMERS = List.of(
            plastic("1200 kg/m^3", "2.3 GPa", 0.37, table("45 62 66 75 130 400 MPa", 0, 0.03, 0.3, 0.5, 1, 2))
                    .with("rate", logarithmic(0.03, "0.001 1/s"))
                    .unverified("polycarbonate", "Tough clear plastic", POLYMER),
            plastic("1050 kg/m^3", "2.2 GPa", 0.36, table("34 42 46 65 120 MPa", 0, 0.01, 0.3, 1, 2))
                    .with("rate", logarithmic(0.04, "0.001 1/s"))
                    .unverified("ABS", "Moulding plastic", POLYMER),
            plastic("905 kg/m^3", "1.4 GPa", 0.42, table("16 27 34 38 55 120 MPa", 0, 0.015, 0.07, 0.3, 1, 2))
                    .with("rate", logarithmic(0.05, "0.001 1/s"))
                    .unverified("polypropylene", "Plastic for bumpers and trim", POLYMER),
            solid("neo-hookean", "1100 kg/m^3", "4 MPa", 0.49)
                    .unverified(
                            "rubber",
                            "Elastic, medium hard",
                            "Round figures for a rubber; the law suits moderate strains"),
            Keys.model("mooney-rivlin", "950 kg/m^3")
                    .with("c10", "0.2 MPa")
                    .with("c01", "0.05 MPa")
                    .with("bulkModulus", "250 MPa")
                    .unverified(
                            "soft rubber",
                            "Unfilled natural rubber",
                            "Round figures for about 40 Shore A; the bulk modulus is an eighth of a real one, for longer"
                                    + " explicit steps"));

    static final List<CatalogueEntry> FOAMS = List.of(
            foam("30 kg/m^3", "8 MPa", "170 200 250 320 380 500 800 2000 kPa", 0.025, 0.1, 0.3, 0.5, 0.6, 0.7, 0.8, 0.9)
                    .unverified("EPS 30", "Expanded polystyrene", FOAM),
            foam("100 kg/m^3", "25 MPa", "0.9 0.95 1.1 1.4 2.2 4.5 MPa", 0.04, 0.3, 0.5, 0.6, 0.7, 0.8)
                    .unverified("PU foam 100", "Rigid polyurethane foam", FOAM),
            foam("270 kg/m^3", "1 GPa", "1.5 1.7 1.9 2.3 3 5 12 MPa", 0.005, 0.1, 0.3, 0.5, 0.6, 0.7, 0.8)
                    .unverified("aluminium foam", "Closed cells, 10% dense", FOAM),
            solid("viscoelastic", "60 kg/m^3", "15 kPa", 0.1)
                    .list("relaxation", branch("30 kPa", "0.5 s"), branch("10 kPa", "5 s"))
                    .unverified("memory foam", "Soft foam that recovers slowly", "Round figures; it has no plateau"));

    static final List<CatalogueEntry> GRAINS = List.of(
            solid("drucker-prager", "1600 kg/m^3", "30 MPa", 0.3)
                    .with("frictionAngle", "33 deg")
                    .unverified("dry sand", "Medium dense, no cohesion", "Recalled ranges for dry sand"),
            solid("drucker-prager", "1800 kg/m^3", "30 MPa", 0.3)
                    .with("frictionAngle", "33 deg")
                    .with("cohesion", "5 kPa")
                    .unverified("damp sand", "Sand that stands unsupported", "Round figures"),
            solid("cam-clay", "1800 kg/m^3", "10 MPa", 0.3)
                    .with("frictionAngle", "25 deg")
                    .with("consolidationPressure", "100 kPa")
                    .with("tensileShare", 0.2)
                    .with("hardeningFactor", 0.2)
                    .unverified("soft clay", "Drained clay", "Round figures"),
            solid("snow", "400 kg/m^3", "140 kPa", 0.2)
                    .unverified(
                            "snow",
                            "Packed snow",
                            "Recalled from Stomakhin and others (2013), who chose them for animation and not from tests"));

    static final List<CatalogueEntry> FLUIDS = List.of(
            solid("herschel-bulkley", "1300 kg/m^3", "30 kPa", 0.49)
                    .with("shearYieldStress", "200 Pa")
                    .with("consistency", "50 Pa s")
                    .with("flowIndex", 0.5)
                    .unverified("toothpaste", "Paste that thins with shear", "Round figures"),
            solid("viscoplastic", "1800 kg/m^3", "4 MPa", 0.45)
                    .with("yieldStress", "100 kPa")
                    .with("viscosity", "1000 Pa s")
                    .unverified("modelling clay", "Stiff paste", "Round figures"),
            liquid("998 kg/m^3", "2.2 GPa", "1 mPa s")
                    .unverified("water", "Liquid, at 20 °C", "Recalled handbook figures"),
            liquid("870 kg/m^3", "1.5 GPa", "40 mPa s")
                    .unverified(
                            "hydraulic oil",
                            "ISO VG 46, at 40 °C",
                            "Typical figures for a mineral oil with no air in it"));

    private NonMetals() {}

    private static Keys foam(String density, String youngsModulus, String stresses, double... strains) {
        return solid("crushable-foam", density, youngsModulus, 0.05)
                .numbers("strain", strains)
                .with("stress", stresses);
    }

    private static Keys branch(String youngsModulus, String relaxationTime) {
        return Keys.of("youngsModulus", youngsModulus).with("relaxationTime", relaxationTime);
    }

    private static Keys liquid(String density, String bulkModulus, String viscosity) {
        return Keys.model("liquid", density).with("bulkModulus", bulkModulus).with("viscosity", viscosity);
    }
}
