package org.crumple.cases.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.PartQuality;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.json.JsonText;
import org.crumple.core.findings.Findings;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.Meshes;
import org.crumple.meshing.quality.Metric;
import org.junit.jupiter.api.Test;

class PlacingTest {
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);
    private static final JsonText BRICK = new JsonText("", """
            {"format": 1,
             "materials": {"m": {"model": "neo-hookean", "density": "1000 kg/m^3", "youngsModulus": "1 GPa", "poissonsRatio": 0}},
             "parts": {"brick": {"shape": {"type": "box", "size": "20 40 60 mm"}, "material": "m",
                                 "mesh": {"size": "10 mm", "layers": 2, "element": "solid"}}},
             "test": {"type": "press", "stroke": "1 mm"}}
            """);

    @Test
    void anyChainOfTurnsAndReflectionsMovesEveryNodeAsAsked() {
        SplittableRandom random = new SplittableRandom(6);
        JsonText json = placing(BRICK).moved(new Vec3(0.01, -0.02, 0.03));
        Vec3 centre = new Vec3(0.01, -0.02, 0.06);
        for (int step = 0; step < 60; step++) {
            int axis = random.nextInt(3);
            boolean reflects = random.nextInt(3) == 0;
            // Quarter turns come first, since they meet the angles at which the axes lock.
            double angle = step < 40 ? Math.PI / 2 * random.nextInt(-2, 3) : random.nextDouble(-3, 3);
            Mesh centred = Meshes.translate(meshOf(json), centre.times(-1));
            Mesh expected = Meshes.translate(
                    reflects ? Meshes.mirror(centred, AXES.get(axis)) : Meshes.rotate(centred, AXES.get(axis), angle),
                    centre);
            json = reflects ? placing(json).mirrored(axis) : placing(json).turned(axis, angle);
            assertThat(meshOf(json).coordinates()).containsExactly(expected.coordinates(), within(1e-9));
            assertThat(Meshes.volume(meshOf(json))).isCloseTo(48e-6, within(1e-12));
        }
    }

    @Test
    void aMirrorChangesTheSignOfOneCoordinateBeforeThePartIsMoved() {
        Mesh mesh = meshOf(BRICK.with("parts.brick.mirror", "\"z\"").with("parts.brick.position", "\"0 0 5 mm\""));
        assertThat(Bounds.of(mesh.coordinates()).min().z()).isCloseTo(-0.055, within(1e-12));
        assertThat(mesh.node(mesh.sets().get("top")[0]).z()).isCloseTo(-0.055, within(1e-12));
    }

    @Test
    void roundMovesAreWrittenInRoundNumbersAndVanishWhenUndone() {
        JsonText laid = placing(placing(BRICK).turned(0, Math.PI / 2)).stood();
        assertThat(laid.text()).contains("\"90 0 0 deg\"", "\"0 30 20 mm\"");
        assertThat(placing(placing(BRICK).mirrored(2)).mirrored(2).root()).isEqualTo(BRICK.root());
    }

    @Test
    void aCubesStableStepIsAtMostTheTimeThatSoundTakesToCrossIt() {
        PartQuality quality = PartQuality.of(assemblyOf(BRICK), "brick", Metric.STEP_LENGTH);
        assertThat(quality.bins()).containsExactly(0);
        assertThat(quality.histogram().least()).isBetween(0.5 * 0.01 / 1000, 1.0001 * 0.01 / 1000);
        assertThat(quality.elementsIn(List.of(0)).cardinality()).isEqualTo(48);
    }

    private static Placing placing(JsonText json) {
        return new Placing(json, "parts.brick", Bounds.of(meshOf(json).coordinates()));
    }

    private static Mesh meshOf(JsonText json) {
        return assemblyOf(json).part("brick");
    }

    private static Assembly assemblyOf(JsonText json) {
        return Assembly.of(CaseFile.of(Path.of("brick.json"), json.text()), new Findings());
    }
}
