package org.crumple.application.ui;

import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.crumple.workbench.Workbench;
import org.openide.nodes.Node;

/** Drives the property sheet. A row is known by its dotted key. */
final class Sheet {
    private Sheet() {}

    /** Selects an entry of the active case, so that the sheet shows it. */
    static void select(String key) {
        Ui.run(() -> Workbench.get().selectedKey.set(key));
    }

    static JTable table() {
        return Ui.showing(Ui.find("propertySheet", JComponent.class), JTable.class)
                .getFirst();
    }

    static Optional<Integer> rowOf(String key) {
        return Ui.showing(Ui.mainWindow(), JTable.class).stream()
                .flatMap(table -> IntStream.range(0, table.getRowCount())
                        .filter(row -> table.getValueAt(row, 0) instanceof Node.Property<?> property
                                && property.getName().equals(key))
                        .boxed())
                .findFirst();
    }

    static Object shown(String key) {
        int row = Ui.await(key, () -> rowOf(key));
        return Ui.get(() -> ((Node.Property<?>) table().getValueAt(row, 0)).getValue());
    }

    static Rectangle cellOf(String key) {
        int row = Ui.await(key, () -> rowOf(key));
        Ui.settle();
        Rectangle cell = Ui.get(() -> table().getCellRect(row, 1, false));
        Ui.run(() -> table().scrollRectToVisible(cell));
        return cell;
    }

    static void type(String key, String text) {
        startTyping(key, text);
        Ui.keys(KeyEvent.VK_ENTER);
    }

    static void startTyping(String key, String text) {
        Rectangle cell = cellOf(key);
        Ui.click(table(), cell.x + 20, cell.y + cell.height / 2, 1);
        JTextField field = Ui.await(
                "the field",
                () -> Ui.showing(table(), JTextField.class).stream()
                        .filter(JTextField::hasFocus)
                        .findFirst());
        Ui.run(() -> field.setText(text));
    }
}
