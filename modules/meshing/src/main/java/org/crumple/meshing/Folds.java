package org.crumple.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;

/**
 * The folds that a thin wall forms when it is crushed lengthwise.
 *
 * @param half half a fold's length
 * @param elementLength of the wall's elements, along the crush
 */
public record Folds(double half, double elementLength) {
    /** A mesh is a tube if this share of its wall's area lies along the axis, and it is so many walls wide both ways. */
    private static final double UPRIGHT_SHARE = 0.6;

    private static final double LEAST_WIDTH = 8;

    /** Half a fold of a shape that is crushed along z; infinite if it has no wall to fold. */
    public static double halfOf(Shape shape) {
        return switch (shape) {
            case Shape.RoundTube tube -> ofRings(tube.outerDiameter(), tube.wall());
            case Shape.Can can -> ofRings(can.outerDiameter(), can.wall());
            case Shape.Cone cone ->
                ofRings(cone.meanDiameter(), Objects.requireNonNullElse(cone.wall(), Double.POSITIVE_INFINITY));
            case Shape.SquareTube tube -> ofFlats(tube.outerWidth(), tube.wall());
            case Shape.Profile profile ->
                ofFlats(profile.section().joined().span(), profile.section().thickness());
            case Shape.Box _, Shape.Cylinder _, Shape.Sphere _, Shape.Vehicle _, Shape.DogBone _, Shape.Plate _ ->
                Double.POSITIVE_INFINITY;
        };
    }

    /** Estimates the folds of any mesh whose shells or solid-shells make a tube along an axis. */
    public static Optional<Folds> of(Mesh mesh, int axis) {
        double area = 0;
        double upright = 0;
        double lengths = 0;
        for (Mesh face : faces(mesh)) {
            Vec3 normal = face.blocks().getFirst().areaVector(face.coordinates(), 0);
            area += normal.length();
            if (Math.abs(normal.component(axis)) < normal.length() / 2) {
                upright += normal.length();
                lengths +=
                        normal.length() * Bounds.of(face.coordinates()).size().component(axis);
            }
        }
        List<ElementBlock> walls = mesh.blocks().stream().filter(Folds::isWall).toList();
        double wall = 2 * Meshes.volume(new Mesh(mesh.coordinates(), walls, Map.of())) / area;
        Vec3 size = Bounds.of(mesh.coordinates()).size();
        double wide = Math.max(size.component((axis + 1) % 3), size.component((axis + 2) % 3));
        double narrow = Math.min(size.component((axis + 1) % 3), size.component((axis + 2) % 3));
        if (!(upright > UPRIGHT_SHARE * area && narrow > LEAST_WIDTH * wall)) {
            return Optional.empty();
        }
        // Walls beyond those of the box round it divide it into cells: n by n cells have (n + 1) / 2 times its
        // perimeter.
        double perimeter = upright / 2 / size.component(axis);
        double cells = Math.max(1, perimeter / (wide + narrow) - 1);
        boolean round = narrow > 0.95 * wide && perimeter < 1.03 * Math.PI * wide && perimeter > 0.85 * Math.PI * wide;
        return Optional.of(
                new Folds(round ? ofRings(wide, wall) : ofFlats((wide + narrow) / 2 / cells, wall), lengths / upright));
    }

    /** Alexander's (1960) 0.95 √(D t). */
    static double ofRings(double diameter, double wall) {
        return 0.95 * Math.sqrt(diameter * wall);
    }

    /** Wierzbicki and Abramowicz's (1983) ∛(c² t). */
    static double ofFlats(double width, double wall) {
        return StrictMath.cbrt(width * width * wall);
    }

    private static boolean isWall(ElementBlock block) {
        return block.type().isShell() || block.type() == ElementType.SOLID_SHELL8;
    }

    /** Both free faces of the walls, each as a mesh of one shell. */
    private static List<Mesh> faces(Mesh mesh) {
        Map<List<Integer>, int[]> free = new LinkedHashMap<>();
        List<int[]> faces = new ArrayList<>();
        for (ElementBlock block : mesh.blocks().stream().filter(Folds::isWall).toList()) {
            Meshes.elements(block).forEach(nodes -> {
                for (int side = 0; side < 2; side++) {
                    if (block.type().isShell()) {
                        faces.add(nodes);
                    } else {
                        int[] face = Arrays.copyOfRange(nodes, 4 * side, 4 * side + 4);
                        free.compute(
                                IntStream.of(face).sorted().boxed().toList(), (_, seen) -> seen == null ? face : null);
                    }
                }
            });
        }
        faces.addAll(free.values());
        return faces.stream()
                .map(nodes -> {
                    double[] corners = new double[12];
                    IntStream.range(0, 4)
                            .forEach(local ->
                                    mesh.node(nodes[local % nodes.length]).store(corners, local));
                    return new Mesh(
                            corners,
                            List.of(ElementBlock.shells(ElementType.QUAD4, new int[] {0, 1, 2, 3}, 0)),
                            Map.<String, int[]>of());
                })
                .toList();
    }
}
