package org.crumple.render.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Unit;
import org.crumple.meshing.ElementChoice;
import org.crumple.meshing.MeshOptions;
import org.crumple.meshing.Mesher;
import org.crumple.meshing.Meshes;
import org.crumple.meshing.Shape;
import org.crumple.render.Body;
import org.crumple.render.Picker;
import org.crumple.render.Scene;
import org.crumple.results.Frame;
import org.crumple.results.FrameFile;
import org.junit.jupiter.api.Test;

class RunStageTest {
    private static final List<FrameFile> FILES = IntStream.rangeClosed(0, 100)
            .mapToObj(time -> new FrameFile(time, "frame " + time))
            .toList();

    private final List<FrameFile> read = new ArrayList<>();

    /** A unit cube that rises a metre a second, under a stress that peaks at 50 s and is gone by the end. */
    private RunStage stage(int divisions) {
        Mesh cube = Mesher.plan(
                        new Shape.Box(new Vec3(1, 1, 1)),
                        new MeshOptions(1.0 / divisions, divisions, ElementChoice.SOLID, null, false))
                .build();
        return new RunStage(
                file -> {
                    read.add(file);
                    double[] displacements = new double[cube.coordinates().length];
                    Arrays.setAll(displacements, at -> at % 3 == 2 ? file.time() : 0);
                    double[] stress = new double[cube.elementCount()];
                    Arrays.fill(stress, 50 - Math.abs(file.time() - 50));
                    Mesh moved = Meshes.translate(cube, Vec3.Z.times(file.time()));
                    return new Frame(
                            file.time(),
                            List.of(new Frame.Part(moved, displacements, stress, new double[stress.length])),
                            List.of());
                },
                FILES);
    }

    @Test
    void theNearestFrameIsFoundAtAnyTime() {
        assertThat(List.of(-1.0, 2.4, 2.6, Double.POSITIVE_INFINITY))
                .map(time -> RunStage.nearest(FILES, time))
                .containsExactly(0, 2, 3, 100);
    }

    @Test
    void scalesAreSetBeforePlaybackFromAFewFrames() {
        RunStage stage = stage(2);
        assertThat(read).hasSizeLessThan(10).doesNotHaveDuplicates();
        assertThat(stage.greatest(Field.VON_MISES)).isEqualTo(50);
        assertThat(stage.greatest(Field.DISPLACEMENT)).isEqualTo(100);
        assertThat(stage.tellingField(FILES.get(3))).isEqualTo(Field.VON_MISES);
        assertThat(stage.greatest(Field.VON_MISES)).isEqualTo(50);
    }

    @Test
    void aProbedPointFollowsTheMaterial() {
        RunStage stage = stage(2);
        Body early =
                stage.bodies(FILES.get(3), Field.DISPLACEMENT, Optional.empty()).getFirst();
        Picker.Hit hit = new Picker.Hit(early, 5, new double[] {0.2, 0.3, 0.5});
        Scene later =
                new Scene(stage.bodies(FILES.get(7), Field.DISPLACEMENT, Optional.empty()), Optional.empty(), "", "");
        Picker.Hit moved = hit.in(later).orElseThrow();
        assertThat(moved.point().minus(hit.point()).minus(Vec3.Z.times(4)).length())
                .isLessThan(1e-12);
        assertThat(moved.value()).isCloseTo(7, within(1e-12));
    }

    /** Two shells that share no node; the second is deleted in the last frame, and flies off hot. */
    @Test
    void deletedElementsAreNeitherDrawnNorScaled() {
        double[] nodes = {0, 0, 0, 1, 0, 0, 0, 1, 0, 5, 0, 0, 6, 0, 0, 5, 1, 0};
        Mesh mesh = new Mesh(
                nodes, List.of(ElementBlock.shells(ElementType.TRI3, new int[] {0, 1, 2, 3, 4, 5}, 0.1)), Map.of());
        RunStage stage = new RunStage(
                file -> {
                    double gone = file.time();
                    double[] velocities = new double[nodes.length];
                    velocities[9] = 1000 * gone;
                    Map<Frame.Field, double[]> others = Map.of(
                            Frame.Field.ERODED, new double[] {0, gone},
                            Frame.Field.TEMPERATURE, new double[] {300 + 100 * gone, 300 + 5000 * gone});
                    return new Frame(
                            gone,
                            List.of(new Frame.Part(
                                    mesh, new double[nodes.length], velocities, new double[2], new double[2], others)),
                            List.of());
                },
                FILES.subList(0, 2));
        assertThat(stage.fields())
                .contains(Field.THICKNESS, Field.TEMPERATURE)
                .doesNotContain(Field.DAMAGE, Field.SPEED);
        assertThat(stage.legend(Field.TEMPERATURE, "", Unit.parse("K")).ticks())
                .startsWith("300")
                .endsWith("400");
        assertThat(List.of(0, 1, 0))
                .map(frame -> stage.bodies(FILES.get(frame), Field.THICKNESS, Optional.empty())
                        .getFirst()
                        .surface()
                        .triangleCount())
                .containsExactly(16, 8, 16);
    }

    @Test
    void onlyTheFramesLastUsedAreKept() {
        RunStage stage = stage(30);
        FILES.forEach(stage::tellingField);
        read.clear();
        stage.tellingField(FILES.get(95));
        stage.tellingField(FILES.get(1));
        assertThat(read).containsExactly(FILES.get(1));
    }
}
