package org.crumple.engine.joints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crumple.engine.explicit.nodes.Welded;

/**
 * The nodes under each weld. A weld holds only the mean of its disc, so pulled sheets dish and would press on each
 * other at its middle, and that pressure would add to its tension.
 */
final class Footprints implements Welded {
    /** A node is under a weld if it has this share of the largest weight on its sheet: on any mesh, some are. */
    private static final double UNDER = 0.25;

    /** A weld over a node, and the sign of the weights on its other sheet. */
    private record Cover(Connection weld, double otherSign) {}

    private final Cover[][] covers;

    Footprints(Connection[] joints, int nodeCount) {
        covers = new Cover[nodeCount][];
        Arrays.fill(covers, new Cover[0]);
        for (Connection joint : joints) {
            if (joint.isWeld()) {
                cover(joint, 1);
                cover(joint, -1);
            }
        }
    }

    private void cover(Connection weld, double sign) {
        Link pull = weld.links[0];
        double largest =
                Arrays.stream(pull.weights).map(weight -> sign * weight).max().orElse(0);
        for (int term = 0; term < pull.nodes.length; term++) {
            if (sign * pull.weights[term] > UNDER * largest) {
                List<Cover> own = new ArrayList<>(List.of(covers[pull.nodes[term]]));
                own.add(new Cover(weld, -sign));
                covers[pull.nodes[term]] = own.toArray(Cover[]::new);
            }
        }
    }

    @Override
    public boolean holds(int node, int other) {
        if (node >= covers.length) {
            return false;
        }
        for (Cover cover : covers[node]) {
            Link pull = cover.weld.links[0];
            int term = Arrays.binarySearch(pull.nodes, other);
            if (term >= 0 && cover.otherSign * pull.weights[term] > 0 && !cover.weld.isBroken()) {
                return true;
            }
        }
        return false;
    }
}
