package org.crumple.application.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Color;
import java.awt.Component;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import org.crumple.cases.draft.Draft;
import org.crumple.core.parameters.Node;
import org.crumple.core.units.UnitSystem;
import org.crumple.material.catalogue.Catalogue;
import org.crumple.widgets.chart.ChartView;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Workbench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.NbPreferences;

/** The welcome page, the New Test wizard, and the panels for materials and meshes. */
@UiTest
class StartTest {
    private static final Path SAMPLES = Path.of(System.getProperty("crumple.root"), "samples");
    private static final Preferences STORED = NbPreferences.root().node("org/crumple/casesui");

    /** One tetrahedron, with edges of 10, 20 and 30 along the axes. */
    private static final String CORNER = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Nodes
            4
            1 40 0 0
            2 50 0 0
            3 40 20 0
            4 40 0 30
            $EndNodes
            $Elements
            1
            1 4 2 0 1 1 2 3 4
            $EndElements
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void keepCasesInTheTestsFolder() {
        STORED.put("casesFolder", folder.toString());
    }

    @AfterEach
    void leaveNothingUnsaved() {
        Ui.run(() -> {
            Optional<CaseSession> active = Workbench.get().activeCase.get();
            if (active.isPresent() && active.get().path().startsWith(folder)) {
                active.get().save();
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void everySampleIsPicturedAndOpensAsACopy(String theme) throws IOException {
        use(theme);
        Ui.menu("Help", "Welcome");
        try (Stream<Path> files = Files.list(SAMPLES)) {
            for (Path sample :
                    files.filter(file -> file.toString().endsWith(".json")).toList()) {
                String name = sample.getFileName().toString().replace(".json", "");
                AbstractButton card = Ui.find("welcome.sample." + name, AbstractButton.class);
                Ui.waitFor("the picture of " + name, () -> shadesAtTheTop(card) > 100);
            }
        }
        Ui.screenshot("start-welcome-" + theme);

        Files.writeString(folder.resolve("ring.json"), "mine");
        Ui.press("welcome.sample.ring");
        assertThat(opened("ring-2.json").path()).hasSameTextualContentAs(SAMPLES.resolve("ring.json"));
        assertThat(folder.resolve("ring.json")).hasContent("mine");

        Ui.open(Files.writeString(folder.resolve("other.json"), Draft.DEFAULT.text(folder)));
        Ui.menu("Window", "Welcome");
        Ui.screenshot("start-recent-" + theme);
        Ui.press("welcome.recent.ring-2.json");
        assertThat(opened("ring-2.json").evaluation().get().job()).isPresent();
    }

    @Test
    void finishingAtOnceGivesTheSampleTube() {
        Ui.window("Welcome");
        Ui.press("welcome.open");
        Ui.find("the file chooser", JFileChooser.class, _ -> true);
        Ui.press("Cancel");
        Ui.press("welcome.new");
        Ui.press("Finish");
        CaseSession session = opened("Axial-crush-6060-T5-tube.json");
        awaitLabel("mesh.size", "2 mm");
        Ui.screenshot("start-finished");
        assertThat(session.path()).hasContent(Draft.DEFAULT.text(folder));
        assertThat(session.evaluation().get().job()).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void theWizardChecksAsOneTypesAndKeepsTheUnits(String theme) {
        use(theme);
        Ui.menu("File", "New Test");
        awaitLabel("wizard.verdict", "Ready to run: 2,100 elements");
        awaitPreview();
        Ui.screenshot("start-kind-" + theme);

        Ui.press("Next >");
        Ui.type("wizard.round-tube.wall", "25");
        Ui.awaitText("wizard.findings", "leaves no hole");
        assertThat(canPress("Next >") || canPress("Finish")).isFalse();
        Ui.screenshot("start-fault-" + theme);
        Ui.type("wizard.round-tube.wall", "1,2 mm");
        Ui.type("wizard.round-tube.length", "2 in");
        awaitLabel("wizard.verdict", "Ready");
        Ui.screenshot("start-specimen-" + theme);

        Ui.press("Next >");
        chooseMaterial("304L");
        Ui.awaitText("wizard.findings", "304L");
        Ui.screenshot("start-material-" + theme);

        Ui.press("Next >");
        Ui.awaitText("wizard.test.stroke", "30.5 mm");
        Ui.type("wizard.test.friction", "0,15");
        Ui.screenshot("start-loading-" + theme);

        Ui.press("Next >");
        Ui.type("wizard.title", "<html>Prüfkörper 試験");
        Ui.type("wizard.folder", SAMPLES.resolve("ring.json").toString());
        Ui.awaitText("wizard.findings", "is not a folder");
        assertThat(canPress("Finish")).isFalse();
        Ui.type("wizard.folder", folder.resolve("new").toString());
        Ui.awaitText("wizard.file", "html-Pr");
        Ui.screenshot("start-name-" + theme);
        Ui.press("Finish");
        CaseSession session = opened("new");
        assertThat(session.text().get())
                .contains("<html>Prüfkörper 試験", "\"1,2 mm\"", "\"2 in\"", "\"304L\"", "\"friction\": 0.15");
        assertThat(session.evaluation().get().job()).isPresent();
        assertThat(STORED.get("casesFolder", ""))
                .isEqualTo(folder.resolve("new").toString());
    }

    @Test
    void theSuggestionsFollowTheKindAndTheShapeAndCancellingWritesNothing() {
        Ui.menu("File", "New Test");
        Ui.press("wizard.kind.SIDEWAYS_PRESS");
        Ui.awaitText("wizard.findings", "mild steel");
        awaitPreview();
        Ui.screenshot("start-sideways");
        Ui.press("wizard.kind.CUSTOM");
        Ui.press("Next >");
        Ui.choose("wizard.shape", "Box");
        Ui.type("wizard.box.size", "10 10 10");
        awaitLabel("wizard.verdict", "0.0027 kg");
        Ui.choose("wizard.shape", "Can");
        Ui.awaitText("wizard.can.length", "80 mm");
        Ui.screenshot("start-can");
        Ui.press("Cancel");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theWizardTakesAMeshFileInItsUnit() throws IOException {
        Ui.menu("File", "New Test");
        Ui.press("Next >");
        Ui.choose("wizard.shape", "Mesh file");
        Ui.awaitText("wizard.findings", "no mesh yet");
        Ui.type(
                "meshFile.path",
                Files.writeString(folder.resolve("notes.msh"), "notes").toString());
        Ui.awaitText("meshFile.status", "Gmsh");
        Ui.type(
                "meshFile.path",
                Files.writeString(folder.resolve("corner.msh"), CORNER).toString());
        Ui.awaitText("meshFile.size", "10 mm × 20 mm × 30 mm");
        Ui.choose("meshFile.unit", "cm");
        awaitLabel("wizard.verdict", "2.7 kg");
        Ui.screenshot("start-file");
        Ui.press("Finish");
        assertThat(opened("Axial-crush-6060-T5-corner.json").text().get())
                .contains("\"path\": \"corner.msh\", \"unit\": \"cm\"", "\"stroke\": \"90 mm\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void aCatalogueMaterialIsCopiedAssignedAndDrawn(String theme) throws IOException {
        use(theme);
        CaseSession session = openTube("materials.6060-T5");
        awaitLabel("material.mark", "Unverified");
        assertThat(peakStress()).isCloseTo(300e6, withinPercentage(0.5));
        Ui.screenshot("start-curve-" + theme);

        if (theme.equals("dark")) {
            Ui.press("material.catalogue");
        } else {
            Ui.menu("Edit", "Add Material from Catalogue");
        }
        chooseMaterial("42CrMo4");
        Ui.screenshot("start-catalogue-" + theme);
        Ui.press("catalogue.add");
        awaitLabel("material.mark", "Verified");
        assertThat(peakStress()).isCloseTo(806e6 + 614e6, withinPercentage(0.5));
        assertThat(value(session, "parts.tube.material")).hasValue(new Node.Text("42CrMo4"));
        Ui.run(() -> session.undoRedo().undo());
        assertThat(session.text().get()).isEqualTo(Draft.DEFAULT.text(folder));
    }

    @Test
    void theMeshPanelStepsTheSizeAndEachStepCanBeUndone() throws IOException {
        CaseSession session = openTube("parts.tube");
        awaitLabel("mesh.elements", "2,100 solid-shell hexahedra");
        awaitLabel("mesh.nodes", "4,320 nodes; mass 0.034");
        Ui.screenshot("start-mesh");
        Ui.press("mesh.coarser");
        awaitLabel("mesh.elements", "1,344");
        Ui.press("mesh.automatic");
        awaitLabel("mesh.size", "1.746 mm, automatic");
        Ui.press("mesh.finer");
        assertThat(value(session, "parts.tube.mesh.size")).hasValue(new Node.Text("1.5 mm"));
        Ui.run(() -> Workbench.get().units.set(UnitSystem.US));
        awaitLabel("mesh.size", "0.05906 in");
        for (int step = 0; step < 3; step++) {
            Ui.run(() -> session.undoRedo().undo());
        }
        assertThat(session.text().get()).isEqualTo(Draft.DEFAULT.text(folder));
    }

    @Test
    void aMeshIsImportedAsAPart() throws IOException {
        CaseSession session = openTube("parts");
        Ui.menu("File", "Import Mesh");
        Ui.type(
                "meshFile.path",
                Files.writeString(folder.resolve("corner.msh"), CORNER).toString());
        Ui.awaitText("meshFile.size", "30 mm");
        Ui.screenshot("start-import");
        Ui.press("import.accept");
        awaitLabel("mesh.nodes", "10 nodes; mass 0.0027 kg");
        assertThat(value(session, "parts.corner.shape.unit")).hasValue(new Node.Text("mm"));
        assertThat(canPress("Finer")).isFalse();
    }

    private CaseSession openTube(String key) throws IOException {
        CaseSession session = Ui.open(Files.writeString(folder.resolve("tube.json"), Draft.DEFAULT.text(folder)));
        Ui.window("CaseProperties");
        Ui.run(() -> Workbench.get().selectedKey.set(key));
        return session;
    }

    private CaseSession opened(String place) {
        return Ui.checked(Ui.await(
                place,
                () -> Workbench.get()
                        .activeCase
                        .get()
                        .filter(session -> session.path().startsWith(folder.resolve(place)))));
    }

    private static void use(String theme) {
        Ui.run(() -> Workbench.get().dark.set(theme.equals("dark")));
    }

    private static Optional<Node> value(CaseSession session, String key) {
        return Ui.get(() -> session.json().orElseThrow().root().find(key));
    }

    private static double peakStress() {
        ChartView chart = Ui.find("material.curve", ChartView.class);
        double[] stresses =
                Ui.get(chart::graph).orElseThrow().lines().getFirst().y();
        return stresses[stresses.length - 1];
    }

    private static void chooseMaterial(String name) {
        JList<?> list = Ui.find("catalogue.list", JList.class);
        Ui.run(() -> list.setSelectedValue(Catalogue.named(name), true));
    }

    /** Waits for the orange of the ram's arrow. */
    private static void awaitPreview() {
        JPanel preview = Ui.find("wizard.preview", JPanel.class);
        Ui.waitFor("the preview", () -> {
            BufferedImage image = Ui.pixels(preview);
            return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                            .mapToObj(Color::new)
                            .filter(colour -> colour.getRed() > colour.getBlue() + 100 && colour.getGreen() > 110)
                            .count()
                    > 150;
        });
    }

    private static boolean canPress(String text) {
        return Ui.get(Ui.find(text, AbstractButton.class, button -> text.equals(button.getText()))::isEnabled);
    }

    private static void awaitLabel(String name, String text) {
        Ui.find(
                name + " to say " + text,
                JLabel.class,
                label -> name.equals(label.getName()) && label.getText().contains(text));
    }

    /** How many colours show in the upper half of a card, where it has its picture. */
    private static long shadesAtTheTop(Component component) {
        BufferedImage image = Ui.pixels(component);
        int width = image.getWidth();
        return IntStream.of(image.getRGB(0, 0, width, image.getHeight() / 2, null, 0, width))
                .distinct()
                .count();
    }
}
