package org.crumple.engine.collision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.mesh.Parent;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Tool;

/**
 * The triangles that can make contact, and the numbering of a model's nodes. The owners are the bodies and then the
 * tools, and their nodes follow each other in that order; a plane has one node, its point, and no triangles. The arrays
 * are shared, and nobody changes them. Areas are those at rest, in m².
 */
public final class Surface {
    /** The share of a mesh's elements that may be smaller than its feature size. */
    private static final double SMALL_SHARE = 0.1;

    private final int bodyCount;
    private final boolean[] free;
    private final boolean[][] meetings;
    private final int[] firstNodes;
    private final int[] owners;
    private final double[] restPositions;
    private final int[] triangles;
    private final int[] valences;
    private final int[] vertices;
    private final double[] vertexAreas;
    private final int[] edges;
    private final int[] triangleEdges;
    private final double[] edgeAreas;

    public static Surface of(Model model) {
        return of(model, new double[0]);
    }

    /** With more nodes that touch nothing, numbered after the tools' as those of one last owner. */
    public static Surface of(Model model, double[] morePositions) {
        List<double[]> positions = new ArrayList<>();
        List<List<Boundary.Face>> faces = new ArrayList<>();
        for (Body body : model.bodies()) {
            positions.add(body.mesh().coordinates());
            faces.add(Boundary.of(body.mesh()).faces());
        }
        for (Tool tool : model.tools()) {
            switch (tool) {
                case Tool.Plane plane -> {
                    Vec3 point = plane.point();
                    positions.add(new double[] {point.x(), point.y(), point.z()});
                    faces.add(List.of());
                }
                case Tool.Meshed meshed -> {
                    positions.add(meshed.vertices());
                    faces.add(IntStream.range(0, meshed.triangles().length / 3)
                            .mapToObj(
                                    t -> new Boundary.Face(Arrays.copyOfRange(meshed.triangles(), 3 * t, 3 * t + 3), t))
                            .toList());
                }
            }
        }
        positions.add(morePositions);
        faces.add(List.of());
        return new Surface(model, positions, faces);
    }

    private Surface(Model model, List<double[]> positions, List<List<Boundary.Face>> faces) {
        bodyCount = model.bodies().size();
        free = new boolean[positions.size()];
        meetings = model.meetings();
        Arrays.fill(free, 0, bodyCount, true);
        model.dynamics().rigidBodies().forEach(rigid -> rigid.tool().ifPresent(tool -> free[bodyCount + tool] = true));
        restPositions = positions.stream().flatMapToDouble(Arrays::stream).toArray();
        firstNodes = new int[positions.size() + 1];
        owners = new int[restPositions.length / 3];
        vertexAreas = new double[owners.length];
        IntStream.Builder corners = IntStream.builder();
        for (int owner = 0; owner < positions.size(); owner++) {
            firstNodes[owner + 1] = firstNodes[owner] + positions.get(owner).length / 3;
            Arrays.fill(owners, firstNodes[owner], firstNodes[owner + 1], owner);
            for (Boundary.Face face : faces.get(owner)) {
                addFace(face, firstNodes[owner], corners);
            }
        }
        triangles = corners.build().toArray();
        valences = new int[owners.length];
        for (int node : triangles) {
            valences[node]++;
        }
        vertices = IntStream.range(0, owners.length)
                .filter(node -> valences[node] > 0)
                .toArray();

        PairList sides = new PairList();
        for (int corner = 0; corner < triangles.length; corner++) {
            sides.add(sideKey(corner));
        }
        long[] edgeKeys = sides.sortedDistinct();
        edges = PairList.unpack(edgeKeys);
        triangleEdges = new int[triangles.length];
        edgeAreas = new double[edgeKeys.length];
        for (int corner = 0; corner < triangles.length; corner++) {
            triangleEdges[corner] = Arrays.binarySearch(edgeKeys, sideKey(corner));
            edgeAreas[triangleEdges[corner]] +=
                    areaVector(restPositions, triangles, corner / 3).length() / 3;
        }
    }

    private void addFace(Boundary.Face face, int firstNode, IntStream.Builder corners) {
        int[] cover = face.triangles();
        for (int k = 0; k < cover.length; k++) {
            cover[k] += firstNode;
            corners.add(cover[k]);
        }
        for (int triangle = 0; triangle < cover.length / 3; triangle++) {
            double area = areaVector(restPositions, cover, triangle).length();
            if (face.nodes().length == 4) {
                for (int node : face.nodes()) {
                    vertexAreas[firstNode + node] += area / 4;
                }
            } else {
                for (int k = 0; k < 3; k++) {
                    vertexAreas[cover[3 * triangle + k]] += area / 3;
                }
            }
        }
    }

