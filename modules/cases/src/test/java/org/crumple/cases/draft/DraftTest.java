package org.crumple.cases.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.json.JsonText;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.findings.Severity;
import org.crumple.core.parameters.Node;
import org.crumple.material.catalogue.Catalogue;
import org.crumple.material.catalogue.CatalogueEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftTest {
    /** One hexahedron of 10 x 20 x 30. */
    private static final String BRICK = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Nodes
            8
            1 0 0 0
            2 10 0 0
            3 10 20 0
            4 0 20 0
            5 0 0 30
            6 10 0 30
            7 10 20 30
            8 0 20 30
            $EndNodes
            $Elements
            1
            1 5 2 0 1 1 2 3 4 5 6 7 8
            $EndElements
            """;

    @TempDir
    Path folder;

    @Test
    void theDefaultIsTheSampleTube() throws IOException {
        Path sample = Path.of(System.getProperty("crumple.root"), "samples", "tube-crush.json");
        String expected = CaseFile.load(sample).json().valueText();
        String text = Draft.DEFAULT.titled("Aluminium tube, 40 x 1.5 mm").text(folder);
        assertThat(text)
                .isEqualTo(expected.replace("measured one\"", "measured one\",\n      \"verified\": false") + "\n");
        assertThat(Files.readString(new CaseFolder(folder).create("tube", text)))
                .isEqualTo(text);
    }

    @Test
    void everyKindOfTestPassesTheChecksWithEveryShapeAndUnlikeMaterials() throws IOException {
        Draft start = Draft.DEFAULT.from(Optional.of(brick("brick.msh")));
        Map<String, List<String>> faults = new TreeMap<>();
        for (TestKind kind : TestKind.values()) {
            for (String shape : kind.shapes()) {
                Draft draft = start.of(kind).shaped(shape);
                for (String material : List.of(draft.material().name(), "memory foam", "EPS 30")) {
                    faults.put(
                            kind + " of a " + shape + " in " + material,
                            faults(draft.madeOf(Catalogue.named(material))));
                }
            }
        }
        // The file's one element is rightly found too coarse for rollers and tips.
        faults.values().forEach(found -> found.removeIf(fault -> fault.matches("parts.brick.mesh.*too coarse.*")));
        faults.values().removeIf(List::isEmpty);
        assertThat(faults).isEmpty();
    }

    @Test
    void everyMaterialOfTheCatalogueCanBePulledWithNoDoubtButOfWhatItCannotDo() {
        Draft coarse = Draft.DEFAULT.of(TestKind.TENSION).typing("flat-dog-bone.mesh.size", "5 mm");
        assertThat(Catalogue.ALL)
                .flatMap(material -> faults(coarse.madeOf(material)))
                .allMatch(fault -> fault.contains("is a liquid") || fault.contains("keeps all the heat"));
    }

    @Test
    void aShapeIsKeptOnlyInTheTestsThatOfferIt() {
        Draft turned = Draft.DEFAULT.of(TestKind.TENSION).shaped("round-dog-bone");
        assertThat(turned.of(TestKind.BEND).title()).isEqualTo("Bend test, mild steel bar");
        assertThat(turned.of(TestKind.DROP).shape()).isEqualTo("round-tube");
        assertThat(turned.of(TestKind.DROP).of(TestKind.TENSION).shape()).isEqualTo("round-dog-bone");
    }

    @Test
    void aPullGoesALittlePastTheStartOfNecking() {
        // 292 + 82 (1 - exp(-17.1 p)) MPa meets its own slope at p = 0.081, which is an elongation of 9%.
        Draft pull = Draft.DEFAULT.of(TestKind.TENSION).typing("flat-dog-bone.parallelLength", "100 mm");
        assertThat(pull.loading().getFirst().amount().orElseThrow()).isBetween(0.012, 0.018);
        assertThat(value(pull.madeOf(Catalogue.named("rubber")), "test.stroke")).isEqualTo(new Node.Text("50 mm"));
    }

    @Test
    void aBarLiesOnTheRollersWhicheverWayItIsTyped() {
        for (String size : List.of("200 20 4 mm", "20 200 4 mm", "4 20 200 mm", "200 4 20 mm", "8 8 200 mm")) {
            Draft bend = Draft.DEFAULT.of(TestKind.BEND).typing("box.size", size);
            assertThat(value(bend, "test.span")).isEqualTo(new Node.Text("160 mm"));
            assertThat(faults(bend)).as(size).isEmpty();
        }
    }

    @Test
    void aViscousMaterialOfOnesOwnIsCopiedAndGivenASpeed() {
        CatalogueEntry own = new CatalogueEntry(
                "our foam", "", Catalogue.named("memory foam").declaration());
        Draft steel = Draft.DEFAULT.of(TestKind.INDENT).typing("indent.tipDiameter", "4 mm");
        assertThat(steel.text(folder)).doesNotContain("speed");
        for (String tip : List.of("sphere", "flat", "cone")) {
            Draft dent = steel.madeOf(own).typing("indent.tip", tip);
            assertThat(value(dent, "parts.block.material")).isEqualTo(new Node.Text("our foam"));
            assertThat(value(dent, "test.depth")).isEqualTo(new Node.Text("0.6 mm"));
            assertThat(value(dent, "test.speed")).isEqualTo(new Node.Text("0.06 mm/s"));
            assertThat(faults(dent)).as(tip).isEmpty();
        }
    }

    @Test
    void theStrokeFollowsTheHeightUntilItIsTyped() {
        Draft longer = Draft.DEFAULT.typing("round-tube.length", "4 in");
        assertThat(value(longer, "test.stroke")).isEqualTo(new Node.Text("61 mm"));
        assertThat(value(longer.of(TestKind.SIDEWAYS_PRESS), "test.stroke")).isEqualTo(new Node.Text("30 mm"));
        Draft typed = longer.typing("test.stroke", "1 in").typing("round-tube.length", "50 mm");
        assertThat(value(typed, "test.stroke")).isEqualTo(new Node.Text("1 in"));
        assertThat(value(typed.typing("test.stroke", " "), "test.stroke")).isEqualTo(new Node.Text("30 mm"));
    }

    @Test
    void aHammersMassAndSpeedFollowEachOtherAtOneEnergy() {
        Draft drop = Draft.DEFAULT.of(TestKind.DROP);
        double energy = drop.impactEnergy(0).orElseThrow();
        // The same tube takes 850 J to press flat.
        assertThat(energy).isBetween(250.0, 650.0);
        for (Draft typed : List.of(
                drop.typing("drop.mass", "100 lb"),
                drop.typing("drop.speed", "3 m/s"),
                drop.typing("drop.height", "2 m"))) {
            assertThat(typed.impactEnergy(0).orElseThrow()).isCloseTo(energy, within(0.07 * energy));
        }
        Draft dropped =
                drop.typing("drop.speed", "3 m/s").typing("drop.height", "2 m").typing("drop.mass", "5 kg");
        assertThat(dropped.text(folder)).doesNotContain("speed");
        assertThat(dropped.impactEnergy(0).orElseThrow()).isCloseTo(5 * 9.80665 * 2, within(1e-9));
    }

    @Test
    void aCollisionHasACopyThatFliesTheOtherWay() {
        Draft pair = Draft.DEFAULT
                .of(TestKind.COLLISION)
                .typing("collision.speed", "36 km/h")
                .typing("collision.offset", "1 cm");
        assertThat(value(pair, "parts.tube 2.position")).isEqualTo(new Node.Text("51 10 0 mm"));
        assertThat(value(pair, "test.velocities.tube 2.velocity")).isEqualTo(new Node.Text("-10 0 0 m/s"));
        assertThat(pair.typing("collision.secondSpeed", "0 m/s").impactEnergy(4).orElseThrow())
                .isCloseTo(100, within(1e-9));
        for (String key : List.of("speed", "secondSpeed", "offset")) {
            assertThatThrownBy(() -> Assembly.of(file(pair.typing("collision." + key, "fast")), new Findings()))
                    .isInstanceOf(InputException.class);
        }
    }

    @Test
    void theElementSizeFollowsTheFoldsAndMayBeLeftOut() {
        Draft doubled =
                Draft.DEFAULT.typing("round-tube.outerDiameter", "80 mm").typing("round-tube.wall", "3 mm");
        assertThat(value(doubled.typing("round-tube.length", "140 mm"), "parts.tube.mesh.size"))
                .isEqualTo(new Node.Text("4 mm"));
        assertThat(doubled.typing("round-tube.mesh.size", "").text(folder)).doesNotContain("mesh");
    }

    @Test
    void unitsStayAsTypedAndPlainNumbersLoseTheirQuotes() {
        Draft draft = Draft.DEFAULT
                .typing("round-tube.wall", "1,6 mm")
                .typing("test.friction", "0,15")
                .titled("Prüfkörper \"試験\"");
        assertThat(draft.text(folder)).contains("\"wall\": \"1,6 mm\"", "\"friction\": 0.15");
        assertThat(file(draft).read(new Findings()).title()).isEqualTo("Prüfkörper \"試験\"");
    }

    @Test
    void faultsReachTheChecksAtTheirKeys() {
        for (TestKind kind : TestKind.values()) {
            if (!kind.shapes().contains("round-tube")) {
                continue;
            }
            for (String wall : new String[] {"thick", "2", "30 mm", "-1 mm", "1,500 mm", "1e300 m", "\"}"}) {
                Draft draft = Draft.DEFAULT.of(kind).shaped("round-tube").typing("round-tube.wall", wall);
                assertThatThrownBy(() -> Assembly.of(file(draft), new Findings()))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("parts.tube.shape");
            }
        }
    }

    @Test
    void aMeshFileIsNamedFromTheCaseIfItLiesBesideIt() throws IOException {
        MeshImport mesh = brick("my.brick[2].msh");
        assertThat(mesh.unit()).isEqualTo("mm");
        Draft draft = Draft.DEFAULT.shaped("file").from(Optional.of(mesh.in("in")));
        assertThat(draft.height().orElseThrow()).isCloseTo(30 * 0.0254, within(1e-12));
        assertThat(value(draft, "parts.my brick 2.shape.path")).isEqualTo(new Node.Text("my.brick[2].msh"));
        Path elsewhere = folder.resolve("other/case.json");
        CaseFile moved = CaseFile.of(elsewhere, draft.text(elsewhere.getParent()));
        assertThat(Assembly.of(moved, new Findings()).part("my brick 2").nodeCount())
                .isEqualTo(8);
    }

    @Test
    void additionsTakeFreeNamesAndReuseAnUnchangedMaterial() throws IOException {
        JsonText json = file(Draft.DEFAULT).json();
        CatalogueEntry alloy = Draft.DEFAULT.material();
        assertThat(Additions.material(json, alloy, Optional.empty()).json().text())
                .isEqualTo(json.text());

        JsonText edited = json.with("materials.6060-T5.density", "\"2710 kg/m^3\"");
        JsonText both = Additions.material(edited, alloy, Optional.of("tube")).json();
        assertThat(Additions.materialsOf(both)).containsExactly("6060-T5", "6060-T5 2");

        Path path = folder.resolve("case.json");
        Additions.Added part = Additions.part(both, path, brick("tube.msh"), "6060-T5");
        assertThat(part.key()).isEqualTo("parts.tube 2");
        Assembly assembly = Assembly.of(CaseFile.of(path, part.json().text()), new Findings());
        assertThat(assembly.materialOf("tube").density()).isCloseTo(2700, within(1e-9));
        assertThat(assembly.modelledMass("tube 2")).isCloseTo(2710 * 6e-6, within(1e-12));
    }

    private List<String> faults(Draft draft) {
        Findings findings = new Findings();
        findings.attempt(Place.NOWHERE, () -> Assembly.of(file(draft), findings));
        return findings.all().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .map(finding -> finding.place().key() + ": " + finding.message())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private MeshImport brick(String name) throws IOException {
        return MeshImport.read(Files.writeString(folder.resolve(name), BRICK));
    }

    private CaseFile file(Draft draft) {
        return CaseFile.of(folder.resolve("case.json"), draft.text(folder));
    }

    private Node value(Draft draft, String key) {
        return file(draft).json().root().find(key).orElseThrow();
    }
}
