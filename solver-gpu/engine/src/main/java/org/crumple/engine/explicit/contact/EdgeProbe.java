package org.crumple.engine.explicit.contact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Edges against the sharp edges that they cross. A spring begins only where the edges are much deeper than their ends,
 * so that it does not double what the vertices already carry.
 */
final class EdgeProbe extends Probe {
    /** Edges are left to their vertices where the sine of the angle between them is less than this. */
    private static final double PARALLEL = 0.1;

    /** An edge is not the first to touch where a facet at it rises towards the other side by more than this sine. */
    private static final double STEEPEST = 0.3;

    /** Where the lines of the subject and a candidate pass each other. */
    private static final class Crossing {
        int other;
        double along;
        double alongOther;

        /** How far that is beyond the end of either edge. */
        double overshoot;

        final Vector3 normal = new Vector3();
        double distance;
    }

    private final Wings wings;
    private final List<Crossing> crossings = new ArrayList<>();
    private int crossingCount;
    private final Vector3 own = new Vector3();
    private final Vector3 theirs = new Vector3();
    private final Vector3 offset = new Vector3();
    private final Vector3 product = new Vector3();
    private boolean[] sharp = new boolean[0];
    private Crossing present = new Crossing();

    EdgeProbe(Scene scene) {
        super(scene);
        wings = new Wings(scene);
    }

    @Override
    int firstSubject(int vertex) {
        return scene.edges.firstAt[vertex];
    }

    @Override
    long key(int edge) {
        return Spring.key(start(edge), end(edge));
    }

    private int start(int edge) {
        return scene.edges.ends[2 * edge];
    }

    private int end(int edge) {
        return scene.edges.ends[2 * edge + 1];
    }

    private int owner(int edge) {
        return vertices.owners[start(edge)];
    }

    @Override
    void gather(Trees trees, double skin, IntList found) {
        sharp = trees.sharp;
        found.clear();
        if (sharp[subject] || !vertices.isTool(owner(subject))) {
            double padding = Math.max(scene.edges.radius(subject), Math.max(span, scene.overhang)) + skin;
            find(trees.sharpEdges, start(subject), end(subject), padding, found);
        }
    }

    /** Of two sharp edges, the shorter is the subject. */
    @Override
    boolean mayMeet(int other) {
        int a = start(subject);
        int b = end(subject);
        int c = start(other);
        int d = end(other);
        if (!scene.pairing.meets(a, b, c, d, d)) {
            return false;
        }
        if (sharp[subject]) {
            int order = Double.compare(scene.edges.restLength(subject, own), scene.edges.restLength(other, own));
            if (order > 0 || (order == 0 && subject > other)) {
                return false;
            }
        }
        return !(scene.pairing.areTied(a, b, c, d, d)
                && isGlued(closest.edgeEdgeSquared(vertices.rest, a, b, c, d), walls(other)));
    }

    @Override
    boolean isNear(int other, double skin) {
        double[] positions = vertices.positions;
        double distance =
                Math.sqrt(closest.edgeEdgeSquared(positions, start(subject), end(subject), start(other), end(other)));
        if (!(distance < range(other) + skin)) {
            return false;
        }
        if (distance < 2 * (scene.stepMotion + sunk) + scene.overhang) {
            return true;
        }
        offset.load(closest.separation, 0).scale(1 / distance);
        own.between(positions, start(subject), end(subject)).normalise();
        theirs.between(positions, start(other), end(other)).normalise();
        double endwise = Math.max(Math.abs(own.dot(offset)), Math.abs(theirs.dot(offset)));
        return endwise * distance < 2 * skin + scene.overhang
                && (owner(other) != owner(subject)
                        || (endwise < ALONG_SURFACE
                                && wings.rise(subject, offset, -1) < ALONG_SURFACE
                                && wings.rise(other, offset, 1) < ALONG_SURFACE));
    }

    private double walls(int other) {
        return scene.edges.radius(subject) + scene.edges.radius(other);
    }

    private double range(int other) {
        return Math.max(walls(other), Math.max(span, scene.capture(owner(subject), owner(other))));
    }

    @Override
    void meet(IntList candidates, int from, int to) {
        crossingCount = 0;
        own.between(vertices.positions, start(subject), end(subject));
        for (int k = from; k < to; k++) {
            if (crossingCount == crossings.size()) {
                crossings.add(new Crossing());
            }
            present = crossings.get(crossingCount);
            if (cross(candidates.get(k)) && orient()) {
                for (int place = crossingCount++;
                        place > 0 && crossings.get(place).distance < crossings.get(place - 1).distance;
                        place--) {
                    Collections.swap(crossings, place, place - 1);
                }
            }
        }
        for (int place = 0; place < crossingCount; place++) {
            present = crossings.get(place);
            meetPresent();
        }
    }

