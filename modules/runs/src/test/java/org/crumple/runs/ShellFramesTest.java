package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crumple.cases.model.Plane;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.results.Frame;
import org.junit.jupiter.api.Test;

class ShellFramesTest {
    /** Two squares in a row from x = 0, moving along x and up. The second is deleted, and one of its nodes has flown. */
    private static final Frame.Part STRIP = new Frame.Part(
            new Mesh(
                    new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 2, 0, 0, 50, 1, 9},
                    List.of(ElementBlock.shells(ElementType.QUAD4, new int[] {0, 1, 2, 3, 1, 4, 5, 2}, 1)),
                    Map.of()),
            new double[18],
            new double[] {0, 0, 3, 2, 0, 3, 2, 0, 3, 0, 0, 3, 2, 0, 3, 2, 0, 3},
            new double[2],
            new double[2],
            Map.of(Frame.Field.THICKNESS, new double[] {0.5, 0.25}, Frame.Field.ERODED, new double[] {0, 1}));

    @Test
    void theOutlineHasThePresentWallAndNoDeletedElements() {
        assertThat(Bounds.of(PartFigures.outline(STRIP)))
                .isEqualTo(new Bounds(new Vec3(0, 0, -0.25), new Vec3(1, 1, 0.25)));
    }

    @Test
    void theImageHasTheSameFieldsAndMirroredVelocities() {
        Frame.Part whole = new Mirror(new Plane(Vec3.ZERO, Vec3.X))
                .doubled(new Frame(0, List.of(STRIP), List.of()))
                .parts()
                .getFirst();
        assertThat(whole.mesh().nodeCount()).isEqualTo(10);
        assertThat(whole.field(Frame.Field.THICKNESS).orElseThrow()).containsExactly(0.5, 0.25, 0.5, 0.25);
        assertThat(whole.eroded().stream()).containsExactly(1, 3);
        assertThat(Vec3.at(whole.velocities(), 6)).isEqualTo(new Vec3(-2, 0, 3));
        assertThat(whole.mesh()
                        .blocks()
                        .getLast()
                        .areaVector(whole.mesh().coordinates(), 0)
                        .z())
                .isEqualTo(1);
    }
}
