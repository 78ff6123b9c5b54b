package org.crumple.cases.deck;

import java.util.Arrays;
import java.util.List;

/**
 * A set or surface. Whatever acts on a node of a rigid body, or on its reference node, acts on that body.
 *
 * @param name as the deck spells it, which the case keeps if it can; empty if it has none
 * @param nodes sorted, each once, and with those of the faces
 * @param faces the corners of each, anticlockwise as seen from outside, which for a shell is the side that is meant
 * @param bodies names of rigid bodies that it takes in whole, whether or not they have nodes
 */
public record Region(String name, int[] nodes, List<int[]> faces, List<String> bodies) {

    /** The nodes may be in any order, and repeat. */
    public static Region ofNodes(String name, int... nodes) {
        return new Region(name, Arrays.stream(nodes).sorted().distinct().toArray(), List.of(), List.of());
    }

    /** Its nodes are the corners. The nodes between them are found when the deck is converted. */
    public static Region ofFaces(String name, List<int[]> faces) {
        int[] corners = faces.stream().flatMapToInt(Arrays::stream).toArray();
        return new Region(name, ofNodes(name, corners).nodes, faces, List.of());
    }

    public static Region ofBody(String name) {
        return new Region(name, new int[0], List.of(), List.of(name));
    }
}
