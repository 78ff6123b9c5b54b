package org.crumple.engine.explicit.contact;

/** Measures the surface on either side of an edge, as it now lies. Each worker has its own. */
final class Wings {
    /** The surface of a body is creased where it turns by more than this. */
    private static final double CREASE = Math.cos(Math.toRadians(30));

    /** A tool's edges can be far longer than its radii, so its slightest turn counts. */
    private static final double TOOL_CREASE = Math.cos(Math.toRadians(2));

    private final Scene scene;
    private final Vector3 axis = new Vector3();
    private final Vector3 wing = new Vector3();
    private final Vector3 other = new Vector3();

    Wings(Scene scene) {
        this.scene = scene;
    }

    /** Whether an edge stands out, so that another can meet it where no vertex does. */
    boolean isSharp(int edge) {
        Edges edges = scene.edges;
        if (edges.wingCount(edge) != 2) {
            return edges.wingCount(edge) > 2 || edges.isFree(edge);
        }
        int first = edges.wings[edges.wingStart[edge]];
        aim(edge);
        spread(edge, first, wing);
        spread(edge, edges.wings[edges.wingStart[edge] + 1], other);
        boolean tool = scene.vertices.isTool(scene.facets.owner(first / 3));
        return -wing.dot(other) < (tool ? TOOL_CREASE : CREASE)
                && (scene.facets.isShell(first / 3)
                        || scene.facets.areaNormal(first / 3, wing).dot(other) < 0);
    }

    /** The sine of the steepest rise of a wing along a unit direction, taken with a sign. */
    double rise(int edge, Vector3 direction, int sign) {
        aim(edge);
        double steepest = -1;
        for (int k = scene.edges.wingStart[edge]; k < scene.edges.wingStart[edge + 1]; k++) {
            steepest = Math.max(
                    steepest, sign * spread(edge, scene.edges.wings[k], wing).dot(direction));
        }
        return steepest;
    }

    boolean isSolid(int edge) {
        for (int k = scene.edges.wingStart[edge]; k < scene.edges.wingStart[edge + 1]; k++) {
            if (scene.facets.isShell(scene.edges.wings[k] / 3)) {
                return false;
            }
        }
        return true;
    }

    /** The sum of its facets' unit normals along a direction. */
    double facing(int edge, Vector3 direction) {
        double sum = 0;
        for (int k = scene.edges.wingStart[edge]; k < scene.edges.wingStart[edge + 1]; k++) {
            sum += scene.facets
                    .areaNormal(scene.edges.wings[k] / 3, wing)
                    .normalise()
                    .dot(direction);
        }
        return sum;
    }

    /** How far the wall stands out from a point of an edge, along a unit direction. A free edge is cut square. */
    double reach(int edge, double along, Vector3 direction) {
        int[] ends = scene.edges.ends;
        double radius =
                (1 - along) * scene.vertices.radius(ends[2 * edge]) + along * scene.vertices.radius(ends[2 * edge + 1]);
        return isSolid(edge) ? 0 : scene.edges.isFree(edge) ? radius * Math.abs(facing(edge, direction)) : radius;
    }

    private void aim(int edge) {
        axis.between(scene.vertices.positions, scene.edges.ends[2 * edge], scene.edges.ends[2 * edge + 1])
                .normalise();
    }

    /** The unit vector from the edge that was last aimed at, square to it, towards a corner. */
    private Vector3 spread(int edge, int corner, Vector3 result) {
        return result.between(scene.vertices.positions, scene.edges.ends[2 * edge], scene.facets.corners[corner])
                .flatten(axis)
                .normalise();
    }
}
