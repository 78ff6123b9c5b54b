package org.crumple.casesui.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.cases.edit.TemplateAsCustom;
import org.crumple.cases.json.JsonText;
import org.crumple.casesui.session.Icons;
import org.crumple.casesui.session.OpenCase;
import org.crumple.casesui.session.OpenCases;
import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Slot;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Evaluation;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle.Messages;
import org.openide.util.actions.Presenter;

/** Offers every kind of entry that the active case can take. */
@ActionID(category = "Edit", id = "org.crumple.casesui.Add")
@ActionRegistration(displayName = "#add", lazy = false)
@ActionReference(path = "Menu/Edit", position = 1010)
@Messages("add=&Add")
public final class AddMenu extends CaseAction implements Presenter.Menu {
    public AddMenu() {
        super(Bundle.add(), "add", open -> open.json().isPresent(), _ -> {});
    }

    /** An item or a submenu for each collection at or below a path. */
    @Messages({"# {0} - a kind of entry", "addKind=Add {0}", "customOnly=Tools, supports and loads need a custom test"})
    public static List<JMenuItem> itemsFor(OpenCase open, String path) {
        List<JMenuItem> items = new ArrayList<>();
        open.json().flatMap(json -> CaseEdits.root(json).find(path)).stream()
                .flatMap(Slot::descendants)
                .filter(slot -> slot.kind() instanceof Named<?>)
                // A part's regions are added at their own node, which says whose they are.
                .filter(slot -> slot.path().equals(path) || !slot.path().startsWith("parts."))
                .forEach(collection -> items.add(itemFor(open, collection)));
        if (items.size() == 1) {
            items.getFirst().setText(Bundle.addKind(items.getFirst().getText()));
        }
        boolean custom = open.json()
                .flatMap(json -> CaseEdits.root(json).find("test.steps"))
                .isPresent();
        if (!custom && (path.isEmpty() || path.equals("test")) && open.json().isPresent()) {
            JMenuItem convert = new JMenuItem(Bundle.convert());
            convert.setToolTipText(Bundle.customOnly());
            convert.addActionListener(_ -> EntryActions.make(
                    open, Bundle.converting(), json -> new CaseEdits.Made(asCustom(open, json), "test")));
            items.add(convert);
        }
        return items;
    }

    /** A press or a crash becomes the custom test that it stands for. */
    @Messages({
        "convert=Convert to a Custom Test",
        "converting=conversion to a custom test",
        "notChecked=The test has not passed its checks, so its tools cannot be placed.",
        "notCheckedRemedy=Mend the errors under Findings, or wait for the check to end."
    })
    public static JsonText asCustom(OpenCase open, JsonText json) {
        Evaluation evaluation = open.evaluation().get();
        return evaluation
                .job()
                .filter(_ -> evaluation.text().equals(json.text()))
                .map(job -> TemplateAsCustom.convert(json, job.assembly().setup()))
                .orElseThrow(() -> new InputException(Bundle.notChecked(), Bundle.notCheckedRemedy()));
    }

    @Override
    public JMenuItem getMenuPresenter() {
        JMenu menu = new JMenu();
        Mnemonics.setLocalizedText(menu, Bundle.add());
        menu.setIcon(Icons.icon("add"));
        List<Object> built = new ArrayList<>();
        OpenCases.watchActive(() -> {
            Optional<OpenCase> active = OpenCases.active();
            List<Object> wanted = List.of(
                    active,
                    active.flatMap(OpenCase::json)
                            .map(json -> CaseEdits.root(json)
                                    .descendants()
                                    .filter(slot -> slot.kind() instanceof Named<?>)
                                    .map(Slot::path)
                                    .toList()));
            if (!wanted.equals(built)) {
                built.clear();
                built.addAll(wanted);
                menu.removeAll();
                active.ifPresent(open -> itemsFor(open, "").forEach(menu::add));
                menu.setEnabled(menu.getItemCount() > 0);
            }
        });
        return menu;
    }

    @Messages({"# {0} - a kind of entry", "adding=addition of a {0}"})
    private static JMenuItem itemFor(OpenCase open, Slot collection) {
        String noun = ((Named<?>) collection.kind()).each().describe();
        List<String> kinds = CaseEdits.kindsIn(collection);
        Consumer<String> add = kind -> EntryActions.make(
                open,
                Bundle.adding(noun.toLowerCase(Locale.ROOT)),
                json -> CaseEdits.add(json, collection.path(), kind));
        JMenuItem item = kinds.isEmpty() ? new JMenuItem(noun) : new JMenu(noun);
        item.setIcon(Icons.icon(collection.key()));
        if (item instanceof JMenu menu) {
            kinds.forEach(kind -> menu.add(Wording.label(kind)).addActionListener(_ -> add.accept(kind)));
        } else {
            item.addActionListener(_ -> add.accept(""));
        }
        return item;
    }
}
