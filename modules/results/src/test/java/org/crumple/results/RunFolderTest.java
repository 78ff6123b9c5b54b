package org.crumple.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunFolderTest {
    private static final List<Channel> CHANNELS = List.of(
            new Channel("time", Dimension.TIME),
            new Channel("=cmd, \"tip\"; [z]", Dimension.FORCE),
            new Channel("momentum x", Dimension.MOMENTUM));

    @TempDir
    Path folder;

    /** Enough nodes for several compressed blocks, in two parts, one of them with two kinds of element. */
    private static Frame frame(double time, int tetrahedra) {
        SplittableRandom random = new SplittableRandom(1);
        ElementBlock tets = new ElementBlock(
                ElementType.TET4, IntStream.range(0, 4 * tetrahedra).toArray());
        ElementBlock hex =
                new ElementBlock(ElementType.HEX8, IntStream.range(0, 8).toArray());
        ElementBlock curved =
                new ElementBlock(ElementType.TET10, IntStream.range(2, 12).toArray());
        Function<List<ElementBlock>, Frame.Part> part = blocks -> {
            int numbers = 3 * (IntStream.of(blocks.getLast().nodes()).max().orElseThrow() + 1);
            Mesh mesh = new Mesh(random.doubles(numbers).toArray(), blocks, Map.of());
            double[] field =
                    random.ints(mesh.elementCount(), 0, 1000).asDoubleStream().toArray();
            return new Frame.Part(
                    mesh,
                    random.doubles(numbers).toArray(),
                    field,
                    DoubleStream.of(field).map(value -> value / 8).toArray());
        };
        return new Frame(
                time,
                List.of(part.apply(List.of(hex, curved)), part.apply(List.of(tets))),
                List.of(
                        new Frame.Plane(Vec3.X, Vec3.Z),
                        new Frame.Meshed(random.doubles(9).toArray(), new int[] {0, 2, 1})));
    }

    private void writeRun() throws IOException {
        try (RunWriter run = RunWriter.create(folder, false)) {
            run.writeSummary(Summary.running("A title", Map.of()));
            run.startHistory(CHANNELS);
            for (int step = 0; step < 4; step++) {
                run.addRow(new double[] {step, 0.1 + 0.2, -1e-300});
                run.addFrame(frame(step, 1));
                run.log("step " + step);
            }
            run.writeCheckpoint(new Checkpoint(
                    1, Map.of("état", new double[] {Math.PI, -0.0}, "empty", new double[0])));
            run.keep("meshes/part.msh", new byte[3]);
            run.keep("case.json", new byte[3]);
        }
    }

    @Test
    void framesComeBackAsWritten() throws IOException {
        Frame frame = frame(0.25, 6000);
        try (RunWriter run = RunWriter.create(folder, false)) {
            run.addFrame(frame);
            Frame read = run.reader().lastFrame().orElseThrow();
            assertThat(Objects.deepEquals(flat(read), flat(frame))).isTrue();
            assertThat(read.tools()).usingRecursiveComparison().isEqualTo(frame.tools());
        }
    }

    /** A hot brick, and beside it a brick that carries a quadrilateral and a deleted triangle. */
    private static Frame crashFrame(double speed) {
        SplittableRandom random = new SplittableRandom(2);
        ElementBlock brick =
                new ElementBlock(ElementType.HEX8, IntStream.range(0, 8).toArray());
        List<ElementBlock> mixed = List.of(
                brick,
                ElementBlock.shells(ElementType.QUAD4, new int[] {0, 1, 2, 3}, 1),
                ElementBlock.shells(ElementType.TRI3, new int[] {4, 5, 6}, 1));
        double[] velocities = IntStream.range(0, 24).mapToDouble(i -> i * speed).toArray();
        BiFunction<List<ElementBlock>, Map<Frame.Field, double[]>, Frame.Part> part =
                (blocks, others) -> new Frame.Part(
                        new Mesh(random.doubles(24).toArray(), blocks, Map.of()),
                        new double[24],
                        velocities,
                        new double[blocks.size()],
                        new double[blocks.size()],
                        others);
        return new Frame(
                0,
                List.of(
                        part.apply(List.of(brick), Map.of(Frame.Field.TEMPERATURE, new double[] {300})),
                        part.apply(
                                mixed,
                                Map.of(
                                        Frame.Field.THICKNESS, new double[] {0, 0.25, 0.5},
                                        Frame.Field.DAMAGE, new double[] {0, 0.75, 1},
                                        Frame.Field.ERODED, new double[] {0, 0, 1}))),
                List.of());
    }

    @Test
    void eachPartKeepsItsShellsAndItsOwnFields() throws IOException {
        try (RunWriter run = RunWriter.create(folder, false)) {
            run.addFrame(crashFrame(0.5));
            Frame read = run.reader().lastFrame().orElseThrow();
            assertThat(read).usingRecursiveComparison().isEqualTo(crashFrame(0.5));
            assertThat(read.parts().getLast().mesh().blocks().getLast().thickness())
                    .containsExactly(0.5);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, 1e200})
    void nothingThatIsNotFiniteIsWritten(double wild) throws IOException {
        try (RunWriter run = RunWriter.create(folder, false)) {
            run.startHistory(CHANNELS);
            assertThatThrownBy(() -> run.addRow(new double[] {0, 0, wild * wild}))
                    .isInstanceOf(NotFiniteException.class)
                    .hasMessageContaining("momentum x");
            assertThat(crashFrame(wild).parts()).noneMatch(Frame.Part::isFinite);
            assertThatThrownBy(() -> run.addFrame(crashFrame(wild)))
                    .isInstanceOf(NotFiniteException.class)
                    .hasMessageContaining("velocity");
            assertThat(run.reader().history().rows()).isEmpty();
            assertThat(run.reader().frames()).isEmpty();
        }
    }

    private static Object[] flat(Frame frame) {
        return frame.parts().stream()
                .map(part -> new Object[] {
                    frame.time(),
                    part.mesh().coordinates(),
                    part.displacements(),
                    part.vonMises(),
                    part.plasticStrain(),
                    part.mesh().blocks().stream()
                            .map(block -> new Object[] {block.type(), block.nodes()})
                            .toArray()
                })
                .toArray();
    }

    @Test
    void historyKeepsEveryDigitAndGuardsNames() throws IOException {
        writeRun();
        assertThat(Files.readAllLines(folder.resolve("history.csv")).getFirst())
                .isEqualTo("time [s],\"'=cmd, \"\"tip\"\"; [z] [N]\",momentum x [kg m/s]");
        History history = new RunReader(folder).history();
        assertThat(history.channels()).isEqualTo(CHANNELS);
        assertThat(history.rows().getLast()).containsExactly(3, 0.1 + 0.2, -1e-300);
    }

    @Test
    void tornRowsAreLeftOutAndBadOnesNamed() throws IOException {
        writeRun();
        Path file = Files.writeString(folder.resolve("history.csv"), "4.0,1.0,2.5", StandardOpenOption.APPEND);
        assertThat(new RunReader(folder).history().column("time")).containsExactly(0, 1, 2, 3);
        Files.writeString(file, "E\n", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> new RunReader(folder).history()).hasMessageContaining("history.csv:6");
        Files.writeString(file, "force [N],time [s]\n");
        assertThatThrownBy(() -> new RunReader(folder).history()).hasMessageContaining("not the time");
    }

    @Test
    void summaryComesBackAsWritten() throws IOException {
        Summary summary = new Summary(
                Summary.Status.FAILED,
                "<\"é\">",
                "It stuck.",
                1.5,
                2,
                3,
                new Summary.Crush(4, 5, 6, 7),
                Double.NaN,
                new Summary.Health(true, 9, 10, 11, List.of("weld")),
                Map.of("tube", new Summary.Part(8, new Bounds(Vec3.ZERO, new Vec3(1, 2, 3)))),
                List.of(new Summary.PlugIn("ogden", "ogden.jar", "00ff")));
        try (RunWriter run = RunWriter.create(folder, false)) {
            for (Summary written : List.of(Summary.running(null, Map.of()), summary)) {
                run.writeSummary(written);
                assertThat(run.reader().summary()).isEqualTo(written);
            }
        }
        assertThat(summary.toJson())
                .contains("\"format\": 1", "\"status\": \"failed\"")
                .doesNotContain("NaN");
        Files.writeString(folder.resolve("summary.json"), "{\"format\": 2}");
        assertThatThrownBy(() -> new RunReader(folder).summary()).hasMessageContaining("format 2");
    }

    @Test
    void resumingGoesBackToTheCheckpoint() throws IOException {
        writeRun();
        try (RunWriter run = RunWriter.resume(folder)) {
            Checkpoint checkpoint = run.reader().checkpoint().orElseThrow();
            assertThat(checkpoint.arrays().get("état")).containsExactly(Math.PI, -0.0);
            run.rewind(checkpoint.time());
            run.addRow(new double[] {1.5, 0, 0});
            run.addFrame(frame(1.5, 1));
            assertThat(run.reader().history().column("time")).containsExactly(0, 1, 1.5);
            assertThat(run.reader().frames()).extracting(FrameFile::time).containsExactly(0.0, 1.0, 1.5);
            assertThat(folder.resolve("frames").toFile().list()).hasSize(3);
        }
    }

    @Test
    void anyDamageToACheckpointIsNoticed() throws IOException {
        writeRun();
        byte[] whole = Files.readAllBytes(folder.resolve("checkpoint.bin"));
        for (int at = 0; at < whole.length; at++) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 4;
            for (byte[] bad : List.of(flipped, Arrays.copyOf(whole, at))) {
                assertThatThrownBy(() -> CheckpointFile.parse(Place.NOWHERE, bad))
                        .isInstanceOf(InputException.class);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"HEX20", "WEDGE6", "PYRAMID5", "TET4"})
    void everyKindOfSolidIsReadBack(ElementType type) {
        int[] nodes = IntStream.range(0, type.nodeCount()).toArray();
        double[] zeros = new double[3 * nodes.length];
        Mesh mesh = new Mesh(zeros, List.of(new ElementBlock(type, nodes)), Map.of());
        Frame.Part part = new Frame.Part(mesh, zeros, zeros, new double[1], new double[1], Map.of());
        Frame read = VtuReader.parse(Place.NOWHERE, VtuWriter.write(new Frame(0, List.of(part), List.of())));
        ElementBlock block = read.parts().getFirst().mesh().blocks().getFirst();
        assertThat(block.type()).isEqualTo(type);
        assertThat(block.nodes()).isEqualTo(nodes);
    }

    @Test
    void damagedFramesAreRefusedOrStillWhole() {
        String whole = VtuWriter.write(frame(0, 1));
        for (int at = 0; at < whole.length(); at += 7) {
            try {
                Frame read = VtuReader.parse(Place.NOWHERE, whole.substring(0, at) + "B" + whole.substring(at + 1));
                assertThat(read.parts()).hasSize(2);
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("damaged");
            }
        }
    }

    @Test
    void replacingRemovesOnlyTheRunsFiles() throws IOException {
        writeRun();
        Files.writeString(folder.resolve("frames/.frame-00004.vtu.12-3.tmp"), "left by a kill");
        Files.writeString(folder.resolve("frames/mine.vtu"), "mine");
        Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThatThrownBy(() -> RunWriter.create(folder, false)).hasMessageContaining("already holds a run");
        assertThat(new RunReader(folder).frames()).hasSize(4);
        RunWriter.create(folder, true).close();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(".crumple-run", "notes.txt", "frames");
        assertThat(folder.resolve("frames").toFile().list()).containsExactly("mine.vtu");
    }

    @Test
    void otherFoldersAreNeverTouched() throws IOException {
        Path file = Files.writeString(folder.resolve("summary.json"), "{\"sales\": 3}");
        assertThatThrownBy(() -> RunWriter.create(folder, true)).hasMessageContaining("not a run's");
        assertThatThrownBy(() -> RunWriter.resume(folder)).hasMessageContaining("no run here");
        assertThatThrownBy(() -> RunWriter.create(file, true)).hasMessageContaining("not a folder");
        assertThatThrownBy(() -> RunWriter.create(file.resolve("run"), true)).hasMessageContaining("cannot be written");
        assertThat(folder.toFile().list()).containsExactly("summary.json");
    }

    @Test
    void oneRunAtATime() throws IOException {
        try (RunWriter first = RunWriter.create(folder, false)) {
            first.log("busy");
            assertThatThrownBy(() -> RunWriter.create(folder, true)).hasMessageContaining("Another run");
            assertThatThrownBy(() -> RunWriter.resume(folder)).hasMessageContaining("Another run");
        }
        RunWriter.resume(folder).close();
        assertThat(folder.resolve("run.log")).hasContent("busy");
    }
}
