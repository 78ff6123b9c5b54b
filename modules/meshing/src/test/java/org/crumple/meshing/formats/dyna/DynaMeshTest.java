package org.crumple.meshing.formats.dyna;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DynaMeshTest {
    private static final String CUBE = """
            *NODE
            1,0,0,0
            2,1,0,0
            3,1,1,0
            4,0,1,0
            5,0,0,1
            6,1,0,1
            7,1,1,1
            8,0,1,1
            """;

    @TempDir
    Path folder;

    private RawMesh read(String text) throws IOException {
        return read(Files.writeString(folder.resolve("deck.k"), text));
    }

    private static RawMesh read(Path file) {
        return DynaMesh.read(file, new Findings());
    }

    private void refuses(String text, String said) {
        String message = String.valueOf(
                assertThrows(InputException.class, () -> read(text)).getMessage());
        assertTrue(message.contains(said), message);
    }

    @Test
    void everyLayoutReadsAlike() throws IOException {
        for (String text : List.of(
                "*KEYWORD\n*NODE\n       7            -1.5                2.5000000000E+03\n",
                "*keyword\r\n*node\r\n$ comment\r\n7,-1.5D0,,2.5+3,,\r\n*end\r\n*NODE\r\n8",
                "*NODE\r       7            -1.5             0.0          2500.0,\r",
                "*KEYWORD LONG=Y\n*NODE\n%20s%20s%20s%20s".formatted(7, -1.5, "", 2500),
                "*NODE +\n%20s%20s%20s%20s".formatted(7, -1.5, "", 2500),
                "*KEYWORD I10=Y\n*NODE\n%10s%-16s%16s%16s".formatted(7, -1.5, "", 2500),
                "*PARAMETER\nR x              1.5I n                7\n*PARAMETER_EXPRESSION\nR z       max(x, 50)**2\n"
                        + "          + 2/5\n*NODE\n&n,-&X,<&x-1.5>,&z",
                "*NODE\n7,-1.5,0,&z\n*PARAMETER_EXPRESSION\nrz,2500*cos(0)\n*PARAMETER\nrz,1")) {
            RawMesh mesh = read(text);
            assertArrayEquals(new int[] {7}, mesh.nodeNumbers(), text);
            assertArrayEquals(new double[] {-1.5, 0, 2500}, mesh.coordinates(), text);
        }
        Path wide = Files.writeString(folder.resolve("wide.k"), CUBE, StandardCharsets.UTF_16);
        assertArrayEquals(read(CUBE).coordinates(), read(wide).coordinates());
    }

    @Test
    void collapsedSolidsKeepTheirShapeAndSense() throws IOException {
        RawMesh mesh = read(CUBE + """
                *ELEMENT_SOLID
                1,1,1,2,4,5,5,5,5,5
                2,2,1,2,4,4,5,5,5,5
                3,3,1,2,3,4,5,5,8,8
                4,4,1,2,3,3,5,6,7,7
                5,5,1,2,3,4,5,5,5,5
                6,6
                1,2,3,4,5,6,7,8,0,0
                """);
        assertEquals(
                List.of("tet4", "tet4", "wedge6", "wedge6", "pyramid5", "hex8"),
                mesh.blocks().stream().map(block -> block.type().key()).toList());
        mesh.blocks().forEach(block -> assertTrue(isRightHanded(mesh, block), block.part()));
        DynaMesh.write(mesh, folder.resolve("out.k"));
        RawMesh again = read(folder.resolve("out.k"));
        for (int index = 0; index < mesh.blocks().size(); index++) {
            assertEquals(
                    mesh.blocks().get(index).type(), again.blocks().get(index).type());
            assertTrue(isRightHanded(again, again.blocks().get(index)));
        }
    }

    private static boolean isRightHanded(RawMesh mesh, CellBlock block) {
        IntFunction<Vec3> edge = local ->
                Vec3.at(mesh.coordinates(), block.node(0, local)).minus(Vec3.at(mesh.coordinates(), block.node(0, 0)));
        return edge.apply(1).cross(edge.apply(2)).dot(edge.apply(block.type().nodeCount() - 1)) > 0;
    }

    @Test
    void partsThicknessesAndSetsAreKept() throws IOException {
        RawMesh mesh = read(CUBE + """
                *ELEMENT_SHELL_THICKNESS
                10,1,1,2,3,4
                1,1,3,3
                11,1,5,6,7,7

                *PART
                lid, outer
                1,5,1
                *SECTION_SHELL_TITLE
                sheet
                5,2
                0.8
                *SET_NODE_LIST_GENERATE_TITLE
                top
                1
                5,2000000000
                *SET_NODE_GENERAL
                2
                BOX,1
                DNODE,1
                *DEFINE_BOX
                1,-1,2,-1,0.5,-1,0.5
                *SET_NODE_ADD
                3
                1,2
                *SET_PART_LIST
                1
                1
                """);
        DynaMesh.write(mesh, folder.resolve("out.k"));
        for (RawMesh each : List.of(mesh, read(folder.resolve("out.k")))) {
            assertEquals("lid, outer", each.blocks().getFirst().part());
            assertArrayEquals(new double[] {2}, each.blocks().get(0).thickness());
            assertArrayEquals(new double[] {0.8}, each.blocks().get(1).thickness());
            assertEquals(CellType.TRI3, each.blocks().get(1).type());
            assertArrayEquals(new int[] {4, 5, 6, 7}, each.nodeSets().get("top"));
            assertArrayEquals(new int[] {1, 4, 5, 6, 7}, each.nodeSets().get("node set 3"));
            assertArrayEquals(new int[] {0, 1}, each.cellSets().get("part set 1"));
        }
    }

    @Test
    void writtenCoordinatesKeepNineDigitsAndNumbersAreMadeDistinct() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        RawMeshBuilder builder = new RawMeshBuilder();
        for (int node = 0; node < 500; node++) {
            builder.addNode(1, random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-20, 20)), 0, 0);
        }
        RawMesh mesh = builder.build();
        DynaMesh.write(mesh, folder.resolve("out.k"));
        double[] again = read(folder.resolve("out.k")).coordinates();
        for (int i = 0; i < again.length; i++) {
            assertEquals(mesh.coordinates()[i], again[i], 1e-8 * Math.abs(again[i]));
        }
    }

    @Test
    void includesAreFoundAndTheirLocalParametersStayLocal() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("parts")).resolve("nodes.k"),
                "*PARAMETER_LOCAL\nrx,2\n*NODE\n1,&x\n*END\n");
        RawMesh mesh = read("*PARAMETER\nrx,1\n*INCLUDE_PATH\nparts\n*INCLUDE\nnod +\nes.k\n*NODE\n2,&x\n");
        assertArrayEquals(new double[] {2, 0, 0, 1, 0, 0}, mesh.coordinates());
    }

    @Test
    void anEncryptedBlockIsNotedAtItsLine() throws IOException {
        Path file = Files.writeString(
                folder.resolve("deck.k"), "*NODE\n1\n-----BEGIN PGP MESSAGE-----\nx\n-----END PGP MESSAGE-----\n");
        Findings findings = new Findings();
        assertEquals(1, DynaMesh.read(file, findings).nodeCount());
        assertEquals(3, findings.all().getFirst().place().line());
    }

    @Test
    void onlyTheFirstCaseIsRead() throws IOException {
        RawMesh mesh =
                read("*CASE\n101\n\n2\n*CASE_BEGIN_1\n*NODE\n1\n*CASE_END_1\n*CASE_BEGIN_2\n*NODE\n2\n*CASE_END_2\n");
        assertArrayEquals(new int[] {2}, mesh.nodeNumbers());
    }

    @Test
    void faultsAreNamedWithTheirLine() {
        refuses("*INCLUDE\ngone.k", "deck.k:2: *INCLUDE: the file gone.k is missing");
        refuses("*INCLUDE\ndeck.k", "includes itself");
        refuses("*INCLUDE_TRANSFORM\ndeck.k\n100", "renumbered");
        refuses("*NODE\n1\n1", "deck.k:3: *NODE: node 1 is defined twice");
        refuses("*NODE\n1,&x", "No parameter is called \"x\"");
        refuses(CUBE + "*ELEMENT_SHELL\n1,1,1,2,3,9", "there is no node 9");
        refuses("*SET_NODE_ADD\n1\n1", "holds itself");
        refuses("*PARAMETER_EXPRESSION\nrx," + "(".repeat(400), "nested too deeply");
    }

    @Test
    void publicFilesHaveTheirCounts() {
        String reference = System.getProperty("crumple.reference", "");
        assumeFalse(reference.isEmpty());
        Map.of(
                        "taylor_bar_mesh.k", List.of(1122, 768),
                        "beer_can_mesh.k", List.of(3437, 3320),
                        "ball_plate.k", List.of(1940, 256 + 1512),
                        "car6_crash.k", List.of(1573, 1534),
                        "projectile/projectile.k", List.of(7668, 5664),
                        "includes/keyfile.key", List.of(6, 2))
                .forEach((name, counts) -> {
                    RawMesh mesh = read(Path.of(reference, "files", "lsdyna", name));
                    assertEquals(counts, List.of(mesh.nodeCount(), mesh.cellCount()), name);
                });
    }
}
