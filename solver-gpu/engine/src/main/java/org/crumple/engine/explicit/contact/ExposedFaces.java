package org.crumple.engine.explicit.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;

/** The surface of what erosion has left of one body. It depends on which elements are gone, not on when they went. */
final class ExposedFaces {
    /** Triangles that cover a face, anticlockwise from outside. The two of a quadrilateral share a diagonal. */
    record Face(int[] triangles, boolean shell, int element) {}

    private final Mesh mesh;
    private final Boundary boundary;
    private final List<Face> original;
    private final Set<List<Integer>> originalNodes = new HashSet<>();
    private boolean[] deleted;

    ExposedFaces(Mesh mesh) {
        this.mesh = mesh;
        boundary = Boundary.of(mesh);
        deleted = new boolean[mesh.elementCount()];
        boolean[] shells = new boolean[deleted.length];
        int first = 0;
        for (ElementBlock block : mesh.blocks()) {
            Arrays.fill(shells, first, first + block.size(), block.type().isShell());
            first += block.size();
        }
        original = boundary.faces().stream()
                .map(face -> new Face(face.triangles(), shells[face.element()], face.element()))
                .toList();
    }

    /** Returns whether that changes anything. */
    boolean erode(boolean[] gone) {
        boolean changed = !Arrays.equals(gone, deleted);
        deleted = gone.clone();
        return changed;
    }

    /** The original faces that are left, and then the walls of the holes. */
    List<Face> faces() {
        List<Face> faces = new ArrayList<>(original);
        faces.removeIf(face -> deleted[face.element()]);
        List<Boundary.Face> holes = Boundary.of(deletedSolids()).faces();
        if (!holes.isEmpty() && originalNodes.isEmpty()) {
            boundary.faces().forEach(face -> originalNodes.add(nodesOf(face)));
        }
        for (Boundary.Face face : holes) {
            if (!originalNodes.contains(nodesOf(face))) {
                faces.add(new Face(turnedOver(face.triangles()), false, -1));
            }
        }
        return faces;
    }

    /** Which nodes have lost all their elements. */
    boolean[] freedNodes() {
        boolean[] freed = new boolean[mesh.nodeCount()];
        Arrays.fill(freed, true);
        int element = 0;
        for (ElementBlock block : mesh.blocks()) {
            for (int index = 0; index < block.size(); index++, element++) {
                for (int local = 0; local < block.type().nodeCount() && !deleted[element]; local++) {
                    freed[block.node(index, local)] = false;
                }
            }
        }
        return freed;
    }

    private Mesh deletedSolids() {
        List<ElementBlock> blocks = new ArrayList<>();
        int first = 0;
        for (ElementBlock block : mesh.blocks()) {
            int offset = first;
            int width = block.type().nodeCount();
            if (!block.type().isShell()) {
                int[] nodes = IntStream.range(0, block.size())
                        .filter(index -> deleted[offset + index])
                        .flatMap(index -> Arrays.stream(block.nodes(), width * index, width * (index + 1)))
                        .toArray();
                blocks.add(new ElementBlock(block.type(), nodes));
            }
            first += block.size();
        }
        return new Mesh(mesh.coordinates(), blocks, Map.of());
    }

    private static List<Integer> nodesOf(Boundary.Face face) {
        return Arrays.stream(face.nodes()).boxed().toList();
    }

    /** Reversing the list keeps the diagonal of a quadrilateral between the same corners of its triangles. */
    private static int[] turnedOver(int[] triangles) {
        int[] reversed = new int[triangles.length];
        Arrays.setAll(reversed, k -> triangles[triangles.length - 1 - k]);
        return reversed;
    }
}
