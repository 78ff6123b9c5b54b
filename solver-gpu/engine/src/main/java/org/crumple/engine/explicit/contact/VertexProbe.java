package org.crumple.engine.explicit.contact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Vertices against planes and facets. A candidate is a facet, or −1 − the index of a plane. The nearest facet in each
 * direction carries the force. Walls are rounded at their creases and cut square at their free edges.
 */
final class VertexProbe extends Probe {
    /** A new contact may begin this share of {@link Scene#size} beside a facet, so that flush parts meet. */
    private static final double FLUSH = 1e-3;

    private static final int NOBODY = -1;

    private final Star star;
    private final List<Foot> feet = new ArrayList<>();
    private int footCount;
    private final Vector3 direction = new Vector3();
    private final Vector3 outward = new Vector3();
    private final double[] shares = new double[3];

    /** The half wall of the other side of the present touch. */
    private double otherRadius;

    /** The owner of a free edge that the vertex stands against. */
    private int buttedOwner;

    VertexProbe(Scene scene) {
        super(scene);
        star = new Star(scene);
    }

    @Override
    int firstSubject(int vertex) {
        return vertex;
    }

    @Override
    long key(int vertex) {
        return Spring.key(vertex, vertex);
    }

    @Override
    void select(int vertex) {
        super.select(vertex);
        star.moveTo(vertex);
    }

    @Override
    void gather(Trees trees, double skin, IntList found) {
        found.clear();
        if (scene.facets.isExposed(subject)) {
            double padding = Math.max(vertices.radius(subject), Math.max(span, capture(NOBODY))) + skin;
            find(trees.facets, subject, subject, padding, found);
            for (int plane = 0; plane < scene.pairing.planes.size(); plane++) {
                found.add(-1 - plane);
            }
        }
    }

    @Override
    boolean mayMeet(int candidate) {
        if (candidate < 0) {
            return scene.pairing.meets(subject, plane(candidate));
        }
        int[] corners = scene.facets.corners;
        int a = corners[3 * candidate];
        int b = corners[3 * candidate + 1];
        int c = corners[3 * candidate + 2];
        return scene.pairing.meets(subject, subject, a, b, c)
                && !(scene.pairing.areTied(subject, subject, a, b, c)
                        && isGlued(closest.pointTriangleSquared(vertices.rest, subject, a, b, c), walls(candidate)));
    }

    @Override
    boolean isNear(int candidate, double skin) {
        if (candidate < 0) {
            return scene.pairing.height(subject, plane(candidate)) < Math.max(vertices.radius(subject), span) + skin;
        }
        footCount = 0;
        Foot foot = spareFoot();
        if (!foot.find(scene, subject, candidate, range(candidate) + skin, closest)) {
            return false;
        }
        return foot.owner != vertices.owners[subject]
                || foot.distance < 2 * (scene.stepMotion + sunk) + scene.overhang
                || star.fall(direction.set(foot.separation, 1 / foot.distance)) < ALONG_SURFACE;
    }

    private Pairing.Plane plane(int candidate) {
        return scene.pairing.planes.get(-1 - candidate);
    }

    private double walls(int facet) {
        return vertices.radius(subject) + scene.facets.radius(facet);
    }

    private double range(int facet) {
        return Math.max(walls(facet), Math.max(span, capture(scene.facets.owner(facet))));
    }

    /** Parts drawn with flat facets for curved faces can start well inside each other. */
    private double capture(int other) {
        int owner = vertices.owners[subject];
        return scene.starting && other != owner ? scene.size : scene.capture(owner, other);
    }

    private Foot spareFoot() {
        if (footCount == feet.size()) {
            feet.add(new Foot());
        }
        return feet.get(footCount);
    }

    @Override
    void meet(IntList candidates, int from, int to) {
        footCount = 0;
        for (int k = from; k < to; k++) {
            int candidate = candidates.get(k);
            if (candidate < 0) {
                meetPlane(plane(candidate));
            } else if (spareFoot().find(scene, subject, candidate, range(candidate) + scene.stepMotion, closest)) {
                for (int place = footCount++;
                        place > 0
                                && feet.get(place).rank() < feet.get(place - 1).rank();
                        place--) {
                    Collections.swap(feet, place, place - 1);
                }
            }
        }
        buttedOwner = NOBODY;
        for (int place = 0; place < footCount; place++) {
            Foot foot = feet.get(place);
            for (int side = 0; side < 3 && foot.shell; side++) {
                if (scene.edges.isFreeSide(3 * foot.facet + side)) {
                    meetFreeEdge(foot, side);
                }
            }
        }
        for (int place = 0; place < footCount; place++) {
            meetFacet(feet.get(place), place);
        }
    }

    @Override
    double gap() {
        return star.reach(touch.normal) + otherRadius;
    }

    private void meetPlane(Pairing.Plane plane) {
        touch.onPlane(subject, plane.owner());
        face(plane.normal(), scene.pairing.height(subject, plane), 1);
        otherRadius = 0;
        Spring spring = springs.before(touch);
        if (spring != null) {
            advance(spring);
        } else if (touch.distance <= vertices.radius(subject) + scene.roundOff) {
            beginIfClosed();
        }
    }

    private void beginIfClosed() {
        double gap = gap();
        if (touch.distance <= gap + scene.roundOff) {
            begin(gap);
        }
    }

