package org.crumple.meshing.formats.abaqus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.RawMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AbaqusMeshTest {
    private static final String TET = """
            *Node, nset=All
            1, 0, 0, 0
            2, 1.D0, 0, 0,
            3, , 1
            4, 0, 0, 1
            *Element, type=C3D4,
              elset=Body
            7, 1, 2,
            3, 4
            """;

    private static final String ASSEMBLY = "*Part, name=\"A part\"\n" + TET + """
            *Surface, name=Base
            Body, S1
            *End Part
            *Assembly, name=A
            *Instance, name=One, part="a part"
            *End Instance
            *Instance, name=Two, part="A PART"
            5, 0, 0
            0, 0, 0, 0, 0, 1, 90
            *End Instance
            *Nset, nset=Odd, instance=Two, generate,
            1, 2000000000, 2
            *Nset, nset=Both
            Odd, A.One.2
            *End Assembly
            """;

    @TempDir
    Path folder;

    private RawMesh read(String deck) throws IOException {
        return AbaqusMesh.read(Files.writeString(folder.resolve("deck.inp"), deck));
    }

    private void assertRefused(String deck, String words) {
        String said = assertThrows(InputException.class, () -> read(deck)).getMessage();
        assertTrue(said.contains(words), said);
    }

    @Test
    void instancesAreMovedAndThenTurned() throws IOException {
        RawMesh mesh = read(ASSEMBLY);
        assertEquals(
                List.of("One", "Two"),
                mesh.blocks().stream().map(CellBlock::part).toList());
        assertArrayEquals(new double[] {0, 6, 0}, Arrays.copyOfRange(mesh.coordinates(), 15, 18), 1e-14);
        assertArrayEquals(new int[] {1, 4, 6}, mesh.nodeSets().get("Both"));
        assertArrayEquals(new int[] {4, 5, 6}, mesh.nodeSets().get("Two.Base"));
    }

    @Test
    void parametersFollowPython() throws IOException {
        RawMesh mesh = read(
                "*NODE\n1, <a>, <b>, <c>\n*PARAMETER\na = 7/2 # whole\nb = -a**2 + 1/2.\nc = max(1, 2)*cos(pi) - 1 - 1\n");
        assertArrayEquals(new double[] {3, -8.5, -4}, mesh.coordinates(), 1e-14);
        assertRefused("*NODE\n1, <a>\n", "deck.inp:2");
    }

    @Test
    void nodesFollowTheSystem() throws IOException {
        RawMesh mesh = read("*SYSTEM\n1,0,0, 1,1,0\n*NODE, SYSTEM=C\n1, 2, 90, 3\n*SYSTEM\n*NODE\n2, 1\n");
        assertArrayEquals(new double[] {-1, 0, 3, 1, 0, 0}, mesh.coordinates(), 1e-14);
    }

    @Test
    void rowsAreGenerated() throws IOException {
        RawMesh mesh = read("""
                *NODE
                1, 1, 0
                3, 0, 1
                21, 3, 0
                23, 0, 3
                *NGEN, LINE=C, NSET=IN
                1, 3
                *NGEN, LINE=C, NSET=OUT
                21, 23
                *NFILL
                IN, OUT, 2, 10
                *ELEMENT, TYPE=CPS4
                1, 1, 11, 12, 2
                *ELGEN
                1, 2, 1, 1, 2, 10, 2
                """);
        assertEquals(9, mesh.nodeCount());
        assertEquals(4, mesh.cellCount());
        int middle = mesh.blocks().getFirst().node(3, 0);
        assertEquals(Math.sqrt(2), mesh.coordinates()[3 * middle], 1e-14);
    }

    @Test
    void includesNestAndHoldData() throws IOException {
        Files.createDirectory(folder.resolve("mesh"));
        Files.writeString(folder.resolve("mesh/a.inp"), "1, 0\n*include, input=b.inp\n");
        Files.writeString(folder.resolve("mesh/b.inp"), "2, 1");
        assertEquals(3, read("*NODE\n*INCLUDE, INPUT=mesh\\a.inp\n3, 2\n").nodeCount());
        assertEquals(
                1,
                read("*NODE, INPUT=mesh/b.inp,\n*NSET, NSET=A\n2\n").nodeSets().size());
        assertRefused("*INCLUDE, INPUT=gone.inp\n", "gone.inp");
        assertRefused("*INCLUDE, INPUT=./deck.inp\n", "loop");
    }

    @Test
    void absurdCountsAreRefused() {
        assertRefused("*NODE\n1\n2000000000, 1\n*NGEN\n1, 2000000000\n", "limit");
        assertRefused(TET + "*ELGEN\n7, 99999, 0, 1, 99999\n", "limit");
    }

    @Test
    void facesPointOutwards() throws IOException {
        AbaqusModel model = AbaqusModel.read(Files.writeString(folder.resolve("cells.inp"), """
                *NODE
                1, 0, 0, 0
                2, 1, 0, 0
                3, 1, 1, 0
                4, 0, 1, 0
                5, 0, 0, 1
                6, 1, 0, 1
                7, 1, 1, 1
                8, 0, 1, 1
                *ELEMENT, TYPE=C3D8
                1, 1, 2, 3, 4, 5, 6, 7, 8
                *ELEMENT, TYPE=C3D6
                2, 1, 2, 4, 5, 6, 8
                *ELEMENT, TYPE=C3D4
                3, 1, 2, 4, 5
                """));
        for (int element = 0; element < 3; element++) {
            for (int side = 1; side <= model.elements().sideCount(element); side++) {
                int[] face = model.elements().nodes(new Surface.Face(element, side));
                Vec3 corner = model.point(face[0]);
                Vec3 normal = model.point(face[1])
                        .minus(corner)
                        .cross(model.point(face[2]).minus(corner));
                assertTrue(normal.dot(corner.minus(new Vec3(0.2, 0.2, 0.2))) > 0);
            }
        }
    }

    @Test
    void whatIsWrittenReadsBack() throws IOException {
        RawMesh mesh = read(ASSEMBLY.replace(
                "*End Part",
                "*Element, type=S3, elset=Lid\n8, 2, 3, 4\n"
                        + "*Shell Section, elset=Lid, material=M\n0.25\n*End Part"));
        AbaqusMesh.write(mesh, folder.resolve("out.inp"));
        RawMesh again = AbaqusMesh.read(folder.resolve("out.inp"));
        assertArrayEquals(mesh.coordinates(), again.coordinates(), 1e-13);
        for (int block = 0; block < 4; block++) {
            assertArrayEquals(
                    mesh.blocks().get(block).nodes(), again.blocks().get(block).nodes());
            assertEquals(
                    mesh.blocks().get(block).part(), again.blocks().get(block).part());
        }
        assertArrayEquals(new double[] {0.25}, again.blocks().get(3).thickness());
        assertArrayEquals(mesh.nodeSets().get("Two.Base"), again.nodeSets().get("Two_Base"));
    }

    @Test
    void anySpellingReadsAlike() throws IOException {
        double[] expected = read(ASSEMBLY).coordinates();
        for (String variant : List.of(
                "\uFEFF" + ASSEMBLY.replace("\n", "\r\n"),
                ASSEMBLY.replace('\n', '\r').toLowerCase(Locale.ROOT),
                ASSEMBLY.replace(",\n", "\n").replace("\n", ",\n"),
                ASSEMBLY.replace("\n", " \t\n\n** remark\n"))) {
            assertArrayEquals(expected, read(variant).coordinates());
        }
    }
}
