package org.crumple.meshing.quality;

import java.util.stream.IntStream;

/** Items that are joined into groups. */
public final class Groups {
    private final int[] parent;

    public Groups(int count) {
        parent = IntStream.range(0, count).toArray();
    }

    public void join(int first, int second) {
        parent[of(first)] = of(second);
    }

    /** The item that stands for the group of another. */
    public int of(int item) {
        int root = item;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }
}
