package org.crumple.material.catalogue;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Spelling;
import org.crumple.core.parameters.Node;

/** The materials that ship with Crumple. One is verified only if every constant was seen at the source that it names. */
public final class Catalogue {
    public static final List<CatalogueEntry> ALL = List.of(
            new Builder("6060-T5", "Aluminium extrusion", "2700 kg/m^3", "69 GPa", 0.33)
                    .table("180 205 225 240 260 300 300 MPa", 0, 0.02, 0.05, 0.1, 0.25, 1, 3)
                    .unverified("A typical curve for an extrusion, not a measured one"),
            new Builder("6061-T6", "Structural aluminium", "2700 kg/m^3", "71 GPa", 0.33)
                    .sampled(voce(292, 82, 17.1), 0, 0.01, 0.02, 0.04, 0.06, 0.08, 0.11, 0.15, 0.2, 0.3, 1, 3)
                    .unverified("292 + 82 (1 - exp(-17.1 p)) MPa, from Sandia's MatCal calibration of 6061-T6;"
                            + " Poisson's ratio is typical"),
            new Builder("3004-H19", "Aluminium can stock", "2720 kg/m^3", "69 GPa", 0.33)
                    .table("285 301 360 MPa", 0, 0.02, 1)
                    .unverified("Recalled proof stress and strength of can stock; the curve past 2% is assumed"),
            new Builder("mild steel", "Generic steel", "7850 kg/m^3", "210 GPa", 0.3)
                    .linear("250 MPa", "500 MPa")
                    .unverified("Round figures for a mild steel"),
            new Builder("S235", "Structural steel", "7850 kg/m^3", "210 GPa", 0.3)
                    .table("330 335 400 480 540 585 1000 MPa", 0, 0.02, 0.04, 0.08, 0.15, 0.24, 1)
                    .unverified("The flow curve fitted to a tensile test in CalculiX-Examples;"
                            + " the density and Poisson's ratio are typical"),
            new Builder("304L", "Stainless steel", "7900 kg/m^3", "200 GPa", 0.27)
                    .sampled(voce(233, 1101, 1.946), 0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.6, 0.8, 1, 1.5, 2.5)
                    .unverified("233 + 1101 (1 - exp(-1.946 p)) MPa, from Sandia's MatCal calibration of 304L;"
                            + " the density is typical"),
            new Builder("42CrMo4", "High-strength steel", "7830 kg/m^3", "206.9 GPa", 0.3)
                    .sampled(power(806, 614, 0.168), 0, 0.0002, 0.001, 0.004, 0.01, 0.03, 0.08, 0.2, 0.5, 1, 2)
                    .verified("806 + 614 p^0.168 MPa: the Johnson-Cook curve at 1/s and room temperature,"
                            + " from the impact samples of DynELA"),
            new Builder("OFHC copper", "Soft copper", "8960 kg/m^3", "124 GPa", 0.34)
                    .sampled(power(90, 292, 0.31), 0, 0.001, 0.003, 0.007, 0.015, 0.035, 0.07, 0.15, 0.3, 0.6, 1, 2)
                    .unverified(
                            "90 + 292 p^0.31 MPa: the Johnson-Cook curve at 1/s and room temperature,"
                                    + " from the material library of mfree_iwf; the density and elastic constants are recalled"),
            new Builder("rubber", "Elastic, medium hard", "1100 kg/m^3", "4 MPa", 0.49)
                    .unverified("Round figures for a rubber; the law suits moderate strains"));

    private Catalogue() {}

    /** The entry of that name, or an {@link InputException}. */
    public static CatalogueEntry named(String name) {
        return ALL.stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The catalogue has no \"" + name + "\".",
                        Spelling.remedy(
                                name, ALL.stream().map(CatalogueEntry::name).toList())));
    }

    private static DoubleUnaryOperator voce(double yieldStress, double gain, double rate) {
        return strain -> yieldStress - gain * StrictMath.expm1(-rate * strain);
    }

    private static DoubleUnaryOperator power(double yieldStress, double factor, double exponent) {
        return strain -> yieldStress + factor * StrictMath.pow(strain, exponent);
    }

    /** An entry in the making. It is elastic until it is given a hardening curve. */
    private static final class Builder {
        private final String name;
        private final String description;
        private final Map<String, Node> keys = new LinkedHashMap<>();

        Builder(String name, String description, String density, String youngsModulus, double poissonsRatio) {
            this.name = name;
            this.description = description;
            keys.put("model", new Node.Text("hencky"));
            keys.put("density", new Node.Text(density));
            keys.put("youngsModulus", new Node.Text(youngsModulus));
            keys.put("poissonsRatio", new Node.Numeral(poissonsRatio));
        }

        Builder linear(String yieldStress, String modulus) {
            return hardening("linear", Map.entry("yieldStress", new Node.Text(yieldStress)), "modulus", modulus);
        }

        Builder table(String stresses, double... strains) {
            Node items = new Node.Items(
                    DoubleStream.of(strains).<Node>mapToObj(Node.Numeral::new).toList());
            return hardening("table", Map.entry("plasticStrain", items), "stress", stresses);
        }

        /** A table of a formula in MPa, to the nearest MPa. */
        Builder sampled(DoubleUnaryOperator stress, double... strains) {
            return table(
                    DoubleStream.of(strains)
                            .mapToObj(strain -> Long.toString(Math.round(stress.applyAsDouble(strain))))
                            .collect(Collectors.joining(" ", "", " MPa")),
                    strains);
        }

        CatalogueEntry verified(String source) {
            return entry(source, true);
        }

        CatalogueEntry unverified(String source) {
            return entry(source, false);
        }

        private Builder hardening(String law, Map.Entry<String, Node> first, String stressKey, String stress) {
            Map<String, Node> curve = new LinkedHashMap<>();
            curve.put("law", new Node.Text(law));
            curve.put(first.getKey(), first.getValue());
            curve.put(stressKey, new Node.Text(stress));
            keys.put("model", new Node.Text("von-mises"));
            keys.put("hardening", new Node.Fields(Collections.unmodifiableMap(curve)));
            return this;
        }

        private CatalogueEntry entry(String source, boolean verified) {
            keys.put("source", new Node.Text(source));
            keys.put("verified", new Node.Truth(verified));
            return new CatalogueEntry(name, description, new Node.Fields(Collections.unmodifiableMap(keys)));
        }
    }
}
