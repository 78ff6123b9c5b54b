package org.crumple.engine.collision;

import java.util.Arrays;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.model.Model;
import org.crumple.engine.parallel.Workers;

/**
 * Draws surfaces inwards, in the positions {@code x}, until a film parts different owners. It does what small moves can
 * do, and leaves the rest for {@link Overlaps} to refuse.
 */
final class Retreat {
    /** A node may move by this share of the smallest element at it. */
    private static final double ALLOWANCE = 0.1;

    /** Flat faces may overlap by this many films, as rounded coordinates do. More is no fault of the facets. */
    private static final double FLAT_OVERLAP = 2;

    /** Bounds on the product of two normals: face against face, and faces that are turned towards each other at all. */
    private static final double FACING = -0.8;

    private static final double INCLINED = -0.01;

    /** The share of the film that is near enough between faces, and at edges and corners. */
    private static final double FACE_GAP = 0.999;

    private static final double CORNER_GAP = 0.99;
    private static final int MAX_ROUNDS = 12;

    private final Surface surface;
    private final int[] triangles;
    private final double[] x;
    private final double film;
    private final Facets facets;
    private final TrianglePairs pairs;
    private final double[] chordErrors;

    /** How far each node may move from rest; zero for the nodes of tools. */
    private final double[] allowances;

    /** How far each triangle is to move inwards in this round. */
    private final double[] depths;

    Retreat(Model model, Surface surface, double[] x, double film) {
        this.surface = surface;
        this.x = x;
        this.film = film;
        triangles = surface.triangles();
        facets = new Facets(surface);
        pairs = new TrianglePairs(x, triangles, Overlaps.TOUCHING * film);
        chordErrors = facets.chordErrors();
        depths = new double[triangles.length / 3];
        allowances = new double[surface.nodeCount()];
        Arrays.fill(allowances, 0, surface.bodyNodeCount(), Double.POSITIVE_INFINITY);
        for (int body = 0; body < model.bodies().size(); body++) {
            limitAllowances(model.bodies().get(body).mesh(), surface.firstNode(body));
        }
    }

    private void limitAllowances(Mesh mesh, int firstNode) {
        for (ElementBlock block : mesh.blocks()) {
            double[] sizes = Surface.nodeSpacings(mesh, block);
            for (int k = 0; k < block.nodes().length; k++) {
                int node = firstNode + block.nodes()[k];
                double allowance = ALLOWANCE * sizes[k / block.type().nodeCount()];
                allowances[node] = Math.min(allowances[node], Math.max(allowance, Facets.LONGEST_SHIFT * film));
            }
        }
    }

    void insetTools() {
        Arrays.fill(depths, film);
        for (int node = surface.bodyNodeCount(); node < surface.nodeCount(); node++) {
            facets.shift(node, depths).addTo(x, node);
        }
    }

    /** The sorted pairs of triangles of different owners that can be within a film, however the bodies retreat. */
    int[] neighbours(TriangleTree tree, Workers workers) {
        if (surface.triangleOwner(0) == surface.triangleOwner(depths.length - 1)) {
            return new int[0];
        }
        MovingBoxes boxes = new MovingBoxes(surface.nodeCount());
        double[] still = new double[x.length];
        for (int node : surface.vertices()) {
            boxes.fit(node, x, still, node, allowances[node] + film);
        }
        tree.refit(boxes);
        return tree.select(
                workers, (lower, higher, worker) -> surface.triangleOwner(lower) != surface.triangleOwner(higher));
    }

    /** Faces go first: that usually frees their rims too, and the side faces need not move. */
    void openGaps(int[] neighbours) {
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Arrays.fill(depths, 0);
            boolean facesClose = false;
            for (int i = 0; i < neighbours.length; i += 2) {
                facesClose |= partFaces(neighbours[i], neighbours[i + 1]);
            }
            for (int i = 0; i < neighbours.length && !facesClose; i += 2) {
                partCorners(neighbours[i], neighbours[i + 1]);
            }
            if (!moveBodies()) {
                return;
            }
        }
    }

    private boolean partFaces(int first, int second) {
        double gap = faceGap(first, second);
        double chordError = Math.min(chordErrors[first] + chordErrors[second], allowance(first) + allowance(second));
        if (!(gap < FACE_GAP * film && gap > -chordError - FLAT_OVERLAP * film)) {
            return false;
        }
        share(first, second, film - gap);
        return true;
    }

    /** Negative for an overlap, and infinite unless the triangles lie face against face. */
    private double faceGap(int first, int second) {
        return alignment(first, second) > FACING
                ? Double.POSITIVE_INFINITY
                : pairs.signedGap(
                        first,
                        second,
                        facets.normal(second).minus(facets.normal(first)).unit());
    }

    private void partCorners(int first, int second) {
        if (alignment(first, second) > INCLINED) {
            return;
        }
        TrianglePairs.Approach approach = pairs.approach(first, second, CORNER_GAP * film);
        if (approach != null && faceGap(first, second) > 0) {
            share(first, second, film - approach.distance());
        }
    }

    /** Two bodies halve the film, which keeps it even, and the one with the larger elements takes more of an overlap. */
    private void share(int first, int second, double need) {
        double firstDepth = need;
        if (allowance(second) > 0) {
            double even = Math.min(need, film);
            firstDepth = even / 2 + (need - even) * allowance(first) / (allowance(first) + allowance(second));
        }
        depths[first] = Math.max(depths[first], firstDepth);
        depths[second] = Math.max(depths[second], need - firstDepth);
    }

    /** Returns whether anything was asked to move. */
    private boolean moveBodies() {
        boolean asked = false;
        for (int node = 0; node < surface.bodyNodeCount(); node++) {
            Vec3 shift = facets.shift(node, depths);
            if (shift.length() > 0) {
                Vec3 rest = Vec3.at(surface.restPositions(), node);
                rest.plus(Facets.shortened(Vec3.at(x, node).minus(rest).plus(shift), allowances[node]))
                        .store(x, node);
                asked = true;
            }
        }
        return asked;
    }

    private double alignment(int first, int second) {
        return facets.normal(first).dot(facets.normal(second));
    }

    private double allowance(int triangle) {
        return Math.min(
                allowances[triangles[3 * triangle]],
                Math.min(allowances[triangles[3 * triangle + 1]], allowances[triangles[3 * triangle + 2]]));
    }
}
