package org.crumple.application.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JEditorPane;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.results.History;
import org.crumple.results.RunReader;
import org.crumple.results.RunState;
import org.crumple.results.RunStatus;
import org.crumple.results.Summary;
import org.crumple.widgets.chart.ChartView;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.RunSession;
import org.crumple.workbench.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.LifecycleManager;
import org.openide.nodes.Node;
import org.openide.windows.WindowManager;

@UiTest
class RunsTest {
    private static final String CUBE = """
            {
              "format": 1,
              "title": "<html>Prüfkörper",
              "materials": {
                "steel": {
                  "model": "von-mises", "density": "7850 kg/m^3", "youngsModulus": "200 GPa", "poissonsRatio": 0.3,
                  "hardening": {"law": "linear", "yieldStress": "250 MPa", "modulus": "1000 MPa"}
                }
              },
              "parts": {"cube": {"shape": {"type": "box", "size": "10 10 10 mm"}, "material": "steel", "mesh": {"size": "5 mm"}}},
              "solver": {"stepScale": 1},
              "test": {"type": "press", "stroke": "1 mm", "friction": 0, "unload": true}
            }
            """;

    /** So many steps that the run lasts until the test ends it. */
    private static final String ENDLESS = "0.001";

    private final Workbench workbench = Workbench.get();

    @TempDir
    Path folder;

    @Test
    void aCaseRunsAgainAfterACancelAndAKill() throws IOException {
        CaseSession session = open("cube");
        setStepScale(session, ENDLESS);
        Path cancelled = Solving.start(folder.resolve("cube.run"));
        assertThat(session.path()).content().contains(ENDLESS);
        Solving.awaitRows(200);
        Ui.screenshot("runs-live");
        EventQueue.invokeLater(LifecycleManager.getDefault()::exit);
        assertThat(message()).contains("not finished");
        Ui.screenshot("runs-exit");
        pressInDialog("Cancel");
        Ui.menu("Run", "Cancel Run");
        Solving.awaitState("Cancelled");
        assertThat(RunStatus.of(cancelled).state()).isEqualTo(RunState.CANCELLED);

        Path killed = Solving.start(folder.resolve("cube-2.run"));
        Solving.awaitRows(20);
        List<ProcessHandle> solvers = ProcessHandle.current().children().toList();
        assertThat(solvers).hasSize(1);
        solvers.getFirst().destroyForcibly();
        Solving.awaitState("Killed");
        assertThat(RunStatus.of(killed).state()).isEqualTo(RunState.KILLED);
        Ui.find("the reason", JLabel.class, label -> "plotTrouble".equals(label.getName()));
        assertThat(Ui.get(() -> chart().graph().orElseThrow().lines().getFirst().x()))
                .hasSizeGreaterThanOrEqualTo(20);

        setStepScale(session, "1");
        Solving.start(folder.resolve("cube-3.run"));
        Solving.awaitState("Finished");
        Ui.waitFor(
                "the marks of change",
                () -> Solving.runNodes(session).stream()
                        .map(Node::getDisplayName)
                        .toList()
                        .equals(List.of("Run 3", "Run 2 (case changed)", "Run 1 (case changed)")));
        Solving.select(Ui.get(() -> Solving.runNodes(session).get(1)));
        Solving.awaitActive(killed);
        Ui.run(() -> workbench.dark.set(true));
        Ui.screenshot("runs-killed-dark");

        choose(Ui.get(() -> Solving.runNodes(session).get(1)), "Delete");
        assertThat(message()).contains("cube-2.run");
        pressInDialog("Delete");
        Ui.waitFor("the run to go", () -> Solving.runNodes(session).size() == 2);
        assertThat(workbench.activeRun.get().map(RunSession::folder)).isNotEqualTo(Optional.of(killed));
        assertThat(killed).doesNotExist();

        Solving.select(Ui.get(() -> Solving.runNodes(session).getLast()));
        Solving.awaitActive(cancelled);
        choose(Ui.get(() -> Solving.runNodes(session).getLast()), "Resume");
        Ui.waitFor(
                "the resumed log",
                () -> Files.readString(cancelled.resolve("run.log")).contains("Resumed from"));
        type(KeyEvent.VK_SHIFT, KeyEvent.VK_F5);
        Solving.awaitState("Cancelled");
        open("other");
        assertThat(workbench.activeRun.get()).isEmpty();
        Ui.screenshot("runs-empty-dark");
    }

