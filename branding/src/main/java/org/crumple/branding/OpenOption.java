package org.crumple.branding;

import java.awt.EventQueue;
import java.awt.Frame;
import java.io.IOException;
import java.nio.file.Path;
import org.crumple.workbench.Cases;
import org.crumple.workbench.Importer;
import org.crumple.workbench.Workbench;
import org.netbeans.spi.sendopts.Arg;
import org.netbeans.spi.sendopts.ArgsProcessor;
import org.netbeans.spi.sendopts.Description;
import org.netbeans.spi.sendopts.Env;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.WindowManager;

/** Opens the case, deck or mesh named on the command line. The platform passes a second start's arguments to the first. */
public final class OpenOption implements ArgsProcessor {
    @Arg(longName = "open")
    @Description(shortDescription = "#openOption")
    @Messages("openOption=Open a case, a deck or a mesh")
    public String file = "";

    @Override
    public void process(Env env) {
        Path path = env.getCurrentDirectory().toPath().resolve(file);
        WindowManager.getDefault().invokeWhenUIReady(() -> open(path));
    }

    @Messages({"# {0} - the file", "cannotOpen=Crumple cannot open {0}. Check that it exists and is yours to read."})
    private static void open(Path path) {
        Frame window = WindowManager.getDefault().getMainWindow();
        window.setExtendedState(window.getExtendedState() & ~Frame.ICONIFIED);
        window.toFront();
        Importer.of(path)
                .ifPresentOrElse(importer -> EventQueue.invokeLater(() -> importer.open(path)), () -> openCase(path));
    }

    private static void openCase(Path path) {
        try {
            Workbench.service(Cases.class).open(path);
        } catch (IOException e) {
            DialogDisplayer.getDefault()
                    .notify(new NotifyDescriptor.Message(Bundle.cannotOpen(path), NotifyDescriptor.ERROR_MESSAGE));
        }
    }
}
