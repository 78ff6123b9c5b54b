package org.crumple.application.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JTable;
import org.crumple.post.Graph;
import org.crumple.results.RunReader;
import org.crumple.widgets.chart.ChartView;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.RunSession;
import org.crumple.workbench.Workbench;
import org.openide.explorer.ExplorerManager;
import org.openide.nodes.Node;
import org.openide.windows.WindowManager;

/** Starts, follows and exports runs. */
final class Solving {
    private Solving() {}

    /** Runs the active case, which should go into this folder. */
    static Path start(Path run) {
        Ui.menu("Run", "Run Case");
        awaitActive(run);
        return run;
    }

    /** Runs it to its end, and waits for the last row to show. */
    static void finish(Path run) {
        start(run);
        awaitState("Finished");
        awaitRows(new RunReader(run).history().rows().size());
    }

    static void awaitActive(Path run) {
        Ui.waitFor(
                run + " to be active",
                () -> Workbench.get().activeRun.get().map(RunSession::folder).equals(Optional.of(run)));
    }

    static void awaitRows(int rows) {
        Ui.waitFor(rows + " rows", () -> {
            RunSession run = Workbench.get().activeRun.get().orElseThrow();
            return run.contents().get().history().rows().size() >= rows;
        });
    }

    /** Waits for the state of the latest run in the queue. */
    static void awaitState(String state) {
        JTable queue = Ui.find("runQueueTable", JTable.class);
        Ui.waitFor(state, () -> state.equals(queue.getValueAt(0, 1)));
    }

    /** Chooses a plot by its name in the list. */
    static void plot(String name) {
        JComboBox<?> chooser = Ui.find("plotChooser", JComboBox.class);
        Ui.run(() -> chooser.setSelectedIndex(IntStream.range(0, chooser.getItemCount())
                .filter(index -> chooser.getItemAt(index).toString().equals(name))
                .findFirst()
                .orElseThrow()));
    }

    static Graph graph() {
        return Ui.get(Ui.find("plotChart", ChartView.class)::graph).orElseThrow();
    }

    /** The values of a line in the plot on show. */
    static double[] line(String name) {
        return graph().lines().stream()
                .filter(line -> line.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The plot has no " + name + "."))
                .y();
    }

    /** Exports the plot under a name with no extension, and returns the file that appears. */
    static Path export(String item, Path name, String extension) {
        Ui.press("exportPlot");
        Ui.press(item);
        Ui.chooseFile(name);
        Path file = Path.of(name + extension);
        Ui.waitFor(file.toString(), () -> Files.exists(file));
        return file;
    }

    /** A case's runs in the tree, the latest first. */
    static List<Node> runNodes(CaseSession session) {
        return children(tree().getRootContext())
                .flatMap(Solving::children)
                .filter(branch -> "runs".equals(branch.getName())
                        && session.equals(branch.getLookup().lookup(CaseSession.class)))
                .flatMap(Solving::children)
                .toList();
    }

    static void select(Node node) {
        Ui.window("CaseTree");
        Ui.run(() -> tree().setSelectedNodes(new Node[] {node}));
    }

    static Path historyFromCommandLine(Path caseFile) throws IOException, InterruptedException {
        Path out = caseFile.resolveSibling("command-line");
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

    private static ExplorerManager tree() {
        return ((ExplorerManager.Provider) WindowManager.getDefault().findTopComponent("CaseTree"))
                .getExplorerManager();
    }

    private static Stream<Node> children(Node node) {
        return Stream.of(node.getChildren().getNodes(true));
    }
}
