package org.crumple.meshing.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.meshing.MeshSource;
import org.crumple.meshing.formats.scan.Numbers;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshFormatsTest {
    @TempDir
    Path folder;

    private RawMesh read(String name, byte[] content) throws IOException {
        // Cutting a file short is much slower than making a new one on some file systems.
        Files.deleteIfExists(folder.resolve(name));
        return MeshFormats.read(Files.write(folder.resolve(name), content));
    }

    private RawMesh read(String name, String text) throws IOException {
        return read(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private void assertCorner(String name, byte[] content) throws IOException {
        RawMesh mesh = read(name, content);
        assertThat(mesh.nodeCount()).as(name).isEqualTo(4);
        assertThat(MeshSource.volume(mesh)).as(name).isCloseTo(Samples.VOLUME, within(1e-14));
    }

    @Test
    void everyEncodingReadsWhateverTheFileIsCalled() throws IOException {
        for (Map.Entry<String, byte[]> file : Samples.all().entrySet()) {
            assertCorner(file.getKey(), file.getValue());
            assertCorner(file.getKey() + ".txt", file.getValue());
        }
    }

    @Test
    void savedFormsReadAlike() throws IOException {
        for (Map.Entry<String, String> file : Samples.texts().entrySet()) {
            String text = file.getValue();
            assertCorner(file.getKey(), text.getBytes(StandardCharsets.UTF_16));
            for (String variant : List.of(
                    "\uFEFF" + text,
                    text.replace("\n", "\r\n"),
                    text.replace("\n", "\r").strip(),
                    text.toUpperCase(Locale.ROOT),
                    text.toLowerCase(Locale.ROOT),
                    text.replace("e0", "D0"),
                    text.replace("e0\n", "e0,\n"))) {
                assertCorner(file.getKey(), variant.getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    @Test
    void damageGivesAMeshOrARefusalThatNamesTheFile() throws IOException {
        SplittableRandom random = new SplittableRandom(6);
        for (Map.Entry<String, byte[]> file : Samples.all().entrySet()) {
            for (int trial = 0; trial < Integer.getInteger("crumple.mutations", 120); trial++) {
                byte[] whole = file.getValue();
                byte[] damaged = Arrays.copyOf(whole, trial % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
                for (int change = 0; change < trial % 4; change++) {
                    damaged[random.nextInt(damaged.length)] =
                            (byte) (random.nextBoolean() ? random.nextInt() : "0129-\n ,*".charAt(random.nextInt(9)));
                }
                try {
                    RawMesh mesh = read(file.getKey(), damaged);
                    assertThat(mesh.blocks().stream().flatMapToInt(block -> IntStream.of(block.nodes())))
                            .allMatch(node -> node >= 0 && node < mesh.nodeCount());
                } catch (InputException refusal) {
                    assertThat(refusal).hasMessageContaining(file.getKey());
                }
            }
        }
    }

    @Test
    void bombsEntitiesAndAbsurdCountsAreRefused() {
        byte[] zeros = Samples.deflated(new byte[1 << 20]);
        for (int announced : new int[] {96, 1 << 20, Integer.MAX_VALUE}) {
            String bomb = Samples.base64(Samples.ints(ByteOrder.LITTLE_ENDIAN, 1, announced, 0, zeros.length))
                    + Samples.base64(zeros);
            String file = Samples.vtu("compressor='vtkZLibDataCompressor'", "format='binary'>", bomb, bomb, bomb, bomb);
            assertThatThrownBy(() -> read("bomb.vtu", file + "</VTKFile>")).hasMessageContaining("damaged");
        }
        assertThatThrownBy(() -> read("a.vtu", "<?xml version='1.0'?><!DOCTYPE a [<!ENTITY b 'c'>]><VTKFile>"))
                .hasMessageContaining("entities");
        Samples.texts().forEach((name, text) -> {
            String absurd = text.replaceFirst("(vertex |POINTS |Points=\")4\\b", "$1999999999999");
            if (!absurd.equals(text)) {
                assertThatThrownBy(() -> read(name, absurd)).hasMessageMatching(".*(announces|the limit).*");
            }
        });
    }

    @Test
    void numbersRoundAsJavaDoes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 5000; trial++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
            String text = String.format(Locale.ROOT, "%." + trial % 22 + (trial % 3 == 0 ? "f" : "e"), value);
            byte[] bytes = (trial % 2 == 0 ? text : text.replace("e", "")).getBytes(StandardCharsets.US_ASCII);
            assertThat(Numbers.real(bytes, 0, bytes.length)).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void aPolygonWithAKeyholeKeepsItsArea() throws IOException {
        RawMesh mesh = read("frame.obj", """
                v 0 0 0
                v 2 0 0
                v 4 0 0
                v 4 4 0
                v 0 4 0
                v 1 1 0
                v 1 3 0
                v 3 3 0
                v 3 1 0
                o frame
                g left right
                f 1 2 3 4 5 1 6 7 8 9 6
                """);
        assertThat(MeshSource.volume(mesh.withThickness(1))).isCloseTo(16 - 4, within(1e-12));
        assertThat(mesh.blocks()).extracting(CellBlock::part).containsExactly("frame");
        assertThat(mesh.cellSets()).containsOnlyKeys("left", "right");
    }

    /** A cell of each type, with no regard to its shape. */
    private static RawMesh oneOfEach() {
        SplittableRandom random = new SplittableRandom(2);
        RawMeshBuilder mesh = new RawMeshBuilder();
        int[] nodes = IntStream.range(0, 27)
                .map(node -> mesh.addNode(1000 - 7 * node, random.nextGaussian(), random.nextGaussian(), 1e-7 * node))
                .toArray();
        for (CellType type : CellType.values()) {
            if (type != CellType.POINT1) {
                int cell = mesh.addCell(
                        type, "<tôle> & " + type, 50 - mesh.cellCount(), nodes, 0.1 * type.nodeCount(), false);
                mesh.addToCellSet(cell % 2 == 0 ? "even" : "odd", cell);
            }
        }
        mesh.addToNodeSet("held", 3);
        mesh.addToNodeSet("held", 9);
        return mesh.build();
    }

    @Test
    void vtuAndGmshCarryAWholeMesh() throws IOException {
        RawMesh mesh = oneOfEach();
        MeshFormats.write(mesh, folder.resolve("all.vtu"));
        assertThat(MeshFormats.read(folder.resolve("all.vtu")))
                .usingRecursiveComparison()
                .isEqualTo(mesh);
        MeshFormats.write(mesh, folder.resolve("all.msh"));
        RawMesh again = MeshFormats.read(folder.resolve("all.msh"));
        assertThat(again).usingRecursiveComparison().ignoringFields("cellSets").isEqualTo(mesh);
        assertThat(again.cellSets().get("odd")).isEqualTo(mesh.cellSets().get("odd"));
    }

    @Test
    void stlHoldsTheOutsideOfSolids() throws IOException {
        MeshFormats.write(read("a.vtu", Samples.texts().getOrDefault("text.vtu", "")), folder.resolve("a.stl"));
        assertCorner("b.stl", Files.readAllBytes(folder.resolve("a.stl")));
    }

    @Test
    void nastranFollowsCoordinateSystemsIncludesAndProperties() throws IOException {
        Files.writeString(folder.resolve("grids.inc"), """
                GRID,1,5,2.,90.,1.
                GRID,2,6,2.,90.,180.
                GRID,3,0,1.,0.,0.
                GRID,4,7,1.,2.,3.
                """);
        RawMesh mesh = read("main.bdf", """
                CORD2C,5,,1.,0.,0.,1.,0.,1.,+A
                +A,2.,0.,0.
                CORD2S,6,5,1.,0.,0.,1.,0.,1.
                ,2.,0.,0.
                CORD1R,7,3,1,2
                INCLUDE 'grids
                  .inc'
                CTRIA3,1,8,1,2,3
                CTRIA3,2,8,1,2,4,,,,+
                +,,1,2.,2.,2.
                CQUAD4,3,9,1,2,3,4
                $HMNAME PROP       8"skin" 4
                PSHELL,8,1,.5
                PCOMP,9,,,,,,,SYM
                ,1,.1,,,1
                SET1,3,1,THRU,2,4
                """);
        assertThat(Arrays.copyOf(mesh.coordinates(), 6))
                .containsExactly(new double[] {1, 2, 1, 0, 0, 0}, within(1e-14));
        double[] last = Arrays.copyOfRange(mesh.coordinates(), 9, 12);
        assertThat(last).containsExactly(new double[] {0, 4 / Math.sqrt(5), 7 / Math.sqrt(5)}, within(1e-14));
        assertThat(mesh.blocks()).extracting(CellBlock::part).containsExactly("skin", "property-9");
        assertThat(mesh.blocks().getFirst().thickness()).containsExactly(0.5, 1);
        assertThat(mesh.blocks().getLast().thickness()).containsExactly(0.4);
        assertThat(mesh.nodeSets().get("set-3")).containsExactly(0, 1, 3);
        assertThatThrownBy(() -> read("loop.bdf", "INCLUDE 'loop.bdf'")).hasMessageContaining("loop.bdf:1");
        assertThatThrownBy(() -> read("lost.bdf", "INCLUDE 'gone.bdf'")).hasMessageContaining("gone.bdf is missing");
        assertThatThrownBy(() -> read("self.bdf", "GRID,1,5\nCORD2R,5,5")).hasMessageContaining("itself");
    }
}
