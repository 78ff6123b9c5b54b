package org.crumple.core.mesh;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The faces of solids that belong to one element only, and every shell.
 *
 * @param faces in element order
 */
public record Boundary(List<Face> faces) {
    private static final int[] TRIANGLE = {0, 1, 2};
    private static final int[] QUADRILATERAL = {0, 1, 2, 0, 2, 3};
    private static final int[] QUADRATIC_TRIANGLE = {0, 3, 5, 3, 1, 4, 5, 4, 2, 3, 4, 5};
    private static final int[] QUADRATIC_QUADRILATERAL = {0, 4, 7, 4, 1, 5, 5, 2, 6, 6, 3, 7, 4, 5, 6, 4, 6, 7};

    /** Three, four, six or eight nodes, ordered as in {@link ElementType#face}, and the element that they bound. */
    public record Face(int[] nodes, int element) {
        /** Flat triangles that cover the face, three nodes each, anticlockwise from outside. */
        public int[] triangles() {
            int[] pattern = switch (nodes.length) {
                case 3 -> TRIANGLE;
                case 4 -> QUADRILATERAL;
                case 6 -> QUADRATIC_TRIANGLE;
                default -> QUADRATIC_QUADRILATERAL;
            };
            return Arrays.stream(pattern).map(local -> nodes[local]).toArray();
        }
    }

    /** The three lowest corners tell a face from every other. One that a collapsed element repeats counts once. */
    private record Key(int first, int second, int third) {
        static Key of(int[] nodes) {
            int[] corners = Arrays.copyOf(nodes, Parent.ofFace(nodes.length).cornerCount());
            Arrays.sort(corners);
            int second = above(corners, corners[0]);
            return new Key(corners[0], second, above(corners, second));
        }

        /** The next higher of some sorted nodes, if there is one. */
        private static int above(int[] sorted, int node) {
            for (int other : sorted) {
                if (other > node) {
                    return other;
                }
            }
            return node;
        }
    }

    public static Boundary of(Mesh mesh) {
        Map<Key, Face> unmatched = new LinkedHashMap<>();
        int firstElement = 0;
        for (ElementBlock block : mesh.blocks()) {
            for (int element = 0; element < block.size(); element++) {
                for (int side = 0; side < block.type().faceCount(); side++) {
                    int[] nodes = block.type().face(side);
                    for (int k = 0; k < nodes.length; k++) {
                        nodes[k] = block.node(element, nodes[k]);
                    }
                    // No node is negative, so a shell matches nothing.
                    Key key = block.type().isShell() ? new Key(-1, -1, firstElement + element) : Key.of(nodes);
                    if (unmatched.remove(key) == null) {
                        unmatched.put(key, new Face(nodes, firstElement + element));
                    }
                }
            }
            firstElement += block.size();
        }
        return new Boundary(List.copyOf(unmatched.values()));
    }

    /** The surface that contact sees: three nodes for each triangle, anticlockwise from outside. */
    public int[] triangles() {
        return faces.stream()
                .flatMapToInt(face -> Arrays.stream(face.triangles()))
                .toArray();
    }

    /** The faces whose nodes are all in the sorted set. */
    public List<Face> within(int[] set) {
        return faces.stream()
                .filter(face -> Arrays.stream(face.nodes()).allMatch(node -> Arrays.binarySearch(set, node) >= 0))
                .toList();
    }
}
