package org.crumple.application.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.DoubleStream;
import javax.swing.JComboBox;
import org.crumple.cases.draft.TestKind;
import org.crumple.workbench.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tension, bend and indent tests, from the wizard on. */
@UiTest
class LabTest {
    @TempDir
    Path folder;

    @Test
    void aDogBoneIsPulledAndItsFirstPlotIsAgainstExtension() {
        Wizard.open(TestKind.TENSION);
        Ui.awaitText("wizard.findings", "6061-T6");
        Ui.screenshot("lab-kind");
        Wizard.toLoading(
                "flat-dog-bone",
                Map.of("width", "10 mm", "thickness", "2 mm", "parallelLength", "30 mm", "mesh.size", "4 mm"));
        Ui.type("wizard.tension.gaugeLength", "25 mm");
        Ui.screenshot("lab-tension");
        Wizard.finishAs("Pull", folder);
        Sheet.select("test");
        assertThat(Sheet.shown("test.gaugeLength")).isEqualTo("25 mm");
        Solving.finish(folder.resolve("Pull.run"));

        // The first plot shows until one is chosen, as an earlier test may have done.
        JComboBox<?> plots = Ui.find("plotChooser", JComboBox.class);
        Ui.run(() -> plots.setSelectedIndex(0));
        assertThat(Solving.graph().x().name()).isEqualTo("extension");
        // The catalogue's curve has its strength, 325 MPa, at a strain of 8%.
        assertThat(DoubleStream.of(Solving.line("force")).max().orElseThrow())
                .isCloseTo(325e6 * 20e-6, withinPercentage(2));
        Ui.screenshot("lab-pulled");
    }

    @Test
    void eachTestBringsItsOwnSpecimenAndLoading() {
        Wizard.open(TestKind.TENSION);
        Ui.press("Next >");
        Ui.awaitText("wizard.flat-dog-bone.width", "mm");
        Ui.awaitText("wizard.findings", "6061-T6");
        Ui.screenshot("lab-specimen");
        Ui.choose("wizard.shape", "Round dog-bone");
        Ui.awaitText("wizard.round-dog-bone.diameter", "mm");
        Ui.press("< Back");
        Ui.press("wizard.kind.BEND");
        Wizard.toLoading("box", Map.of("size", "150 10 5 mm"));
        Ui.awaitText("wizard.bend.span", "120 mm");
        Ui.awaitText("wizard.findings", "mild steel");
        Ui.screenshot("lab-bend");
        Ui.press("Cancel");

        Ui.run(() -> Workbench.get().dark.set(true));
        Wizard.open(TestKind.INDENT);
        Ui.awaitText("wizard.findings", "mild steel");
        Ui.screenshot("lab-kind-dark");
        Ui.press("Next >");
        Ui.press("Next >");
        Ui.screenshot("lab-materials-dark");
        Ui.type("catalogue.search", "memory");
        Ui.awaitText("wizard.findings", "memory foam");
        Ui.press("Next >");
        Ui.awaitText("wizard.indent.speed", "0.00015 m/s");
        Ui.choose("wizard.indent.tip", "cone");
        Ui.screenshot("lab-indent-dark");
        assertThat(Wizard.finishAs("Dent", folder).evaluation().get().job()).isPresent();
        Sheet.select("test");
        assertThat(Sheet.shown("test.tip.angle").toString()).startsWith("120");
        Ui.screenshot("lab-tree-dark");
    }
}
