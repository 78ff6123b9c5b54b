package org.crumple.application.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.crumple.cases.draft.TestKind;
import org.crumple.results.History;
import org.crumple.results.RunReader;
import org.crumple.results.RunState;
import org.crumple.results.RunStatus;
import org.crumple.widgets.chart.ChartView;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a new test to its curves, by the menus and fields alone. */
@UiTest
class JourneyTest {
    @TempDir
    Path folder;

    @Test
    void fromTheWizardToAnExportedCurve() throws IOException, InterruptedException {
        Path file = makeATube();
        editUndoAndSave(file);
        CaseSession session = reopen(file);
        runAndCancel();
        Path run = runAgain();
        assertThat(run.resolve("history.csv")).hasSameBinaryContentAs(Solving.historyFromCommandLine(session.path()));
        plotAndExport(new RunReader(run).history());
    }

    private Path makeATube() {
        Wizard.open(TestKind.AXIAL_PRESS);
        Wizard.toLoading("round-tube", Map.of("outerDiameter", "20 mm", "wall", "1 mm", "length", "3 cm"));
        Ui.type("wizard.test.stroke", "12 mm");
        CaseSession session = Wizard.finishAs("Tube", folder);
        assertThat(session.evaluation().get().job()).isPresent();
        assertThat(Ui.mainWindow().getTitle()).startsWith("Tube.json");
        View.awaitText("Set-up");
        return session.path();
    }

    private static void editUndoAndSave(Path file) throws IOException {
        String before = Files.readString(file);
        Sheet.select("parts.tube");
        Sheet.type("parts.tube.shape.wall", "1,2 mm");
        Sheet.type("parts.tube.shape.length", "2 in");
        Ui.waitFor("the edits", () -> textOfActiveCase().contains("2 in"));
        Ui.menu("Edit", "Undo");
        Ui.menu("File", "Save");
        assertThat(file).hasContent(before.replace("\"wall\": \"1 mm\"", "\"wall\": \"1,2 mm\""));
    }

    private static CaseSession reopen(Path file) {
        Ui.menu("File", "Close Case");
        Ui.menu("File", "Open...");
        Ui.chooseFile(file);
        CaseSession session = Ui.active(file);
        Sheet.select("parts.tube");
        assertThat(Sheet.shown("parts.tube.shape.wall")).isEqualTo("1.2 mm");
        assertThat(Sheet.shown("parts.tube.shape.length")).isEqualTo("30 mm");
        return session;
    }

    private void runAndCancel() {
        Path run = Solving.start(folder.resolve("Tube.run"));
        Solving.awaitRows(2);
        Ui.menu("Run", "Cancel Run");
        Solving.awaitState("Cancelled");
        assertThat(RunStatus.of(run).state()).isEqualTo(RunState.CANCELLED);
    }

    private Path runAgain() {
        Sheet.select("parts.tube");
        Sheet.type("parts.tube.mesh.size", "3 mm");
        Sheet.select("test");
        Sheet.type("test.stroke", "2 mm");
        Path run = Solving.start(folder.resolve("Tube-2.run"));
        Solving.awaitState("Finished");
        return run;
    }

    private void plotAndExport(History history) throws IOException {
        Solving.awaitRows(history.rows().size());
        Solving.plot("Force against stroke");
        ChartView chart = Ui.find("plotChart", ChartView.class);
        assertThat(Ui.get(chart::graph).orElseThrow().lines().getFirst().y()).isEqualTo(history.column("force"));

        // The crushed tube shows plastic strain in many colours, and the first frame shows none.
        View.awaitText("stroke 2 mm");
        Ui.waitFor("the contours", () -> huesInTheViewport() >= 6);
        Ui.screenshot("journey");
        Ui.run(() -> Workbench.get().time.set(0.0));
        View.awaitText("At 0 s");
        Ui.waitFor("one colour", () -> huesInTheViewport() <= 3);

        List<String> rows = Files.readAllLines(Solving.export("Data (CSV)...", folder.resolve("curve"), ".csv"));
        assertThat(rows).hasSize(history.rows().size() + 1).startsWith("time [s],stroke [mm],force [kN]");
        double lastForce = history.column("force")[history.rows().size() - 1];
        assertThat(Double.parseDouble(rows.getLast().split(",", -1)[2])).isCloseTo(lastForce / 1e3, within(1e-6));
        Path picture = Solving.export("Picture (PNG)...", folder.resolve("curve"), ".png");
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isGreaterThan(1000);
    }

    /** How many of 24 hues show in the middle of the viewport, away from its legend and axes. */
    private static long huesInTheViewport() {
        BufferedImage view = Ui.pixels(View.canvas());
        int width = view.getWidth() / 3;
        return IntStream.of(view.getRGB(width, 0, width, view.getHeight(), null, 0, width))
                .mapToObj(Color::new)
                .map(colour -> Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null))
                .filter(hsb -> hsb[1] > 0.4)
                .mapToInt(hsb -> (int) (24 * hsb[0]))
                .distinct()
                .count();
    }

    private static String textOfActiveCase() {
        return Workbench.get().activeCase.get().orElseThrow().text().get();
    }
}
