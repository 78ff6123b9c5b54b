package org.crumple.materialsui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.crumple.cases.draft.Additions;
import org.crumple.material.catalogue.Catalogue;
import org.crumple.widgets.forms.CaseAction;
import org.crumple.widgets.forms.CatalogueBrowser;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Workbench;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;

/** Copies a material from the catalogue into a case. */
@Messages({
    "addMaterialAction=Add &Material from Catalogue…",
    "addMaterialTitle=Add Material from Catalogue",
    "addMaterialButton=Add",
    "# {0} - the part",
    "assignMaterial=Use it for the part \"{0}\"",
    "# {0} - the material",
    "addMaterialEdit=addition of {0}"
})
public final class AddMaterial {
    private AddMaterial() {}

    @ActionID(category = "Edit", id = "org.crumple.materialsui.AddMaterial")
    @ActionRegistration(displayName = "#addMaterialAction", lazy = false)
    @ActionReference(path = "Menu/Edit", position = 2710, separatorBefore = 2700)
    public static Action action() {
        return new CaseAction(Bundle.addMaterialAction(), AddMaterial::ask);
    }

    static void ask(CaseSession session) {
        Optional<String> part = session.json()
                .flatMap(json ->
                        Additions.partMeant(json, Workbench.get().selectedKey.get()));
        CatalogueBrowser browser = new CatalogueBrowser(Catalogue.ALL.getFirst(), _ -> {});
        JCheckBox assign = new JCheckBox(Bundle.assignMaterial(part.orElse("")), true);
        assign.setName("catalogue.assign");
        assign.setVisible(part.isPresent());
        JPanel page = new JPanel(new BorderLayout(0, 4));
        page.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        page.setPreferredSize(new Dimension(480, 510));
        page.add(browser);
        page.add(assign, BorderLayout.SOUTH);

        JButton add = new JButton(Bundle.addMaterialButton());
        add.setName("catalogue.add");
        DialogDescriptor dialog = new DialogDescriptor(
                page,
                Bundle.addMaterialTitle(),
                true,
                new Object[] {add, DialogDescriptor.CANCEL_OPTION},
                add,
                DialogDescriptor.DEFAULT_ALIGN,
                null,
                null);
        if (add.equals(DialogDisplayer.getDefault().notify(dialog))) {
            session.json().ifPresent(json -> {
                Additions.Added added =
                        Additions.material(json, browser.chosen(), part.filter(_ -> assign.isSelected()));
                session.edit(Bundle.addMaterialEdit(browser.chosen().name()), _ -> added.json());
                Workbench.get().selectedKey.set(added.key());
            });
        }
    }
}
