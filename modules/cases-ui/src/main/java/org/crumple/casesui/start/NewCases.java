package org.crumple.casesui.start;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.prefs.Preferences;
import org.crumple.cases.draft.CaseFolder;
import org.crumple.core.findings.InputException;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Cases;
import org.crumple.workbench.Workbench;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;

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

    /** Writes in the background, remembers the folder and opens the case; or tells the user why not, and goes on. */
    static void create(Supplier<Path> writing, Runnable afterRefusal) {
        WRITER.execute(() -> {
            try {
                Path file = writing.get();
                preferences().put(FOLDER, String.valueOf(file.getParent()));
                EventQueue.invokeLater(() -> open(file));
            } catch (InputException refusal) {
                EventQueue.invokeLater(() -> {
                    complain(Wording.of(refusal));
                    afterRefusal.run();
                });
            }
        });
    }

    @Messages({"# {0} - the file", "# {1} - the reason", "cannotOpen=Crumple cannot open {0}. {1}"})
    static void open(Path file) {
        try {
            Workbench.service(Cases.class).open(file);
        } catch (IOException e) {
            complain(Bundle.cannotOpen(file, String.valueOf(e.getMessage())));
        }
    }

    private static void complain(String text) {
        DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor.Message(Wording.toolTip(text), NotifyDescriptor.ERROR_MESSAGE));
    }

    private static Path home() {
        return Path.of(System.getProperty("user.home"));
    }

    private static Preferences preferences() {
        return NbPreferences.forModule(NewCases.class);
    }
}
