package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.runs.Histories.last;
import static org.crumple.runs.Histories.solve;

import java.util.Locale;
import org.crumple.engine.model.SolverFailure;
import org.crumple.results.History;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tension, bend and indent tests against closed forms, on small meshes and in few steps. */
class LabResultsTest {
    private static final double MODULUS = 200e9;
    private static final String ELASTIC = """
            materials.steel={"model": "hencky", "density": "8000 kg/m^3", "youngsModulus": "200 GPa", "poissonsRatio": 0.3};
            test.unload=false; test.friction=0; solver.stepScale=30;""";
    private static final String PLASTIC = """
            materials.steel.hardening={"law": "linear", "yieldStress": "250 MPa", "modulus": "100 MPa"};
            test.friction=0; solver.stepScale=4;""";
    private static final String BAR = """
            parts.specimen.shape={"type": "box", "size": "2 2 100 mm"};
            parts.specimen.mesh={"size": "7 mm", "layers": 2, "element": "solid"};""";
    private static final String STRIP =
            "parts.bar.shape.size=120 4 2 mm; parts.bar.mesh.size=2 mm; test.rollerDiameter=4 mm;";

    private static void verify(String name, double found, double exact, double percent) {
        System.out.printf(Locale.ROOT, "verification: %s %+.2f%%%n", name, 100 * (found / exact - 1));
        assertThat(found).isCloseTo(exact, withinPercentage(percent));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[\"x\"]", "[\"x\", \"y\", \"z\"]"})
    void anExtensometerBetweenMeshLinesReadsTheModulus(String symmetry) throws SolverFailure {
        History history = solve(
                "tension", ELASTIC + BAR + "test.stroke=0.01 mm; test.gaugeLength=23.7 mm; test.symmetry=" + symmetry);
        assertThat(last(history, "stroke")).isCloseTo(1e-5, withinPercentage(1e-6));
        assertThat(last(history, "extension")).isCloseTo(0.0237 * last(history, "strain"), withinPercentage(1e-9));
        verify("modulus by extensometer", last(history, "force") / 4e-6 / last(history, "strain"), MODULUS, 0.1);
    }

    @Test
    void aGripLetsGoOfAStretchedBar() throws SolverFailure {
        History history = solve("tension", PLASTIC + BAR + "test.stroke=1 mm; test.unload=true");
        assertThat(last(history, "force")).isCloseTo(0, within(1e-6));
        assertThat(last(history, "stroke")).isCloseTo(1e-3 - 0.1 * 251e6 / 210e9, withinPercentage(1));
    }

    /** Each load F/2 lies a from its support, and sinks F a² (3L − 4a)/12EI. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.05 | test.symmetry=["x", "y"]
            0.03 | test.symmetry=["x", "y"]; test.loadSpan=40 mm
            """)
    void aBeamHasItsElasticSlope(double arm, String settings) throws SolverFailure {
        History history = solve("bend", ELASTIC + STRIP + "test.stroke=0.2 mm;" + settings);
        double rigidity = MODULUS * 0.004 * 8e-9 / 12;
        verify("slope of a beam", last(history, "force") / 2e-4, 12 * rigidity / (arm * arm * (0.3 - 4 * arm)), 3);
        assertThat(last(history, "base force")).isCloseTo(last(history, "force"), withinPercentage(0.5));
    }

    @Test
    void aBeamCollapsesAtItsPlasticMoment() throws SolverFailure {
        History history = solve("bend", PLASTIC + STRIP + "test.stroke=5 mm; test.loadSpan=40 mm; test.unload=false");
        verify("collapse of a beam", last(history, "force"), 2 * (250e6 * 0.004 * 4e-6 / 4) / 0.03, 5);
    }
}
