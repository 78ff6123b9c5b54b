package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crumple.runs.JobTest.prepare;

import org.crumple.core.findings.InputException;
import org.crumple.engine.model.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabChecksTest {
    private static final String VISCOUS = """
            materials.steel={"model": "viscoelastic", "density": "60 kg/m^3", "youngsModulus": "1 MPa", "poissonsRatio": 0.2,
                "relaxation": [{"youngsModulus": "1 MPa", "relaxationTime": "1 s"}]}""";
    private static final String LIQUID = """
            materials.steel={"model": "liquid", "density": "1000 kg/m^3", "bulkModulus": "2 GPa", "viscosity": "1 Pa s"}""";

    private static String findings(String template, String settings) {
        return prepare(template, settings).findings().toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tension | test.gaugeLength=200 mm               | test.gaugeLength: The extensometer does not fit
            tension | test.gripped=100 mm                   | test.gripped: The grips would meet
            tension | test.dwell=1 s                        | test.dwell: Without a speed
            tension | parts.specimen.shape.gripWidth=10 mm  | no wider than the parallel length
            tension | parts.specimen.shape.shoulderRadius=1 mm | too tight
            tension | parts.specimen.mesh.refine={"size": "1 mm", "radius": "3 mm"} | Only a box or a cylinder
            tension | test.probes.far={"type": "extensometer", "from": "0 0 50 mm", "to": "0 0 1 m"} | test.probes.far: The extensometer's knife
            bend    | test.span=120 mm                      | falls through
            bend    | parts.bar.shape.size=10 5 120 mm      | It stands on end
            bend    | test.loadSpan=100 mm                  | not between the lower
            bend    | test.loadSpan=8 mm                    | touch their neighbours
            bend    | test.loadSpan=95 mm                   | run into each other
            bend    | test.along=z                          | press along this axis
            indent  | test.depth=10 mm                      | goes through
            indent  | test.tip={"type": "flat", "diameter": "4 mm", "edgeRadius": "2 mm"} | rounds off the whole tip
            indent  | test.speed=1 mm/s; test.recovery=1 s; test.unload=false | never unloaded
            indent  | test.speed=1 mm/s; test.dwell=1e-30 s | test.dwell: The clock cannot
            indent  | parts.block.mesh.refine={"size": "1 nm", "radius": "5 mm"} | the limit is
            indent  | parts.block.shape={"type": "round-tube", "outerDiameter": "50 mm", "wall": "2 mm", "length": "10 mm"} | no material under the tip
            """)
    void refusesWhatCannotBeDone(String template, String settings, String words) {
        assertThatThrownBy(() -> prepare(template, settings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tension | test.gaugeLength=70 mm      | reaches onto the shoulders
            tension | parts.specimen.mesh.element=solid; materials.steel.anisotropy={"r0": 2, "r45": 1, "r90": 2} | normal is taken to be
            bend    | parts.bar.mesh.size=10 mm   | too coarse to bend
            bend    | test.stroke=45 mm           | slip off
            indent  | parts.block.mesh.layers=6   | too coarse for a print
            """)
    void doubtsWhatCannotBeTrusted(String template, String settings, String words) {
        assertThat(findings(template, settings)).contains(words);
    }

    @Test
    void aViscousLawAsksForASpeed() {
        assertThat(findings("press", VISCOUS)).contains("fully relaxed", "test.speed");
        assertThat(findings("press", VISCOUS + "; test.speed=1 mm/s")).doesNotContain("fully relaxed");
        assertThatThrownBy(() -> prepare("press", LIQUID)).hasMessageContaining("test.speed");
        assertThat(findings("press", LIQUID + "; test.speed=1 mm/s")).contains("is a liquid in a mesh");
    }

    @Test
    void aLawWithoutAPotentialIsSolvedExplicitly() {
        String snow = """
                materials.steel={"model": "snow", "density": "400 kg/m^3", "youngsModulus": "140 kPa", "poissonsRatio": 0.2}""";
        assertThat(prepare("press", snow).model().controls().integrator().isExplicit())
                .isTrue();
        assertThatThrownBy(() -> prepare("press", snow + "; solver.scheme=implicit"))
                .hasMessageContaining("run it explicitly");
    }

    @Test
    void aPressDwellsInEachCycleAndThenRecovers() {
        Job job = prepare("press", "test.speed=15 mm/s; test.cycles=2; test.dwell=3 s; test.recovery=5 s");
        assertThat(job.model().stages())
                .extracting(Stage::name)
                .containsExactly("press 1", "dwell 1", "unload 1", "press 2", "dwell 2", "unload 2", "recovery");
        assertThat(job.model().stages()).extracting(Stage::end).containsExactly(1.0, 4.0, 5.0, 6.0, 9.0, 10.0, 15.0);
        assertThat(job.model().tools().getFirst().motion().travel().values())
                .containsExactly(0, 0.015, 0.015, 0, 0.015, 0.015, 0, 0);
    }
}
