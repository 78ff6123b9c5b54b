package org.crumple.application.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Component;
import java.awt.Dialog;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.draft.Draft;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.cases.json.JsonText;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.Meshes;
import org.crumple.meshing.quality.MeshQuality;
import org.crumple.meshing.quality.Metric;
import org.crumple.render.stage.Highlight;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Workbench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.windows.WindowManager;

/** Bringing in meshes and decks, and the Mesh window. */
@UiTest
class MeshingTest {
    /** A block of 10 by 20 by 30 that has lost half of its top. */
    private static final String HOLED_BLOCK = """
            v 0 0 0
            v 10 0 0
            v 10 20 0
            v 0 20 0
            v 0 0 30
            v 10 0 30
            v 10 20 30
            v 0 20 30
            f 1 4 3 2
            f 1 2 6 5
            f 2 3 7 6
            f 3 4 8 7
            f 4 1 5 8
            f 5 6 7
            """;

    private static final String CUBE_DECK = """
            *NODE, NSET=ALL
            1, 0, 0, 0
            2, 10, 0, 0
            3, 10, 10, 0
            4, 0, 10, 0
            5, 0, 0, 10
            6, 10, 0, 10
            7, 10, 10, 10
            8, 0, 10, 10
            *ELEMENT, TYPE=C3D8R, ELSET=CUBE
            1, 1, 2, 3, 4, 5, 6, 7, 8
            *NSET, NSET=BASE
            1, 2, 3, 4
            *NSET, NSET=TOP
            5, 6, 7, 8
            *MATERIAL, NAME=STEEL
            *ELASTIC
            210000, 0.3
            *DENSITY
            7.85e-9
            *SOLID SECTION, ELSET=CUBE, MATERIAL=STEEL
            *BOUNDARY
            BASE, 1, 3
            *STEP, NLGEOM
            *STATIC
            *BOUNDARY
            TOP, 3, 3, -0.01
            *NODE PRINT, NSET=TOP
            U
            *END STEP
            """;

    @TempDir
    Path folder;

    @AfterEach
    void closeTheWindow() {
        Ui.run(() -> WindowManager.getDefault().findTopComponent("Mesh").close());
    }

    @Test
    void aDroppedSurfaceIsRepairedFilledPlacedAndJudged() throws IOException {
        CaseSession session = openTube();
        Ui.drop(Files.writeString(folder.resolve("block.obj"), HOLED_BLOCK), View.canvas());
        Ui.awaitText("meshFile.size", "10 mm × 20 mm × 30 mm");
        Ui.awaitText("import.faults", "1 hole");
        Ui.type("meshFile.elementSize", "6");
        Ui.awaitText("import.outcome", "open");
        assertThat(Ui.get(Ui.find("import.accept", JButton.class)::isEnabled)).isFalse();
        Ui.screenshot("mesh-holed");
        Ui.press("import.repair");
        Ui.awaitText("import.outcome", "elements and");
        Ui.screenshot("mesh-import");
        Ui.press("import.accept");
        Ui.waitFor("the part", session::isModified);
        assertThat(folder.resolve("block.obj")).hasContent(HOLED_BLOCK);
        assertThat(Meshes.volume(block(session))).isCloseTo(6e-6, withinPercentage(2));

        // It lies across the tube's wall, and can be moved all the same.
        assertThat(session.evaluation().get().job()).isEmpty();
        Ui.press("mesh.more");
        tab("Place");
        Ui.press("place.turn.y");
        Ui.press("place.mirror.x");
        Ui.press("place.stand");
        Ui.type("place.distance", "4 cm");
        Ui.press("place.move.x");
        Ui.awaitText("place.reach", "x from 25 mm to 55 mm");
        Bounds bounds = Bounds.of(block(session).coordinates());
        assertThat(new double[] {bounds.min().z(), bounds.max().z()})
                .containsExactly(new double[] {0, 0.01}, within(1e-9));
        assertThat(session.evaluation().get().job()).isPresent();
        Ui.waitFor("the viewport to show it selected", () -> bluePixels() > 2000);
        Ui.screenshot("mesh-place");

        tab("Quality");
        int selectedBefore = bluePixels();
        select("quality.bars", "");
        Highlight.Elements worst =
                (Highlight.Elements) Workbench.get().highlight.get().orElseThrow();
        assertThat(worst.elements().stream())
                .contains(MeshQuality.of(block(session))
                        .worst(Metric.JACOBIAN, 1)
                        .getFirst()
                        .cell())
                .hasSizeLessThan(block(session).elementCount());
        Ui.waitFor("the viewport to pick them out", () -> bluePixels() > 0 && bluePixels() < 0.8 * selectedBefore);
        Ui.screenshot("mesh-quality");
    }

    @Test
    void setsAreShownAddedRenamedAndDeleted() throws IOException {
        CaseSession session = openTube();
        Ui.run(() -> Workbench.get().dark.set(true));
        Ui.window("Mesh");
        tab("Sets");
        select("sets.list", "tube.top");
        Highlight.Nodes top = (Highlight.Nodes) Workbench.get().highlight.get().orElseThrow();
        assertThat(IntStream.of(top.nodes())
                        .mapToDouble(node -> top.mesh().node(node).z()))
                .allSatisfy(height -> assertThat(height).isCloseTo(0.07, within(1e-9)));
        assertThat(Ui.get(Ui.find("sets.rename", JButton.class)::isEnabled)).isFalse();

        Ui.press("sets.add");
        Ui.press("Plane");
        Ui.press("sets.rename");
        JTextField name = Ui.find(
                "the name", JTextField.class, field -> SwingUtilities.getWindowAncestor(field) instanceof Dialog);
        Ui.run(() -> name.setText("rim"));
        Ui.press("OK");
        Ui.waitFor("the new name", () -> session.text().get().contains("\"rim\""));
        assertThat(assembly(session).set("rim").nodes()).isEqualTo(top.nodes());
        select("sets.list", "rim  (" + top.nodes().length);
        Ui.screenshot("mesh-sets");
        Ui.press("sets.delete");
        assertThat(assembly(session).sets()).doesNotContainKey("rim");
    }

