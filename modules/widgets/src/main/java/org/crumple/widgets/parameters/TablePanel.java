package org.crumple.widgets.parameters;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.ActionEvent;
import java.beans.PropertyVetoException;
import java.io.IOException;
import javax.swing.AbstractAction;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.cases.edit.PointTable;
import org.crumple.core.findings.InputException;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Workbench;
import org.openide.explorer.propertysheet.PropertyEnv;
import org.openide.util.NbBundle.Messages;

/** Edits the paired lists of an object side by side, in the dialog that the property sheet opens. */
final class TablePanel extends JPanel {
    private final PointTable points;
    private final Model model = new Model();
    private final JTable table;
    private final Notice notice = new Notice("tableNotice");

    @Messages({
        "insertRow=Insert Row",
        "removeRows=Remove Rows",
        "paste=Paste",
        "badCell=The last entry was not taken. The reason is below the table.",
        "editTable=edit of the table",
        "pasteHelp=Paste columns copied from a spreadsheet. A heading may give the unit, as in \"stress [ksi]\"."
    })
    TablePanel(CaseSession session, String path, PropertyEnv dialog) {
        super(new BorderLayout(0, 8));
        points = new PointTable(
                CaseEdits.slot(session.json().orElseThrow(), path),
                Workbench.get().units.get());
        table = new JTable(model);
        table.setName("pointTable");
        table.setCellSelectionEnabled(true);
        table.setShowGrid(true);
        table.setFillsViewportHeight(true);
        table.getTableHeader().setReorderingAllowed(false);
        table.setPreferredScrollableViewportSize(new java.awt.Dimension(380, 260));
        table.putClientProperty("terminateEditOnFocusLost", true);
        DefaultTableCellRenderer numbers = new DefaultTableCellRenderer();
        numbers.putClientProperty("html.disable", true);
        numbers.setHorizontalAlignment(SwingConstants.TRAILING);
        table.setDefaultRenderer(Object.class, numbers);
        table.getActionMap().put("paste", new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                change(TablePanel.this::paste);
            }
        });

        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEADING, 4, 0));
        buttons.add(button(Bundle.insertRow(), () -> points.insertRow(Math.max(table.getSelectedRow(), 0))));
        buttons.add(button(Bundle.removeRows(), this::removeRows));
        JButton paste = button(Bundle.paste(), this::paste);
        paste.setToolTipText(Wording.toolTip(Bundle.pasteHelp()));
        buttons.add(paste);
        setBorder(BorderFactory.createEmptyBorder(10, 10, 0, 10));
        add(buttons, BorderLayout.NORTH);
        add(new JScrollPane(table), BorderLayout.CENTER);
        add(notice, BorderLayout.SOUTH);

        dialog.setState(PropertyEnv.STATE_NEEDS_VALIDATION);
        dialog.addVetoableChangeListener(change -> {
            try {
                if (PropertyEnv.STATE_VALID.equals(change.getNewValue())) {
                    if (!finishCell()) {
                        throw new PropertyVetoException(Bundle.badCell(), change);
                    }
                    session.edit(Bundle.editTable(), points::applyTo);
                }
            } catch (InputException refusal) {
                throw new PropertyVetoException(Wording.of(refusal), change);
            }
        });
    }

    private JButton button(String text, Runnable action) {
        JButton button = new JButton(text);
        button.setFocusable(false);
        button.addActionListener(_ -> change(action));
        return button;
    }

    private void change(Runnable action) {
        if (finishCell() && attempt(action)) {
            model.fireTableDataChanged();
        }
    }

    private boolean finishCell() {
        return !table.isEditing() || (table.getCellEditor().stopCellEditing() && !notice.isVisible());
    }

    private boolean attempt(Runnable action) {
        try {
            action.run();
            notice.tell("");
            return true;
        } catch (InputException refusal) {
            notice.tell(Wording.of(refusal));
            return false;
        }
    }

    private void removeRows() {
        int[] rows = table.getSelectedRows();
        for (int index = rows.length - 1; index >= 0; index--) {
            points.removeRow(rows[index]);
        }
    }

    @Messages({"noText=The clipboard holds no text.", "noTextRemedy=Copy the cells in the spreadsheet first."})
    private void paste() {
        try {
            String text = (String) getToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
            points.paste(Math.max(table.getSelectedRow(), 0), Math.max(table.getSelectedColumn(), 0), text);
        } catch (UnsupportedFlavorException | IOException | IllegalStateException unavailable) {
            throw new InputException(Bundle.noText(), Bundle.noTextRemedy());
        }
    }

    /** It ends with a blank row, in which typing adds a point. */
    private final class Model extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return points.rowCount() + 1;
        }

        @Override
        public int getColumnCount() {
            return points.columns().size();
        }

        @Override
        public String getColumnName(int column) {
            String symbol = points.unit(column).symbol();
            return Wording.label(points.columns().get(column).key()) + (symbol.isEmpty() ? "" : " [" + symbol + "]");
        }

        @Override
        public Object getValueAt(int row, int column) {
            return points.shown(row, column);
        }

        @Override
        public boolean isCellEditable(int row, int column) {
            return true;
        }

        @Override
        public void setValueAt(Object value, int row, int column) {
            int before = getRowCount();
            if (attempt(() -> points.set(row, column, value.toString())) && getRowCount() > before) {
                fireTableRowsInserted(before, before);
            }
            fireTableCellUpdated(row, column);
        }
    }
}
