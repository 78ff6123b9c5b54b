package org.crumple.materialsui.testdata;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.crumple.cases.edit.Amounts;
import org.crumple.core.table.Column;
import org.crumple.core.table.Table;
import org.crumple.core.units.Unit;

/** A file's columns as they were read, with the units that it gives. */
final class RawTable extends JTable {
    private static final int COLUMN_WIDTH = 160;

    private Optional<Table> shown = Optional.empty();

    RawTable() {
        setName("data.table");
        setAutoResizeMode(AUTO_RESIZE_OFF);
        setShowGrid(true);
        setFillsViewportHeight(true);
        getTableHeader().setReorderingAllowed(false);
        DefaultTableCellRenderer numbers = new DefaultTableCellRenderer();
        numbers.setHorizontalAlignment(SwingConstants.TRAILING);
        setDefaultRenderer(Object.class, numbers);
    }

    void show(Optional<Table> table) {
        if (!table.equals(shown)) {
            shown = table;
            setModel(new Model(
                    table.map(Table::columns).orElse(List.of()),
                    table.map(Table::rows).orElse(0)));
            Collections.list(getColumnModel().getColumns()).forEach(column -> column.setPreferredWidth(COLUMN_WIDTH));
        }
    }

    private static final class Model extends AbstractTableModel {
        private final List<Column> columns;
        private final List<double[]> values;
        private final int rows;

        Model(List<Column> columns, int rows) {
            this.columns = columns;
            this.rows = rows;
            values = columns.stream().map(Column::values).toList();
        }

        @Override
        public int getRowCount() {
            return rows;
        }

        @Override
        public int getColumnCount() {
            return columns.size();
        }

        /** It starts with the column's number, so it is never taken for HTML. */
        @Override
        public String getColumnName(int column) {
            return columns.get(column).toString();
        }

        @Override
        public Object getValueAt(int row, int column) {
            double value = values.get(column)[row];
            return Double.isFinite(value) ? Amounts.shown(Unit.parse(""), value) : "";
        }
    }
}