    @Test
    void aRunIsPlottedAndExported() throws IOException, InterruptedException {
        CaseSession session = open("plotted");
        type(KeyEvent.VK_F5);
        Path run = folder.resolve("plotted.run");
        Solving.awaitActive(run);
        Solving.awaitState("Finished");
        assertThat(run.resolve("history.csv")).hasSameBinaryContentAs(Solving.historyFromCommandLine(session.path()));
        History history = new RunReader(run).history();
        Solving.awaitRows(history.rows().size());
        Solving.plot("Force against stroke");
        Summary.Crush crush = new RunReader(run).summary().crush();
        assertThat(text("PEAK_FORCE")).isEqualTo(UnitSystem.METRIC.format(crush.peakForce(), Dimension.FORCE));

        // Half the stroke is passed twice: under load, and with no force on the way back.
        pick(0.0005, crush.meanForce());
        assertThat(workbench.time.get()).isCloseTo(0.5, within(0.02));
        Ui.waitFor("the runs", () -> Solving.runNodes(session).size() == 1);
        Solving.select(Ui.get(() -> Solving.runNodes(session).getFirst()));
        Ui.screenshot("runs-plot");
        pick(0.0005, 0);
        assertThat(workbench.time.get()).isGreaterThan(1).isFinite();
        Ui.run(() -> workbench.time.set(0.25));
        assertThat(text("plotReadout")).contains("0.25 s", "0.25 mm");

        ChartView chart = chart();
        Ui.run(() -> chart.dispatchEvent(new MouseWheelEvent(
                chart, MouseEvent.MOUSE_WHEEL, 0, 0, 150, 80, 0, false, MouseWheelEvent.WHEEL_UNIT_SCROLL, 1, -4)));
        Ui.waitFor("the zoom", () -> chart.scale().orElseThrow().values().getWidth() < 0.0005);
        Ui.press("fitPlot");
        Ui.waitFor("the whole plot", () -> chart.scale().orElseThrow().values().getWidth() > 0.001);

        Ui.run(() -> workbench.units.set(UnitSystem.US));
        assertThat(text("PEAK_FORCE")).endsWith("lbf");
        assertThat(Files.readAllLines(Solving.export("Data (CSV)...", folder.resolve("curve"), ".csv")))
                .hasSize(history.rows().size() + 1)
                .startsWith("time [s],stroke [in],force [lbf]");
        Solving.plot("Energy balance");
        assertThat(Ui.get(() -> chart.graph().orElseThrow().y().dimension())).isEqualTo(Dimension.ENERGY);
        assertThat(ImageIO.read(Solving.export("Picture (PNG)...", folder.resolve("energy"), ".png")
                                .toFile())
                        .getWidth())
                .isGreaterThan(1000);

        Ui.window("output");
        Ui.find("the log", JEditorPane.class, pane -> pane.getText().contains("finished after"));
        Ui.run(() -> workbench.dark.set(true));
        Ui.screenshot("runs-energy-dark");
    }

    @Test
    void aCaseWithErrorsIsNotRun() throws IOException {
        setStepScale(open("faulty"), "-1");
        Ui.menu("Run", "Run Case");
        assertThat(message()).contains("an error");
        assertThat(Ui.get(() ->
                        WindowManager.getDefault().findTopComponent("Findings").isShowing()))
                .isTrue();
        Ui.screenshot("runs-errors");
        pressInDialog("OK");
        assertThat(folder.resolve("faulty.run")).doesNotExist();
    }

    private CaseSession open(String name) throws IOException {
        return Ui.open(Files.writeString(folder.resolve(name + ".json"), CUBE));
    }

    private static void setStepScale(CaseSession session, String scale) {
        Ui.run(() -> session.edit("Step", json -> json.with("solver.stepScale", scale)));
    }

    private static ChartView chart() {
        return Ui.find("plotChart", ChartView.class);
    }

    /** With no window manager, only a click brings the keyboard back after a dialog. */
    private static void type(int... keys) {
        Ui.window("RunQueue");
        JTable queue = Ui.find("runQueueTable", JTable.class);
        Ui.click(queue, 5, 5, 1);
        Ui.waitFor("the focus", queue::isFocusOwner);
        Ui.keys(keys);
    }

    private static void pick(double stroke, double force) {
        ChartView chart = chart();
        Ui.settle();
        Point2D at = Ui.get(() -> chart.scale().orElseThrow().toPixel(new Point2D.Double(stroke, force)));
        Ui.click(chart, (int) Math.round(at.getX()), (int) Math.round(at.getY()), 1);
    }

    private static String text(String label) {
        return Ui.get(Ui.find(label, JLabel.class)::getText);
    }

    private static String message() {
        return Ui.get(Ui.find("runMessage", JTextArea.class)::getText);
    }

    private static void pressInDialog(String label) {
        JButton button = Ui.find(
                label,
                JButton.class,
                found -> label.equals(found.getText()) && found.getTopLevelAncestor() instanceof Dialog);
        Ui.run(() -> button.doClick(0));
    }

    private static void choose(Node node, String label) {
        Action action = Ui.await(
                label,
                () -> Stream.of(node.getActions(false))
                        .filter(Objects::nonNull)
                        .filter(found -> found.isEnabled()
                                && found.getValue(Action.NAME).toString().startsWith(label))
                        .findFirst());
        EventQueue.invokeLater(() -> action.actionPerformed(null));
    }
}
