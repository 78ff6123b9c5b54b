package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.file.Templates;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Severity;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class JobTest {
    /** Settings are separated by semicolons. */
    static Job prepare(String template, String settings) {
        CaseFile file = CaseFile.of(Path.of("case.json"), Templates.text(template));
        for (String setting : settings.split(";", -1)) {
            file = file.with(setting);
        }
        return Job.prepare(file);
    }

    @ParameterizedTest
    @FieldSource("org.crumple.cases.file.Templates#NAMES")
    void templatesRaiseNoDoubt(String template) {
        assertThat(prepare(template, "materials.steel.verified=true").findings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            press  | test.stroke=51 mm                 | test.stroke: A stroke of 51 mm leaves nothing
            press  | parts.ring.mesh.size=0.0001 mm    | parts.ring.mesh: An element size of 100 nm
            press  | parts.ring.shape.wall=30 mm       | parts.ring.shape: A wall of 30 mm
            press  | parts.ring.position=9 0 0 km      | from the origin
            press  | test.speed=1e-30 m/s              | At this speed
            press  | solver.maxTimeStep=1 ns           | ten million steps
            press  | parts.ring.shape={"type": "file", "path": "no.msh", "unit": "mm"}; parts.ring.mesh=null | no.msh: There is no such file
            press  | parts.bar={"shape": {"type": "box", "size": "5 60 5 mm"}, "material": "steel"} | "ring" and "bar" overlap near
            press  | parts.bed={"shape": {"type": "box", "size": "5 5 5 mm"}, "material": "steel"}  | A tool is also called "bed"
            custom | test.tools.roller.position=50 10 7 mm | "beam" and "roller" overlap near
            custom | test.supports.clamp.set=beam.xmin | Did you mean "x-min"
            custom | test.supports.clamp.set=beam.y-min | cut it away
            custom | test.sets.tip={"type": "sphere", "centre": "1 1 1 m", "radius": "1 mm"} | holds no nodes
            custom | test.loads.p={"type": "pressure", "set": "tip", "pressure": "1 bar"} | covers no whole face
            custom | test.loads.g={"type": "gravity", "acceleration": "0 1 0 g"} | Gravity crosses
            custom | test.supports.lift={"type": "moved", "set": "beam.top", "direction": "z", "travel": "1 mm"} | "lift" contradicts "clamp"
            custom | test.supports.lift={"type": "moved", "set": "tip", "direction": "y", "travel": "1 mm"} | contradicts "symmetry.middle"
            custom | test.symmetry.other={"normal": [1, 1, 0]} | not at right angles
            custom | test.symmetry.middle.point=0 1 0 mm | cuts through an element
            custom | test.driver=clamp                 | has no stroke
            custom | test.steps.release.duration=1e-11 s | cannot resolve
            custom | test.contacts.a={"between": ["roller", "roller"], "friction": 0} | Tools do not touch
            """)
    void refusesBeforeSolving(String template, String settings, String said) {
        assertThatThrownBy(() -> prepare(template, settings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            press  | test.stroke=47 mm | pressed solid
            press  | test.axis=z; parts.ring.shape.length=100 mm; parts.ring.mesh.size=8 mm | too coarse for folds
            custom | test.tools=null; test.supports.clamp.along=x; test.loads.g={"type": "gravity"} | nothing holds this part
            custom | test.tools=null | Nothing moves
            custom | test.symmetry.middle.point=0 2.5 0 mm | keeps 25%
            custom | test.curves.down and up.factor=[1, 1, 0] | does not start at 0
            custom | test.supports.lift={"type": "moved", "set": "tip", "direction": "z", "travel": "1 mm"} | Set "driver" to one of: roller, lift
            """)
    void warnsBeforeSolving(String template, String settings, String said) {
        assertWarns(template, settings, said);
    }

    static void assertWarns(String template, String settings, String said) {
        assertThat(prepare(template, settings).findings())
                .filteredOn(finding -> finding.severity() == Severity.WARNING)
                .singleElement()
                .asString()
                .contains(said);
    }

    @Test
    void eachLegOfAPressIsAStage() {
        Model model = prepare("press", "test.cycles=2; test.unload=false; test.speed=30 mm/s")
                .model();
        assertThat(model.stages())
                .containsExactly(
                        new Stage("press 1", 0.5, true),
                        new Stage("unload 1", 1, true),
                        new Stage("press 2", 1.5, true));
        assertThat(model.tools().getFirst().motion().travel().values()).containsExactly(0, 0.015, 0, 0.015);
    }

    @Test
    void supportsAndLoadsKeepToTheirSteps() {
        Model model = prepare("custom", """
                        test.steps.again={"duration": "2 s"}; test.supports.clamp.steps=["bend", "again"]; test.supports.clamp.along=z;
                        test.loads.g={"type": "gravity", "steps": "release"}""").model();
        assertThat(model.supports())
                .filteredOn(support -> support.name().equals("clamp"))
                .map(support -> support.from() + " to " + support.until())
                .containsExactly("0.0 to 1.0", "2.0 to Infinity");
        assertThat(model.loads().getFirst().scale().values()).containsExactly(0, 0, 1, 0);
    }

    @Test
    void curvesLandOnTheEndsOfSteps() {
        Model model = prepare(
                        "custom",
                        "test.steps.bend.duration=0.1 s; test.steps.release.duration=0.2 s; test.curves.down and up.time=0 100 300 ms")
                .model();
        assertThat(model.tools().getFirst().motion().travel().times()).containsExactly(0, 0.1, model.endTime());
    }

    @Test
    void aContactOverridesAToolAndAToolTheTest() {
        String tool = "test.tools.roller.friction=0.3";
        assertThat(prepare("custom", tool).model().friction().between("roller", "beam"))
                .isEqualTo(0.3);
        Model model = prepare(
                        "custom", tool + "; test.contacts.a={\"between\": [\"roller\", \"beam\"], \"friction\": 0.5}")
                .model();
        assertThat(model.friction().between("beam", "roller")).isEqualTo(0.5);
        assertThat(model.friction().between("beam", "beam")).isEqualTo(0.1);
        assertThat(model.friction().between("beam", model.tools().getLast().name()))
                .isZero();
    }
}
