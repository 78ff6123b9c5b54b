package org.crumple.meshing.cad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crumple.core.findings.InputException;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.Meshes;
import org.crumple.meshing.raw.RawMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CadFilesTest {
    private static String refusal(Path file, Optional<Path> program, Duration limit) {
        return String.valueOf(assertThrows(InputException.class, () -> CadFiles.mesh(file, null, program, limit))
                .getMessage());
    }

    @Test
    void withoutGmshItSaysWhereToGetIt(@TempDir Path folder) throws IOException {
        assertTrue(
                refusal(Files.writeString(folder.resolve("a.step"), "ISO-10303-21;"), Optional.empty(), Duration.ZERO)
                        .contains("gmsh.info"));
    }

    @Test
    void aBrokenFileIsRefusedByName(@TempDir Path folder) throws IOException {
        assumeTrue(CadFiles.available());
        Path file = Files.writeString(folder.resolve("odd \"name\".stp"), "ISO-10303-21;\nnonsense");
        assertTrue(refusal(file, CadFiles.program(), Duration.ofMinutes(1)).contains("odd"));
        assertTrue(refusal(file, CadFiles.program(), Duration.ZERO).contains("not finished"));
    }

    @Test
    void aCylinderKeepsItsSizeAndItsRoundness(@TempDir Path folder) throws IOException {
        assumeTrue(CadFiles.available());
        Path file = folder.resolve("rod.STEP");
        try (GmshRun run = new GmshRun(CadFiles.program().orElseThrow(), Duration.ofMinutes(1))) {
            run.mesh("SetFactory(\"OpenCASCADE\"); Cylinder(1) = {0, 0, 0, 0, 0, 30, 10}; Save \"rod.step\";\n");
            Files.copy(run.file("rod.step"), file);
        }
        RawMesh rod = CadFiles.mesh(file, 0.008);
        Mesh mesh = new Mesh(
                rod.coordinates(),
                List.of(new ElementBlock(
                        ElementType.TET10, rod.blocks().getFirst().nodes())),
                Map.of());
        assertEquals(Math.PI * 3e-6, Meshes.volume(mesh), 3e-8);
    }
}
