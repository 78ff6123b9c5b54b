package org.crumple.meshing.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.crumple.meshing.MeshSource;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.RawMesh;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public files made by other programs, against counts and volumes found without Crumple. */
class ReferenceMeshesTest {
    private static RawMesh read(String name) {
        String root = System.getProperty("crumple.reference", "");
        assumeFalse(root.isEmpty());
        return MeshFormats.read(Path.of(root, "files", name));
    }

    @ParameterizedTest
    @CsvSource({
        "gmsh/beams.msh, 289, tri3=8 tet4=851, 0.12",
        "gmsh/periodic-cube.msh, 125, quad4=96 hex8=64, 1",
        "gmsh/quadratic_sphere_tet.msh, 1310, point1=2 line3=10 tri6=322 tet10=722,",
        "gmsh/mixedtriquad.msh, 56, line2=22 tri3=16 quad4=36, 0",
        "gmsh/box_cavity_coarse.msh, 91, tet4=251, 1.22366e-5",
        "gmsh/test_2.2_bin.msh, 6, quad4=2,",
        "gmsh/sphere_P1.msh, 18, point1=2 line2=3 tri3=30 tet4=30, 2.86209",
        "gmsh/annulus.msh, 200, tri3=200,",
        "gmsh/test_4.1_bin.msh, 6, quad4=2,",
        "abaqus/Taylor-3D.inp, 5740, hex8=4455,",
        "abaqus/Taylor-Axi.inp, 306, quad4=250,",
        "abaqus/twoinstances.inp, 352, hex8=180,",
        "abaqus/3D_IndependentMesh.inp, 176, hex8=90, 500",
        "abaqus/generated_set.inp, 25, quad4=16,",
        "abaqus/beam.inp, 298, tet10=120, 10000",
        "lsdyna/taylor_bar_mesh.k, 1122, hex8=768,",
        "lsdyna/beer_can_mesh.k, 3437, quad4=3320,",
        "lsdyna/ball_plate.k, 1940, quad4=256 hex8=1512,",
        "lsdyna/car6_crash.k, 1573, quad4=1534,",
        "lsdyna/projectile/projectile.k, 7668, hex8=5664,",
        "lsdyna/includes/keyfile.key, 6, line2=1 quad4=1,",
        "nastran/solid_bending.bdf, 72, tet4=186, 6",
        "nastran/static_solid_shell_bar.bdf, 25, line2=4 tri3=8 quad4=4 tet4=2 wedge6=2 hex8=1,",
        "nastran/plate_py.dat, 231, quad4=200,",
        "stl/featuretype.STL, , tri3=3476, 11.6277",
        "stl/angle_block.STL, , tri3=704, 1.14552",
        "stl/multibody.stl, 20, tri3=32,",
        "obj/tube.obj, 128, tri3=120,",
        "obj/negative_indices.obj, 8, quad4=6,",
        "obj/wallhole.obj, 92, tri3=66,",
        "ply/octagonal_pocket.ply, 1658, tri3=3262, 2.50353e-4",
        "ply/cube_blender_uv.ply, 24, quad4=6,",
        "vtk/ascii.vtk, 18, point1=4 line2=12 tri3=22,",
        "vtk/binary.vtk, 18, point1=4 line2=12 tri3=22,",
        "vtk/ascii.vtu, 18, point1=4 line2=12 tri3=22,",
        "vtk/zlib.vtu, 18, point1=4 line2=12 tri3=22,",
        "vtk/box_para.vtu, 8, quad4=6,",
        "vtk/troublesome_mesh.vtk, 404, point1=4 line2=82 tri3=724,"
    })
    void readsWithItsKnownCounts(String name, @Nullable Integer nodes, String elements, @Nullable Double volume) {
        RawMesh mesh = read(name);
        Map<CellType, Integer> counts = new EnumMap<>(CellType.class);
        mesh.blocks().forEach(block -> counts.merge(block.type(), block.size(), Integer::sum));
        assertThat(counts.entrySet().stream()
                        .map(kind -> kind.getKey().key() + "=" + kind.getValue())
                        .collect(Collectors.joining(" ")))
                .as(name)
                .isEqualTo(elements);
        if (nodes != null) {
            assertThat(mesh.nodeCount()).as(name).isEqualTo(nodes);
        }
        if (volume != null) {
            assertThat(MeshSource.volume(mesh)).as(name).isCloseTo(volume, within(1e-5 * volume));
        }
    }

    @Test
    void aMissingIncludeIsNamed() {
        assumeFalse(System.getProperty("crumple.reference", "").isEmpty());
        assertThatThrownBy(() -> read("abaqus/missing-include/rectangle_compression.inp"))
                .hasMessageContaining("rectangle_mesh.inp");
    }
}
