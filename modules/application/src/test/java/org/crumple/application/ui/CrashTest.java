package org.crumple.application.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JLabel;
import org.crumple.cases.draft.Draft;
import org.crumple.cases.draft.TestKind;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.post.Graph;
import org.crumple.results.RunReader;
import org.crumple.widgets.chart.ChartView;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Crashes, from the wizard to their plots. */
@UiTest
class CrashTest {
    @TempDir
    Path folder;

    @Test
    void aDropTestBalancesItsEnergyAndMomentum() {
        Ui.menu("File", "New Test");
        Ui.press("wizard.kind.DROP");
        Ui.awaitText("wizard.findings", "Impact energy");
        Ui.screenshot("crash-kind");
        Ui.press("Next >");
        Ui.type("wizard.round-tube.outerDiameter", "20 mm");
        Ui.type("wizard.round-tube.wall", "1 mm");
        Ui.type("wizard.round-tube.length", "20 mm");
        Ui.type("wizard.round-tube.mesh.size", "3 mm");
        Ui.press("Next >");
        Ui.press("Next >");
        Ui.type("wizard.drop.mass", "0,2 kg");
        Ui.type("wizard.drop.speed", "72 km/h");
        Ui.choose("wizard.drop.base", "clamped");
        Ui.awaitText("wizard.findings", "40 J");
        Ui.awaitText("wizard.findings", "explicit, since");
        Ui.screenshot("crash-drop");
        assertThat(finishAs("Drop").text().get()).contains("\"72 km/h\"", "\"clamped\"");
        run("Drop.run");

        Solving.plot("Energy balance");
        assertThat(line("kinetic energy")[0]).isCloseTo(40, within(1e-6));
        assertThat(last(line("total"))).isCloseTo(40, within(2.0));
        assertThat(last(line("plastic work"))).isGreaterThan(30);
        Ui.screenshot("crash-energy");

        Solving.plot("Linear momentum");
        double[] hammer = line("momentum z of hammer");
        assertThat(hammer[0]).isCloseTo(-4, within(1e-6));
        assertThat(last(hammer) - hammer[0]).isCloseTo(last(line("impulse")), within(0.05));
        Ui.screenshot("crash-momentum");
    }

    @Test
    void aCollisionHasItsOwnFiguresAndShowsItsWarnings() {
        Ui.menu("File", "New Test");
        Ui.press("wizard.kind.COLLISION");
        Ui.press("Next >");
        Ui.type("wizard.round-tube.mesh.size", "5 mm");
        Ui.press("Next >");
        Ui.press("Next >");
        Ui.type("wizard.collision.speed", "30 m/s");
        Ui.type("wizard.collision.duration", "0.3 ms");
        Ui.awaitText("wizard.collision.secondSpeed", "30 m/s");
        Ui.awaitText("wizard.findings", "300 ");
        Ui.screenshot("crash-collision");
        finishAs("Rings");
        run("Rings.run");

        assertThat(Ui.get(Ui.find("MOMENTUM", JLabel.class)::getText)).isEqualTo("0 kg m/s");
        Ui.find(
                "the warning",
                JLabel.class,
                label ->
                        "plotWarning".equals(label.getName()) && label.getText().contains("The run ended"));
        Ui.screenshot("crash-rings");
        Solving.plot("Energy by part");
        assertThat(last(line("internal energy of tube 2"))).isPositive();
        Ui.run(() -> Workbench.get().dark.set(true));
        Ui.screenshot("crash-rings-dark");
    }

    @Test
    void aMetalShowsItsCurveAtSpeedAndFittingsJoinTheTree() throws IOException {
        CaseSession session = Ui.open(Files.writeString(
                folder.resolve("pair.json"),
                Draft.DEFAULT.of(TestKind.COLLISION).text(folder)));
        Ui.window("CaseProperties");
        Ui.menu("Edit", "Add", "Probe", "Accelerometer");
        Ui.menu("Edit", "Add", "Mass", "Point");
        Ui.waitFor("the mass", () -> session.text().get().contains("masses"));
        assertThat(Ui.checked(session).evaluation().get().job()).isPresent();
        View.awaitText("Set-up");
        Ui.screenshot("crash-tree");

        Ui.run(() -> session.edit(
                "Preload",
                json -> CaseEdits.add(json, "test.preload.loads", "force").json()));
        Sheet.select("test.preload.loads.force");
        assertThat(Sheet.shown("test.preload.loads.force.force")).isEqualTo("0 0 -1 kN");

        Ui.run(() -> session.edit("Rate", json -> CaseEdits.include(json, "materials.mild steel.rate")));
        Sheet.select("materials.mild steel");
        ChartView chart = Ui.find("material.curve", ChartView.class);
        Ui.waitFor("two curves", () -> chart.graph().orElseThrow().lines().size() == 2);
        List<Graph.Line> curves = Ui.get(chart::graph).orElseThrow().lines();
        assertThat(last(curves.getLast().y()) / last(curves.getFirst().y()))
                .isCloseTo(1 + Math.pow(1000 / 40.0, 1 / 5.0), within(0.05));
        Ui.screenshot("crash-material");
    }

    private CaseSession finishAs(String title) {
        Ui.press("Next >");
        Ui.type("wizard.title", title);
        Ui.type("wizard.folder", folder.toString());
        Ui.press("Finish");
        return Ui.active(folder.resolve(title + ".json"));
    }

    private void run(String name) {
        Path run = Solving.start(folder.resolve(name));
        Solving.awaitState("Finished");
        Solving.awaitRows(new RunReader(run).history().rows().size());
    }

    private static double[] line(String name) {
        return Ui.get(Ui.find("plotChart", ChartView.class)::graph).orElseThrow().lines().stream()
                .filter(line -> line.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The plot has no " + name + "."))
                .y();
    }

    private static double last(double[] values) {
        return values[values.length - 1];
    }
}
