package org.crumple.application.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.datatransfer.StringSelection;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import org.crumple.cases.file.RecoveryCopies;
import org.crumple.cases.file.Templates;
import org.crumple.core.units.UnitSystem;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netbeans.api.actions.Savable;

@UiTest
class EditingTest {
    private static final String PRESS = Templates.text("press").replace("\"size\": \"2 mm\"", "\"size\": \"4 mm\"");

    @TempDir
    Path folder;

    @Test
    void editsUndoesSavesAndReopens() throws IOException {
        String saved = "\uFEFF" + PRESS.replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("ring.json"), saved, StandardCharsets.UTF_16LE);
        CaseSession session = Ui.open(file);
        JTree tree = Ui.find("caseTree", JTree.class);
        Rectangle row = Ui.await(
                "the part's node",
                () -> IntStream.range(0, tree.getRowCount())
                        .filter(index -> tree.getPathForRow(index)
                                .getLastPathComponent()
                                .toString()
                                .equals("ring"))
                        .mapToObj(tree::getRowBounds)
                        .reduce((_, last) -> last));
        Ui.click(tree, row.x + 30, row.y + 8, 1);
        Ui.waitFor("the selection", () -> Workbench.get().selectedKey.get().equals("parts.ring"));

        Sheet.type("parts.ring.shape.outerDiameter", "2 in");
        Ui.waitFor("the edit", () -> session.text().get().equals(PRESS.replace("50 mm", "2 in")));
        assertThat(Sheet.shown("parts.ring.shape.outerDiameter")).isEqualTo("50.8 mm");
        Sheet.type("parts.ring.shape.wall", "3 kg");
        assertThat(Ui.find("propertyNotice", JTextArea.class).getText()).contains("not of length");
        Ui.screenshot("editing-part");
        Sheet.type("parts.ring.shape.wall", "1,5");
        Ui.waitFor("the edit", () -> session.text().get().contains("\"wall\": \"1,5 mm\""));

        Ui.window("Findings");
        Ui.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        Ui.waitFor("the undo", () -> session.text().get().equals(PRESS.replace("50 mm", "2 in")));
        assertThat(Savable.REGISTRY.lookupAll(Savable.class))
                .anyMatch(unsaved -> unsaved.toString().equals("ring.json"));
        Ui.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
        Ui.waitFor("the save", () -> !session.isModified());
        assertThat(file).hasBinaryContent(saved.replace("50 mm", "2 in").getBytes(StandardCharsets.UTF_16LE));

