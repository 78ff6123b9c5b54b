package org.crumple.cases.assembly;

import java.util.List;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Geometry;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.meshing.MeshFiles;
import org.crumple.meshing.MeshOptions;
import org.crumple.meshing.MeshPlan;
import org.crumple.meshing.Mesher;
import org.crumple.meshing.Shape;

/**
 * A geometry, meshed whole and put in its place.
 *
 * @param size of an element; 0 for a mesh from a file
 * @param findings what was simplified or left out of a file
 */
record Solid(Mesh mesh, double size, String description, List<Finding> findings) {
    static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    /** Further from the origin than this many times its size, a solid's strains and gaps drown in rounding. */
    private static final double FURTHEST = 1e4;

    // Lengths, in metres, whose high powers stay far inside what a double holds.
    private static final double SMALLEST = 1e-9;
    private static final double LARGEST = 1e6;

    /** Meshes the geometry whose owner has the given dotted path. The regions are named as in its file. */
    static Solid of(
            Geometry geometry, List<String> regions, boolean symmetric, boolean explicit, CaseFile file, String key) {
        Solid solid = switch (geometry.source()) {
            case Geometry.Source.Drawn(Shape shape) ->
                drawn(shape, geometry.mesh().forRun(symmetric, explicit), file, key);
            case Geometry.Source.Imported(String path, double unit, Double thickness) -> {
                Findings found = new Findings();
                Mesh mesh = key.startsWith(Meshed.PARTS)
                        ? MeshFiles.part(file.resolve(path), unit, geometry.mesh(), thickness, regions, found)
                        : MeshFiles.tool(file.resolve(path), unit, geometry.mesh(), thickness, found);
                yield new Solid(mesh, 0, mesh.elementCount() + " elements from " + path, found.all());
            }
        };
        double diagonal = checkSize(Bounds.of(solid.mesh.coordinates()), file, key);
        Mesh mesh = geometry.place(solid.mesh);
        if (!(mesh.node(0).length() <= FURTHEST * diagonal)) {
            throw new InputException(
                    file.place(key + ".position"),
                    "It lies " + Display.format(mesh.node(0).length(), Dimension.LENGTH)
                            + " from the origin, over 10,000 times its size.",
                    "Check the unit, or move the whole model nearer to the origin.");
        }
        return new Solid(mesh, solid.size, solid.description, solid.findings);
    }

    private static Solid drawn(Shape shape, MeshOptions options, CaseFile file, String key) {
        checkSize(shape.bounds(), file, key);
        // Planning with no options first tells a fault of the shape from one of its mesh.
        plan(shape, MeshOptions.DEFAULT, file, key + ".shape");
        MeshPlan plan = plan(shape, options, file, key + ".mesh");
        return new Solid(plan.build(), plan.size(), plan.description(), List.of());
    }

    private static MeshPlan plan(Shape shape, MeshOptions options, CaseFile file, String key) {
        try {
            return Mesher.plan(shape, options);
        } catch (InputException refusal) {
            throw refusal.at(file.place(key));
        }
    }

    private static double checkSize(Bounds bounds, CaseFile file, String key) {
        double diagonal = bounds.size().length();
        if (!(diagonal >= SMALLEST && diagonal <= LARGEST)) {
            throw new InputException(
                    file.place(key + ".shape"),
                    "It measures " + Display.format(diagonal, Dimension.LENGTH) + " from corner to corner.",
                    "Check the unit: the limits are 1 nm and 1000 km.");
        }
        return diagonal;
    }
}
