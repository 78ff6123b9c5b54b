package org.crumple.engine.explicit.contact;

import org.crumple.engine.collision.ClosestPoints;

/** The point of a facet that is nearest to a vertex. */
final class Foot {
    int facet;
    int owner;
    boolean shell;

    /** Of the facet's corners; exactly zero for those off the nearest side or corner. */
    final double[] shares = new double[3];

    /** From the foot to the vertex, and its length. */
    final Vector3 separation = new Vector3();

    double distance;

    /** The facet's unit normal, and the parts of the separation along it and across it. */
    final Vector3 normal = new Vector3();

    double height;
    double overshoot;

    /** Finds the foot, unless it is further away than a limit or the facet has collapsed. */
    boolean find(Scene scene, int vertex, int newFacet, double limit, ClosestPoints closest) {
        Facets facets = scene.facets;
        double[] positions = scene.vertices.positions;
        int first = facets.corners[3 * newFacet];
        double areaSquared = facets.areaNormal(newFacet, normal).dot(normal);
        double volume = normal.rise(positions, first, vertex);
        if (!(volume * volume < limit * limit * areaSquared)) {
            return false;
        }
        double squared = closest.pointTriangleSquared(
                positions, vertex, first, facets.corners[3 * newFacet + 1], facets.corners[3 * newFacet + 2]);
        if (!(squared < limit * limit)) {
            return false;
        }
        facet = newFacet;
        owner = scene.vertices.owners[first];
        shell = facets.isShell(facet);
        for (int k = 0; k < 3; k++) {
            shares[k] = -closest.weights[k + 1];
        }
        distance = Math.sqrt(squared);
        normal.scale(1 / Math.sqrt(areaSquared));
        height = separation.load(closest.separation, 0).dot(normal);
        overshoot = isInside() ? 0 : separation.add(normal, -height).length();
        separation.load(closest.separation, 0);
        return true;
    }

    private boolean isInside() {
        return shares[0] > 0 && shares[1] > 0 && shares[2] > 0;
    }

    /** Orders feet by distance, and equal ones by how squarely they face the vertex. */
    double rank() {
        return distance + 1e-3 * overshoot;
    }

    /** The half wall at the foot. */
    double radius(Scene scene) {
        double radius = 0;
        for (int k = 0; k < 3 && shell; k++) {
            radius += shares[k] * scene.vertices.radius(scene.facets.corners[3 * facet + k]);
        }
        return radius;
    }

    boolean isOnFreeEdge(Scene scene) {
        for (int k = 0; k < 3 && shell; k++) {
            int corner = 3 * facet + k;
            if ((shares[k] == 1 && scene.edges.endsFreeEdge(scene.facets.corners[corner]))
                    || (shares[(k + 2) % 3] == 0 && scene.edges.isFreeSide(corner))) {
                return true;
            }
        }
        return false;
    }

    /** For a foot on a side or a corner: whether no facet that shares it comes nearer to the vertex. */
    boolean isCrest(Scene scene, int vertex) {
        Facets facets = scene.facets;
        int heaviest = shares[0] >= Math.max(shares[1], shares[2]) ? 0 : shares[1] >= shares[2] ? 1 : 2;
        int centre = facets.corners[3 * facet + heaviest];
        int partner = centre;
        for (int k = 0; k < 3; k++) {
            partner = k != heaviest && shares[k] > 0 ? facets.corners[3 * facet + k] : partner;
        }
        for (int k = facets.fanStart[centre]; k < facets.fanStart[centre + 1]; k++) {
            int corner = facets.fan[k];
            for (int places = 1; places <= 2 && facets.has(corner / 3, partner); places++) {
                double clearance = separation.rise(scene.vertices.positions, facets.ahead(corner, places), vertex);
                if (clearance < (1 - 1e-3) * distance * distance) {
                    return false;
                }
            }
        }
        return true;
    }
}
