package org.crumple.postui;

import java.awt.Component;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;

/** Asks where an export goes, and writes it in the background. */
@Messages({
    "exportTitle=Export Plot",
    "# {0} - the file",
    "replaceQuestion=There is already a file called {0}. Replace it?",
    "# {0} - the file",
    "exported=Exported {0}",
    "# {0} - the file",
    "# {1} - the reason",
    "exportFailed=The plot cannot be written to {0}: {1}. Choose another place.",
    "noSuchFolder=the folder does not exist",
    "noPermission=permission is denied"
})
record PlotExport(String description, String extension, Writer writer) {
    private static final RequestProcessor WRITER = new RequestProcessor("Plot exports");

    @FunctionalInterface
    interface Writer {
        void write(Path file) throws IOException;
    }

    /** The suggestion has no extension. */
    void askAndWrite(Component parent, Path suggestion) {
        JFileChooser chooser = new JFileChooser(suggestion.resolveSibling("").toFile());
        chooser.setName("exportChooser");
        chooser.setDialogTitle(Bundle.exportTitle());
        chooser.setFileFilter(new FileNameExtensionFilter(description, extension));
        chooser.setSelectedFile(new File(suggestion + "." + extension));
        if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
            return;
        }
        String chosen = chooser.getSelectedFile().getPath();
        File file =
                new File(chosen.toLowerCase(Locale.ROOT).endsWith("." + extension) ? chosen : chosen + "." + extension);
        if (!file.exists() || mayReplace(file)) {
            WRITER.execute(() -> write(file));
        }
    }

    private static boolean mayReplace(File file) {
        NotifyDescriptor question = new NotifyDescriptor.Confirmation(
                Bundle.replaceQuestion(file.getName()), Bundle.exportTitle(), NotifyDescriptor.YES_NO_OPTION);
        return NotifyDescriptor.YES_OPTION.equals(DialogDisplayer.getDefault().notify(question));
    }

    private void write(File file) {
        try {
            writer.write(file.toPath());
            StatusDisplayer.getDefault().setStatusText(Bundle.exported(file));
        } catch (IOException | InvalidPathException refusal) {
            String reason = switch (refusal) {
                case NoSuchFileException _ -> Bundle.noSuchFolder();
                case AccessDeniedException _ -> Bundle.noPermission();
                default -> String.valueOf(refusal.getMessage());
            };
            DialogDisplayer.getDefault()
                    .notifyLater(new NotifyDescriptor.Message(
                            Bundle.exportFailed(file, reason), NotifyDescriptor.ERROR_MESSAGE));
        }
    }
}
