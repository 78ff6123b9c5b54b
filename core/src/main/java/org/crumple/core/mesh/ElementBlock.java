package org.crumple.core.mesh;

/** Elements of one type; {@code nodes} lists the nodes of each element in turn. */
public record ElementBlock(ElementType type, int[] nodes) {
    public int size() {
        return nodes.length / type.nodeCount();
    }

    public int node(int element, int local) {
        return nodes[element * type.nodeCount() + local];
    }
}
