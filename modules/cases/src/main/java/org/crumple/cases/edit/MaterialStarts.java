package org.crumple.cases.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crumple.cases.json.JsonLayout;
import org.crumple.cases.json.JsonText;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Slot;
import org.crumple.core.units.Dimension;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.spec.Material;

/** The constants that a material starts with, so that a model that is chosen describes something that exists. */
final class MaterialStarts {
    private static final String SOURCE = "Round starting values, not measured ones";

    /** Below this modulus, in Pa, a solid is a polymer, and yields at a far larger strain than a metal. */
    private static final double SOFTEST_METAL = 20e9;

    private static final double POLYMER_YIELD_STRAIN = 0.02;

    /** The ratio of each curve's rate to that of the one before. */
    private static final double RATE_STEP = 1000;

    /** Round figures for the models that no steel or rubber fits. */
    private static final Node TYPICAL = new JsonText("", """
            {
              "crushable-foam": {"density": "100 kg/m^3", "youngsModulus": "30 MPa", "poissonsRatio": 0.1,
                "strain": [0.04, 0.4, 0.6, 0.7, 0.8], "stress": "1 1.2 1.7 2.5 5 MPa"},
              "drucker-prager": {"density": "1600 kg/m^3", "youngsModulus": "50 MPa", "poissonsRatio": 0.3,
                "frictionAngle": "33 deg"},
              "cam-clay": {"density": "1800 kg/m^3", "youngsModulus": "20 MPa", "poissonsRatio": 0.3,
                "frictionAngle": "25 deg", "consolidationPressure": "200 kPa"},
              "snow": {"density": "400 kg/m^3", "youngsModulus": "0.14 MPa", "poissonsRatio": 0.2},
              "viscoplastic": {"density": "1300 kg/m^3", "youngsModulus": "1 MPa", "poissonsRatio": 0.45,
                "yieldStress": "5 kPa", "viscosity": "100 Pa s"},
              "herschel-bulkley": {"density": "1300 kg/m^3", "youngsModulus": "1 MPa", "poissonsRatio": 0.45,
                "shearYieldStress": "3 kPa", "consistency": "500 Pa s", "flowIndex": 0.5},
              "oldroyd-b": {"density": "1000 kg/m^3", "youngsModulus": "30 kPa", "poissonsRatio": 0.45,
                "relaxationTime": "0.1 s"},
              "liquid": {"density": "1000 kg/m^3", "bulkModulus": "2.2 GPa", "viscosity": "0.001 Pa s"}
            }
            """).root();

    private static final Set<String> METALS = Set.of("von-mises", "johnson-cook");

    private MaterialStarts() {}

    /** JSON by key, for a model that has typical constants of its own; otherwise empty. */
    static Map<String, String> typical(String model) {
        Map<String, String> values = new LinkedHashMap<>();
        if (TYPICAL.find(model).orElse(null) instanceof Node.Fields(Map<String, Node> fields)) {
            fields.forEach((key, value) -> values.put(key, JsonLayout.write(value, 0)));
            values.put("source", JsonText.quote(SOURCE));
        }
        return values;
    }

    /**
     * Follows a change of model. A solid keeps its stiffness and strength under their new keys; a change to something
     * quite unlike it starts afresh. Either way, nobody has verified the result.
     */
    static JsonText switched(Slot before, JsonText json) {
        Slot after = CaseEdits.slot(json, before.path());
        JsonText changed = json.without(after.pathOf("verified"));
        String from = modelOf(before);
        String to = modelOf(after);
        if (!typical(to).isEmpty() || from.equals("liquid") || (!typical(from).isEmpty() && METALS.contains(to))) {
            for (Slot slot : after.children()) {
                changed = slot.key().equals("model") ? changed : changed.without(slot.path());
            }
            return typical(to).isEmpty() ? changed.with(after.pathOf("source"), JsonText.quote(SOURCE)) : changed;
        }
        return before.meaning().orElse(null) instanceof Material old ? carried(old.law(), after, changed) : changed;
    }

