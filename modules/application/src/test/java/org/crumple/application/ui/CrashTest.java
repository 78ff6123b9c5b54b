package org.crumple.application.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crumple.application.ui.Solving.line;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.swing.JLabel;
import org.crumple.cases.draft.Draft;
import org.crumple.cases.draft.TestKind;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.post.Graph;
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
        Wizard.open(TestKind.DROP);
        Ui.awaitText("wizard.findings", "Impact energy");
        Wizard.toLoading(
                "round-tube", Map.of("outerDiameter", "20 mm", "wall", "1 mm", "length", "20 mm", "mesh.size", "3 mm"));
        Ui.type("wizard.drop.mass", "0,2 kg");
        Ui.type("wizard.drop.speed", "72 km/h");
        Ui.choose("wizard.drop.base", "clamped");
        Ui.awaitText("wizard.findings", "40 J");
        Ui.awaitText("wizard.findings", "explicit, since");
        Ui.screenshot("crash-drop");
        assertThat(Wizard.finishAs("Drop", folder).text().get()).contains("\"72 km/h\"", "\"clamped\"");
        Solving.finish(folder.resolve("Drop.run"));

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
        Wizard.open(TestKind.COLLISION);
        Wizard.toLoading("round-tube", Map.of("mesh.size", "5 mm"));
        Ui.type("wizard.collision.speed", "30 m/s");
        Ui.type("wizard.collision.duration", "0.3 ms");
        Ui.awaitText("wizard.collision.secondSpeed", "30 m/s");
        Ui.awaitText("wizard.findings", "300 ");
        Ui.screenshot("crash-collision");
        Wizard.finishAs("Rings", folder);
        Solving.finish(folder.resolve("Rings.run"));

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
        Ui.waitFor(
                "two curves",
                () -> chart.graph().filter(graph -> graph.lines().size() == 2).isPresent());
        List<Graph.Line> curves = Ui.get(chart::graph).orElseThrow().lines();
        assertThat(last(curves.getLast().y()) / last(curves.getFirst().y()))
                .isCloseTo(1 + Math.pow(1000 / 40.0, 1 / 5.0), within(0.05));
        Ui.screenshot("crash-material");
    }

    private static double last(double[] values) {
        return values[values.length - 1];
    }
}
