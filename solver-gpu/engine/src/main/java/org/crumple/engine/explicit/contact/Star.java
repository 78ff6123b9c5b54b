package org.crumple.engine.explicit.contact;

/** The surface around one vertex, which tells from where the vertex can be touched and how far its wall reaches. */
final class Star {
    /** A vertex is not the first to touch where its own surface falls towards the other side by more than 40°. */
    private static final double STEEPEST = 0.65;

    private final Scene scene;
    private final Vector3 first = new Vector3();
    private final Vector3 second = new Vector3();

    /** For each facet: unit vectors along its two sides and between them. */
    private double[] spokes = new double[0];

    private int vertex;
    private int count;
    private boolean solid;
    private boolean loaded;

    Star(Scene scene) {
        this.scene = scene;
    }

    void moveTo(int newVertex) {
        vertex = newVertex;
        loaded = false;
    }

    private void load() {
        if (loaded) {
            return;
        }
        loaded = true;
        Facets facets = scene.facets;
        count = facets.fanStart[vertex + 1] - facets.fanStart[vertex];
        if (spokes.length < 9 * count) {
            spokes = new double[18 * count];
        }
        solid = count > 0;
        for (int k = 0; k < count; k++) {
            int corner = facets.fan[facets.fanStart[vertex] + k];
            solid &= !facets.isShell(corner / 3);
            first.between(scene.vertices.positions, vertex, facets.ahead(corner, 1));
            second.between(scene.vertices.positions, vertex, facets.ahead(corner, 2));
            first.normalise().store(spokes, 3 * k);
            second.normalise().store(spokes, 3 * k + 1);
            first.add(second, 1).normalise().store(spokes, 3 * k + 2);
        }
    }

    private Vector3 normal(int index) {
        return first.cross(first.load(spokes, 3 * index), second.load(spokes, 3 * index + 1))
                .normalise();
    }

    boolean isSolid() {
        load();
        return solid;
    }

    /** The sine of the steepest fall of the surface from the vertex, against a unit direction. */
    double fall(Vector3 direction) {
        load();
        double steepest = 0;
        for (int spoke = 0; spoke < 3 * count; spoke++) {
            double fall = -direction.dot(spokes, spoke);
            if (fall > steepest) {
                steepest = fall;
            }
        }
        return steepest;
    }

    /** Whether something could push the vertex this way without having met the surface around it first. */
    boolean admits(Vector3 push) {
        if (fall(push) > STEEPEST) {
            return false;
        }
        for (int k = 0; k < count && solid; k++) {
            if (push.dot(normal(k)) < 0) {
                return true;
            }
        }
        return !solid;
    }

    /** How far the wall stands out from the vertex against a push. A free edge is cut square. */
    double reach(Vector3 push) {
        double radius = scene.vertices.radius(vertex);
        if (radius == 0) {
            return 0;
        }
        double fall = fall(push);
        if (!scene.edges.endsFreeEdge(vertex)) {
            return radius * Math.sqrt(Math.max(0, 1 - fall * fall));
        }
        double facing = 0;
        for (int k = 0; k < count; k++) {
            facing = Math.max(facing, Math.abs(push.dot(normal(k))));
        }
        return radius * facing;
    }

    /** For a vertex on the middle of a wall with this normal: the side that its material is on, or 0 if on neither. */
    int side(Vector3 wallNormal) {
        load();
        double lean = 0;
        for (int k = 0; k < count; k++) {
            lean += solid ? -wallNormal.dot(normal(k)) : wallNormal.dot(spokes, 3 * k + 2);
        }
        return Math.abs(lean) > 0.1 ? (int) Math.signum(lean) : 0;
    }
}