    /** Solves offset + s own − t theirs = distance × normal, and tells whether that is within reach on both edges. */
    private boolean cross(int other) {
        theirs.between(vertices.positions, start(other), end(other));
        offset.between(vertices.positions, start(other), start(subject));
        Vector3 normal = present.normal.cross(own, theirs);
        double normalSquared = normal.dot(normal);
        double volume = offset.dot(normal);
        double limit = range(other) + scene.stepMotion;
        if (!(normalSquared > PARALLEL * PARALLEL * own.dot(own) * theirs.dot(theirs))
                || volume * volume > limit * limit * normalSquared) {
            return false;
        }
        present.other = other;
        present.along = product.cross(theirs, offset).dot(normal) / normalSquared;
        present.alongOther = product.cross(own, offset).dot(normal) / normalSquared;
        present.overshoot = Math.max(
                (Math.abs(present.along - 0.5) - 0.5) * own.length(),
                (Math.abs(present.alongOther - 0.5) - 0.5) * theirs.length());
        present.distance = offset.dot(normal.normalise());
        return present.overshoot <= (springs.selectedCount() > 0 ? scene.overhang : 1e3 * scene.roundOff);
    }

    /** Turns the normal towards the subject's side: out of a solid, or to where it has been. */
    private boolean orient() {
        int other = present.other;
        Vector3 normal = present.normal;
        int side;
        if (wings.isSolid(other) || wings.isSolid(subject)) {
            side = (int) Math.signum((wings.isSolid(other) ? wings.facing(other, normal) : 0)
                    - (wings.isSolid(subject) ? wings.facing(subject, normal) : 0));
        } else if (Math.abs(present.distance) > 2 * scene.stepMotion + 3 * sunk + scene.overhang) {
            side = present.distance < 0 ? -1 : 1;
        } else {
            touch.onEdges(subject, present.along, other, present.alongOther);
            side = side(normal, present.distance);
            side = side != 0 ? side : admits(normal) ? 1 : -1;
        }
        normal.scale(side);
        present.distance *= side;
        return side != 0;
    }

    private void meetPresent() {
        touch.onEdges(subject, present.along, present.other, present.alongOther);
        face(present.normal, present.distance, 1);
        if (springs.covers(touch)) {
            return;
        }
        Spring spring = springs.before(touch);
        if (spring != null && spring.leadsTo(touch, 1e3 * scene.roundOff)) {
            advance(spring);
            return;
        }
        double carried = scene.roundOff;
        for (int vertex : touch.vertices) {
            carried = Math.max(carried, 2 * scene.squeezes[vertex]);
        }
        if (present.overshoot > 1e3 * scene.roundOff
                || touch.distance >= walls(present.other) - carried
                || !admits(touch.normal)
                || (isLate() && -touch.distance > scene.capture(owner(subject), touch.owner) + carried)) {
            return;
        }
        double gap = gap();
        if (touch.distance < gap - carried && !(isAtCutFace() && touch.distance + touch.approach() < BUTTING * gap)) {
            begin(gap);
        }
    }

    /** Whether the crossing is where one of the edges ends at a free edge, whose cut face may be what touches. */
    private boolean isAtCutFace() {
        return isAtCutFace(subject, present.along) || isAtCutFace(present.other, present.alongOther);
    }

    private boolean isAtCutFace(int edge, double along) {
        int nearerEnd = along < 0.5 ? start(edge) : end(edge);
        double length =
                theirs.between(vertices.positions, start(edge), end(edge)).length();
        return scene.edges.endsFreeEdge(nearerEnd)
                && Math.min(along, 1 - along) * length < scene.overhang + 3 * scene.stepMotion;
    }

    private boolean admits(Vector3 push) {
        int other = present.other;
        return wings.rise(subject, push, -1) < STEEPEST
                && wings.rise(other, push, 1) < STEEPEST
                && !(wings.isSolid(subject) && wings.facing(subject, push) > 0)
                && !(wings.isSolid(other) && wings.facing(other, push) < 0);
    }

    @Override
    double gap() {
        return wings.reach(subject, present.along, touch.normal)
                + wings.reach(present.other, present.alongOther, touch.normal);
    }
}