    /** The cut face of a wall, at the side from one of a facet's corners to the next. */
    private void meetFreeEdge(Foot foot, int side) {
        int start = scene.facets.corners[3 * foot.facet + side];
        direction.between(vertices.positions, start, scene.facets.ahead(3 * foot.facet + side, 1));
        double length = direction.length();
        double along = direction.scale(1 / length).rise(vertices.positions, start, subject);
        double walls = walls(foot.facet);
        if (Math.max(-along, along - length) > FLUSH * scene.size + Math.abs(foot.height) / 2 + scene.stepMotion) {
            return;
        }
        shares[(side + 1) % 3] = Math.clamp(along / length, 0, 1);
        shares[side] = 1 - shares[(side + 1) % 3];
        shares[(side + 2) % 3] = 0;
        touch.onFacet(subject, foot.facet, shares);
        outward.cross(direction, foot.normal);
        face(outward, outward.rise(vertices.positions, start, subject), 1);
        otherRadius = 0;
        if (springs.covers(touch)) {
            return;
        }
        Spring spring = springs.before(touch);
        if (spring != null && Math.abs(foot.height) < walls && spring.leadsTo(touch, scene.overhang)) {
            buttedOwner = foot.owner;
            advance(spring);
        } else if (Math.abs(foot.height) < BUTTING * walls
                && touch.distance > -scene.overhang - scene.stepMotion
                && star.admits(outward)
                && touch.distance + Math.max(touch.approach(), 0) > gap() - scene.overhang) {
            buttedOwner = foot.owner;
            beginIfClosed();
        }
    }

    private void meetFacet(Foot foot, int place) {
        double walls = walls(foot.facet);
        boolean mayHaveCrossed = foot.distance <= 2 * scene.stepMotion + 3 * sunk + scene.overhang;
        boolean inFront = foot.shell ? !mayHaveCrossed : foot.height > 0;
        if (inFront && foot.distance > walls + scene.roundOff && springs.selectedCount() == 0) {
            return;
        }
        touch.onFacet(subject, foot.facet, foot.shares);
        int side = !foot.shell ? 1 : mayHaveCrossed ? side(foot.normal, foot.height) : foot.height < 0 ? -1 : 1;
        side = side != 0 ? side : star.side(foot.normal);
        boolean beside = foot.overshoot > scene.roundOff;
        boolean rounded = beside && walls > 0 && side * foot.height > 0 && !foot.isOnFreeEdge(scene);
        if (rounded) {
            touch.normal.set(foot.separation, 1 / foot.distance);
            touch.distance = foot.distance;
        } else {
            face(foot.normal, foot.height, side);
        }
        if (side == 0 || springs.covers(touch)) {
            return;
        }
        otherRadius = foot.radius(scene);
        Spring spring = springs.before(touch);
        if (spring != null) {
            if (rounded || (foot.overshoot <= scene.overhang + 2 * sunk && !isHidden(foot, place, false))) {
                advance(spring);
            }
        } else if (touch.distance <= walls + scene.roundOff
                && !(foot.owner == buttedOwner && touch.distance < BUTTING * walls)
                && (rounded ? foot.isCrest(scene, subject) && star.admits(touch.normal) : entersFace(foot, place))) {
            beginIfClosed();
        }
    }

    /** Whether the vertex has come in through a facet, and has not passed beside it or come from behind. */
    private boolean entersFace(Foot foot, int place) {
        double allowed = FLUSH * scene.size + 0.05 * otherRadius + 1.5 * sunk;
        if (foot.overshoot > allowed + scene.stepMotion
                || !star.admits(touch.normal)
                || foot.overshoot > allowed + touch.slide()) {
            return false;
        }
        boolean late = isLate();
        if (late && (-touch.distance > capture(foot.owner) || touch.approach() < 0 || isHeldFromBehind())) {
            return false;
        }
        return !isHidden(foot, place, late);
    }

    /** Whether the vertex is inside the same solid by way of the opposite face. */
    private boolean isHeldFromBehind() {
        for (int k = 0; k < springs.selectedCount(); k++) {
            Spring spring = springs.selected(k);
            if (spring.owner == touch.owner && spring.distance < 0 && spring.normal.dot(touch.normal) < -0.5) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether a nearer facet speaks for the surface: one that carries it on where the vertex is beside this one, or one
     * round a corner of a solid that is the shorter way out.
     */
    private boolean isHidden(Foot foot, int place, boolean late) {
        for (int k = 0; k < place; k++) {
            Foot nearer = feet.get(k);
            if (nearer.owner != foot.owner) {
                continue;
            }
            double agreement = nearer.normal.dot(foot.normal);
            if ((foot.shell ? Math.abs(agreement) : agreement) > Springs.SAME_DIRECTION) {
                if (foot.overshoot > scene.roundOff && (!foot.shell || isJoined(nearer, foot))) {
                    return true;
                }
            } else if (!foot.shell && !nearer.shell && foot.height < 0 && liesBehind(nearer, foot)) {
                boolean opposite = agreement < -0.5;
                if ((late && agreement < -0.1)
                        || ((late || (!opposite && star.isSolid())) && star.admits(nearer.normal))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isJoined(Foot first, Foot second) {
        for (int k = 0; k < 3; k++) {
            if (scene.facets.has(first.facet, scene.facets.corners[3 * second.facet + k])) {
                return true;
            }
        }
        return false;
    }

    /** Whether the centre of one facet is behind the plane of another, as round a convex edge. */
    private boolean liesBehind(Foot foot, Foot other) {
        int[] corners = scene.facets.corners;
        double rise = 0;
        for (int k = 0; k < 3; k++) {
            rise += other.normal.rise(vertices.positions, corners[3 * other.facet], corners[3 * foot.facet + k]);
        }
        return rise < 0;
    }
}
