package org.crumple.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Unit;
import org.crumple.meshing.ElementChoice;
import org.crumple.meshing.MeshOptions;
import org.crumple.meshing.Mesher;
import org.crumple.meshing.Shape;
import org.junit.jupiter.api.Test;

class FigureTest {
    private static final Mesh TUBE = Mesher.plan(
                    new Shape.SquareTube(4.1, 0.1, 3, 0, null),
                    new MeshOptions(1.0, null, ElementChoice.SHELL, 0.0, false))
            .build();

    /** By the divergence theorem, which needs a closed surface that faces outwards. */
    private static double volume(Surface surface) {
        Vec3 origin = new Vec3(0.3, -0.7, 5);
        return IntStream.range(0, surface.triangleCount())
                .mapToDouble(triangle -> {
                    List<Vec3> corners = IntStream.range(3 * triangle, 3 * triangle + 3)
                            .mapToObj(corner -> Vec3.at(surface.points(), surface.corners()[corner])
                                    .minus(origin))
                            .toList();
                    return corners.get(0).cross(corners.get(1)).dot(corners.get(2)) / 6;
                })
                .sum();
    }

    private static Surface outside(Mesh mesh, BitSet hidden) {
        return new Figure(mesh, hidden).outside(mesh, new double[mesh.nodeCount()]);
    }

    @Test
    void shellsFillTheirWallWithMitredCorners() {
        assertThat(volume(outside(TUBE, new BitSet()))).isCloseTo((4.1 * 4.1 - 3.9 * 3.9) * 3, within(1e-12));
    }

    @Test
    void aSectionOfTrianglesAndTJunctionsIsClosed() {
        double[] nodes = {0, 0, 0, 0, 2, 0, 1, 0, 0, -1, 0, 0, 0, 0, 1};
        Mesh tee = new Mesh(
                nodes,
                List.of(ElementBlock.shells(ElementType.TRI3, new int[] {0, 1, 2, 1, 0, 3, 0, 1, 4}, 0.1)),
                Map.of());
        Figure figure = new Figure(tee, new BitSet());
        Surface whole = figure.outside(tee, new double[5]);
        assertThat(volume(whole)).isCloseTo(0.3, within(1e-12));
        Section section = new Section(Vec3.Y, 1);
        assertThat(volume(Surface.join(List.of(section.clip(whole), figure.cap(section, tee, new double[5])))))
                .isCloseTo(0.75 * 0.3, within(1e-12));
    }

    @Test
    void deletedElementsLeaveClosedHoles() {
        BitSet first = new BitSet();
        first.set(0);
        Mesh block = Mesher.plan(
                        new Shape.Box(new Vec3(2, 2, 2)), new MeshOptions(1.0, null, ElementChoice.SOLID, null, false))
                .build();
        assertThat(volume(outside(block, first))).isCloseTo(7, within(1e-12));
        Mesh sheet = Mesher.plan(
                        new Shape.Box(new Vec3(2, 2, 0.1)),
                        new MeshOptions(1.0, null, ElementChoice.SHELL, null, false))
                .build();
        assertThat(volume(outside(sheet, first))).isCloseTo(0.3, within(1e-12));
    }

    @Test
    void aScaleNeedNotStartAtZero() {
        Legend legend = Legend.between("Temperature", Unit.parse("degC"), 293.15, 873);
        assertThat(legend.ticks()).startsWith("0", "100").endsWith("600");
        assertThat(legend.bottom()).isCloseTo(273.15, within(1e-9));
        Legend even = Legend.between("Thickness", Unit.parse("mm"), 0.0015, 0.0015);
        assertThat(even.top()).isGreaterThan(even.bottom());
        assertThat(even.ticks()).doesNotHaveDuplicates();
    }
}
