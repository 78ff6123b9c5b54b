package org.crumple.cases.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolWallsTest {
    private static final double[] CUBE = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1};

    private static Mesh wall(int faces, Setup.Side side) {
        int[] nodes = IntStream.range(0, faces)
                .flatMap(face -> IntStream.of(ElementType.HEX8.face(face)))
                .toArray();
        return ToolWalls.closed(
                new Mesh(CUBE, List.of(ElementBlock.shells(ElementType.QUAD4, nodes, 0.1)), Map.of()), side);
    }

    @ParameterizedTest
    @CsvSource({"FRONT, 1", "MIDDLE, 1.1", "BACK, 1.2"})
    void theWallOfABoxKeepsItsThicknessRoundCorners(Setup.Side side, double outside) {
        Mesh wall = wall(6, side);
        assertThat(Meshes.volume(wall)).isCloseTo(Math.pow(outside, 3) - Math.pow(outside - 0.2, 3), within(1e-12));
        assertThat(Boundary.of(wall).faces()).hasSize(24);
    }

    @Test
    void anOpenSheetIsClosedAtItsRim() {
        Mesh wall = wall(1, Setup.Side.FRONT);
        assertThat(Bounds.of(wall.coordinates())).isEqualTo(new Bounds(Vec3.ZERO, new Vec3(1, 1, 0.1)));
        assertThat(Boundary.of(wall).faces()).hasSize(12);
    }
}
