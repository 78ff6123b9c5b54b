package org.crumple.application.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JList;
import javax.swing.JTable;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.cases.file.Templates;
import org.crumple.cases.library.MaterialFile;
import org.crumple.cases.library.UserLibrary;
import org.crumple.core.findings.Findings;
import org.crumple.core.units.UnitSystem;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.crumple.material.tester.Measure;
import org.crumple.material.tester.Response;
import org.crumple.material.tester.Tester;
import org.crumple.post.ChartLook;
import org.crumple.post.Charts;
import org.crumple.post.Graph;
import org.crumple.widgets.chart.ChartView;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Workbench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.windows.WindowManager;

@UiTest
class MaterialsTest {
    private static final String STEEL = "materials.steel";
    private static final double MODULUS = 200e9;
    private static final double AREA = 50e-6;

    @TempDir
    Path folder;

    /** There is no window manager to give the dialogs in the pictures a frame. */
    @BeforeEach
    void frameDialogs() {
        JDialog.setDefaultLookAndFeelDecorated(true);
    }

    @AfterEach
    void tidyUp() {
        JDialog.setDefaultLookAndFeelDecorated(false);
        Ui.run(() ->
                WindowManager.getDefault().findTopComponent("MaterialTester").close());
    }

    @Test
    void aBareTableBecomesTheMaterialOfAPart() throws IOException {
        CaseSession session = openPress();
        startWizard(tensileTest("bar.csv", "force,strain", 1));
        Ui.screenshot("fit-files");
        Ui.press("Next >");
        Ui.awaitText("data.questions", "unit of the force");
        assertThat(Ui.get(Ui.find("Next", JButton.class, button -> "Next >".equals(button.getText()))::isEnabled))
                .isFalse();
        Ui.screenshot("fit-questions");
        Ui.choose("unit.force", "kN");
        Ui.choose("unit.strain", "%");
        Ui.type("data.area", "50");
        Ui.press("Next >");
        assertThat(figure("Modulus", 1)).isCloseTo(200, withinPercentage(2));
        assertThat(figure("Proof stress Rp0.2", 1)).isCloseTo(flowStress(0.002) / 1e6, withinPercentage(1));

        Ui.press("Next >");
        JList<?> laws = Ui.find("fit.laws", JList.class);
        assertThat(Ui.get(() -> laws.getModel().getElementAt(1).toString())).startsWith("Voce");
        Ui.run(() -> laws.setSelectedIndex(1));
        Graph fitted =
                graph("fit.flow", graph -> graph.lines().getFirst().name().equals("Voce"));
        Graph.Line extrapolated = fitted.lines().get(1);
        assertThat(extrapolated.guide()).isTrue();
        assertThat(extrapolated.x()[0]).isEqualTo(last(fitted.lines().getFirst().x()));
        Ui.screenshot("fit-law");
        Ui.press("Next >");
        Ui.type("fit.density", "7.8 g/cm^3");
        Ui.press("fit.intoLibrary");
        Ui.screenshot("fit-keep");
        Ui.press("Finish");

        List<Graph.Line> lines =
                graph("tester.chart", graph -> graph.lines().size() == 2).lines();
        assertThat(peak(lines.getFirst())).isCloseTo(peak(lines.getLast()), withinPercentage(1));
        assertThat(value(session, "parts.ring.material")).isEqualTo("bar");
        assertThat(value(session, "materials.bar.hardening.law")).isEqualTo("voce");
        Ui.waitFor(
                "the library's copy",
                () -> UserLibrary.installed().ownFile("bar").isPresent());
        assertThat(kept("bar").material().density()).isCloseTo(7800, withinPercentage(1e-6));
        Ui.screenshot("tester");
    }

    @Test
    void testsAtSeveralRatesGiveARateLaw() throws IOException {
        String header = "force [kN],strain [%]";
        startWizard(tensileTest("slow.csv", header, 1), tensileTest("fast.csv", header, 1.2));
        Ui.press("Next >");
        Ui.type("data.area", "50");
        Ui.press("data.all");
        Ui.type("data.rate", "0.001");
        Ui.choose("data.file", folder.resolve("fast.csv").toString());
        Ui.type("data.rate", "100");
        Ui.screenshot("fit-several");
        Ui.press("Next >");
        Ui.press("Next >");
        Ui.find("fit.rateLaw", JComboBox.class);
        Ui.screenshot("fit-rates");
        Ui.press("Next >");
        Ui.press("Finish");

        Ui.waitFor("the material", () -> UserLibrary.installed().ownFile("slow").isPresent());
        MaterialLaw law = kept("slow").material().law();
        Loading loading = Loading.of(LoadPath.TENSION, 0.1);
        assertThat(Tester.run(law, loading.atRate(100)).last(Measure.TRUE_STRESS))
                .isCloseTo(1.2 * flowStress(0.097), withinPercentage(2));
    }

