package org.crumple.engine.explicit.contact;

import org.crumple.engine.collision.ClosestPoints;

/**
 * Finds the contacts of one kind of subject, vertices or edges, with their candidates. Each worker has one of each kind,
 * as scratch space.
 */
abstract class Probe {
    /** Within one body, a candidate this steeply along the surface is only a neighbour on it, and is not listed. */
    static final double ALONG_SURFACE = 0.85;

    /** Walls butt at a free edge if their middles are nearer than this share of their gap, and else slide over. */
    static final double BUTTING = 0.8;

    /** A spring is linear up to this share of the elements' size, or of the walls between their middles. */
    private static final double LINEAR_SIZE = 0.05;

    private static final double LINEAR_WALL = 0.25;

    final Scene scene;
    final Vertices vertices;
    final Touch touch;
    final ClosestPoints closest = new ClosestPoints();

    /** Of the task in hand. */
    Springs springs = new Springs();

    private Loads loads;

    int subject;

    /** How far the subject's springs reach, and how deep they have crossed. */
    double span;

    double sunk;

    private final double[] box = new double[6];

    Probe(Scene scene) {
        this.scene = scene;
        vertices = scene.vertices;
        touch = new Touch(scene);
        loads = new Loads(vertices);
    }

    /** The first subject whose lowest vertex is this one or a later one. */
    abstract int firstSubject(int vertex);

    /** The key of a subject's springs, which rises with its index. */
    abstract long key(int index);

    /** Lists what may be within a skin of touching the subject, generously. */
    abstract void gather(Trees trees, double skin, IntList found);

    /** Whether the subject and a candidate are allowed to meet at all. */
    abstract boolean mayMeet(int candidate);

    abstract boolean isNear(int candidate, double skin);

    /** Advances the subject's springs, and begins new ones, given its candidates at a range of a list. */
    abstract void meet(IntList candidates, int from, int to);

    /** The distance between the middles of the walls at which the present touch is just closed. */
    abstract double gap();

    final void beginPass(Springs taskSprings, Loads taskLoads) {
        springs = taskSprings;
        loads = taskLoads;
    }

    void select(int index) {
        subject = index;
        springs.select(key(index));
        span = 0;
        sunk = 0;
        for (int k = 0; k < springs.selectedCount(); k++) {
            Spring spring = springs.selected(k);
            sunk = Math.max(sunk, -spring.distance);
            span = Math.max(span, Math.max(spring.reach(), 3 * sunk + scene.overhang));
        }
    }

    /** Lists the items of a tree near the subject's vertices. A tool does not meet itself. */
    final void find(BoxTree tree, int first, int last, double padding, IntList found) {
        BoxTree.empty(box, 0);
        BoxTree.include(box, 0, vertices.positions, first, padding);
        BoxTree.include(box, 0, vertices.positions, last, padding);
        int owner = vertices.owners[first];
        tree.find(box, vertices.isTool(owner) ? owner : vertices.ownerCount(), found);
    }

    /** Whether a pair that a tie may join was close enough at rest to be held by it. */
    final boolean isGlued(double restSquared, double walls) {
        return Math.sqrt(restSquared) < 2 * walls + scene.size / 2;
    }

    /**
     * On which side of a shell the touch belongs, along a unit normal: that of its spring, or else where it was a step
     * ago. It is zero for a touch that lay on the very middle of the wall.
     */
    final int side(Vector3 normal, double height) {
        for (int side = -1; side <= 1; side += 2) {
            face(normal, height, side);
            Spring spring = springs.before(touch);
            if (spring != null && spring.leadsTo(touch, scene.roundOff)) {
                return side;
            }
        }
        double before = height + touch.approach();
        return Math.abs(before) > scene.roundOff ? (int) Math.signum(before) : 0;
    }

    final void face(Vector3 normal, double height, int side) {
        touch.normal.set(normal, side);
        touch.distance = side * height;
    }

    /** Whether the touch was already behind the other side before the last step. */
    final boolean isLate() {
        return touch.distance + 1.1 * touch.approach() + 0.1 * touch.slide() < -1e3 * scene.roundOff;
    }

    final void begin(double gap) {
        double[] areas = scene.facets.areas;
        double area = Double.POSITIVE_INFINITY;
        for (int k = 0; k < touch.count; k++) {
            int vertex = touch.vertices[k];
            if (vertex < vertices.nodes.count && areas[vertex] > 0) {
                area = Math.min(area, areas[vertex]);
            }
        }
        double range = LINEAR_SIZE * (Double.isFinite(area) ? Math.sqrt(area) : scene.size);
        if (!touch.isOnPlane() && gap > 0) {
            range = Math.clamp(LINEAR_WALL * gap, range / 4, range);
        }
        double touching = scene.starting ? Math.min(gap, touch.distance) : gap;
        Spring spring = springs.create();
        spring.begin(key(subject), touch, touching, scene.stiffnesses.of(touch, areas), range);
        advance(spring);
    }

    final void advance(Spring spring) {
        double takeUp = spring.ownOwner == spring.owner ? 0 : scene.stiffnesses.takeUp();
        spring.advance(touch, scene.pairing.friction(spring.ownOwner, spring.owner), takeUp, loads);
        if (spring.squeeze() <= 0) {
            spring.relax(touch.distance > gap() + scene.roundOff);
        }
    }
}
