package org.crumple.cases.deck.lowering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.crumple.core.findings.Findings;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.MeshFiles;

/** The outer faces of a part as the solver will have them, which may have more nodes or face the other way. */
final class Skin {
    private final Cells cells;
    private final Map<Set<Vec3>, Face> faces = new LinkedHashMap<>();

    /** Its nodes are those that the deck has. */
    record Face(int[] nodes, Vec3 middle, Vec3 normal) {}

    Skin(Part part, Cells cells) {
        this.cells = cells;
        Mesh mesh = MeshFiles.mesh(
                cells.mesh(part.cells, _ -> "", cells::thickness, Map.of()), 1, part.element(), null, new Findings());
        Map<Vec3, Integer> nodeAt = new HashMap<>();
        Arrays.stream(part.nodes).forEach(node -> nodeAt.put(cells.point(node), node));
        for (Boundary.Face face : Boundary.of(mesh).faces()) {
            List<Vec3> points = Arrays.stream(face.nodes()).mapToObj(mesh::node).toList();
            List<Vec3> corners = points.subList(0, points.size() > 4 ? points.size() / 2 : points.size());
            faces.put(
                    Set.copyOf(corners),
                    new Face(
                            points.stream()
                                    .map(nodeAt::get)
                                    .filter(Objects::nonNull)
                                    .mapToInt(node -> node)
                                    .toArray(),
                            Cells.middle(points),
                            Cells.area(corners)));
        }
    }

    /** Empty if the corners are not those of an outer face. */
    Optional<Face> face(int[] corners) {
        return Optional.ofNullable(faces.get(Set.copyOf(cells.points(corners))));
    }

    /** Whether some sorted nodes take in every face. */
    boolean isCoveredBy(int[] nodes) {
        return within(nodes).size() == faces.size();
    }

    /** The faces whose nodes are all among some sorted ones. */
    List<Face> within(int[] nodes) {
        return faces.values().stream()
                .filter(face -> Arrays.stream(face.nodes).allMatch(node -> Arrays.binarySearch(nodes, node) >= 0))
                .toList();
    }
}
