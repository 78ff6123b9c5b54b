package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.file.CaseFile;
import org.crumple.core.findings.Findings;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.render.Body;
import org.crumple.render.stage.FaceChoice;
import org.crumple.render.stage.Label;
import org.crumple.render.stage.SetupStage;
import org.junit.jupiter.api.Test;

class CrashMarksTest {
    private static SetupStage stage(String sample, String... settings) {
        CaseFile file = CaseFile.load(Path.of(System.getProperty("crumple.root"), "samples", sample + ".json"));
        for (String setting : settings) {
            file = file.with(setting);
        }
        Assembly assembly = Assembly.of(file, new Findings());
        WholeSpecimen whole = WholeSpecimen.of(assembly);
        return new SetupStage(assembly, whole.parts(), whole.tools());
    }

    @Test
    void aHammerShowsItsMassAndSpeed() {
        SetupStage stage = stage("crash-box", "parts.box.mesh.size=10 mm");
        assertThat(stage.labels())
                .extracting(Label::quantities)
                .contains(Map.of(Dimension.MASS, 25.0, Dimension.SPEED, 14.0));
        assertThat(stage.labels()).extracting(Label::name).contains("foot");
    }

    @Test
    void aTensionTestShowsItsWholeStrokeAndItsGaugeLength() {
        assertThat(stage("tensile-test").labels())
                .extracting(label -> label.text(UnitSystem.METRIC))
                .containsExactlyInAnyOrder("17 mm", "50 mm");
    }

    @Test
    void eachFittingHasAGlyphThatItsKeySelects() {
        SetupStage stage = stage(
                "colliding-rings",
                "parts.left.mesh.size=10 mm",
                "parts.right.mesh.size=10 mm",
                "parts.right.position=39 0 0 mm",
                "test.joints={\"spot\": {\"type\": \"spot-weld\", \"between\": [\"left\", \"right\"], \"point\": \"-1 0 5 mm\", \"diameter\": \"4 mm\"},"
                        + " \"glue\": {\"type\": \"tie\", \"between\": [\"left.outer\", \"right\"]}}",
                "test.masses={\"load\": {\"type\": \"point\", \"set\": \"left.top\", \"mass\": \"1 kg\"}}",
                "test.probes={\"gauge\": {\"type\": \"accelerometer\", \"of\": \"right\"}}");
        List<Body> bodies = stage.bodies(Optional.empty(), "test.joints.spot.diameter", FaceChoice.NONE);
        assertThat(bodies)
                .extracting(Body::key)
                .contains("test.joints.glue", "test.masses.load", "test.probes.gauge", "test.velocities.left");
        assertThat(bodies).filteredOn(Body::selected).singleElement().satisfies(weld -> {
            Bounds ball = Bounds.of(weld.surface().points());
            assertThat(ball.min().z()).isBetween(0.0029, 0.0031);
            assertThat(ball.max().z()).isBetween(0.0069, 0.0071);
        });
    }
}
