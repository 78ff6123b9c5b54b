package org.crumple.viewport;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.crumple.core.io.AtomicFiles;
import org.crumple.render.Pictures;
import org.crumple.viewport.canvas.SceneCanvas;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Workbench;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;

/** Saves what the viewport shows as a PNG file. */
@Messages({
    "PictureExport_title=Export Picture",
    "PictureExport_filter=PNG pictures",
    "PictureExport_nothing=There is no picture to export.",
    "# {0} - file",
    "PictureExport_replace=Replace \"{0}\"?",
    "# {0} - file",
    "PictureExport_done=Saved {0}",
    "# {0} - file",
    "PictureExport_failed=\"{0}\" could not be written.\nChoose a folder that exists and that you may write to."
})
final class PictureExport {
    private static final RequestProcessor WRITER = new RequestProcessor(PictureExport.class);

    private PictureExport() {}

    static void ask(SceneCanvas canvas) {
        canvas.export()
                .ifPresentOrElse(
                        picture -> ask(canvas, picture),
                        () -> StatusDisplayer.getDefault().setStatusText(Bundle.PictureExport_nothing()));
    }

    private static void ask(SceneCanvas canvas, CompletableFuture<BufferedImage> picture) {
        JFileChooser chooser = new JFileChooser();
        chooser.setDialogTitle(Bundle.PictureExport_title());
        chooser.setFileFilter(new FileNameExtensionFilter(Bundle.PictureExport_filter(), "png"));
        chooser.setSelectedFile(Workbench.get()
                .activeCase
                .get()
                .map(CaseSession::path)
                .map(path -> new File(path.toString().replaceFirst("(?i)\\.json$", "") + ".png"))
                .orElse(new File("view.png")));
        if (chooser.showSaveDialog(canvas) != JFileChooser.APPROVE_OPTION) {
            return;
        }
        String chosen = chooser.getSelectedFile().getPath();
        File file = new File(chosen.toLowerCase(Locale.ROOT).endsWith(".png") ? chosen : chosen + ".png");
        NotifyDescriptor replace = new NotifyDescriptor.Confirmation(
                Bundle.PictureExport_replace(file.getName()),
                Bundle.PictureExport_title(),
                NotifyDescriptor.OK_CANCEL_OPTION);
        if (!file.exists()
                || NotifyDescriptor.OK_OPTION.equals(
                        DialogDisplayer.getDefault().notify(replace))) {
            WRITER.execute(() -> write(picture.join(), file));
        }
    }

    private static void write(BufferedImage image, File file) {
        try {
            AtomicFiles.write(file.toPath(), Pictures.png(image));
            StatusDisplayer.getDefault().setStatusText(Bundle.PictureExport_done(file));
        } catch (IOException | InvalidPathException e) {
            DialogDisplayer.getDefault()
                    .notifyLater(new NotifyDescriptor.Message(
                            Bundle.PictureExport_failed(file), NotifyDescriptor.ERROR_MESSAGE));
        }
    }
}
