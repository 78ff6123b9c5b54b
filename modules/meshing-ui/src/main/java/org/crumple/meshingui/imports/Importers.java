package org.crumple.meshingui.imports;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.crumple.cases.deck.lowering.Conversion;
import org.crumple.meshing.cad.CadFiles;
import org.crumple.meshing.formats.MeshFormat;
import org.crumple.widgets.forms.Background;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Cases;
import org.crumple.workbench.Importer;
import org.crumple.workbench.Workbench;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;

/** The ways in to the dialogs, and their way out to a new case. */
@Messages({
    "importAction=&Import Mesh…",
    "# {0} - the file",
    "# {1} - the reason",
    "cannotOpenNew={0} was written, and cannot be opened. {1}"
})
public final class Importers {
    private Importers() {}

    @ActionID(category = "File", id = "org.crumple.meshingui.ImportMesh")
    @ActionRegistration(displayName = "#importAction")
    @ActionReference(path = "Menu/File", position = 770)
    public static final class ImportMesh implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            MeshDialog.ask(Optional.empty());
        }
    }

    @ServiceProvider(service = Importer.class, position = 100)
    public static final class Decks implements Importer {
        @Override
        public boolean takes(Path file) {
            return Conversion.isDeck(file);
        }

        @Override
        public void open(Path file) {
            DeckDialog.ask(file.toAbsolutePath());
        }
    }

    @ServiceProvider(service = Importer.class, position = 200)
    public static final class Meshes implements Importer {
        @Override
        public boolean takes(Path file) {
            return MeshFormat.named(file).isPresent() || CadFiles.isCad(file);
        }

        @Override
        public void open(Path file) {
            MeshDialog.ask(Optional.of(file));
        }
    }

    /** Writes a case in the background and opens it, or tells the user why not. */
    static void create(Supplier<Path> writing) {
        new Background().ask(writing, Importers::open, refusal -> tell(Wording.of(refusal)));
    }

    static void tell(String message) {
        DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor.Message(Wording.toolTip(message), NotifyDescriptor.WARNING_MESSAGE));
    }

    private static void open(Path file) {
        try {
            Workbench.service(Cases.class).open(file);
        } catch (IOException refusal) {
            tell(Bundle.cannotOpenNew(file, String.valueOf(refusal.getMessage())));
        }
    }
}
