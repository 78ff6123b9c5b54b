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
import javax.swing.JComboBox;
import javax.swing.JEditorPane;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.MenuSelectionManager;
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
import org.openide.explorer.ExplorerManager;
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
        Path cancelled = startRun("cube.run");
        assertThat(session.path()).content().contains(ENDLESS);
        awaitRows(200);
        Ui.screenshot("runs-live");
        EventQueue.invokeLater(LifecycleManager.getDefault()::exit);
        assertThat(message()).contains("not finished");
        Ui.screenshot("runs-exit");
        pressInDialog("Cancel");
        Ui.menu("Run", "Cancel Run");
        awaitState("Cancelled");
        assertThat(RunStatus.of(cancelled).state()).isEqualTo(RunState.CANCELLED);

        Path killed = startRun("cube-2.run");
        awaitRows(20);
        List<ProcessHandle> solvers = ProcessHandle.current().children().toList();
        assertThat(solvers).hasSize(1);
        solvers.getFirst().destroyForcibly();
        awaitState("Killed");
        assertThat(RunStatus.of(killed).state()).isEqualTo(RunState.KILLED);
        Ui.find("the reason", JLabel.class, label -> "plotTrouble".equals(label.getName()));
        assertThat(Ui.get(() -> chart().graph().orElseThrow().lines().getFirst().x()))
                .hasSizeGreaterThanOrEqualTo(20);

        setStepScale(session, "1");
        startRun("cube-3.run");
        awaitState("Finished");
        Ui.waitFor(
                "the marks of change",
                () -> runNodes(session).stream()
                        .map(Node::getDisplayName)
                        .toList()
                        .equals(List.of("Run 3", "Run 2 (case changed)", "Run 1 (case changed)")));
        select(Ui.get(() -> runNodes(session).get(1)));
        awaitActive(killed);
        Ui.run(() -> workbench.dark.set(true));
        Ui.screenshot("runs-killed-dark");

        choose(Ui.get(() -> runNodes(session).get(1)), "Delete");
        assertThat(message()).contains("cube-2.run");
        pressInDialog("Delete");
        Ui.waitFor("the run to go", () -> runNodes(session).size() == 2);
        assertThat(workbench.activeRun.get().map(RunSession::folder)).isNotEqualTo(Optional.of(killed));
        assertThat(killed).doesNotExist();

        select(Ui.get(() -> runNodes(session).getLast()));
        awaitActive(cancelled);
        choose(Ui.get(() -> runNodes(session).getLast()), "Resume");
        Ui.waitFor(
                "the resumed log",
                () -> Files.readString(cancelled.resolve("run.log")).contains("Resumed from"));
        type(KeyEvent.VK_SHIFT, KeyEvent.VK_F5);
        awaitState("Cancelled");
        open("other");
        assertThat(workbench.activeRun.get()).isEmpty();
        Ui.screenshot("runs-empty-dark");
    }

    @Test
    void aRunIsPlottedAndExported() throws IOException, InterruptedException {
        CaseSession session = open("plotted");
        type(KeyEvent.VK_F5);
        Path run = folder.resolve("plotted.run");
        awaitActive(run);
        awaitState("Finished");
        assertThat(run.resolve("history.csv")).hasSameBinaryContentAs(historyFromCommandLine(session.path()));
        History history = new RunReader(run).history();
        awaitRows(history.rows().size());
        Summary.Crush crush = new RunReader(run).summary().crush();
        assertThat(text("PEAK_FORCE")).isEqualTo(UnitSystem.METRIC.format(crush.peakForce(), Dimension.FORCE));

        // Half the stroke is passed twice: under load, and with no force on the way back.
        pick(0.0005, crush.meanForce());
        assertThat(workbench.time.get()).isCloseTo(0.5, within(0.02));
        Ui.waitFor("the runs", () -> runNodes(session).size() == 1);
        select(Ui.get(() -> runNodes(session).getFirst()));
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
        assertThat(Files.readAllLines(export("Data (CSV)...", "curve", ".csv")))
                .hasSize(history.rows().size() + 1)
                .startsWith("time [s],stroke [in],force [lbf]");
        JComboBox<?> chooser = Ui.find("plotChooser", JComboBox.class);
        Ui.run(() -> chooser.setSelectedIndex(3));
        assertThat(Ui.get(() -> chart.graph().orElseThrow().y().dimension())).isEqualTo(Dimension.ENERGY);
        assertThat(ImageIO.read(export("Picture (PNG)...", "energy", ".png").toFile())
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

    private Path startRun(String name) {
        Ui.menu("Run", "Run Case");
        awaitActive(folder.resolve(name));
        return folder.resolve(name);
    }

    private void awaitActive(Path run) {
        Ui.waitFor(
                run + " to be active",
                () -> workbench.activeRun.get().map(RunSession::folder).equals(Optional.of(run)));
    }

    private void awaitRows(int rows) {
        Ui.waitFor(
                rows + " rows",
                () -> workbench
                                .activeRun
                                .get()
                                .orElseThrow()
                                .contents()
                                .get()
                                .history()
                                .rows()
                                .size()
                        >= rows);
    }

    private static void awaitState(String state) {
        JTable queue = Ui.find("runQueueTable", JTable.class);
        Ui.waitFor(state, () -> state.equals(queue.getValueAt(0, 1)));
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

    private Path export(String item, String name, String extension) {
        Ui.press("exportPlot");
        Ui.press(item);
        JFileChooser chooser = Ui.find("exportChooser", JFileChooser.class);
        Ui.run(() -> {
            MenuSelectionManager.defaultManager().clearSelectedPath();
            chooser.setSelectedFile(folder.resolve(name).toFile());
            chooser.approveSelection();
        });
        Path file = folder.resolve(name + extension);
        Ui.waitFor(file.toString(), () -> Files.exists(file));
        return file;
    }

    private static ExplorerManager tree() {
        return ((ExplorerManager.Provider) WindowManager.getDefault().findTopComponent("CaseTree"))
                .getExplorerManager();
    }

    private static List<Node> runNodes(CaseSession session) {
        return children(tree().getRootContext())
                .flatMap(RunsTest::children)
                .filter(branch -> "runs".equals(branch.getName())
                        && session.equals(branch.getLookup().lookup(CaseSession.class)))
                .flatMap(RunsTest::children)
                .toList();
    }

    private static Stream<Node> children(Node node) {
        return Stream.of(node.getChildren().getNodes(true));
    }

    private static void select(Node node) {
        Ui.window("CaseTree");
        Ui.run(() -> tree().setSelectedNodes(new Node[] {node}));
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

    private Path historyFromCommandLine(Path caseFile) throws IOException, InterruptedException {
        Path out = folder.resolve("command-line");
        Process solver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-Djava.awt.headless=true",
                        "-cp",
                        System.getProperty("crumple.solver.classpath"),
                        "org.crumple.cli.Main",
                        "run",
                        caseFile.toString(),
                        "--out=" + out)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(solver.waitFor()).isZero();
        return out.resolve("history.csv");
    }
}
