package org.crumple.casesui.windows;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.TableCellRenderer;
import org.crumple.casesui.session.CaseTextView;
import org.crumple.casesui.session.Icons;
import org.crumple.casesui.session.OpenCase;
import org.crumple.casesui.session.OpenCases;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Place;
import org.crumple.core.findings.Severity;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Evaluation;
import org.crumple.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.ImageUtilities;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** What is wrong or doubtful in the active case, the errors first. A double-click or Enter goes to the culprit. */
@TopComponent.Description(
        preferredID = "Findings",
        iconBase = "org/crumple/casesui/icons/findings.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "output", openAtStartup = true, position = 100)
@TopComponent.OpenActionRegistration(displayName = "#findings", preferredID = "Findings")
@ActionID(category = "Window", id = "org.crumple.casesui.Findings")
@ActionReference(path = "Menu/Window", position = 130)
@Messages({
    "findings=Findings",
    "# {0} - a count",
    "findingsCount=Findings ({0})",
    "# {0} - its number",
    "line=line {0,number,#}",
    "checking=Checking...",
    "allClear=Nothing is wrong. The case is ready to run.",
    "nothingToCheck=The checks of the open case appear here."
})
public final class FindingsWindow extends TopComponent {
    private static final int WHERE_WIDTH = 240;

    private final Model model = new Model();
    private final JTable table = new JTable(model);
    private final JScrollPane scroller = new JScrollPane(table);
    private final JLabel hint = Hints.label("");
    private List<Finding> findings = List.of();

    public FindingsWindow() {
        setName("Findings");
        setLayout(new BorderLayout());
        table.setName("findings");
        table.setTableHeader(null);
        table.setFillsViewportHeight(true);
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setDefaultRenderer(Object.class, new Renderer());
        table.getColumnModel().getColumn(1).setPreferredWidth(WHERE_WIDTH);
        table.getColumnModel().getColumn(1).setMaxWidth(WHERE_WIDTH);
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    goTo(table.rowAtPoint(event.getPoint()));
                }
            }
        });
        table.registerKeyboardAction(
                _ -> goTo(table.getSelectedRow()), KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0), WHEN_FOCUSED);
        table.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                table.doLayout();
                fitRows();
            }
        });
        // A change of theme resets the heights.
        table.addPropertyChangeListener("UI", _ -> EventQueue.invokeLater(this::fitRows));
        scroller.setBorder(BorderFactory.createEmptyBorder());
        OpenCases.watchActive(this::follow);
    }

    private void follow() {
        Optional<OpenCase> active = OpenCases.active();
        Evaluation evaluation = active.map(open -> open.evaluation().get()).orElse(Evaluation.NONE);
        List<Finding> latest = evaluation.findings().stream()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
        if (!latest.equals(findings)) {
            findings = latest;
            model.fireTableDataChanged();
            fitRows();
        }
        boolean current = active.filter(open -> open.text().get().equals(evaluation.text()))
                .isPresent();
        hint.setText(active.isEmpty() ? Bundle.nothingToCheck() : current ? Bundle.allClear() : Bundle.checking());
        long serious = findings.stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .count();
        setDisplayName(serious == 0 ? Bundle.findings() : Bundle.findingsCount(serious));
        setIcon(ImageUtilities.icon2Image(
                serious == 0
                        ? Icons.icon("findings")
                        : Icons.of(findings.getFirst().severity())));
        JComponent content = findings.isEmpty() ? hint : scroller;
        if (content.getParent() == null) {
            removeAll();
            add(content);
            revalidate();
            repaint();
        }
    }

    private void fitRows() {
        for (int row = 0; row < findings.size(); row++) {
            int height = Math.max(heightOf(row, 0), heightOf(row, 1));
            if (height != table.getRowHeight(row)) {
                table.setRowHeight(row, height);
            }
        }
    }

    private int heightOf(int row, int column) {
        return table.prepareRenderer(table.getCellRenderer(row, column), row, column)
                .getPreferredSize()
                .height;
    }

    /** A finding that no property or node stands for, such as an unknown key, is shown in the text. */
    private void goTo(int row) {
        if (row >= 0) {
            Place place = findings.get(row).place();
            OpenCases.active().ifPresent(open -> {
                String node = Outline.nodePath(open, place.key());
                Workbench.get().activeRun.set(Optional.empty());
                Workbench.get().selectedKey.set(node);
                if (!reveal(place.key(), node) && (node.isEmpty() || !node.equals(place.key()))) {
                    boolean inCase = place.file().equals(open.path().toString());
                    CaseTextView.show(open, inCase ? place : Place.NOWHERE);
                }
            });
        }
    }

    private static boolean reveal(String key, String node) {
        if (key.isEmpty()
                || !(WindowManager.getDefault().findTopComponent("CaseProperties")
                        instanceof CaseProperties properties)) {
            return false;
        }
        properties.open();
        properties.requestActive();
        return !key.equals(node) && properties.reveal(key);
    }

    private final class Model extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return findings.size();
        }

        @Override
        public int getColumnCount() {
            return 2;
        }

        @Override
        public Object getValueAt(int row, int column) {
            Finding finding = findings.get(row);
            Place place = finding.place();
            if (column == 0) {
                return Wording.of(finding);
            }
            return place.key().isEmpty() && place.line() > 0
                    ? Bundle.line(place.line())
                    : place.key().replace(".", " › ");
        }
    }

    /** Wraps its text, since the remedy comes last. */
    private final class Renderer extends JPanel implements TableCellRenderer {
        private final JLabel icon = new JLabel();
        private final JTextArea text = new JTextArea();

        Renderer() {
            super(new BorderLayout());
            icon.setVerticalAlignment(SwingConstants.TOP);
            icon.setBorder(BorderFactory.createEmptyBorder(3, 6, 0, 0));
            text.setOpaque(false);
            text.setLineWrap(true);
            text.setWrapStyleWord(true);
            text.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
            add(icon, BorderLayout.LINE_START);
            add(text, BorderLayout.CENTER);
        }

        @Override
        public Component getTableCellRendererComponent(
                JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
            setBackground(selected ? owner.getSelectionBackground() : owner.getBackground());
            setToolTipText(Wording.toolTip(findings.get(row).place().toString()));
            icon.setIcon(column == 0 ? Icons.of(findings.get(row).severity()) : null);
            text.setForeground(selected ? owner.getSelectionForeground() : owner.getForeground());
            text.setText(String.valueOf(value));
            text.setSize(
                    owner.getColumnModel().getColumn(column).getWidth() - icon.getPreferredSize().width,
                    Short.MAX_VALUE);
            return this;
        }
    }
}
