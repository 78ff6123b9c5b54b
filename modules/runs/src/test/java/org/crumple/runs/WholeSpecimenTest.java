package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.file.Templates;
import org.crumple.cases.json.JsonText;
import org.crumple.core.findings.Findings;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.units.Unit;
import org.crumple.core.units.UnitSystem;
import org.crumple.meshing.Meshes;
import org.crumple.render.Body;
import org.crumple.render.Camera;
import org.crumple.render.Picker;
import org.crumple.render.Scene;
import org.crumple.render.stage.FaceChoice;
import org.crumple.render.stage.SetupStage;
import org.junit.jupiter.api.Test;

/** The set-up of the custom template: a beam of 60 x 10 x 3 mm, of which the half at y > 0 is modelled. */
class WholeSpecimenTest {
    private static final JsonText BEAM = new JsonText("beam.json", Templates.text("custom"));

    private final Assembly assembly = assemble(BEAM);
    private final WholeSpecimen whole = WholeSpecimen.of(assembly);
    private final SetupStage stage = new SetupStage(assembly, whole.parts(), whole.tools());

    private static Assembly assemble(JsonText json) {
        return Assembly.of(CaseFile.of(Path.of("beam.json"), json.text()), new Findings());
    }

    private List<Body> bodies(String selectedKey) {
        return stage.bodies(Optional.empty(), selectedKey, FaceChoice.NONE);
    }

    private Optional<Picker.Hit> click(Vec3 point) {
        Scene scene = new Scene(bodies(""), Optional.empty(), "", "");
        return new Picker(scene, new Camera(point, Vec3.Z, -1.2, 0.5, 0.1), 101, 101).at(50.5, 50.5);
    }

    @Test
    void theWholeBeamIsShownWithItsGlyphs() {
        assertThat(Meshes.volume(whole.parts().get("beam"))).isCloseTo(1800e-9, within(1e-15));
        assertThat(bodies("")).noneMatch(Body::selected);
        assertThat(bodies("test.tools.roller.shape").stream().filter(Body::selected))
                .extracting(Body::kind)
                .containsExactly(Body.Kind.TOOL, Body.Kind.MOTION);
        assertThat(stage.labels()).map(label -> label.text(UnitSystem.METRIC)).containsExactly("5 mm");
    }

    @Test
    void aSelectedSupportLightsUpItsFaceOnBothSidesOfThePlane() {
        Body face = bodies("test.supports.clamp").getLast();
        double[] corners = IntStream.of(face.surface().corners())
                .flatMap(vertex -> IntStream.range(3 * vertex, 3 * vertex + 3))
                .mapToDouble(at -> face.surface().points()[at])
                .toArray();
        assertThat(face.selected()).isTrue();
        assertThat(Bounds.of(corners).size().minus(new Vec3(0, 0.01, 0.003)).length())
                .isLessThan(1e-12);
    }

    @Test
    void facesClickedOnTheMirrorImageMakeASetThatOutlivesTheMesh() {
        FaceChoice side = stage.choose(FaceChoice.NONE, click(new Vec3(0.02, -0.005, 0.001)), false);
        FaceChoice both = stage.choose(side, click(new Vec3(0.01, -0.002, 0.003)), true);
        assertThat(both.middles()).hasSize(2);
        assertThat(stage.choose(both, click(new Vec3(0.03, 0.004, 0.003)), true))
                .isEqualTo(side);

        Assembly finer = assemble(
                BEAM.with("test.sets.side", side.json(Unit.parse("in"))).with("parts.beam.mesh.size", "\"0.9 mm\""));
        assertThat(finer.set("side").nodes())
                .isEqualTo(finer.part("beam").sets().get("y-max"));
    }
}