    @Test
    void aCompressionTestGivesAFoam() throws IOException {
        startWizard(foamTest());
        Ui.press("fit.foam");
        for (int page = 1; page < 4; page++) {
            Ui.press("Next >");
        }
        Ui.screenshot("fit-foam");
        Ui.press("Next >");
        Ui.type("fit.density", "100");
        Ui.press("Finish");

        Ui.waitFor("the foam", () -> UserLibrary.installed().ownFile("foam").isPresent());
        Response crushed =
                Tester.run(kept("foam").material().law(), Loading.of(LoadPath.COMPRESSION, -Math.log(1 - 0.6)));
        assertThat(crushed.last(Measure.ENGINEERING_STRESS)).isCloseTo(1.7e6, withinPercentage(3));
    }

    @Test
    void theLabsFiguresStandBesideOurs() {
        String reference = System.getProperty("crumple.reference", "");
        assumeFalse(reference.isEmpty());
        startWizard(Path.of(reference, "files/tensile/zwick_german_film.csv"));
        Ui.press("Next >");
        Ui.screenshot("fit-columns");
        Ui.press("Next >");

        assertThat(figure("Strength Rm", 2)).isEqualTo(37.95);
        assertThat(figure("Strength Rm", 1)).isCloseTo(37.95, withinPercentage(1));
        Ui.screenshot("fit-curve");
    }

    @Test
    void theTesterFollowsTheEditor() throws IOException {
        CaseSession session = openPress();
        Ui.press("material.test");
        tick(STEEL + ".relaxation.0");
        Ui.waitFor(
                "the branch's rows",
                () -> Sheet.rowOf(STEEL + ".relaxation.0.relaxationTime").isPresent());
        set(session, "relaxation.0.relaxationTime", "1 ms");
        set(session, "relaxation.0.youngsModulus", "105 GPa");
        Ui.choose("tester.path", "Relaxation");
        Ui.type("tester.strain", "0.0005");
        Ui.type("tester.rates", "1000");
        Ui.type("tester.hold", "20 ms");
        Graph relaxation = graph("tester.chart", graph -> Math.abs(graph.width() - 0.02) < 1e-4);
        assertThat(peak(relaxation.lines().getFirst())
                        / last(relaxation.lines().getFirst().y()))
                .isCloseTo(1.5, withinPercentage(1));
        assertThat(Charts.of(relaxation, UnitSystem.METRIC, ChartLook.PRINT)
                        .getXYPlot()
                        .getDomainAxis()
                        .getLabel())
                .isEqualTo("Time (ms)");
        Sheet.cellOf(STEEL + ".relaxation.0.relaxationTime");
        Ui.screenshot("tester-relaxation");
        Ui.type("tester.rates", "quick");
        Ui.awaitText("tester.notice", "number");

        set(session, "model", "liquid");
        graph("tester.chart", graph -> graph.y().name().equals("Shear stress"));
        Ui.type("tester.rates", "10 100");
        Graph shear = graph("tester.chart", graph -> graph.lines().size() == 2);
        assertThat(last(shear.lines().getLast().y())).isCloseTo(0.001 * 100, withinPercentage(1));

        set(session, "model", "crushable-foam");
        graph("tester.chart", graph -> graph.x().name().equals("True shortening"));
        Ui.press("tester.measured");
        Ui.chooseFile(foamTest());
        Ui.press("Draw");
        List<Graph.Line> foam =
                graph("tester.chart", graph -> graph.lines().size() == 2).lines();
        assertThat(peak(foam.getFirst())).isCloseTo(2.5e6, withinPercentage(3));
        assertThat(peak(foam.getLast())).isCloseTo(2.5e6, withinPercentage(1));
        Ui.run(() -> Workbench.get().dark.set(true));
        Ui.screenshot("tester-foam");
    }