    /** The side from a corner of a triangle to the next, lower node first. */
    private long sideKey(int corner) {
        int from = triangles[corner];
        int to = triangles[corner % 3 == 2 ? corner - 2 : corner + 1];
        return PairList.pack(Math.min(from, to), Math.max(from, to));
    }

    /** The outward normal of a triangle, as long as its area. */
    static Vec3 areaVector(double[] x, int[] triangles, int triangle) {
        Vec3 corner = Vec3.at(x, triangles[3 * triangle]);
        Vec3 first = Vec3.at(x, triangles[3 * triangle + 1]).minus(corner);
        Vec3 second = Vec3.at(x, triangles[3 * triangle + 2]).minus(corner);
        return first.cross(second).times(0.5);
    }

    /** The typical smallest distance between nodes of an element, in metres: the wall, for a thin solid-shell. */
    public static double featureSize(Mesh mesh) {
        double[] spacings = mesh.blocks().stream()
                .flatMapToDouble(block -> Arrays.stream(nodeSpacings(mesh, block)))
                .sorted()
                .toArray();
        return spacings[(int) (SMALL_SHARE * spacings.length)];
    }

    /** Each element's shortest edge, halved if it has a middle node. Collapsed edges, as in a wedge, do not count. */
    static double[] nodeSpacings(Mesh mesh, ElementBlock block) {
        double[] shortest = new double[block.size()];
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        ClosestPoints closest = new ClosestPoints();
        for (int side = 0; side < block.type().faceCount(); side++) {
            int[] face = block.type().face(side);
            int corners = Parent.ofFace(face.length).cornerCount();
            for (int element = 0; element < shortest.length; element++) {
                for (int k = 0; k < corners; k++) {
                    double squared = closest.pointPointSquared(
                            mesh.coordinates(),
                            block.node(element, face[k]),
                            block.node(element, face[(k + 1) % corners]));
                    if (squared > 0 && squared < shortest[element]) {
                        shortest[element] = squared;
                    }
                }
            }
        }
        double share = block.type().parent().isQuadratic() ? 0.5 : 1;
        return Arrays.stream(shortest)
                .map(squared -> share * Math.sqrt(squared))
                .toArray();
    }

    public int nodeCount() {
        return owners.length;
    }

    /** The nodes below this number belong to bodies, and the rest to tools. */
    public int bodyNodeCount() {
        return firstNodes[bodyCount];
    }

    /** Also accepts the number of owners, for which it gives {@link #nodeCount}. */
    public int firstNode(int owner) {
        return firstNodes[owner];
    }

    public int owner(int node) {
        return owners[node];
    }

    public boolean isBody(int owner) {
        return owner < bodyCount;
    }

    /** Whether forces move it: a body, or the tool of a rigid body. */
    public boolean isFree(int owner) {
        return free[owner];
    }

    /** See {@link Model#meetings}. */
    public boolean meet(int owner, int other) {
        return Math.max(owner, other) < meetings.length && meetings[owner][other];
    }

    /** Whether any two meshed tools meet. */
    public boolean toolsMeet() {
        return anyMeet(false, false);
    }

    /** Whether any of the bodies or of the meshed tools meets any of either. */
    boolean anyMeet(boolean firstIsBody, boolean secondIsBody) {
        return meshed(firstIsBody).anyMatch(first -> meshed(secondIsBody).anyMatch(second -> meet(first, second)));
    }

    private IntStream meshed(boolean bodies) {
        return bodies
                ? IntStream.range(0, bodyCount)
                : IntStream.range(bodyCount, meetings.length)
                        .filter(owner -> firstNodes[owner] < firstNodes[owner + 1] && valences[firstNodes[owner]] > 0);
    }

    int triangleOwner(int triangle) {
        return owners[triangles[3 * triangle]];
    }

    public double[] restPositions() {
        return restPositions;
    }

    /** The nodes that are in a triangle, sorted. */
    public int[] vertices() {
        return vertices;
    }

    /** Three nodes each, anticlockwise from outside, owner after owner. */
    public int[] triangles() {
        return triangles;
    }

    /** Two nodes each, the lower first, sorted. */
    public int[] edges() {
        return edges;
    }

    /** Three edges for each triangle: from each corner to the next. */
    int[] triangleEdges() {
        return triangleEdges;
    }

    /** The number of triangles at a node. */
    public int valence(int node) {
        return valences[node];
    }

    /** A quarter of each quadrilateral face at a node, and a third of each other triangle. */
    public double vertexArea(int node) {
        return vertexAreas[node];
    }

    /** A third of each triangle at an edge. */
    public double edgeArea(int edge) {
        return edgeAreas[edge];
    }
}
