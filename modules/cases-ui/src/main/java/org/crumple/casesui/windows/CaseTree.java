package org.crumple.casesui.windows;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.beans.PropertyVetoException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPopupMenu;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import javax.swing.tree.TreeSelectionModel;
import org.crumple.casesui.actions.AddMenu;
import org.crumple.casesui.actions.EntryActions;
import org.crumple.casesui.session.OpenCase;
import org.crumple.casesui.session.OpenCases;
import org.crumple.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.Actions;
import org.openide.explorer.ExplorerManager;
import org.openide.explorer.ExplorerUtils;
import org.openide.explorer.view.BeanTreeView;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

/** The open cases as a tree. Its selection and the workbench's follow each other. */
@TopComponent.Description(
        preferredID = "CaseTree",
        iconBase = "org/crumple/casesui/icons/case.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "explorer", openAtStartup = true, position = 100)
@TopComponent.OpenActionRegistration(displayName = "#caseTree", preferredID = "CaseTree")
@ActionID(category = "Window", id = "org.crumple.casesui.CaseTree")
@ActionReference(path = "Menu/Window", position = 110)
@Messages({"caseTree=Cases", "noCases=No case is open.", "addHelp=Add a part, a material, a tool or another entry"})
public final class CaseTree extends TopComponent implements ExplorerManager.Provider {
    private final ExplorerManager manager = new ExplorerManager();
    private final CaseNodes cases = new CaseNodes();
    private final View view = new View();
    private final JLabel empty = Hints.label(Bundle.noCases());
    private boolean following;

    public CaseTree() {
        setName("CaseTree");
        setDisplayName(Bundle.caseTree());
        setLayout(new BorderLayout());
        add(toolbar(), BorderLayout.NORTH);
        manager.setRootContext(new AbstractNode(cases));
        manager.addPropertyChangeListener(change -> {
            if (ExplorerManager.PROP_SELECTED_NODES.equals(change.getPropertyName())) {
                announceSelection();
            }
        });
        associateLookup(ExplorerUtils.createLookup(manager, getActionMap()));
        OpenCases.get().all().watch(this::showCases);
        OpenCases.watchActive(this::follow);
    }

    @Override
    public ExplorerManager getExplorerManager() {
        return manager;
    }

    @Override
    protected void componentActivated() {
        view.requestFocusInWindow();
    }

    private JToolBar toolbar() {
        JToolBar toolbar = new JToolBar();
        toolbar.setFloatable(false);
        JButton add = new JButton();
        Actions.connect(add, EntryActions.named("Edit", "Add"));
        add.setName("addEntry");
        add.setText(Bundle.addButton());
        add.setToolTipText(Bundle.addHelp());
        add.addActionListener(_ -> OpenCases.active().ifPresent(open -> {
            JPopupMenu menu = new JPopupMenu();
            AddMenu.itemsFor(open, "").forEach(menu::add);
            menu.show(add, 0, add.getHeight());
        }));
        toolbar.add(add);
        for (String name : List.of("Duplicate", "Rename", "Delete", "EditText")) {
            JButton button = new JButton();
            Actions.connect(button, EntryActions.named("Edit", name));
            button.setName("entry" + name);
            toolbar.add(button);
        }
        return toolbar;
    }

    @Messages("addButton=Add")
    private void showCases(List<OpenCase> open) {
        Set<Node> before = Set.of(cases.getNodes(true));
        quietly(() -> cases.show(open));
        remove(open.isEmpty() ? view : empty);
        add(open.isEmpty() ? empty : view, BorderLayout.CENTER);
        revalidate();
        repaint();
        for (SlotNode node : cases.all().filter(node -> !before.contains(node)).toList()) {
            EventQueue.invokeLater(() -> {
                view.expandNode(node);
                node.slotChildren().forEach(view::expandNode);
            });
        }
        follow();
    }

    /** Selects the node of the workbench's selection, unless a node of another module's branch stands for it. */
    private void follow() {
        quietly(() -> cases.all().forEach(SlotNode::refresh));
        String key = Workbench.get().selectedKey.get();
        Optional<OpenCase> active = OpenCases.active();
        if (following
                || (key.isEmpty()
                        && selected()
                                .filter(node -> !(node instanceof SlotNode)
                                        && ownerOf(node).equals(active))
                                .isPresent())) {
            return;
        }
        Node[] wanted = cases.all()
                .filter(node -> active.equals(Optional.of(node.session)))
                .map(node -> node.find(key))
                .toArray(Node[]::new);
        quietly(() -> {
            try {
                manager.setSelectedNodes(wanted);
            } catch (PropertyVetoException impossible) {
                throw new IllegalStateException(impossible);
            }
        });
    }

    private void announceSelection() {
        Optional<Node> selected = selected();
        CaseProperties.BRANCH_NODE.set(selected.filter(node -> !(node instanceof SlotNode)));
        if (following || selected.isEmpty()) {
            return;
        }
        quietly(() -> {
            OpenCases.activate(ownerOf(selected.get()));
            Workbench.get().selectedKey.set(selected.get() instanceof SlotNode node ? node.path : "");
            if (selected.get() instanceof SlotNode) {
                Workbench.get().activeRun.set(Optional.empty());
            }
        });
    }

    private Optional<Node> selected() {
        return Arrays.stream(manager.getSelectedNodes()).findFirst();
    }

    private static Optional<OpenCase> ownerOf(Node node) {
        return node instanceof SlotNode slot
                ? Optional.of(slot.session)
                : Optional.ofNullable(node.getParentNode()).flatMap(CaseTree::ownerOf);
    }

    /** Keeps the tree and the workbench from answering each other. */
    private void quietly(Runnable change) {
        boolean was = following;
        following = true;
        try {
            change.run();
        } finally {
            following = was;
        }
    }

    private final class View extends BeanTreeView {
        View() {
            tree.setName("caseTree");
            setRootVisible(false);
            tree.setScrollsOnExpand(false);
            setBorder(BorderFactory.createEmptyBorder());
            setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
            setDragSource(false);
            setDropTarget(false);
            tree.getInputMap().put(KeyStroke.getKeyStroke(KeyEvent.VK_DELETE, 0), "deleteEntry");
            tree.getActionMap().put("deleteEntry", EntryActions.named("Edit", "Delete"));
            // A click on the node that is already selected also leaves a run for the set-up.
            tree.addMouseListener(new MouseAdapter() {
                @Override
                public void mouseClicked(MouseEvent event) {
                    if (tree.isRowSelected(tree.getRowForLocation(event.getX(), event.getY()))) {
                        announceSelection();
                    }
                }
            });
        }
    }

    private static final class CaseNodes extends Children.Keys<OpenCase> {
        void show(List<OpenCase> open) {
            setKeys(open);
        }

        Stream<SlotNode> all() {
            return Arrays.stream(getNodes(true)).map(SlotNode.class::cast);
        }

        @Override
        protected Node[] createNodes(OpenCase open) {
            SlotNode node = new SlotNode(open);
            open.watch(() -> {
                if (!OpenCases.active().equals(Optional.of(open))) {
                    node.refresh();
                }
            });
            return new Node[] {node};
        }
    }
}
