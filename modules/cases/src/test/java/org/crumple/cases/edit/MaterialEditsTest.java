package org.crumple.cases.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.crumple.cases.file.Templates;
import org.crumple.cases.json.JsonText;
import org.crumple.core.findings.Findings;
import org.crumple.core.parameters.Cursor;
import org.crumple.core.parameters.Slot;
import org.crumple.core.units.UnitSystem;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.VonMises;
import org.crumple.material.spec.Material;
import org.crumple.material.spec.Materials;
import org.crumple.material.tester.Measure;
import org.crumple.material.tester.Response;
import org.crumple.material.tester.Showcase;
import org.crumple.material.tester.Tester;
import org.junit.jupiter.api.Test;

class MaterialEditsTest {
    private static final JsonText PRESS = new JsonText("case.json", Templates.text("press"));
    private static final String STEEL = "materials.steel";
    private static final List<String> MODELS = Materials.declaration().names();

    @Test
    void everySwitchOfModelGivesAMaterialWithoutWarnings() {
        for (String from : MODELS) {
            JsonText start = set(PRESS, "model", from);
            for (String to : MODELS) {
                Findings findings = new Findings();
                JsonText json = set(start, "model", to);
                Materials.declaration()
                        .read(Cursor.atRoot(json.root().find(STEEL).orElseThrow(), json::place, findings));
                assertThat(findings.all()).as(from + " to " + to).isEmpty();
            }
        }
    }

    @Test
    void everyNewMaterialBearsALoadOnItsOwnPath() {
        for (String model : MODELS) {
            CaseEdits.Made made = CaseEdits.add(PRESS, "materials", model);
            Material material = (Material)
                    CaseEdits.slot(made.json(), made.path()).meaning().orElseThrow();
            Response response = Tester.run(material.law(), Showcase.of(model, material));

            assertThat(response.ending()).as(model).isEqualTo(Response.Ending.FINISHED);
            assertThat(response.last(Measure.TRUE_STRESS)).as(model).isPositive();
        }
    }

    @Test
    void aSolidKeepsItsStiffnessAndSandDoesNotInheritIt() {
        Material steel = material(PRESS);
        Material rubber = material(set(PRESS, "model", "mooney-rivlin"));
        Material sand = material(set(set(PRESS, "verified", "true"), "model", "drucker-prager"));

        assertThat(rubber.law().youngsModulus()).isCloseTo(steel.law().youngsModulus(), withinPercentage(0.1));
        assertThat(sand.density()).isEqualTo(1600);
        assertThat(sand.verified()).isFalse();
    }

    @Test
    void aHardeningCurveOutlastsAChangeOfLaw() {
        List<String> laws = Offers.of(CaseEdits.slot(PRESS, STEEL + ".hardening.law"));
        Hardening original = curve(PRESS);
        for (String from : laws) {
            for (String to : laws) {
                Hardening changed = curve(set(set(PRESS, "hardening.law", from), "hardening.law", to));
                for (double strain : new double[] {0, 0.2}) {
                    assertThat(changed.yieldStress(strain))
                            .as(from + " to " + to)
                            .isCloseTo(original.yieldStress(strain), withinPercentage(0.5));
                }
            }
        }
    }

    @Test
    void branchesAreAddedEditedAndRemoved() {
        String list = STEEL + ".relaxation";
        JsonText json = CaseEdits.include(CaseEdits.include(PRESS, list + ".0"), list + ".1");
        json = set(json, "relaxation.0.relaxationTime", "5 ms");

        assertThat(shown(json, "relaxation.0.relaxationTime")).isEqualTo("0.005 s");
        assertThat(material(json).law().needsTime()).isTrue();
        json = CaseEdits.reset(json, list + ".0");
        assertThat(shown(json, "relaxation.0.relaxationTime")).isEqualTo("10 s");
        assertThat(CaseEdits.reset(json, list + ".0").root()).isEqualTo(PRESS.root());
    }

    @Test
    void aLoneBranchIsAListOfOne() {
        JsonText json =
                PRESS.with(STEEL + ".relaxation", "{\"youngsModulus\": \"1 GPa\", \"relaxationTime\": \"2 s\"}");
        json = set(json, "relaxation.relaxationTime", "3");
        Slot next =
                ListItems.withNext(CaseEdits.slot(json, STEEL + ".relaxation")).getLast();

        assertThat(shown(CaseEdits.include(json, next.path()), "relaxation.1.relaxationTime"))
                .isEqualTo("30 s");
    }

    @Test
    void curvesByRateStartInOrder() {
        JsonText json = set(CaseEdits.include(PRESS, STEEL + ".rate"), "rate.law", "curves");
        json = CaseEdits.include(json, STEEL + ".rate.curves.1");

        assertThat(shown(json, "rate.curves.0.rate")).isEqualTo("1 1/s");
        assertThat(shown(json, "rate.curves.1.rate")).isEqualTo("1000 1/s");
        assertThat(CaseEdits.slot(json, STEEL).meaning()).isPresent();
        assertThat(shown(set(json, "rate.law", "cowper-symonds"), "rate.referenceRate"))
                .isEqualTo("40 1/s");
    }

    @Test
    void aFoamTakesTwoPastedColumns() {
        JsonText json = set(PRESS, "model", "crushable-foam");
        PointTable table = new PointTable(CaseEdits.slot(json, STEEL), UnitSystem.METRIC);
        table.paste(0, 0, "strain [%]\tstress [kPa]\n5\t400\n50\t600\n75\t1500\n");

        assertThat(shown(table.applyTo(json), "strain")).isEqualTo("0.05 0.5 0.75");
        assertThat(shown(table.applyTo(json), "stress")).isEqualTo("0.4 0.6 1.5 MPa");
    }

    private static JsonText set(JsonText json, String key, String typed) {
        return CaseEdits.set(json, STEEL + "." + key, typed, UnitSystem.METRIC);
    }

    private static String shown(JsonText json, String key) {
        return FieldText.shown(CaseEdits.slot(json, STEEL + "." + key), UnitSystem.METRIC);
    }

    private static Material material(JsonText json) {
        return (Material) CaseEdits.slot(json, STEEL).meaning().orElseThrow();
    }

    private static Hardening curve(JsonText json) {
        return ((VonMises) material(json).law()).strength().hardening();
    }
}
