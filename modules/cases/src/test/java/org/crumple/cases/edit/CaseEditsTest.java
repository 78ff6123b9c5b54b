package org.crumple.cases.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.file.Templates;
import org.crumple.cases.json.JsonText;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Slot;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseEditsTest {
    private static final JsonText PRESS = new JsonText("case.json", Templates.text("press"));
    private static final JsonText CUSTOM = new JsonText("case.json", Templates.text("custom"));

    private static CaseFile file(JsonText json) {
        return CaseFile.of(Path.of("case.json"), json.text());
    }

    private static JsonText set(JsonText json, String path, String typed) {
        return CaseEdits.set(json, path, typed, UnitSystem.METRIC);
    }

    private static void assertReadable(JsonText json) {
        assertThat(file(json).read(new Findings()).parts()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            test.stroke     | 2 in    | "15 mm"     | "2 in"
            test.stroke     | 1,5     | "15 mm"     | "1,5 mm"
            test.friction   | 0,25    | `: 0.2,`    | `: 0.25,`
            test.unload     | false   | `: true`    | `: false`
            materials.steel.density | 7,8 g/cm^3 | "7850 kg/m^3" | "7,8 g/cm^3"
            materials.steel.youngsModulus | 210000 MPa | "210 GPa" | "210 GPa"
            materials.steel.hardening.plasticStrain | 0 0,1 0,2 1 | [0, 0.05, | [0, 0.1,
            """)
    void changesOnlyTheValue(String path, String typed, String before, String after) {
        assertThat(set(PRESS, path, typed).text()).isEqualTo(PRESS.text().replace(before, after));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            test.stroke         | 2 kg     | not of length
            test.stroke         | -1       | above 0
            test.stroke         | 1,500    | decimals or thousands
            test.stroke         | ' '      | needs a value
            test.friction       | 1 2      | where one is needed
            test.cycles         | 1.5      | whole number
            test.symmetry       | y, w     | does not offer
            parts.ring.position | 1 2      | three numbers
            parts.ring.material | stel     | Did you mean
            """)
    void refusesABadEntry(String path, String typed, String message) {
        assertThatThrownBy(() -> set(PRESS, path, typed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void neverRewritesWhatIsShown() {
        for (UnitSystem units : UnitSystem.values()) {
            for (Slot slot : CaseEdits.root(CUSTOM).descendants().toList()) {
                assertThat(CaseEdits.set(CUSTOM, slot.path(), FieldText.shown(slot, units), units))
                        .isSameAs(CUSTOM);
            }
        }
        JsonText inches = CaseEdits.set(PRESS, "test.stroke", "2", UnitSystem.US);
        assertThat(FieldText.shown(CaseEdits.slot(inches, "test.stroke"), UnitSystem.METRIC))
                .isEqualTo("50.8 mm");
    }

    @Test
    void renamesEveryReferenceAndNothingElse() {
        JsonText renamed = CaseEdits.rename(CUSTOM, "parts.beam", "Prüfkörper").json();
        assertThat(renamed.text())
                .isEqualTo(CUSTOM.text()
                        .replace("\"beam\"", "\"Prüfkörper\"")
                        .replace(": \"beam.x-min", ": \"Prüfkörper.x-min"));
        assertThat(CaseEdits.usesOf(CUSTOM, "test.sets.tip")).containsExactly("test.probes.tip.set");
        assertThatThrownBy(() -> CaseEdits.rename(CUSTOM, "parts.beam", "roller"))
                .hasMessageContaining("test.tools");
        assertThatThrownBy(() -> CaseEdits.rename(CUSTOM, "parts.beam", "a.b"))
                .hasMessageContaining("cannot be a name");
    }

    @Test
    void readsListsOfNamesThatHoldCommas() {
        JsonText json =
                CaseEdits.rename(CUSTOM, "test.steps.bend", "down, slowly").json();
        json = set(json, "test.supports.clamp.steps", "release, down, slowly");
        assertThat(CaseEdits.slot(json, "test.supports.clamp.steps").meaning())
                .contains(List.of("release", "down, slowly"));
    }

    @Test
    void editsAListOfPoints() {
        JsonText json = set(set(CUSTOM, "test.sets.tip.type", "faces"), "test.sets.tip.near", "0 0 1 in; 50,8 0 0");
        assertThat(json.text()).contains("[\"0 0 1 in\", \"50,8 0 0 mm\"]");
        assertThat(FieldText.shown(CaseEdits.slot(json, "test.sets.tip.near"), UnitSystem.US))
                .isEqualTo("0 0 1 in; 2 0 0 in");
    }

    @Test
    void everyKindOfEntryStartsValid() {
        for (Slot collection : CaseEdits.root(CUSTOM)
                .descendants()
                .filter(slot -> slot.kind() instanceof Named<?>)
                .toList()) {
            List<String> kinds = CaseEdits.kindsIn(collection);
            for (String kind : kinds.isEmpty() ? List.of("") : kinds) {
                JsonText start = CUSTOM.without("test.symmetry.middle");
                JsonText json = CaseEdits.add(start, collection.path(), kind).json();
                assertReadable(json);
                // A region, like a file, waits for a mesh that the user has yet to name.
                if (!kind.equals("file") && !List.of("symmetry", "regions").contains(collection.key())) {
                    Assembly assembly = Assembly.of(file(json), new Findings());
                    assertThat(Offers.of(CaseEdits.slot(json, "test.supports.clamp.set")))
                            .filteredOn(name -> name.contains("."))
                            .containsExactlyInAnyOrderElementsOf(groupsOf(assembly));
                }
            }
        }
    }

    private static List<String> groupsOf(Assembly assembly) {
        return assembly.parts().keySet().stream()
                .flatMap(part -> assembly.part(part).sets().keySet().stream().map(group -> part + "." + group))
                .toList();
    }

    @Test
    void staysReadableThroughRandomEdits() {
        SplittableRandom random = new SplittableRandom(11);
        JsonText json = set(CUSTOM, "test.driver", "roller, clamp");
        for (int edit = 0; edit < 120; edit++) {
            List<Slot> entries = CaseEdits.root(json)
                    .descendants()
                    .filter(slot -> slot.kind() instanceof Named<?>)
                    .flatMap(collection -> collection.children().stream())
                    .toList();
            String path = entries.get(random.nextInt(entries.size())).path();
            json = switch (random.nextInt(3)) {
                case 0 -> CaseEdits.duplicate(json, path).json();
                case 1 -> CaseEdits.rename(json, path, "name \"" + edit).json();
                default -> json.withMoved(path, random.nextInt(-2, 3));
            };
            assertReadable(json);
        }
    }

    @Test
    void switchesToEveryVariant() {
        for (JsonText json : List.of(PRESS, CUSTOM)) {
            CaseEdits.root(json).descendants().forEach(slot -> {
                if (slot.kind() instanceof Variants<?> variants) {
                    variants.names().forEach(name -> assertReadable(set(json, slot.pathOf(variants.tag()), name)));
                }
            });
        }
    }

    @Test
    void switchesFromEveryTestToEveryOther() {
        for (String from : Templates.NAMES) {
            JsonText json = new JsonText("case.json", Templates.text(from));
            Templates.NAMES.forEach(to -> assertReadable(set(json, "test.type", to)));
        }
    }

    @Test
    void keepsWhatStillApplies() {
        assertThat(set(PRESS, "parts.ring.shape.type", "square-tube").text())
                .isEqualTo(PRESS.text().replace("\"round-tube\", \"outerDiameter", "\"square-tube\", \"outerWidth"));
        assertThat(set(CUSTOM, "materials.steel.hardening.law", "table").text())
                .contains("\"stress\": \"250 1250 MPa\"");
    }

    @Test
    void spellsOutAPressTest() {
        JsonText press = PRESS.with("test.axis", "\"z\"")
                .with("test.stroke", "\"2 mm\"")
                .with("test.ends", "\"gripped\"")
                .with("test.gravity", "\"1 g\"")
                .with("test.speed", "\"1 m/s\"")
                .with("test.symmetry", "\"y\"");
        assertSpeltOut(press);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            drop      | test.preload.loads.p={"type": "pressure", "set": "tube.inner", "pressure": "1 bar"}
            drop      | test.symmetry=y
            drop      | test.sets.s={"type": "nearest", "point": "0 0 0 mm"}
            impact    | test.angle=20 deg
            impact    | test.spin=0 64 0 rad/s
            collision | test.floor=true
            tension   | test.unload=true
            bend      | test.loadSpan=40 mm
            indent    | test.base=clamped
            indent    | test.tip={"type": "cone", "diameter": "8 mm"}
            indent    | test.tip={"type": "flat", "diameter": "4 mm"}
            """)
    void spellsOutATemplate(String template, String setting) {
        assertSpeltOut(CaseFile.of(Path.of("case.json"), Templates.text(template))
                .with(setting)
                .json());
    }

    private static void assertSpeltOut(JsonText template) {
        Assembly before = Assembly.of(file(template), new Findings());
        Assembly after = Assembly.of(file(TemplateAsCustom.convert(template, before.setup())), new Findings());
        after.parts()
                .forEach((name, mesh) ->
                        assertThat(mesh.nodeCount()).isEqualTo(before.part(name).nodeCount()));
        Comparator<Double> close = (first, second) -> first.equals(second) || Math.abs(first - second) < 1e-12 ? 0 : 1;
        assertThat(after.setup())
                .usingRecursiveComparison()
                .withComparatorForType(close, Double.class)
                .isEqualTo(before.setup());
    }

    @Test
    void namesTheSameMeshFromAnotherFolder() {
        JsonText json = set(PRESS, "parts.ring.shape.type", "file");
        assertThat(CaseEdits.relocated(json, Path.of("a/case.json"), Path.of("b/case.json"))
                        .text())
                .isEqualTo(json.text().replace("mesh.msh", "../a/mesh.msh"));
    }

    @Test
    void aTableKeepsUntouchedCellsAndTakesASpreadsheet() {
        PointTable table = new PointTable(CaseEdits.slot(PRESS, "materials.steel.hardening"), UnitSystem.US);
        table.set(0, 1, table.shown(0, 1));
        assertThat(table.applyTo(PRESS).text()).isEqualTo(PRESS.text());
        table.set(3, 1, "100");
        assertThat(table.applyTo(PRESS).text()).contains("[\"250 MPa\", \"340 MPa\", \"440 MPa\", \"100 ksi\"]");

        table.paste(0, 0, "strain [%]\tstress (MPa)\r\n0\t200,5\r\n10\t300\r\n");
        assertThatThrownBy(() -> table.paste(0, 0, "0\t1\n1\tmany")).isInstanceOf(InputException.class);
        assertThat(table.applyTo(PRESS).text())
                .contains("\"plasticStrain\": \"0 10 %\", \"stress\": \"200,5 300 MPa\"");
        table.set(1, 1, "1 MPa");
        assertThatThrownBy(() -> table.applyTo(PRESS)).hasMessageContaining("falls");
    }
}