    @Test
    void aMaterialIsSavedExportedAndImported() throws IOException {
        CaseSession session = openPress();
        Ui.menu("File", "Material Library");
        Ui.press("library.save");
        saveAs("ring steel");
        graph("material.curve", _ -> true);
        Ui.screenshot("library");
        Path file = folder.resolve("ring.material.json");
        Ui.press("library.export");
        Ui.chooseFile(file);
        Ui.waitFor("the file", () -> Files.exists(file));

        Ui.press("library.import");
        Ui.chooseFile(Files.writeString(folder.resolve("bad.json"), "{\"format\": 99}"));
        Ui.awaitText("library.refusal", "newer version");
        Ui.press("OK");
        Ui.press("library.import");
        Ui.chooseFile(file);
        Ui.awaitText("entry.notice", "replaces");
        Ui.screenshot("library-save");
        saveAs("shared steel");
        assertThat(kept("shared steel").declaration())
                .isEqualTo(session.json().orElseThrow().root().find(STEEL).orElseThrow());

        Ui.type("catalogue.search", "WATER liquid");
        Ui.awaitText("catalogue.details", "(liquid,");
        Ui.screenshot("library-search");
        Ui.press("catalogue.add");
        Ui.waitFor("the addition", () -> value(session, "parts.ring.material").equals("water"));
    }

    private CaseSession openPress() throws IOException {
        CaseSession session = Ui.open(Files.writeString(folder.resolve("press.json"), Templates.text("press")));
        Sheet.select(STEEL);
        return session;
    }

    private static void startWizard(Path... files) {
        Ui.menu("File", "Material from Test Data");
        for (Path file : files) {
            Ui.press("fit.add");
            Ui.chooseFile(file);
        }
    }

    private static void saveAs(String name) {
        Ui.type("entry.name", name);
        Ui.press("entry.save");
        Ui.awaitText("catalogue.details", name);
    }

    /** Voce's law. */
    private static double flowStress(double plasticStrain) {
        return 300e6 - 250e6 * Math.expm1(-15 * plasticStrain);
    }

    /** Force in kN against strain in percent, to a little past the peak. */
    private Path tensileTest(String name, String header, double factor) throws IOException {
        StringBuilder text = new StringBuilder(header + "\n");
        for (int row = 0; row < 440; row++) {
            double plastic = 0.2 * Math.pow(Math.max(row - 40, 0) / 400.0, 2);
            double stress = factor * flowStress(plastic) * Math.min(row / 40.0, 1);
            double stretch = Math.exp(plastic + stress / MODULUS);
            text.append(stress / stretch * AREA / 1e3)
                    .append(',')
                    .append(100 * (stretch - 1))
                    .append('\n');
        }
        return Files.writeString(folder.resolve(name), text);
    }

    private Path foamTest() throws IOException {
        return Files.writeString(
                folder.resolve("foam.csv"),
                "strain [%],stress [MPa]\n0,0\n2,0.6\n4,1\n20,1.1\n40,1.2\n60,1.7\n70,2.5\n");
    }

    private static void set(CaseSession session, String key, String typed) {
        Ui.run(() -> session.edit(key, json -> CaseEdits.set(json, STEEL + "." + key, typed, UnitSystem.METRIC)));
    }

    private static void tick(String key) {
        Rectangle cell = Sheet.cellOf(key);
        Ui.click(Sheet.table(), cell.x + 8, cell.y + cell.height / 2, 1);
    }

    private static double figure(String name, int column) {
        JTable table = Ui.find("fit.figures", JTable.class);
        String shown = Ui.await(
                name,
                () -> IntStream.range(0, table.getRowCount())
                        .filter(row -> name.equals(table.getValueAt(row, 0)))
                        .mapToObj(row -> table.getValueAt(row, column).toString())
                        .findFirst());
        return Double.parseDouble(shown.substring(0, shown.indexOf(' ')));
    }

    private static Graph graph(String name, Predicate<Graph> wanted) {
        ChartView chart = Ui.find(name, ChartView.class);
        return Ui.await("the graph in " + name, () -> chart.graph().filter(wanted));
    }

    private static CatalogueEntry kept(String name) {
        return MaterialFile.read(UserLibrary.installed().ownFile(name).orElseThrow(), new Findings());
    }

    private static Object value(CaseSession session, String key) {
        return Ui.get(() ->
                CaseEdits.slot(session.json().orElseThrow(), key).meaning().orElseThrow());
    }

    private static double peak(Graph.Line line) {
        return DoubleStream.of(line.y()).max().orElseThrow();
    }

    private static double last(double[] values) {
        return values[values.length - 1];
    }
}
