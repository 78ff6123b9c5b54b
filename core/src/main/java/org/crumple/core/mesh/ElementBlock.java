package org.crumple.core.mesh;

import java.util.Arrays;
import org.crumple.core.math.Vec3;

/**
 * Elements of one type.
 *
 * @param nodes the nodes of each element in turn
 * @param thickness of each shell, in metres; empty for solids
 * @param part what a mesh file calls the part that they belong to; empty if there is none
 */
public record ElementBlock(ElementType type, int[] nodes, double[] thickness, String part) {
    public ElementBlock {
        if (thickness.length != (type.isShell() ? nodes.length / type.nodeCount() : 0)) {
            throw new IllegalArgumentException("Each shell needs a thickness, and a solid has none.");
        }
    }

    public ElementBlock(ElementType type, int[] nodes, double[] thickness) {
        this(type, nodes, thickness, "");
    }

    /** A block of solids. */
    public ElementBlock(ElementType type, int[] nodes) {
        this(type, nodes, new double[0]);
    }

    /** A block of shells of one thickness. */
    public static ElementBlock shells(ElementType type, int[] nodes, double thickness) {
        double[] each = new double[nodes.length / type.nodeCount()];
        Arrays.fill(each, thickness);
        return new ElementBlock(type, nodes, each);
    }

    public ElementBlock inPart(String name) {
        return new ElementBlock(type, nodes, thickness, name);
    }

    public int size() {
        return nodes.length / type.nodeCount();
    }

    public int node(int element, int local) {
        return nodes[element * type.nodeCount() + local];
    }

    /** A shell's normal, as long as its area is large: half the cross product of its diagonals. */
    public Vec3 areaVector(double[] coordinates, int element) {
        Vec3 first = Vec3.at(coordinates, node(element, 2)).minus(Vec3.at(coordinates, node(element, 0)));
        Vec3 second =
                Vec3.at(coordinates, node(element, 3 % type.nodeCount())).minus(Vec3.at(coordinates, node(element, 1)));
        return first.cross(second).times(0.5);
    }
}
