package org.crumple.engine.explicit.contact;

import java.util.stream.Stream;
import org.crumple.engine.explicit.nodes.RigidState;

/**
 * A point of one surface facing a point of another, and how a force between them reaches the vertices. A force that is
 * not along the line between the points has a moment, which a tool takes if there is one, and otherwise the facet or the
 * two edges as a couple. The motion is measured in a frame that turns with them, so that force times motion is the work.
 */
final class Touch {
    /** Below this, the determinant of the arms' inertia over its trace cubed means that they lie in a line. */
    private static final double COLLAPSED = 1e-12;

    /** The own vertex or edge comes first, with weights that sum to 1; those of the other side sum to −1. */
    final int[] vertices = new int[4];

    final double[] weights = new double[4];
    int ownCount;
    int count;

    /** The owner of the other side. */
    int owner;

    /** The direction in which the own side is pushed. */
    final Vector3 normal = new Vector3();

    /** Along the normal, between the middles of the walls; negative once they have crossed. */
    double distance;

    /** How the own point moved in the last step, relative to the other. */
    final Vector3 motion = new Vector3();

    /** Bounds how much the couple adds to the stiffness of a spring, per square metre of its lever. */
    private double leverage;

    private final Scene scene;
    private final Vertices all;
    private final Vector3 separation = new Vector3();
    private final Vector3[] arms = Stream.generate(Vector3::new).limit(4).toArray(Vector3[]::new);
    private final double[] inverseInertia = new double[9];
    private final Vector3 turn = new Vector3();
    private final Vector3 part = new Vector3();
    private boolean measured;

    Touch(Scene scene) {
        this.scene = scene;
        all = scene.vertices;
    }

    void onPlane(int vertex, int planeOwner) {
        begin(1, 1, planeOwner);
        put(0, vertex, 1);
    }

    /** The shares are those of the facet's corners. */
    void onFacet(int vertex, int facet, double[] shares) {
        begin(1, 4, scene.facets.owner(facet));
        put(0, vertex, 1);
        for (int k = 0; k < 3; k++) {
            put(k + 1, scene.facets.corners[3 * facet + k], -shares[k]);
        }
    }

    void onEdges(int edge, double along, int other, double alongOther) {
        int[] ends = scene.edges.ends;
        begin(2, 4, all.owners[ends[2 * other]]);
        put(0, ends[2 * edge], 1 - along);
        put(1, ends[2 * edge + 1], along);
        put(2, ends[2 * other], alongOther - 1);
        put(3, ends[2 * other + 1], -alongOther);
    }

    private void begin(int own, int total, int otherOwner) {
        ownCount = own;
        count = total;
        owner = otherOwner;
        measured = false;
    }

    private void put(int place, int vertex, double weight) {
        vertices[place] = vertex;
        weights[place] = weight;
    }

    int ownOwner() {
        return all.owners[vertices[0]];
    }

    boolean isOnPlane() {
        return count == 1;
    }

    /** Where it is on the own edge, from 0 to 1; zero for a vertex. */
    double along() {
        return 1 - weights[0];
    }

    /** How much nearer the two sides came in the last step. */
    double approach() {
        measure();
        return -motion.dot(normal);
    }

    /** How far they slid in it. */
    double slide() {
        measure();
        return part.set(motion, 1).flatten(normal).length();
    }

    /** The factor by which the couple makes a spring across the normal stiffer. */
    double frictionLeverage() {
        return 1 + leverage * separation.dot(separation);
    }

    /** Finds {@link #motion}. */
    void measure() {
        if (measured) {
            return;
        }
        measured = true;
        separation.clear();
        motion.clear();
        for (int k = 0; k < count; k++) {
            separation.add(all.positions, vertices[k], weights[k]);
            motion.add(all.velocities, vertices[k], weights[k]);
        }
        if (isOnPlane()) {
            RigidState plane = all.tool(owner);
            separation.add(plane.centre, 0, -1);
            motion.add(plane.velocity, 0, -1);
        }
        leverage = 0;
        if (all.isTool(turningOwner())) {
            turn.load(all.tool(turningOwner()).spin, 0);
        } else {
            fitSpin();
        }
        motion.add(turn.cross(turn, separation), -1).scale(scene.step);
    }

    /** Whose turning the motion is measured against: a tool, if either side is one. */
    private int turningOwner() {
        return all.isTool(owner) ? owner : ownOwner();
    }

    /** The spin that best fits the velocities of the facet, or of the two edges: J⁻¹ Σ r × v. */
    private void fitSpin() {
        double[] positions = all.positions;
        if (ownCount == 1) {
            arms[0].clear();
            arms[2].between(positions, vertices[1], vertices[2]);
            arms[3].between(positions, vertices[1], vertices[3]);
            arms[1].set(arms[2], -1.0 / 3).add(arms[3], -1.0 / 3);
            arms[2].add(arms[1], 1);
            arms[3].add(arms[1], 1);
        } else {
            for (int k = 0; k < 4; k++) {
                arms[k].between(positions, vertices[k ^ 1], vertices[k]).scale(0.5);
            }
        }
        invertInertia();
        turn.clear();
        for (int k = 0; k < 4; k++) {
            turn.add(part.load(all.velocities, vertices[k]).cross(arms[k], part), 1);
        }
        turn.transform(inverseInertia);
    }

    /** J = Σ (r² I − r rᵀ) over the arms. */
    private void invertInertia() {
        double xx = 0;
        double yy = 0;
        double zz = 0;
        double xy = 0;
        double yz = 0;
        double xz = 0;
        for (Vector3 arm : arms) {
            xx += arm.y * arm.y + arm.z * arm.z;
            yy += arm.x * arm.x + arm.z * arm.z;
            zz += arm.x * arm.x + arm.y * arm.y;
            xy -= arm.x * arm.y;
            yz -= arm.y * arm.z;
            xz -= arm.x * arm.z;
        }
        double trace = xx + yy + zz;
        part.set(yy * zz - yz * yz, xz * yz - xy * zz, xy * yz - xz * yy);
        double determinant = xx * part.x + xy * part.y + xz * part.z;
        double inverse = determinant > COLLAPSED * trace * trace * trace ? 1 / determinant : 0;
        part.scale(inverse).store(inverseInertia, 0);
        part.set(part.y, (xx * zz - xz * xz) * inverse, (xy * xz - xx * yz) * inverse)
                .store(inverseInertia, 1);
        part.set(inverseInertia[2], part.z, (xx * yy - xy * xy) * inverse).store(inverseInertia, 2);
        leverage = inverseInertia[0] + inverseInertia[4] + inverseInertia[8];
    }

    /** Spreads a force on the own side, its reaction, and Gershgorin's bound on the stiffness of its spring. */
    void spread(Vector3 force, double stiffness, Loads loads) {
        boolean toolTurns = all.isTool(turningOwner());
        turn.cross(force, separation);
        if (toolTurns) {
            loads.addMoment(turningOwner(), turn);
        } else {
            turn.transform(inverseInertia);
        }
        double offset = leverage * part.cross(separation, normal).dot(part);
        for (int k = 0; k < count; k++) {
            double bound = Math.abs(weights[k]);
            if (toolTurns) {
                part.clear();
            } else {
                part.cross(turn, arms[k]);
                bound = 2 * bound + (ownCount == 1 && k == 0 ? 0 : offset);
            }
            loads.add(vertices[k], part.add(force, weights[k]), stiffness * bound);
        }
        if (isOnPlane()) {
            loads.addAtCentre(owner, part.set(force, -1), stiffness);
        }
    }
}
