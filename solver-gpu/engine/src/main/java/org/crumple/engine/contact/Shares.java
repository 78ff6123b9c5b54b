package org.crumple.engine.contact;

import org.crumple.engine.collision.Surface;

/** Books the energies of contacts to their owners: a body before a free tool before a driven one, and equals by halves. */
final class Shares {
    final double[] byOwner;
    private final Surface surface;

    Shares(Surface surface, int ownerCount) {
        this.surface = surface;
        byOwner = new double[ownerCount];
    }

    void add(int node, int otherNode, double energy) {
        int owner = surface.owner(node);
        int other = surface.owner(otherNode);
        double share = (1 + Integer.signum(rank(owner) - rank(other))) / 2.0;
        byOwner[owner] += share * energy;
        byOwner[other] += (1 - share) * energy;
    }

    private int rank(int owner) {
        return surface.isBody(owner) ? 2 : surface.isFree(owner) ? 1 : 0;
    }
}
