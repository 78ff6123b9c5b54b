package org.crumple.materialsui.library;

import java.awt.BorderLayout;
import java.awt.event.ActionListener;
import javax.swing.Action;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.crumple.material.catalogue.Catalogue;
import org.crumple.widgets.forms.CaseAction;
import org.crumple.widgets.forms.CatalogueBrowser;
import org.crumple.widgets.forms.Dialogs;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;

/** Browses the catalogue and the user's library, and copies a material from them into the active case. */
@Messages({
    "addMaterialAction=Add &Material from Catalogue…",
    "libraryAction=Material &Library…",
    "libraryTitle=Material Library",
    "addMaterialButton=Add to Case",
    "saveFromCase=Save from Case…",
    "importMaterial=Import…",
    "exportMaterial=Export…"
})
public final class LibraryDialog {
    private LibraryDialog() {}

    @ActionID(category = "Edit", id = "org.crumple.materialsui.AddMaterial")
    @ActionRegistration(displayName = "#addMaterialAction", lazy = false)
    @ActionReference(path = "Menu/Edit", position = 2710, separatorBefore = 2700)
    public static Action addAction() {
        return new CaseAction(Bundle.addMaterialAction(), _ -> ask());
    }

    @ActionID(category = "File", id = "org.crumple.materialsui.Library")
    @ActionRegistration(displayName = "#libraryAction")
    @ActionReference(path = "Menu/File", position = 1720, separatorAfter = 1730)
    public static ActionListener browseAction() {
        return _ -> ask();
    }

    public static void ask() {
        CatalogueBrowser browser = new CatalogueBrowser(Catalogue.ALL.getFirst(), _ -> {}).wide();
        JCheckBox assign = CaseMaterials.assignBox("catalogue.assign");
        JButton add = new JButton(Bundle.addMaterialButton());
        add.setName("catalogue.add");
        add.setEnabled(CaseMaterials.activeText().isPresent());
        JButton save = Dialogs.button(
                "library.save", Bundle.saveFromCase(), () -> Keeping.askToSaveFromCase(browser::revealOwn));
        save.setEnabled(add.isEnabled());

        Box line = Box.createHorizontalBox();
        line.add(save);
        line.add(Box.createHorizontalStrut(6));
        line.add(Dialogs.button(
                "library.import", Bundle.importMaterial(), () -> Keeping.askToImport(browser, browser::revealOwn)));
        line.add(Box.createHorizontalStrut(6));
        line.add(Dialogs.button(
                "library.export", Bundle.exportMaterial(), () -> Keeping.askToExport(browser, browser.chosen())));
        line.add(Box.createHorizontalGlue());
        line.add(assign);
        JPanel page = new JPanel(new BorderLayout(0, 8));
        page.setPreferredSize(new java.awt.Dimension(940, 520));
        page.add(browser);
        page.add(line, BorderLayout.SOUTH);
        if (Dialogs.ask(Bundle.libraryTitle(), page, add)) {
            CaseMaterials.add(browser.chosen(), assign.isSelected());
        }
    }
}
