package org.crumple.meshingui;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.event.ActionEvent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.cases.json.JsonText;
import org.crumple.core.parameters.Slot;
import org.crumple.render.stage.Highlight;
import org.crumple.widgets.forms.Dialogs;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Workbench;
import org.openide.awt.Actions;
import org.openide.util.NbBundle.Messages;

/** Lists the case's sets and a part's own groups. The viewport shows the one that is selected. */
@Messages({
    "addSet=Add",
    "renameSet=Rename…",
    "deleteSet=Delete",
    "addSetEdit=addition of a set",
    "setsHelp=The case's sets come first. Those named PART.GROUP come with the shape or its file. To pick faces, press Faces over the viewport.",
    "# {0} - its name",
    "# {1} - how many nodes",
    "setRow={0}  ({1,choice,0#no nodes|1#1 node|1<{1,number,integer} nodes})"
})
final class SetsTab extends JPanel {
    private static final String SETS = "test.sets";

    private final JList<Row> list = new JList<>();
    private final JButton add = Dialogs.button("sets.add", Bundle.addSet(), this::offerKinds);
    private final JButton rename = Dialogs.button("sets.rename", Bundle.renameSet(), () -> onSelected("Rename"));
    private final JButton delete = Dialogs.button("sets.delete", Bundle.deleteSet(), () -> onSelected("Delete"));
    private Optional<Subject> subject = Optional.empty();
    private List<Row> rows = List.of();

    /** A set of the case has a key. A group has none, and has a highlight unless it is empty. */
    private record Row(String label, Optional<String> key, Optional<Highlight> highlight) {
        @Override
        public String toString() {
            return label;
        }
    }

    SetsTab() {
        super(new BorderLayout(0, 6));
        list.setName("sets.list");
        list.setCellRenderer(Labels.plainItems());
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.addListSelectionListener(_ -> selected());
        JPanel buttons = new JPanel(new GridLayout(1, 0, 4, 0));
        List.of(add, rename, delete).forEach(buttons::add);
        setBorder(BorderFactory.createEmptyBorder(8, 0, 0, 0));
        add(new JScrollPane(list));
        add(new Form().wide(buttons).wide(Labels.quiet(Labels.paragraph(Bundle.setsHelp()))), BorderLayout.SOUTH);
    }

    void show(Subject next) {
        subject = Optional.of(next);
        rows = Stream.concat(setsOf(next), groupsOf(next)).toList();
        list.setListData(rows.toArray(Row[]::new));
        add.setEnabled(next.isPart() && collection(next).isPresent());
        release();
        allow();
    }

    /** Leaves selected only the set that is selected in the case. */
    void release() {
        Optional<String> key = Optional.of(Workbench.get().selectedKey.get());
        IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).key.equals(key))
                .findFirst()
                .ifPresentOrElse(list::setSelectedIndex, list::clearSelection);
    }

    private static Optional<Slot> collection(Subject subject) {
        return subject.session().json().flatMap(json -> CaseEdits.root(json).find(SETS));
    }

    private static Stream<Row> setsOf(Subject subject) {
        return collection(subject).stream()
                .flatMap(sets -> sets.children().stream())
                .map(set -> new Row(
                        subject.assembly()
                                .map(assembly -> Bundle.setRow(
                                        set.key(),
                                        assembly.pieces(set.key()).stream()
                                                .mapToInt(piece -> piece.nodes().length)
                                                .sum()))
                                .orElse(set.key()),
                        Optional.of(set.path()),
                        Optional.empty()));
    }

    private static Stream<Row> groupsOf(Subject subject) {
        return subject.mesh().filter(_ -> subject.isPart()).stream()
                .flatMap(mesh -> mesh.sets().keySet().stream().sorted().map(group -> {
                    int[] nodes = Objects.requireNonNull(mesh.sets().get(group));
                    return new Row(
                            Bundle.setRow(subject.name() + "." + group, nodes.length),
                            Optional.empty(),
                            nodes.length == 0
                                    ? Optional.empty()
                                    : Optional.of(new Highlight.Nodes(subject.name(), mesh, nodes)));
                }));
    }

    private Optional<Row> row() {
        return Optional.ofNullable(list.getSelectedValue());
    }

    private void selected() {
        Optional<Row> row = row();
        allow();
        Workbench.get().highlight.set(row.flatMap(Row::highlight));
        if (row.isPresent() && isShowing()) {
            Subject.showSetUp();
        }
        row.flatMap(Row::key).ifPresent(Workbench.get().selectedKey::set);
    }

    private void allow() {
        rename.setEnabled(row().flatMap(Row::key).isPresent());
        delete.setEnabled(rename.isEnabled());
    }

    /** Runs the Edit menu's command, which knows what else names the set. */
    private void onSelected(String command) {
        Objects.requireNonNull(Actions.forID("Edit", "org.crumple.casesui." + command))
                .actionPerformed(new ActionEvent(this, ActionEvent.ACTION_PERFORMED, command));
    }

    private void offerKinds() {
        subject.ifPresent(shown -> {
            JPopupMenu kinds = new JPopupMenu();
            collection(shown)
                    .map(CaseEdits::kindsIn)
                    .orElse(List.of())
                    .forEach(kind -> kinds.add(Wording.label(kind)).addActionListener(_ -> addSet(shown, kind)));
            kinds.show(add, 0, add.getHeight());
        });
    }

    private static void addSet(Subject subject, String kind) {
        List<String> before = paths(subject);
        subject.edit(Bundle.addSetEdit(), json -> {
            CaseEdits.Made made = CaseEdits.add(json, SETS, kind);
            String part = made.path() + ".part";
            return CaseEdits.root(made.json()).find(part).isPresent()
                    ? made.json().with(part, JsonText.quote(subject.name()))
                    : made.json();
        });
        paths(subject).stream().filter(path -> !before.contains(path)).forEach(Workbench.get().selectedKey::set);
    }

    private static List<String> paths(Subject subject) {
        return collection(subject).stream()
                .flatMap(sets -> sets.children().stream())
                .map(Slot::path)
                .toList();
    }
}
