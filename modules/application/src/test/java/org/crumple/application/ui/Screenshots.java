package org.crumple.application.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JLabel;
import org.crumple.cases.draft.Draft;
import org.crumple.cases.draft.TestKind;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes the manual's pictures, in both themes. It is no part of the tests; scripts/screenshots runs it. */
@UiTest
class Screenshots {
    /** Pictures are drawn in the background, and say nothing when they are done. */
    private static final Duration DRAWING = Duration.ofSeconds(2);

    /** The simulated time, in seconds, of the picture of results. */
    private static final double FOLDING = 0.8;

    @Test
    void takeAll(@TempDir Path folder) throws IOException, InterruptedException {
        // There is no window manager to give the wizard a frame.
        JDialog.setDefaultLookAndFeelDecorated(true);
        Ui.window("Welcome");
        inBothThemes("welcome");

        wizard(true);
        wizard(false);

        Path run = folder.resolve("tube-crush.run");
        copy(Path.of(System.getProperty("crumple.run")), run);
        CaseSession session = Ui.open(Files.copy(run.resolve("case.json"), folder.resolve("tube-crush.json")));
        Sheet.select("parts.tube");
        View.awaitText("Set-up");
        inBothThemes("set-up");

        Solving.select(
                Ui.await("the run", () -> Solving.runNodes(session).stream().findFirst()));
        View.awaitText("stroke");
        Ui.run(() -> Workbench.get().time.set(FOLDING));
        Ui.choose("viewport.section", "Section y");
        inBothThemes("results");

        drop(folder);
    }

    private static void drop(Path folder) throws IOException, InterruptedException {
        Ui.menu("File", "Close Case");
        Draft draft = Draft.DEFAULT
                .of(TestKind.DROP)
                .typing("round-tube.length", "50 mm")
                .typing("drop.speed", "20 m/s")
                .typing("drop.duration", "2.4 ms");
        Ui.open(Files.writeString(folder.resolve("drop.json"), draft.text(folder)));
        Solving.start(folder.resolve("drop.run"));
        Solving.awaitState("Finished");
        Solving.plot("Energy balance");
        Sheet.select("test");
        inBothThemes("crash");
    }

    private static void wizard(boolean dark) throws InterruptedException {
        Ui.run(() -> Workbench.get().dark.set(dark));
        Ui.menu("File", "New Test");
        Ui.press("Next >");
        Ui.find(
                "the verdict",
                JLabel.class,
                label -> String.valueOf(label.getText()).startsWith("Ready to run"));
        take("wizard", dark);
        Ui.press("Cancel");
    }

    private static void inBothThemes(String name) throws InterruptedException {
        take(name, true);
        take(name, false);
    }

    private static void take(String name, boolean dark) throws InterruptedException {
        Ui.run(() -> Workbench.get().dark.set(dark));
        Thread.sleep(DRAWING);
        Ui.screenshot(dark ? name + "-dark" : name);
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
    }
}
