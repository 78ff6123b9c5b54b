package org.crumple.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshFilesTest {
    /** Two tetrahedra, the second mirrored and listed for two groups; sparse tags; one unused node. */
    private static final String VERSION_2 = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Notes
            anything
            $EndNotes
            $PhysicalNames
            1
            2 1 "tête haute"
            $EndPhysicalNames
            $Nodes
            6
            10 0 0 0
            20 1 0 0
            30 0 1 0
            40 0 0 1
            50 0 0 -2
            7000000000 9 9 9
            $EndNodes
            $Elements
            5
            1 2 2 1 1 10 20 40
            2 2 2 1 1 10 30 50
            3 4 2 1 1 10 20 30 40
            4 4 2 1 1 10 20 30 50
            5 4 2 2 1 10 20 30 50
            $EndElements
            """;

    @TempDir
    Path folder;

    private Mesh read(byte[] content, ElementChoice element) throws IOException {
        Files.deleteIfExists(folder.resolve("part.msh"));
        return MeshFiles.read(Files.write(folder.resolve("part.msh"), content), 1, element);
    }

    private Mesh read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), ElementChoice.AUTO);
    }

    @Test
    void linearTetrahedraAreRepairedAndPromoted() throws IOException {
        Mesh mesh = read(VERSION_2);
        assertThat(mesh.elementCount()).isEqualTo(2);
        assertThat(mesh.nodeCount()).isEqualTo(5 + 9);
        assertThat(Meshes.volume(mesh)).isCloseTo(0.5, within(1e-14));
        assertThat(Quality.enclosedVolume(mesh)).isCloseTo(0.5, within(1e-14));
        assertThat(mesh.sets()).containsOnlyKeys("tête haute", "volume-1", "volume-2");
        // Both ends of the edge from x to y are in the group, but the edge is not.
        assertThat(Quality.set(mesh, "tête haute")).hasSize(5 + 6).doesNotContain(new Vec3(0.5, 0.5, 0));
    }

    @Test
    void savedFormsReadAlike() throws IOException {
        for (byte[] content : List.of(
                VERSION_2.getBytes(StandardCharsets.UTF_16),
                ("\uFEFF" + VERSION_2).getBytes(StandardCharsets.UTF_8),
                VERSION_2.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1),
                VERSION_2.replace("\n", "\r").strip().getBytes(StandardCharsets.UTF_8))) {
            assertThat(read(content, ElementChoice.AUTO))
                    .usingRecursiveComparison()
                    .isEqualTo(read(VERSION_2));
        }
    }

    /** One ten-node tetrahedron with parametric nodes, in version 4.1. */
    private static byte[] binary(ByteOrder order) {
        byte[] bytes = new byte[1200];
        ByteBuffer data = ByteBuffer.wrap(bytes).order(order);
        Consumer<String> text = words -> data.put(words.getBytes(StandardCharsets.UTF_8));
        text.accept("$MeshFormat\n4.1 1 8\n");
        data.putInt(1);
        text.accept("\n$EndMeshFormat\n$Nodes\n");
        data.putLong(1)
                .putLong(10)
                .putLong(1)
                .putLong(10)
                .putInt(2)
                .putInt(1)
                .putInt(1)
                .putLong(10);
        IntStream.rangeClosed(1, 10).forEach(data::putLong);
        for (String node : List.of("000", "200", "020", "002", "100", "110", "010", "001", "011", "101")) {
            (node + "99").chars().forEach(digit -> data.putDouble(digit - '0'));
        }
        text.accept("\n$EndNodes\n$Elements\n");
        data.putLong(1)
                .putLong(1)
                .putLong(1)
                .putLong(1)
                .putInt(3)
                .putInt(1)
                .putInt(11)
                .putLong(1)
                .putLong(1);
        IntStream.rangeClosed(1, 10).forEach(data::putLong);
        text.accept("\n$EndElements");
        return Arrays.copyOf(bytes, data.position());
    }

    @Test
    void binaryReadsInEitherByteOrderWithVtkNumbering() throws IOException {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            Mesh mesh = read(binary(order), ElementChoice.AUTO);
            assertThat(mesh.node(mesh.blocks().getFirst().node(0, 8))).isEqualTo(new Vec3(1, 0, 1));
            assertThat(Meshes.volume(mesh)).isCloseTo(8.0 / 6, within(1e-14));
        }
    }

    @Test
    void everyTruncationIsRefusedAndNoDamageCrashes() throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        for (byte[] whole :
                List.of(binary(ByteOrder.LITTLE_ENDIAN), VERSION_2.strip().getBytes(StandardCharsets.UTF_8))) {
            for (int length = 0; length < whole.length; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> read(cut, ElementChoice.AUTO)).isInstanceOf(InputException.class);
                byte[] damaged = whole.clone();
                damaged[length] = (byte) (random.nextBoolean() ? random.nextInt() : '0' + random.nextInt(10));
                try {
                    assertThat(Meshes.volume(read(damaged, ElementChoice.AUTO))).isPositive();
                } catch (InputException refusal) {
                    assertThat(refusal).hasMessageContaining("part.msh");
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2.2 0 8, 4 0 8, Version 4.0",
        "40 0 0 1, 40 1 1 0, is flat",
        "40 0 0 1, 40 0 0 x, part.msh:16",
        "40 0 0 1, 40 0 0 NaN, where a number should",
        "40 0 0 1, 41 0 0 1, node 40",
        "3 4 2 1 1, 3 29 2 1 1, third or higher order",
        "3 4 2 1 1, 3 4 2000000000 1 1, announces",
        "$MeshFormat, mesh, not a Gmsh mesh"
    })
    void faultsAreNamed(String good, String bad, String reason) {
        assertThatThrownBy(() -> read(VERSION_2.replace(good, bad))).hasMessageContaining(reason);
    }

    /** Writes hexahedra with their nodes in another order. */
    private static byte[] exported(Mesh mesh, int... order) {
        StringBuilder text =
                new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n" + mesh.nodeCount() + "\n");
        for (int index = 0; index < mesh.nodeCount(); index++) {
            Vec3 node = mesh.node(index);
            text.append(index + " " + node.x() + " " + node.y() + " " + node.z() + "\n");
        }
        text.append("$EndNodes\n$Elements\n" + mesh.elementCount() + "\n");
        for (int element = 0; element < mesh.elementCount(); element++) {
            text.append(element + " 5 0");
            for (int local : order) {
                text.append(" " + mesh.blocks().getFirst().node(element, local));
            }
            text.append("\n");
        }
        return text.append("$EndElements\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    private static Mesh tube(int layers) {
        return Mesher.plan(
                        new Shape.RoundTube(10, 1, 4, null),
                        new MeshOptions(1.0, layers, ElementChoice.AUTO, 0.0, false))
                .build();
    }

    @ParameterizedTest
    @CsvSource({"1, AUTO", "5, AUTO", "2, SOLID_SHELL"})
    void wallsBecomeSolidShellsHoweverTheyAreNumbered(int layers, ElementChoice choice) throws IOException {
        for (int[] order : new int[][] {{0, 3, 7, 4, 1, 2, 6, 5}, {0, 1, 5, 4, 3, 2, 6, 7}, {4, 5, 6, 7, 0, 1, 2, 3}}) {
            Mesh mesh = read(exported(tube(layers), order), choice);
            assertThat(mesh.blocks()).extracting(ElementBlock::type).containsExactly(ElementType.SOLID_SHELL8);
            assertThat(Quality.scaledJacobian(mesh)).isGreaterThan(0.9);
            assertThat(Meshes.elements(mesh.blocks().getFirst()))
                    .allSatisfy(nodes -> assertThat(mesh.node(nodes[4])
                                    .minus(mesh.node(nodes[0]))
                                    .length())
                            .isCloseTo(1.0 / layers, within(1e-12)));
        }
    }

    @Test
    void bulkStaysBulkAndTanglesAreRefused() throws IOException {
        assertThat(read(exported(tube(2), 0, 1, 2, 3, 4, 5, 6, 7), ElementChoice.AUTO)
                        .blocks()
                        .getFirst()
                        .type())
                .isEqualTo(ElementType.HEX8);
        assertThatThrownBy(() -> read(exported(tube(1), 0, 1, 3, 2, 4, 5, 7, 6), ElementChoice.AUTO))
                .hasMessageContaining("tangled");
    }

    private static Mesh reference(String name) {
        String root = System.getProperty("crumple.reference", "");
        assumeFalse(root.isEmpty());
        return MeshFiles.read(Path.of(root, "files", "gmsh", name + ".msh"), 1, ElementChoice.AUTO);
    }

    @ParameterizedTest
    @CsvSource({
        "beams, 851, 0.12",
        "periodic-cube, 64, 1",
        "box_cavity_coarse, 251, 1.22366e-5",
        "sphere_P1, 30, 2.86209"
    })
    void meshesMadeByOthersHaveTheirKnownVolumes(String name, int elements, double volume) {
        Mesh mesh = reference(name);
        assertThat(mesh.elementCount()).isEqualTo(elements);
        assertThat(Meshes.volume(mesh)).isCloseTo(volume, withinPercentage(0.001));
    }

    @Test
    void curvedTetrahedraFillTheirBall() {
        assertThat(Meshes.volume(reference("quadratic_sphere_tet"))).isCloseTo(Math.PI / 6, withinPercentage(0.05));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mixedtriquad", "test_2.2_bin", "annulus", "test_4.1_bin"})
    void surfacesAreRefused(String name) {
        assumeFalse(System.getProperty("crumple.reference", "").isEmpty());
        assertThatThrownBy(() -> reference(name)).hasMessageContaining("no solid elements");
    }
}
