package org.crumple.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crumple.core.findings.Findings;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.RawMeshBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileMeshTest {
    /** The corner of a unit cube, inside out. */
    private static final String CORNER = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\nf 1 4 2\nf 2 4 3\n";

    private final RawMeshBuilder file = new RawMeshBuilder();
    private final Findings findings = new Findings();

    @TempDir
    Path folder;

    /** Nodes 0 to 7 are a unit cube, and 8 to 11 the top of another on it. */
    FileMeshTest() {
        for (int node = 0; node < 12; node++) {
            int level = node / 4;
            file.addNode(node + 1, node % 4 == 1 || node % 4 == 2 ? 1 : 0, node % 4 > 1 ? 1 : 0, level);
        }
    }

    /** The nodes are hexadecimal digits. */
    private void add(CellType type, String part, String nodes, double thickness, boolean bends) {
        int[] indices = nodes.chars().map(digit -> Character.digit(digit, 16)).toArray();
        file.addCell(type, part, file.cellCount() + 1, indices, thickness, bends);
    }

    private Mesh mesh() {
        return MeshFiles.mesh(file.build(), 1, ElementChoice.AUTO, null, findings);
    }

    @ParameterizedTest
    @CsvSource({
        "01344444, TET10, 6", "01334444, TET10, 6", "01234444, PYRAMID5, 3", "03214444, PYRAMID5, 3",
        "01334577, WEDGE6, 2", "01234477, WEDGE6, 2", "03214774, WEDGE6, 2", "01234567, BENDING_HEX8, 1"
    })
    void collapsedHexahedraBecomeWhatTheyAre(String nodes, ElementType type, int inACube) {
        add(CellType.HEX8, "", nodes, 0, true);

        assertThat(mesh().blocks()).extracting(ElementBlock::type).containsExactly(type);
        assertThat(Meshes.volume(mesh())).isCloseTo(1.0 / inACube, within(1e-14));
    }

    @Test
    void partsAndThicknessesAreKeptAndTetrahedraOnAWedgeStayLinear() {
        add(CellType.WEDGE6, "base", "013457", 0, false);
        add(CellType.TET4, "tip", "4578", 0, false);
        add(CellType.QUAD4, "fin", "1266", 0.25, false);
        assertThat(mesh().blocks())
                .extracting(ElementBlock::part, ElementBlock::type)
                .containsExactly(
                        tuple("base", ElementType.WEDGE6),
                        tuple("tip", ElementType.TET4),
                        tuple("fin", ElementType.TRI3));
        assertThat(Meshes.volume(mesh())).isCloseTo(0.5 + 1.0 / 6 + 0.125, within(1e-14));
        assertThat(mesh().sets()).containsOnlyKeys("base", "tip", "fin");
        assertThat(findings.all()).singleElement().asString().contains("keep 4 nodes");
    }

    @Test
    void aSetOfNodesGainsTheNewOnesBetweenItsOwn() {
        add(CellType.TET4, "", "0134", 0, false);
        for (int node : new int[] {0, 1, 3}) {
            file.addToNodeSet("bottom", node);
        }
        assertThat(Quality.set(mesh(), "bottom")).hasSize(6).allMatch(node -> node.z() == 0);
    }

    @Test
    void aSurfaceIsAToolAsItIs() throws IOException {
        Path closed = Files.writeString(folder.resolve("closed.obj"), CORNER + "f 3 4 1\n");
        Mesh tool = MeshFiles.tool(closed, 2, MeshOptions.DEFAULT, null, findings);
        assertThat(Boundary.of(tool).faces()).hasSize(4);
        assertThat(Quality.enclosedVolume(tool)).isCloseTo(8.0 / 6, within(1e-14));
        Path open = Files.writeString(folder.resolve("open.obj"), CORNER);
        assertThat(MeshFiles.tool(open, 2, MeshOptions.DEFAULT, null, findings).hasShells())
                .isTrue();
        assertThat(MeshFiles.isSurface(open)).isTrue();
        assertThat(MeshFiles.isSurface(closed)).isFalse();
    }
}
