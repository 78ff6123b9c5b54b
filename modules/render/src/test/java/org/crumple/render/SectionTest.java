package org.crumple.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.ElementChoice;
import org.crumple.meshing.MeshOptions;
import org.crumple.meshing.Mesher;
import org.crumple.meshing.Shape;
import org.junit.jupiter.api.Test;

class SectionTest {
    private static final Mesh BOX = Mesher.plan(
                    new Shape.Box(new Vec3(2, 3, 4)), new MeshOptions(0.5, 4, ElementChoice.SOLID, null, false))
            .build();

    /** The sum of the triangles' areas along their normals, which is zero if they close. */
    private static Vec3 area(Surface surface) {
        return IntStream.range(0, surface.triangleCount())
                .mapToObj(triangle -> corner(surface, triangle, 1)
                        .minus(corner(surface, triangle, 0))
                        .cross(corner(surface, triangle, 2).minus(corner(surface, triangle, 0))))
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(0.5);
    }

    private static double volume(Surface surface) {
        return IntStream.range(0, surface.triangleCount())
                        .mapToDouble(triangle -> corner(surface, triangle, 0)
                                .dot(corner(surface, triangle, 1).cross(corner(surface, triangle, 2))))
                        .sum()
                / 6;
    }

    private static Vec3 corner(Surface surface, int triangle, int local) {
        return Vec3.at(surface.points(), surface.corners()[3 * triangle + local]);
    }

    private static Surface solidLeftBy(Section section, Mesh mesh) {
        return Surface.join(List.of(
                section.clip(Surfaces.part(mesh, mesh.coordinates(), new double[mesh.elementCount()], Cutaway.NONE)),
                section.cap(mesh, new double[mesh.nodeCount()])));
    }

    @Property(tries = 25, seed = "3")
    void anyPlaneThroughTheMiddleOfABoxLeavesAClosedHalf(
            @ForAll @DoubleRange(min = -2, max = 2) double x, @ForAll @DoubleRange(min = -2, max = 2) double y) {
        Vec3 normal = new Vec3(x, y, 0.7).unit();
        Surface half = solidLeftBy(new Section(normal, 2 * normal.z()), BOX);
        assertThat(area(half).length()).isLessThan(1e-10);
        assertThat(volume(half)).isCloseTo(12, within(1e-10));
    }

    @Test
    void theCutFaceOfAQuadraticTetrahedronIsFilled() {
        double[] nodes = {0, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0, 2, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1};
        Mesh mesh = new Mesh(
                nodes,
                List.of(new ElementBlock(
                        ElementType.TET10, IntStream.range(0, 10).toArray())),
                Map.of());
        assertThat(volume(solidLeftBy(new Section(Vec3.Z, 0.5), mesh)))
                .isCloseTo((8 - Math.pow(1.5, 3)) / 6, within(1e-12));
    }

    @Test
    void aCutAlongMeshLinesShowsTheFieldInside() {
        double[] field = IntStream.range(0, BOX.nodeCount())
                .mapToDouble(node -> BOX.node(node).dot(new Vec3(1, 10, 100)))
                .toArray();
        Surface cap = new Section.Setting(0, 0.75, false)
                .through(Bounds.of(BOX.coordinates()))
                .cap(BOX, field);
        assertThat(area(cap).x()).isCloseTo(-12, within(1e-10));
        for (int vertex = 0; vertex < cap.values().length; vertex++) {
            Vec3 point = Vec3.at(cap.points(), vertex);
            assertThat(point.x()).isCloseTo(0.5, within(1e-3));
            assertThat(cap.values()[vertex]).isCloseTo(point.dot(new Vec3(1, 10, 100)), within(1e-10));
        }
    }
}
