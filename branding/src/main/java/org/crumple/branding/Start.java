package org.crumple.branding;

import java.awt.EventQueue;
import java.awt.Frame;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crumple.workbench.Workbench;
import org.openide.modules.InstalledFileLocator;
import org.openide.modules.OnStart;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.OnShowing;
import org.openide.windows.WindowManager;

/** What happens once, as the modules start. */
@OnStart
public final class Start implements Runnable {
    private static final String SOLVER_CLASS_PATH = "crumple.solver.classpath";
    private static final String LIBRARIES = "org.crumple.libraries";

    @Override
    public void run() {
        EventQueue.invokeLater(Settings::install);
        if (System.getProperty(SOLVER_CLASS_PATH) == null) {
            System.setProperty(SOLVER_CLASS_PATH, installedJars());
        }
    }

    private static String installedJars() {
        File folder = InstalledFileLocator.getDefault().locate("modules/ext/" + LIBRARIES, LIBRARIES, false);
        try (Stream<Path> files = Files.walk(Objects.requireNonNull(folder).toPath())) {
            return files.map(Path::toString)
                    .filter(name -> name.endsWith(".jar"))
                    .sorted()
                    .collect(Collectors.joining(File.pathSeparator));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What happens once the main window shows. */
    @OnShowing
    public static final class Showing implements Runnable {
        @Override
        @Messages({"product=Crumple", "# {0} - the case file's name", "titleWithCase={0} – Crumple"})
        public void run() {
            Frame window = WindowManager.getDefault().getMainWindow();
            Workbench.get()
                    .activeCase
                    .watch(active -> window.setTitle(active.map(session ->
                                    Bundle.titleWithCase(session.path().getFileName()))
                            .orElseGet(Bundle::product)));
            // benchmarks/desktop reads this line.
            EventQueue.invokeLater(
                    () -> Logger.getLogger(Start.class.getName()).log(Level.INFO, "Ready at {0}", Instant.now()));
        }
    }
}
