package org.crumple.meshing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.quality.Cells;
import org.crumple.meshing.quality.Holes;
import org.crumple.meshing.quality.Repairs;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.RawMesh;

/**
 * The surface cells of a mesh, taken as the outside of something.
 *
 * @param mesh with coincident nodes merged, if it was open without that
 */
public record Skin(RawMesh mesh, List<Holes.Loop> holes) {
    /** Holes smaller than this share of the area, together, are cracks that leave the volume as it is. */
    private static final double CRACKS = 1e-3;

    public static Skin of(RawMesh mesh) {
        if (Holes.of(mesh).isEmpty()) {
            return new Skin(mesh, List.of());
        }
        RawMesh merged = Repairs.mergeNodes(mesh, Repairs.usualTolerance(mesh)).mesh();
        return new Skin(merged, Holes.of(merged));
    }

    public boolean isClosed() {
        return holes.isEmpty();
    }

    /** What it encloses; 0 if it is open. */
    public double volume() {
        double open = holes.stream().mapToDouble(hole -> area(hole.nodes())).sum();
        if (open > 0
                && open
                        > CRACKS
                                * Cells.polygons(mesh).stream()
                                        .mapToDouble(this::area)
                                        .sum()) {
            return 0;
        }
        return Math.abs(Meshes.volume(cone(false)));
    }

    /**
     * A solid whose outside is this surface exactly: a tetrahedron from each triangle to the middle. It serves only as a
     * rigid tool, since in a hollow some of them have a negative volume.
     */
    Mesh rigidSolid() {
        Mesh solid = cone(false);
        return Meshes.withoutUnusedNodes(Meshes.volume(solid) < 0 ? cone(true) : solid);
    }

    private Mesh cone(boolean inverted) {
        IntList nodes = new IntList();
        for (int[] polygon : Cells.polygons(Repairs.alignNormals(mesh).mesh())) {
            for (int last = 2; last < polygon.length; last++) {
                nodes.add(mesh.nodeCount());
                nodes.add(polygon[0]);
                nodes.add(polygon[inverted ? last : last - 1]);
                nodes.add(polygon[inverted ? last - 1 : last]);
            }
        }
        double[] coordinates = Arrays.copyOf(mesh.coordinates(), 3 * mesh.nodeCount() + 3);
        Bounds bounds = Bounds.of(mesh.coordinates());
        bounds.min().plus(bounds.max()).times(0.5).store(coordinates, mesh.nodeCount());
        return new Mesh(coordinates, List.of(new ElementBlock(ElementType.TET4, nodes.toArray())), Map.of());
    }

    private double area(int[] corners) {
        return area(mesh.coordinates(), corners);
    }

    /** Of a polygon, as seen from where it looks largest. */
    static double area(double[] coordinates, int[] corners) {
        Vec3 first = Vec3.at(coordinates, corners[0]);
        Vec3 sum = Vec3.ZERO;
        for (int last = 2; last < corners.length; last++) {
            Vec3 before = Vec3.at(coordinates, corners[last - 1]).minus(first);
            sum = sum.plus(before.cross(Vec3.at(coordinates, corners[last]).minus(first)));
        }
        return sum.length() / 2;
    }
}