    @Test
    void meshingThatIsCancelledOrFailsKeepsTheEdit() throws IOException {
        CaseSession session = openTube();
        int elements = assembly(session).part("tube").elementCount();
        Ui.window("Mesh");
        JTextField size = Ui.find("meshWindow.size", JTextField.class);
        JButton meshing = Ui.find("meshWindow.meshing", JButton.class);
        Ui.run(() -> {
            size.setText("8");
            size.postActionEvent();
            meshing.doClick(0);
        });
        assertThat(session.evaluation().get().findings().getFirst().message()).contains("cancelled");
        assertThat(session.text().get()).contains("\"8 mm\"");
        Ui.press("Mesh Again");
        assertThat(assembly(session).part("tube").elementCount()).isLessThan(elements);

        Ui.run(() -> {
            size.setText("0.001");
            size.postActionEvent();
        });
        assertThat(Ui.checked(session).evaluation().get().assembly()).isEmpty();
        assertThat(session.text().get()).contains("\"0.001 mm\"");
    }

    @Test
    void aMeshBecomesAToolOfAPress() throws IOException {
        CaseSession session = openTube();
        Ui.menu("File", "Import Mesh");
        Ui.type(
                "meshFile.path",
                Files.writeString(folder.resolve("cube.inp"), CUBE_DECK).toString());
        Ui.awaitText("import.counts", "8 nodes, 1 hex8");
        Ui.awaitText("import.sets", "BASE");
        Ui.choose("import.role", "A rigid tool");
        Ui.press("import.accept");
        Ui.waitFor("the tool", session::isModified);
        assertThat(Meshes.volume(assembly(session).solidTool("cube"))).isCloseTo(1e-6, withinPercentage(1e-6));
        assertThat(assembly(session).setup().tools()).hasSize(3);
    }

    @Test
    void aDeckBecomesACaseInTheUnitsThatAreChosen() throws IOException {
        Path deck = folder.resolve("cube.inp");
        Files.writeString(deck, CUBE_DECK.replace("*DENSITY", "*CREEP\n1e-10, 5, 0\n*DENSITY"));
        Ui.drop(deck, Ui.window("Findings"));
        Ui.awaitText("deck.report", "CREEP");
        assertThat(Ui.get(Ui.find("deck.accept", JButton.class)::isEnabled)).isFalse();
        Ui.screenshot("deck-refused");
        Ui.press("Cancel");

        Files.writeString(deck, CUBE_DECK);
        Path taken = Files.writeString(folder.resolve("cube.json"), "mine");
        Ui.menu("File", "Open...");
        Ui.chooseFile(deck);
        Ui.awaitText("deck.reason", "mm-t-s, inferred");
        Ui.awaitText("deck.report", "*ELASTIC");
        Ui.screenshot("deck");
        Ui.choose("deck.units", "in-lbf-s");
        Ui.awaitText("deck.reason", "as given");
        Ui.press("deck.accept");
        CaseSession session = Ui.active(folder.toRealPath().resolve("cube-2.json"));
        Mesh cube = assembly(session).parts().values().iterator().next();
        assertThat(Bounds.of(cube.coordinates()).size().z()).isCloseTo(0.254, within(1e-9));
        assertThat(taken).hasContent("mine");
        View.awaitText("1 element");
        Ui.screenshot("deck-open");
    }

    @Test
    void everyShapeCanBeAddedAndHasItsRowsInTheSheet() throws IOException {
        CaseSession session = openTube();
        Ui.window("CaseProperties");
        JsonText tube = Ui.get(session::json).orElseThrow();
        for (String shape : CaseEdits.kindsIn(CaseEdits.slot(tube, "parts"))) {
            CaseEdits.Made made = CaseEdits.add(tube, "parts", shape);
            Ui.run(() -> session.edit("addition", _ -> made.json()));
            Sheet.select(made.path());
            assertThat(Sheet.shown(made.path() + ".shape.type")).isEqualTo(shape);
        }
    }

    private CaseSession openTube() throws IOException {
        return Ui.open(Files.writeString(
                folder.resolve("tube.json"),
                Draft.DEFAULT.typing("round-tube.mesh.size", "5 mm").text(folder)));
    }

    private static Assembly assembly(CaseSession session) {
        return Ui.checked(session).evaluation().get().assembly().orElseThrow();
    }

    private static Mesh block(CaseSession session) {
        return assembly(session).part("block-repaired");
    }

    private static void tab(String title) {
        JTabbedPane tabs = Ui.find("meshWindow.tabs", JTabbedPane.class);
        Ui.run(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
    }

    /** Selects the first row that starts with a text, once there is one. */
    private static void select(String name, String start) {
        JList<?> list = Ui.find(name, JList.class);
        int row = Ui.await(
                name + " to list " + start,
                () -> IntStream.range(0, list.getModel().getSize())
                        .filter(at ->
                                list.getModel().getElementAt(at).toString().startsWith(start))
                        .boxed()
                        .findFirst());
        Ui.run(() -> list.setSelectedIndex(row));
    }

    /** How much of the viewport has the colour of a selection. */
    private static int bluePixels() {
        Component canvas = View.canvas();
        BufferedImage picture = Ui.pixels(canvas);
        return (int)
                IntStream.of(picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                        .filter(rgb -> (rgb & 0xFF) - ((rgb >> 16) & 0xFF) > 90)
                        .count();
    }
}
