package org.crumple.casesui.windows;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import javax.swing.Timer;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.cases.json.JsonText;
import org.crumple.casesui.actions.AddMenu;
import org.crumple.casesui.session.Icons;
import org.crumple.casesui.session.OpenCase;
import org.crumple.casesui.session.OpenCases;
import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Slot;
import org.crumple.widgets.parameters.Notice;
import org.crumple.widgets.parameters.ParameterNode;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Inspector;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.explorer.propertysheet.PropertySheet;
import org.openide.nodes.Node;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

/** The property sheet of what is selected, with the inspectors' panels below it. */
@TopComponent.Description(
        preferredID = "CaseProperties",
        iconBase = "org/crumple/casesui/icons/solver.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "properties", openAtStartup = true, position = 100)
@TopComponent.OpenActionRegistration(displayName = "#caseProperties", preferredID = "CaseProperties")
@ActionID(category = "Window", id = "org.crumple.casesui.CaseProperties")
@ActionReference(path = "Menu/Window", position = 120)
@Messages({
    "caseProperties=Properties",
    "selectSomething=Select something in a case.",
    "mendFirst=Mend the case in its text first."
})
public final class CaseProperties extends TopComponent {
    /** The node that is selected in the tree, if another module made it. */
    static final Watched<Optional<Node>> BRANCH_NODE = new Watched<>(Optional.empty());

    private static final int REVEAL_MILLIS = 50;
    private static final int REVEAL_TRIES = 40;

    private final PropertySheet sheet = new PropertySheet();
    private final JPanel body = new JPanel(new BorderLayout());
    private final Box inspectors = Box.createVerticalBox();
    private final Notice notice = new Notice("propertyNotice");
    private List<Object> subject = List.of();
    private Optional<ParameterNode> node = Optional.empty();

    public CaseProperties() {
        setName("CaseProperties");
        setDisplayName(Bundle.caseProperties());
        sheet.setName("propertySheet");
        sheet.setDescriptionAreaVisible(false);
        PendingEntry.guard(sheet);
        // Otherwise a wide inspector would push the window's edge about.
        setMinimumSize(new java.awt.Dimension());
        setLayout(new BorderLayout());
        add(notice, BorderLayout.NORTH);
        add(body, BorderLayout.CENTER);
        add(inspectors, BorderLayout.SOUTH);
        OpenCases.watchActive(this::follow);
        BRANCH_NODE.watch(_ -> follow());
        Workbench.get().units.watch(_ -> follow());
    }

    /** Selects the row for a dotted path in what is on show; false if there is none. */
    boolean reveal(String path) {
        Optional<String> name = node.flatMap(shown -> shown.propertyAt(path));
        name.ifPresent(row -> selectRow(row, REVEAL_TRIES));
        return name.isPresent();
    }

    /** The sheet takes up a node some time after it is given one. */
    private void selectRow(String name, int tries) {
        Timer timer = new Timer(REVEAL_MILLIS, _ -> {
            if (!tables(sheet).anyMatch(table -> select(table, name)) && tries > 1) {
                selectRow(name, tries - 1);
            }
        });
        timer.setRepeats(false);
        timer.start();
    }

    private static boolean select(JTable table, String name) {
        for (int row = 0; row < table.getRowCount(); row++) {
            if (table.getValueAt(row, 1) instanceof Node.Property<?> property
                    && property.getName().equals(name)) {
                table.requestFocusInWindow();
                table.changeSelection(row, 1, false, false);
                return true;
            }
        }
        return false;
    }

    private static Stream<JTable> tables(Component component) {
        return component instanceof JTable table
                ? Stream.of(table)
                : Arrays.stream(component instanceof Container container ? container.getComponents() : new Component[0])
                        .flatMap(CaseProperties::tables);
    }

    private void follow() {
        Optional<OpenCase> active = OpenCases.active();
        String key = active.map(open ->
                        Outline.nodePath(open, Workbench.get().selectedKey.get()))
                .orElse("");
        List<Object> wanted =
                List.of(active, key, active.flatMap(OpenCase::json).isPresent(), BRANCH_NODE.get());
        if (!wanted.equals(subject)) {
            subject = wanted;
            node = Optional.empty();
            notice.tell("");
            body.removeAll();
            inspectors.removeAll();
            body.add(active.map(open -> contentFor(open, key)).orElseGet(() -> Hints.label(Bundle.selectSomething())));
            revalidate();
            repaint();
        }
        node.ifPresent(ParameterNode::refresh);
    }

    private JComponent contentFor(OpenCase open, String key) {
        if (BRANCH_NODE.get().isPresent()) {
            sheet.setNodes(new Node[] {BRANCH_NODE.get().orElseThrow()});
            return sheet;
        }
        if (open.json().isEmpty()) {
            return Hints.label(Bundle.mendFirst());
        }
        Slot slot = CaseEdits.slot(open.json().orElseThrow(), key);
        if (slot.kind() instanceof Named<?>) {
            return collectionPanel(open, slot);
        }
        ParameterNode shown = new ParameterNode(open, key, Outline::hasNode, new Edits(open));
        shown.refresh();
        node = Optional.of(shown);
        sheet.setNodes(new Node[] {shown});
        Lookup.getDefault()
                .lookupAll(Inspector.class)
                .forEach(inspector -> inspector.panelFor(open, key).ifPresent(inspectors::add));
        return sheet;
    }

    private static JComponent collectionPanel(OpenCase open, Slot collection) {
        JMenuItem item = AddMenu.itemsFor(open, collection.path()).getFirst();
        JButton add = new JButton(item.getText(), Icons.icon("add"));
        add.addActionListener(_ -> {
            if (item instanceof JMenu) {
                JPopupMenu kinds = new JPopupMenu();
                Arrays.stream(((JMenu) AddMenu.itemsFor(open, collection.path()).getFirst()).getMenuComponents())
                        .forEach(kinds::add);
                kinds.show(add, 0, add.getHeight());
            } else {
                item.doClick(0);
            }
        });
        JPanel row = new JPanel();
        row.add(add);
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(Hints.label(Wording.plain(collection.parameter().help())), BorderLayout.NORTH);
        panel.add(row, BorderLayout.CENTER);
        return panel;
    }

    /** A refused entry changes nothing, and its message stays above the sheet until the next entry. */
    private final class Edits implements ParameterNode.Edits {
        private final OpenCase session;

        Edits(OpenCase session) {
            this.session = session;
        }

        @Override
        public void make(String description, UnaryOperator<JsonText> change) {
            try {
                session.edit(description, change);
                notice.tell("");
            } catch (InputException refusal) {
                notice.tell(Wording.of(refusal));
            }
        }

        @Override
        @Messages({"# {0} - the property", "changing=change of {0}"})
        public void set(Slot slot, String typed) {
            boolean spellOut = slot.path().equals("test.type")
                    && typed.equals("custom")
                    && session.evaluation().get().job().isPresent();
            make(
                    Bundle.changing(Wording.label(slot.key())),
                    json -> spellOut
                            ? AddMenu.asCustom(session, json)
                            : CaseEdits.set(
                                    json,
                                    slot.path(),
                                    typed,
                                    Workbench.get().units.get()));
        }
    }
}
