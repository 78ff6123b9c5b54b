package org.crumple.casesui.windows;

import java.awt.EventQueue;
import java.awt.Image;
import java.awt.event.ActionEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JMenuItem;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.casesui.actions.AddMenu;
import org.crumple.casesui.actions.EntryActions;
import org.crumple.casesui.session.Icons;
import org.crumple.casesui.session.OpenCase;
import org.crumple.casesui.session.OpenCases;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Severity;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Slot;
import org.crumple.core.parameters.Variants;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.CaseBranch;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.util.ImageUtilities;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.openide.util.actions.Presenter;
import org.openide.util.lookup.Lookups;

/** The node of a case, or of a section, collection or entry in it. Its name is the last key of its path. */
final class SlotNode extends AbstractNode {
    final OpenCase session;
    final String path;

    private final Branches branches;
    private String label = "";
    private String detail = "";
    private String lastLook = "";
    private boolean entry;
    private Optional<Severity> worst = Optional.empty();

    /** The node of a whole case. */
    SlotNode(OpenCase session) {
        this(session, "", new Branches(session));
    }

    private SlotNode(OpenCase session, String path, Branches branches) {
        super(Children.LEAF, Lookups.singleton(session));
        this.session = session;
        this.path = path;
        this.branches = branches;
        super.setName(path.isEmpty() ? session.path().toString() : path.substring(path.lastIndexOf('.') + 1));
        refresh(session.json().flatMap(json -> CaseEdits.root(json).find(path)));
    }

    void refresh() {
        refresh(session.json().map(CaseEdits::root));
    }

    /** The node at a path, or the deepest one on the way there. */
    SlotNode find(String key) {
        return slotChildren()
                .filter(child -> (key + ".").startsWith(child.path + "."))
                .findFirst()
                .map(child -> child.find(key))
                .orElse(this);
    }

    Stream<SlotNode> slotChildren() {
        return Arrays.stream(getChildren().getNodes(true))
                .filter(SlotNode.class::isInstance)
                .map(SlotNode.class::cast);
    }

    @Override
    public String getHtmlDisplayName() {
        String name = Wording.escaped(label);
        boolean active = path.isEmpty() && OpenCases.active().equals(Optional.of(session));
        return (active ? "<b>" + name + "</b>" : name)
                + (detail.isEmpty() ? "" : " <font color='#8a9099'>(" + Wording.escaped(detail) + ")</font>");
    }

    @Override
    public Image getIcon(int type) {
        String section = entry ? path.substring(0, path.lastIndexOf('.')) : path;
        Image icon = ImageUtilities.loadImage(
                Icons.path(path.isEmpty() ? "case" : section.substring(section.lastIndexOf('.') + 1)));
        return worst.map(severity -> ImageUtilities.mergeImages(
                        icon,
                        ImageUtilities.loadImage(
                                Icons.path(severity == Severity.ERROR ? "error-badge" : "warning-badge")),
                        7,
                        7))
                .orElse(icon);
    }

    @Override
    public Image getOpenedIcon(int type) {
        return getIcon(type);
    }

    @Override
    public boolean canRename() {
        return entry;
    }

    /** The tree is still editing this node, which the edit replaces. */
    @Override
    public void setName(String name) {
        EventQueue.invokeLater(() -> EntryActions.rename(session, path, name));
    }

    @Override
    public Action[] getActions(boolean context) {
        List<Action> actions = new ArrayList<>();
        if (entry) {
            Stream.of("Duplicate", "Rename", "Delete", "MoveUp", "MoveDown")
                    .forEach(name -> actions.add(EntryActions.named("Edit", name)));
        } else if (path.isEmpty()) {
            actions.add(EntryActions.named("Edit", "EditText"));
            Stream.of("Save", "SaveAs", "Close").forEach(name -> actions.add(EntryActions.named("File", name)));
        } else {
            AddMenu.itemsFor(session, path).forEach(item -> actions.add(new Presented(item)));
        }
        return actions.toArray(Action[]::new);
    }

    @Override
    public @Nullable Action getPreferredAction() {
        return path.isEmpty() && session.damage().isPresent() ? EntryActions.named("Edit", "EditText") : null;
    }

    private void refresh(Optional<Slot> slot) {
        List<Slot> children = slot.map(Outline::children).orElse(List.of());
        List<Object> keys = new ArrayList<>(children.stream().map(Slot::path).toList());
        if (path.isEmpty()) {
            keys.addAll(Lookup.getDefault().lookupAll(CaseBranch.class));
        }
        if (isLeaf() && !keys.isEmpty()) {
            setChildren(branches);
        }
        branches.show(keys);
        Map<String, Slot> byPath = children.stream().collect(Collectors.toMap(Slot::path, child -> child));
        slotChildren().forEach(child -> child.refresh(Optional.ofNullable(byPath.get(child.path))));
        describe(slot);
    }

    @Messages({"damaged=damaged", "edited=edited"})
    private void describe(Optional<Slot> slot) {
        entry = !path.isEmpty() && slot.filter(Outline::hasNode).isEmpty();
        List<Finding> findings = session.evaluation().get().findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .filter(finding -> path.isEmpty() || (finding.place().key() + ".").startsWith(path + "."))
                .toList();
        worst = findings.stream().map(Finding::severity).min(Comparator.naturalOrder());
        label = path.isEmpty() ? session.fileName() : entry ? getName() : Wording.label(getName());
        detail = path.isEmpty()
                ? (session.damage().isPresent() ? Bundle.damaged() : session.isModified() ? Bundle.edited() : "")
                : slot.map(SlotNode::variantOf)
                        .filter(variant -> !variant.equals(label))
                        .orElse("");
        String help = path.isEmpty()
                ? session.path().toString()
                : slot.map(found -> found.parameter().help()).orElse("");
        setShortDescription(
                Wording.toolTip(findings.isEmpty() ? Wording.plain(help) : Wording.of(findings.getFirst())));
        setDisplayName(label);
        // Any change ends a renaming in the tree, so only a real one is told.
        String look = getHtmlDisplayName() + worst;
        if (!look.equals(lastLook)) {
            lastLook = look;
            fireDisplayNameChange(null, null);
            fireIconChange();
        }
    }

    /** Its type or model, or that of its shape. */
    private static String variantOf(Slot slot) {
        Slot tagged = slot.kind() instanceof Schema<?> ? slot.nearest("shape") : slot;
        return tagged.kind() instanceof Variants<?>
                ? tagged.schema().map(Schema::name).orElse("")
                : "";
    }

    /** Its keys are dotted paths and {@link CaseBranch}es. */
    private static final class Branches extends Children.Keys<Object> {
        private final OpenCase session;

        Branches(OpenCase session) {
            this.session = session;
        }

        void show(List<Object> keys) {
            setKeys(keys);
        }

        @Override
        protected Node[] createNodes(Object key) {
            return new Node[] {
                key instanceof CaseBranch branch
                        ? branch.nodeFor(session)
                        : new SlotNode(session, (String) key, new Branches(session))
            };
        }
    }

    /** Puts a ready-made item in a node's menu. */
    private static final class Presented extends AbstractAction implements Presenter.Popup {
        private final JMenuItem item;

        Presented(JMenuItem item) {
            this.item = item;
        }

        @Override
        public JMenuItem getPopupPresenter() {
            return item;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            item.doClick();
        }
    }
}
