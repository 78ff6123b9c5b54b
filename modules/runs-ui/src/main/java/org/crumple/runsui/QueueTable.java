package org.crumple.runsui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Graphics;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellRenderer;
import org.crumple.runs.launch.QueuedRun;
import org.openide.util.ImageUtilities;
import org.openide.util.NbBundle.Messages;

/** The runs of this sitting, the last first. */
@Messages({
    "runColumn=Run",
    "stateColumn=State",
    "progressColumn=Progress",
    "detailColumn=Details",
    "noRuns=Nothing has been run yet. Press F5 to run the open case."
})
final class QueueTable extends JTable {
    private static final int NAME = 0;
    private static final int STATE = 1;
    private static final int PROGRESS = 2;
    private static final int[] WIDTHS_IN_EMS = {14, 8, 9, 36};

    private final Rows rows = new Rows();

    QueueTable() {
        setModel(rows);
        setName("runQueueTable");
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setFillsViewportHeight(true);
        setShowGrid(false);
        getTableHeader().setReorderingAllowed(false);
        for (int column = 0; column < WIDTHS_IN_EMS.length; column++) {
            getColumnModel()
                    .getColumn(column)
                    .setPreferredWidth(WIDTHS_IN_EMS[column] * getFont().getSize());
        }
    }

    /** The selection stays with its run, or goes to a run that has just been added. */
    void show(List<QueuedRun> runs) {
        List<Path> before = rows.folders();
        Optional<Path> chosen = selected().map(QueuedRun::folder);
        rows.runs = runs.reversed();
        List<Path> after = rows.folders();
        if (after.equals(before)) {
            repaint();
            return;
        }
        rows.fireTableDataChanged();
        if (!after.isEmpty()) {
            int row = before.contains(after.getFirst())
                    ? chosen.map(after::indexOf).orElse(0)
                    : 0;
            changeSelection(Math.max(row, 0), NAME, false, false);
        }
    }

    Optional<QueuedRun> selected() {
        return getSelectedRow() < 0 ? Optional.empty() : Optional.of(rows.runs.get(getSelectedRow()));
    }

    /** Also called when the theme changes, which renderers would otherwise miss. */
    @Override
    public void updateUI() {
        super.updateUI();
        setRowHeight(getFontMetrics(getFont()).getHeight() + 7);
        setDefaultRenderer(Object.class, new Cells());
        if (getTableHeader().getDefaultRenderer() instanceof JLabel heading) {
            heading.setHorizontalAlignment(SwingConstants.LEADING);
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (getRowCount() == 0) {
            Component hint = new DefaultTableCellRenderer()
                    .getTableCellRendererComponent(this, Bundle.noRuns(), false, false, -1, -1);
            hint.setForeground(UIManager.getColor("Label.disabledForeground"));
            hint.setSize(getWidth(), getRowHeight());
            hint.paint(graphics);
        }
    }

    private static final class Rows extends AbstractTableModel {
        private List<QueuedRun> runs = List.of();

        List<Path> folders() {
            return runs.stream().map(QueuedRun::folder).toList();
        }

        @Override
        public int getRowCount() {
            return runs.size();
        }

        @Override
        public int getColumnCount() {
            return WIDTHS_IN_EMS.length;
        }

        @Override
        public String getColumnName(int column) {
            return List.of(Bundle.runColumn(), Bundle.stateColumn(), Bundle.progressColumn(), Bundle.detailColumn())
                    .get(column);
        }

        @Override
        public String getValueAt(int row, int column) {
            QueuedRun run = runs.get(row);
            return switch (column) {
                case NAME -> Looks.name(run.folder());
                case STATE -> Looks.state(run);
                case PROGRESS -> percent(run) + "%";
                default -> Looks.detail(run);
            };
        }
    }

    private static int percent(QueuedRun run) {
        return (int) (100 * run.done());
    }

    private final class Cells implements TableCellRenderer {
        private final DefaultTableCellRenderer words = new DefaultTableCellRenderer();
        private final JProgressBar bar = new JProgressBar(0, 100);
        private final JPanel barCell = new JPanel(new BorderLayout());

        Cells() {
            words.putClientProperty("html.disable", true);
            bar.setStringPainted(true);
            // The usual track has the colour of a selected row.
            bar.setBackground(UIManager.getColor("Panel.background"));
            barCell.setBorder(BorderFactory.createEmptyBorder(4, 3, 4, 8));
            barCell.add(bar);
        }

        @Override
        public Component getTableCellRendererComponent(
                JTable table, Object value, boolean selected, boolean focused, int row, int column) {
            QueuedRun run = rows.runs.get(row);
            words.getTableCellRendererComponent(table, value, selected, false, row, column);
            if (column == PROGRESS) {
                bar.setValue(percent(run));
                bar.setString(value.toString());
                barCell.setBackground(words.getBackground());
                return barCell;
            }
            words.setIcon(column == STATE ? ImageUtilities.loadImageIcon(Looks.iconPath(run.state()), false) : null);
            words.setToolTipText(value.toString().isEmpty() ? null : table.getColumnName(column) + ": " + value);
            return words;
        }
    }
}
