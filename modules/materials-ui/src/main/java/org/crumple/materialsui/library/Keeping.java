package org.crumple.materialsui.library;

import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.crumple.cases.library.MaterialFile;
import org.crumple.cases.library.UserLibrary;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.widgets.forms.Background;
import org.crumple.widgets.forms.CaseAction;
import org.crumple.widgets.forms.Dialogs;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.Wording;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;

/** Saves materials to the user's library, and to and from files. The files are read and written in the background. */
@Messages({
    "saveMaterialAction=Save Material to &Library…",
    "saveMaterialTitle=Save to Library",
    "saveMaterialButton=Save",
    "# {0} - the file",
    "savedMaterial=Saved {0}",
    "# {0} - the material",
    "keptMaterial=Saved \"{0}\" in your library",
    "importMaterialTitle=Import Material",
    "exportMaterialTitle=Export Material",
    "materialFiles=Material files",
    "# {0} - the file",
    "replaceMaterialFile=There is already a file called {0}. Replace it?"
})
public final class Keeping {
    private Keeping() {}

    @ActionID(category = "Edit", id = "org.crumple.materialsui.SaveMaterial")
    @ActionRegistration(displayName = "#saveMaterialAction", lazy = false)
    @ActionReference(path = "Menu/Edit", position = 2715)
    public static Action action() {
        return new CaseAction(Bundle.saveMaterialAction(), _ -> askToSaveFromCase(_ -> {}));
    }

    /** Replaces any material of that name. */
    public static void save(CatalogueEntry entry, Consumer<String> saved) {
        inBackground(() -> UserLibrary.installed().save(entry), _ -> {
            StatusDisplayer.getDefault().setStatusText(Bundle.keptMaterial(entry.name()));
            saved.accept(entry.name());
        });
    }

    static void askToSaveFromCase(Consumer<String> saved) {
        CaseMaterials.activeText()
                .flatMap(json -> CaseMaterials.meant(json, ""))
                .ifPresent(entry -> askToSave(entry, saved));
    }

    static void askToImport(Component parent, Consumer<String> saved) {
        JFileChooser chooser = chooser(Bundle.importMaterialTitle());
        if (chooser.showOpenDialog(parent) == JFileChooser.APPROVE_OPTION) {
            Path file = chooser.getSelectedFile().toPath();
            inBackground(() -> MaterialFile.read(file, new Findings()), entry -> askToSave(entry, saved));
        }
    }

    static void askToExport(Component parent, CatalogueEntry entry) {
        JFileChooser chooser = chooser(Bundle.exportMaterialTitle());
        chooser.setSelectedFile(new File(entry.name().replaceAll("[^A-Za-z0-9]+", "-") + MaterialFile.ENDING));
        if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
            return;
        }
        String chosen = chooser.getSelectedFile().getPath();
        File file = new File(chosen.toLowerCase(Locale.ROOT).endsWith(".json") ? chosen : chosen + MaterialFile.ENDING);
        if (!file.exists() || mayReplace(file)) {
            inBackground(
                    () -> {
                        MaterialFile.write(file.toPath(), entry);
                        return Bundle.savedMaterial(file);
                    },
                    StatusDisplayer.getDefault()::setStatusText);
        }
    }

    private static void askToSave(CatalogueEntry entry, Consumer<String> saved) {
        JButton save = new JButton(Bundle.saveMaterialButton());
        save.setName("entry.save");
        EntryFields fields = new EntryFields(save::setEnabled);
        fields.suggest(entry.name(), entry.description());
        fields.setPreferredSize(new java.awt.Dimension(460, 140));
        if (Dialogs.ask(Bundle.saveMaterialTitle(), fields, save)) {
            save(fields.entry(entry.declaration()), saved);
        }
    }

    private static boolean mayReplace(File file) {
        return NotifyDescriptor.YES_OPTION.equals(DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor.Confirmation(
                        Bundle.replaceMaterialFile(file.getName()),
                        Bundle.exportMaterialTitle(),
                        NotifyDescriptor.YES_NO_OPTION)));
    }

    private static JFileChooser chooser(String title) {
        JFileChooser chooser = Dialogs.chooser(title);
        chooser.setFileFilter(new FileNameExtensionFilter(Bundle.materialFiles(), "json"));
        return chooser;
    }

    private static <T> void inBackground(Supplier<T> work, Consumer<T> done) {
        new Background().ask(work, done, refusal -> {
            Finding fault = refusal.findings().getFirst();
            JTextArea text = Labels.paragraph((fault.place() + "\n" + Wording.of(fault)).strip());
            text.setName("library.refusal");
            JScrollPane pane = Labels.scrolled(text, 6);
            pane.setPreferredSize(new java.awt.Dimension(440, pane.getPreferredSize().height));
            DialogDisplayer.getDefault().notify(new NotifyDescriptor.Message(pane, NotifyDescriptor.ERROR_MESSAGE));
        });
    }
}