        Ui.menu("File", "Close Case");
        Ui.menu("File", "Open Recent", "ring.json");
        assertThat(Workbench.get().activeCase.get().orElseThrow()).isNotSameAs(session);
        Ui.run(() -> Workbench.get().units.set(UnitSystem.US));
        Sheet.select("parts.ring");
        assertThat(Sheet.shown("parts.ring.shape.outerDiameter")).isEqualTo("2 in");
    }

    @Test
    void buildsACustomTest() throws IOException {
        CaseSession session = open(PRESS);
        Ui.menu("Edit", "Add", "Convert");
        Ui.menu("Edit", "Add", "Probe", "Force");
        Ui.menu("Edit", "Add", "Load", "Gravity");
        Ui.menu("Edit", "Duplicate");
        Ui.waitFor("the copy", () -> Workbench.get().selectedKey.get().equals("test.loads.gravity 2"));
        Ui.menu("Edit", "Delete");
        Ui.screenshot("editing-collection");
        Sheet.select("test.tools.ram");
        Ui.menu("Edit", "Rename");
        JTextField name =
                Ui.find("the name", JTextField.class, field -> field.getText().equals("ram"));
        Ui.run(() -> name.setText("<html><b>試験"));
        Ui.press("OK");
        Ui.waitFor("the new name", () -> session.text().get().contains("\"tool\": \"<html><b>試験\""));
        assertThat(Ui.checked(session)
                        .evaluation()
                        .get()
                        .job()
                        .orElseThrow()
                        .assembly()
                        .setup()
                        .loads())
                .containsOnlyKeys("gravity");
        Ui.run(() -> Workbench.get().dark.set(true));
        assertThat(Sheet.shown("test.tools.<html><b>試験.motion.travel")).isEqualTo("15 mm");
        Ui.screenshot("editing-custom-dark");
    }

    @Test
    void picksFromLists() throws IOException {
        CaseSession session = open(PRESS);
        Sheet.select("parts.ring");
        pick("parts.ring.shape.type", "square-tube");
        Ui.waitFor("the new shape", () -> session.text().get().contains("\"outerWidth\": \"50 mm\""));
        Rectangle tick = Sheet.cellOf("parts.ring.shape.trigger");
        Ui.click(Sheet.table(), tick.x + 10, tick.y + tick.height / 2, 1);
        assertThat(Sheet.shown("parts.ring.shape.trigger.height")).isEqualTo("5 mm");
        assertThat(Ui.checked(session).evaluation().get().job()).isPresent();
        Sheet.type("parts.ring.mesh.size", "");
        Ui.waitFor("the default", () -> session.text().get().contains("\"mesh\": {}"));

        Sheet.select("test");
        pick("test.unload", "(true if cycles is above 1 or there is a recovery)");
        Ui.waitFor("the default", () -> !session.text().get().contains("unload"));
        Rectangle cell = Sheet.cellOf("test.symmetry");
        Ui.click(Sheet.table(), cell.x + cell.width - 6, cell.y + cell.height / 2, 1);
        Ui.press("y");
        Ui.screenshot("editing-list");
        Ui.press("OK");
        Ui.waitFor("the list", () -> session.text().get().contains("\"symmetry\": [\"y\"]"));
    }

    @Test
    void aCommandTakesWhatIsStillBeingTyped() throws IOException {
        CaseSession session = open(PRESS);
        Sheet.select("test");
        Sheet.startTyping("test.stroke", "4");
        Ui.run(() -> session.edit("test", json -> json.with("title", "\"Checked while typing\"")));
        Ui.checked(session);
        Ui.settle();
        Ui.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
        Ui.waitFor("the save", () -> Files.readString(session.path()).contains("\"stroke\": \"4 mm\""));
        Sheet.startTyping("test.stroke", "5");
        Ui.click(Ui.find("entryEditText", JButton.class), 8, 8, 1);
        Ui.find("the text", JTextArea.class, text -> text.getText().contains("\"stroke\": \"5 mm\""));
    }

    @Test
    void pastesATable() throws IOException {
        CaseSession session = open(PRESS);
        Sheet.select("materials.steel");
        Rectangle cell = Sheet.cellOf("materials.steel.hardening.stress");
        Ui.click(Sheet.table(), cell.x + cell.width - 6, cell.y + cell.height / 2, 1);
        JTable table = Ui.find("pointTable", JTable.class);
        Ui.run(() -> table.getToolkit()
                .getSystemClipboard()
                .setContents(new StringSelection("strain\tstress [ksi]\n0\t30\n0,5\t25\n"), null));
        Ui.press("Paste");
        Ui.press("OK");
        JLabel refusal = Ui.find(
                "the refusal",
                JLabel.class,
                label -> String.valueOf(label.getText()).contains("stress falls to"));
        Ui.screenshot("editing-table");
        Ui.run(() -> SwingUtilities.getWindowAncestor(refusal).dispose());
        Ui.run(() -> table.setValueAt("45 ksi", 1, 1));
        Ui.press("OK");
        Ui.waitFor("the table", () -> !table.isShowing());
        assertThat(session.text().get()).contains("\"plasticStrain\": [0, 0.5], \"stress\": \"30 45 ksi\"");
    }

    @Test
    void aFindingLeadsToItsProperty() throws IOException {
        CaseSession session = open(PRESS);
        Ui.run(() -> session.edit("test", json -> json.with("parts.ring.mesh.size", "\"-1 mm\"")));
        Ui.window("Findings");
        JTable findings = Ui.find("findings", JTable.class);
        Ui.waitFor("the error", () -> findings.getValueAt(0, 0).toString().contains("out of range"));
        Ui.click(findings, 60, 8, 2);
        Ui.waitFor(
                "the row",
                () -> Sheet.rowOf("parts.ring.mesh.size")
                        .equals(Optional.of(Sheet.table().getSelectedRow())));
        Ui.screenshot("editing-finding");
    }

    @Test
    void mendsADamagedCase() throws Exception {
        CaseSession session = open(PRESS.replace("\"15 mm\",", "\"15 mm\""));
        assertThat(Ui.find("caseTextNotice", JTextArea.class).getText()).startsWith("Line 35: Expected a comma");
        JTextArea text = Ui.find("caseText", JTextArea.class);
        Ui.waitFor("the caret", () -> text.getLineOfOffset(text.getCaretPosition()) == 34);
        Ui.screenshot("editing-damaged");
        Ui.run(() -> text.insert(",", text.getLineEndOffset(33) - 1));
        assertThat(Ui.checked(session).evaluation().get().job()).isPresent();
        assertThat(session.text().get()).isEqualTo(PRESS);
    }

    @Test
    void followsTheFileOnDisk() throws IOException {
        CaseSession session = open(PRESS);
        Files.writeString(session.path(), PRESS.replace("15 mm", "9 mm"));
        Ui.waitFor("the reload", () -> session.text().get().contains("9 mm") && !session.isModified());
        Ui.run(() -> session.edit("test", json -> json.with("title", "\"Mine\"")));
        Files.writeString(session.path(), PRESS);
        Ui.press("Keep My Edits");
        Ui.menu("File", "Save");
        assertThat(session.path()).content().contains("Mine", "9 mm");
    }

    @Test
    void aReadOnlyFileIsSavedElsewhere() throws IOException {
        CaseSession session = open(PRESS);
        assertThat(session.path().toFile().setReadOnly()).isTrue();
        Ui.run(() -> session.edit("test", json -> json.with("title", "\"Mine\"")));
        Ui.menu("File", "Save");
        assertThat(Ui.find("prompt", JLabel.class).getText()).contains("The file is read-only.");
        Ui.screenshot("editing-read-only");
        Ui.press("Save As...");
        Ui.chooseFile(folder.resolve("copy"));
        Ui.waitFor(
                "the copy",
                () -> Workbench.get().activeCase.get().orElseThrow().path().endsWith("copy.json"));
        assertThat(folder.resolve("copy.json")).content().contains("Mine");
        assertThat(session.path()).hasContent(PRESS);
    }

    @Test
    void asksBeforeLeavingUnsavedEdits() throws IOException {
        CaseSession session = open(PRESS);
        Ui.run(() -> session.edit("test", json -> json.with("title", "\"Mine\"")));
        Ui.menu("File", "Exit");
        Ui.find("the question", JButton.class, button -> "Discard All".equals(button.getText()));
        Ui.press("Cancel");
        Ui.menu("File", "Close Case");
        Ui.press("Cancel");
        assertThat(Workbench.get().activeCase.get()).contains(session);
        assertThat(session.path()).hasContent(PRESS);
    }

    @Test
    void recoversUnsavedEdits() throws IOException {
        RecoveryCopies copies = new RecoveryCopies(Path.of(System.getProperty("netbeans.user"), "var/recovery"));
        Path file = Files.writeString(folder.resolve("crashed.json"), PRESS).toRealPath();
        copies.keep(file, PRESS.replace("15 mm", "7 mm"));
        Ui.menu("File", "Open...");
        Ui.chooseFile(file);
        CaseSession session = Ui.await(
                "the case",
                () -> Workbench.get()
                        .activeCase
                        .get()
                        .filter(open -> open.path().equals(file)));
        assertThat(session.text().get()).contains("7 mm");
        Ui.run(() -> session.edit("test", json -> json.with("title", "\"Mine\"")));
        Ui.waitFor(
                "the recovery copy",
                () -> copies.find(file).equals(Optional.of(session.text().get())));
        Ui.menu("Edit", "Undo");
        Ui.menu("Edit", "Undo");
        Ui.waitFor("the copy to go", () -> copies.find(file).isEmpty());
        assertThat(session.text().get()).isEqualTo(PRESS);
    }

    private CaseSession open(String text) throws IOException {
        return Ui.open(Files.writeString(folder.resolve("case.json"), text));
    }

    private static void pick(String path, String choice) {
        Rectangle cell = Sheet.cellOf(path);
        Ui.click(Sheet.table(), cell.x + 20, cell.y + cell.height / 2, 1);
        JList<?> list = Ui.find(
                "the choices",
                JList.class,
                shown -> SwingUtilities.getAncestorOfClass(JPopupMenu.class, shown) != null);
        Rectangle item = Ui.get(() -> IntStream.range(0, list.getModel().getSize())
                .filter(index -> list.getModel().getElementAt(index).equals(choice))
                .mapToObj(index -> list.getCellBounds(index, index))
                .findFirst()
                .orElseThrow());
        Ui.click(list, item.x + 10, item.y + item.height / 2, 1);
    }
}