    /** What a new item of a list has in common with those before it: a slower branch, or a faster curve. */
    static Node nextItem(Slot root, Slot list, List<Node> earlier) {
        Slot material = root.nearest(list.path().replaceFirst("^([^.]*\\.[^.]*).*", "$1"));
        Optional<Slot> last = earlier.isEmpty()
                ? Optional.empty()
                : Optional.of(ListItems.withNext(list).get(earlier.size() - 1));
        Map<String, Node> keys = new LinkedHashMap<>();
        if (list.key().equals("relaxation")) {
            if (material.meaning().orElse(null) instanceof Material whole) {
                // A branch never yields, so a stiff one would dwarf a metal's strength.
                double modulus =
                        Math.min(whole.law().youngsModulus() / 2, whole.law().yieldStress());
                keys.put("youngsModulus", amount(Dimension.STRESS, modulus));
            } else {
                number(material, "youngsModulus")
                        .ifPresent(modulus -> keys.put("youngsModulus", amount(Dimension.STRESS, modulus / 2)));
            }
            double time =
                    last.flatMap(branch -> number(branch, "relaxationTime")).orElse(0.1);
            keys.put("relaxationTime", amount(Dimension.TIME, 10 * time));
        } else if (list.key().equals("curves")) {
            last.flatMap(curve -> number(curve, "rate"))
                    .or(() -> number(material, "rate.referenceRate"))
                    .ifPresent(rate -> keys.put("rate", amount(Dimension.RATE, RATE_STEP * rate)));
            last.orElse(material)
                    .find("hardening")
                    .flatMap(Slot::written)
                    .ifPresent(same -> keys.put("hardening", same));
        }
        return new Node.Fields(keys);
    }

    /** Writes the keys that the new model needs and the old law can answer. A plug-in's keys count by their names. */
    private static JsonText carried(MaterialLaw old, Slot after, JsonText json) {
        double modulus = old.youngsModulus();
        Map<String, String> known = new LinkedHashMap<>();
        known.put("youngsModulus", Amounts.rounded(Dimension.STRESS, modulus));
        known.put(
                "poissonsRatio",
                Amounts.rounded(Dimension.NONE, Math.min(modulus / (2 * old.shearModulus()) - 1, 0.4999)));
        known.put("bulkModulus", Amounts.rounded(Dimension.STRESS, old.bulkModulus()));
        known.put("shearModulus", Amounts.rounded(Dimension.STRESS, old.shearModulus()));
        known.put("c10", Amounts.rounded(Dimension.STRESS, old.shearModulus() / 2));
        double strength = Double.isFinite(old.yieldStress()) && old.yieldStress() > 0
                ? old.yieldStress()
                : modulus < SOFTEST_METAL ? POLYMER_YIELD_STRAIN * modulus : Double.NaN;
        if (Double.isFinite(strength)) {
            String first = Amounts.rounded(Dimension.STRESS, strength);
            known.put("yieldStress", first);
            known.put("hardeningModulus", first);
            known.put("hardening", "{\"law\": \"linear\", \"yieldStress\": " + first + "}");
        }
        JsonText changed = json;
        for (Slot slot : after.children()) {
            String value = known.get(slot.key());
            if (value != null && slot.isRequired() && slot.written().isEmpty() && StartingValues.takes(slot, value)) {
                changed = changed.with(slot.path(), value);
            }
        }
        return changed;
    }

    private static String modelOf(Slot material) {
        return material.schema().map(Schema::name).orElse("");
    }

    private static Optional<Double> number(Slot object, String key) {
        return object.find(key).flatMap(Slot::meaning).map(Double.class::cast);
    }

    private static Node amount(Dimension dimension, double si) {
        return new JsonText("", Amounts.rounded(dimension, si)).root();
    }
}
