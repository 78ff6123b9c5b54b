package org.crumple.meshing.tets;

import java.util.List;
import org.crumple.core.math.Vec3;

/**
 * Where a node is, and what it must stay on.
 *
 * @param patches the smooth pieces of the surface that meet there
 */
record Site(Vec3 point, Rank rank, List<Integer> patches) {
    enum Rank {
        INSIDE,
        FACE,
        CREASE,
        CORNER
    }

    static Site inside(Vec3 point) {
        return new Site(point, Rank.INSIDE, List.of());
    }

    Site at(Vec3 moved) {
        return new Site(moved, rank, patches);
    }

    boolean sharesPatch(Site second, Site third) {
        for (Integer patch : patches) {
            if (second.patches.contains(patch) && third.patches.contains(patch)) {
                return true;
            }
        }
        return false;
    }

    boolean sharesPatch(Site other) {
        return sharesPatch(other, other);
    }
}
