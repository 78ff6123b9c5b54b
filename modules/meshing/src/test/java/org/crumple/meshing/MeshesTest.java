package org.crumple.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.junit.jupiter.api.Test;

class MeshesTest {
    private final Mesh box = Mesher.plan(
                    new Shape.Box(new Vec3(2, 3, 4)), new MeshOptions(1.0, null, ElementChoice.AUTO, null, false))
            .build();

    @Test
    void motionsKeepOrScaleTheVolume() {
        Mesh moved = Meshes.translate(Meshes.rotate(Meshes.scale(box, 2), new Vec3(1, 2, 3), 0.7), new Vec3(5, 6, 7));
        assertThat(Meshes.volume(moved)).isCloseTo(192, within(1e-10));
        assertThat(Quality.enclosedVolume(moved)).isCloseTo(192, within(1e-10));
    }

    @Test
    void quarterTurnsAreExactAndRightHanded() {
        assertThat(Quality.set(Meshes.rotate(box, Vec3.X, Math.PI / 2), "top")).allMatch(node -> node.y() == -4);
    }

    @Test
    void cuttingSnapsNodesAndKeepsSets() {
        Mesh half = Meshes.keepSide(Meshes.translate(box, new Vec3(-1e-8, 0, 0)), Vec3.ZERO, Vec3.X);
        assertThat(Bounds.of(half.coordinates()).min().x()).isZero();
        assertThat(half.nodeCount()).isEqualTo(2 * 4 * 5);
        assertThat(half.sets().get("x-min")).isEmpty();
        assertThat(Quality.set(half, "top")).hasSize(8).allMatch(node -> node.z() == 4);
    }

    @Test
    void planesThatMissTheMeshLinesAreRefused() {
        assertThatThrownBy(() -> Meshes.keepSide(box, Vec3.ZERO, Vec3.Y)).hasMessageContaining("cuts through");
        assertThatThrownBy(() -> Meshes.keepSide(box, Vec3.X, Vec3.X)).hasMessageContaining("behind");
    }
}
