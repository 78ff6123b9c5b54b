package org.crumple.casesui.actions;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.Action;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.cases.json.JsonText;
import org.crumple.casesui.session.CaseTextView;
import org.crumple.casesui.session.OpenCase;
import org.crumple.casesui.session.Prompts;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Slot;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Workbench;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.Actions;
import org.openide.util.NbBundle.Messages;

/** Commands on the selected entry of the active case, such as a part or a tool. */
@Messages({
    "duplicate=Du&plicate",
    "rename=Re&name...",
    "delete=&Delete",
    "moveUp=Move Up",
    "moveDown=Move Down",
    "editText=Edit as &Text"
})
public final class EntryActions {
    private EntryActions() {}

    /** The registered action with this simple name, such as {@code Duplicate}. */
    public static Action named(String category, String name) {
        return Objects.requireNonNull(Actions.forID(category, "org.crumple.casesui." + name));
    }

    /** Whether a path is that of an entry in a named collection. */
    public static boolean isEntry(OpenCase open, String path) {
        return open.json()
                .map(CaseEdits::root)
                .flatMap(root -> root.find(path).flatMap(entry -> root.find(entry.parentPath())))
                .filter(parent -> parent.kind() instanceof Named<?>)
                .isPresent();
    }

    /** Renames an entry and selects it, or tells the user why not. */
    @Messages({"# {0} - the entry", "renaming=renaming of {0}"})
    public static void rename(OpenCase open, String path, String name) {
        make(open, Bundle.renaming(nameOf(path)), json -> CaseEdits.rename(json, path, name.strip()));
    }

    /** Makes an edit and selects the entry that it made, or tells the user why not. */
    static void make(OpenCase open, String description, Function<JsonText, CaseEdits.Made> edit) {
        try {
            open.json().map(edit).ifPresent(made -> {
                open.edit(description, _ -> made.json());
                Workbench.get().activeRun.set(Optional.empty());
                Workbench.get().selectedKey.set(made.path());
            });
        } catch (InputException refusal) {
            Prompts.tell(Wording.of(refusal));
        }
    }

    @ActionID(category = "Edit", id = "org.crumple.casesui.Duplicate")
    @ActionRegistration(displayName = "#duplicate", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 1020),
        @ActionReference(path = "Shortcuts", name = "D-D")
    })
    public static final class Duplicate extends CaseAction {
        @Messages({"# {0} - the entry", "duplicating=duplication of {0}"})
        public Duplicate() {
            super(
                    Bundle.duplicate(),
                    "duplicate",
                    EntryActions::hasEntry,
                    open -> make(
                            open,
                            Bundle.duplicating(nameOf(selected())),
                            json -> CaseEdits.duplicate(json, selected())));
        }
    }

    @ActionID(category = "Edit", id = "org.crumple.casesui.Rename")
    @ActionRegistration(displayName = "#rename", lazy = false)
    @ActionReference(path = "Menu/Edit", position = 1030)
    public static final class Rename extends CaseAction {
        public Rename() {
            super(Bundle.rename(), "rename", EntryActions::hasEntry, EntryActions::askName);
        }
    }

    @ActionID(category = "Edit", id = "org.crumple.casesui.Delete")
    @ActionRegistration(displayName = "#delete", lazy = false)
    @ActionReference(path = "Menu/Edit", position = 1040)
    public static final class Delete extends CaseAction {
        public Delete() {
            super(Bundle.delete(), "delete", EntryActions::hasEntry, EntryActions::delete);
        }
    }

    @ActionID(category = "Edit", id = "org.crumple.casesui.MoveUp")
    @ActionRegistration(displayName = "#moveUp", lazy = false)
    @ActionReference(path = "Menu/Edit", position = 1050)
    public static final class MoveUp extends CaseAction {
        public MoveUp() {
            super(Bundle.moveUp(), "", open -> canMove(open, -1), open -> move(open, -1));
        }
    }

    @ActionID(category = "Edit", id = "org.crumple.casesui.MoveDown")
    @ActionRegistration(displayName = "#moveDown", lazy = false)
    @ActionReference(path = "Menu/Edit", position = 1060)
    public static final class MoveDown extends CaseAction {
        public MoveDown() {
            super(Bundle.moveDown(), "", open -> canMove(open, 1), open -> move(open, 1));
        }
    }

    @ActionID(category = "Edit", id = "org.crumple.casesui.EditText")
    @ActionRegistration(displayName = "#editText", lazy = false)
    @ActionReference(path = "Menu/Edit", position = 1560)
    public static final class EditText extends CaseAction {
        public EditText() {
            super(
                    Bundle.editText(),
                    "text",
                    _ -> true,
                    open -> CaseTextView.show(
                            open, open.damage().map(Finding::place).orElse(Place.NOWHERE)));
        }
    }

    private static String selected() {
        return Workbench.get().selectedKey.get();
    }

    private static String nameOf(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    private static boolean hasEntry(OpenCase open) {
        return isEntry(open, selected());
    }

    @Messages({"newName=New name:", "renameTitle=Rename"})
    private static void askName(OpenCase open) {
        String path = selected();
        NotifyDescriptor.InputLine line = new NotifyDescriptor.InputLine(Bundle.newName(), Bundle.renameTitle());
        line.setInputText(nameOf(path));
        if (DialogDisplayer.getDefault().notify(line).equals(NotifyDescriptor.OK_OPTION)) {
            rename(open, path, line.getInputText());
        }
    }

    @Messages({
        "deleteAnyway=Delete",
        "# {0} - the entry",
        "deleting=deletion of {0}",
        "# {0} - the entry",
        "# {1} - dotted paths",
        "askDelete=\"{0}\" is named by {1}, which will be in error until you change that. Delete it?"
    })
    private static void delete(OpenCase open) {
        String path = selected();
        List<String> uses = CaseEdits.usesOf(open.json().orElseThrow(), path);
        String listed = uses.stream().limit(5).collect(Collectors.joining(", ", "", uses.size() > 5 ? ", ..." : ""));
        if (uses.isEmpty()
                || Prompts.ask(
                                Bundle.askDelete(nameOf(path), listed),
                                Bundle.deleteAnyway(),
                                NotifyDescriptor.CANCEL_OPTION)
                        .equals(Bundle.deleteAnyway())) {
            make(
                    open,
                    Bundle.deleting(nameOf(path)),
                    json -> new CaseEdits.Made(
                            json.without(path), CaseEdits.slot(json, path).parentPath()));
        }
    }

    private static boolean canMove(OpenCase open, int places) {
        if (!hasEntry(open)) {
            return false;
        }
        JsonText json = open.json().orElseThrow();
        List<Slot> entries = CaseEdits.slot(
                        json, CaseEdits.slot(json, selected()).parentPath())
                .children();
        return !(places < 0 ? entries.getFirst() : entries.getLast()).path().equals(selected());
    }

    @Messages({"# {0} - the entry", "moving=move of {0}"})
    private static void move(OpenCase open, int places) {
        String path = selected();
        make(open, Bundle.moving(nameOf(path)), json -> new CaseEdits.Made(json.withMoved(path, places), path));
    }
}
