package org.crumple.cases.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.crumple.cases.json.JsonText;
import org.crumple.cases.schema.CaseKeys;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Slot;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.VonMises;
import org.crumple.material.spec.Material;

/** Rewrites a hardening curve in another law. It keeps its stress at first yield, and at one more strain. */
final class HardeningStarts {
    private static final double MATCHED_STRAIN = 0.2;
    private static final double[] TABLE_STRAINS = {0, 0.002, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1};

    // The constants that two points leave open.
    private static final double POWER_EXPONENT = 0.5;
    private static final double SWIFT_OFFSET = 0.01;
    private static final double VOCE_DECAY = 10;

    private HardeningStarts() {}

    /** The text already names the new law. A curve that was in error gives it nothing. */
    static JsonText switched(Slot before, String law, JsonText json) {
        Optional<Hardening> old = before.written().flatMap(HardeningStarts::curveOf);
        if (old.isEmpty()) {
            return json;
        }
        boolean straight = before.nearest("law").meaning().equals(Optional.of("linear"));
        JsonText changed = json.without(before.pathOf("modulus"));
        for (Map.Entry<String, String> constant : constants(law, old.get(), straight)) {
            changed = changed.with(before.pathOf(constant.getKey()), constant.getValue());
        }
        return changed;
    }

    private static List<Map.Entry<String, String>> constants(String law, Hardening old, boolean straight) {
        double first = old.yieldStress(0);
        double rise = old.yieldStress(MATCHED_STRAIN) - first;
        return switch (law) {
            case "linear" -> List.of(stress("yieldStress", first), stress("modulus", rise / MATCHED_STRAIN));
            case "table" -> table(old, straight ? new double[] {0, 1} : TABLE_STRAINS);
            case "power" ->
                List.of(
                        stress("yieldStress", first),
                        stress("coefficient", rise / Math.pow(MATCHED_STRAIN, POWER_EXPONENT)),
                        number("exponent", POWER_EXPONENT));
            case "swift" -> {
                double exponent =
                        Math.clamp(Math.log1p(rise / first) / Math.log1p(MATCHED_STRAIN / SWIFT_OFFSET), 0.001, 2);
                yield List.of(
                        stress("coefficient", first / Math.pow(SWIFT_OFFSET, exponent)),
                        number("offsetStrain", SWIFT_OFFSET),
                        number("exponent", exponent));
            }
            case "voce" ->
                List.of(
                        stress("yieldStress", first),
                        stress("gain", -rise / Math.expm1(-VOCE_DECAY * MATCHED_STRAIN)),
                        number("decay", VOCE_DECAY));
            default -> List.of();
        };
    }

    private static List<Map.Entry<String, String>> table(Hardening curve, double[] strains) {
        double[] stresses = DoubleStream.of(strains)
                .map(strain -> Double.parseDouble(Display.number(curve.yieldStress(strain))))
                .toArray();
        return List.of(
                Map.entry("plasticStrain", Amounts.json(Dimension.NONE, strains)),
                Map.entry("stress", Amounts.json(Dimension.STRESS, stresses)));
    }

    /** A curve has a meaning only in a material, so it is read in a plain steel. */
    private static Optional<Hardening> curveOf(Node hardening) {
        Node steel = new Node.Fields(Map.of(
                "model", new Node.Text("von-mises"),
                "density", new Node.Text("7850 kg/m^3"),
                "youngsModulus", new Node.Text("210 GPa"),
                "poissonsRatio", new Node.Numeral(0.3),
                "hardening", hardening));
        Node document = new Node.Fields(Map.of("materials", new Node.Fields(Map.of("steel", steel))));
        return Slot.root(CaseKeys.CASE, document)
                .nearest("materials.steel")
                .meaning()
                .map(material ->
                        ((VonMises) ((Material) material).law()).strength().hardening());
    }

    private static Map.Entry<String, String> stress(String key, double pascals) {
        return Map.entry(key, Amounts.rounded(Dimension.STRESS, pascals));
    }

    private static Map.Entry<String, String> number(String key, double value) {
        return Map.entry(key, Amounts.rounded(Dimension.NONE, value));
    }
}
