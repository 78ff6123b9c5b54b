package org.crumple.casesui.start;

import java.awt.EventQueue;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.prefs.Preferences;
import org.crumple.cases.draft.Additions;
import org.crumple.cases.draft.CaseFolder;
import org.crumple.casesui.session.Prompts;
import org.crumple.core.findings.InputException;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Cases;
import org.crumple.workbench.Workbench;
import org.openide.filesystems.FileChooserBuilder;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;
import org.openide.windows.WindowManager;

/** Puts new cases in the user's folder of cases, and opens them. */
final class NewCases {
    private static final RequestProcessor WRITER = new RequestProcessor(NewCases.class);
    private static final String FOLDER = "casesFolder";

    private NewCases() {}

    /** The folder last used, as text. */
    static String folder() {
        return preferences().get(FOLDER, home().resolve("Crumple").toString());
    }

    /** Throws an {@link InputException} if the text is no path. */
    static CaseFolder parse(String folder) {
        return CaseFolder.parse(folder, home());
    }

    /** Asks for a folder; empty if the user cancels. */
    @Messages("chooseFolder=Choose a Folder for Cases")
    static Optional<String> browse(String from) {
        return Optional.ofNullable(new FileChooserBuilder(NewCases.class)
                        .setTitle(Bundle.chooseFolder())
                        .setDirectoriesOnly(true)
                        .setDefaultWorkingDirectory(new File(from))
                        .showOpenDialog())
                .map(File::getPath);
    }

    /** Writes in the background, remembers the folder and opens the case; or tells the user why not, and goes on. */
    static void create(Supplier<Path> writing, Runnable afterRefusal) {
        WRITER.execute(() -> {
            try {
                Path file = writing.get();
                preferences().put(FOLDER, String.valueOf(file.getParent()));
                EventQueue.invokeLater(() -> open(file).ifPresent(NewCases::introduce));
            } catch (InputException refusal) {
                EventQueue.invokeLater(() -> {
                    Prompts.tell(Wording.of(refusal));
                    afterRefusal.run();
                });
            }
        });
    }

    /** Opens a case and brings its picture to the front, even if it was the active one already. */
    @Messages({"# {0} - the file", "# {1} - the reason", "cannotOpen=Crumple cannot open {0}. {1}"})
    static Optional<CaseSession> open(Path file) {
        try {
            CaseSession session = Workbench.service(Cases.class).open(file);
            WindowManager.getDefault().findTopComponent("Viewport").requestVisible();
            return Optional.of(session);
        } catch (IOException e) {
            Prompts.tell(Bundle.cannotOpen(file, String.valueOf(e.getMessage())));
            return Optional.empty();
        }
    }

    /** Puts the specimen's dimensions on show, since they are what a user changes first. */
    @Messages({"# {0} - the file", "created=Saved as {0}. Change what you like, and press Run."})
    private static void introduce(CaseSession session) {
        session.json()
                .flatMap(json -> Additions.partMeant(json, ""))
                .ifPresent(part -> Workbench.get().selectedKey.set("parts." + part));
        Prompts.status(Bundle.created(session.path()));
    }

    private static Path home() {
        return Path.of(System.getProperty("user.home"));
    }

    private static Preferences preferences() {
        return NbPreferences.forModule(NewCases.class);
    }
}
