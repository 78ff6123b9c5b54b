package org.crumple.core.mesh;

import java.util.ArrayList;
import java.util.List;

/**
 * The shape functions and integration rules of the parent elements. Along a triangle or a tetrahedron the coordinates
 * run from 0 to 1, and otherwise from −1 to 1. A face ignores ζ.
 */
public enum Parent {
    TRIANGLE3(3, 3),
    TRIANGLE6(3, 6),
    QUADRILATERAL4(4, 4),
    QUADRILATERAL8(4, 8),
    TETRAHEDRON4(4, 4),
    TETRAHEDRON10(4, 10),
    /** A hexahedron whose top has shrunk to a point. */
    PYRAMID5(5, 5),
    WEDGE6(6, 6),
    HEXAHEDRON8(8, 8),
    HEXAHEDRON20(8, 20);

    /** Where the two Gauss points lie on −1 to 1. */
    public static final double GAUSS = 1 / Math.sqrt(3);

    /** ξ, η and ζ of a hexahedron's nodes: the corners, then the middles of the bottom, top and upright edges. */
    private static final int[][] CUBE = {
        {-1, -1, -1}, {1, -1, -1}, {1, 1, -1}, {-1, 1, -1}, {-1, -1, 1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, 1},
        {0, -1, -1}, {1, 0, -1}, {0, 1, -1}, {-1, 0, -1}, {0, -1, 1}, {1, 0, 1}, {0, 1, 1}, {-1, 0, 1},
        {-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}
    };

    /** The edges of a tetrahedron; the first three are those of a triangle. */
    private static final int[][] EDGES = {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}};

    private final int cornerCount;
    private final int nodeCount;

    Parent(int cornerCount, int nodeCount) {
        this.cornerCount = cornerCount;
        this.nodeCount = nodeCount;
    }

    public static Parent ofFace(int nodeCount) {
        return switch (nodeCount) {
            case 3 -> TRIANGLE3;
            case 4 -> QUADRILATERAL4;
            case 6 -> TRIANGLE6;
            case 8 -> QUADRILATERAL8;
            default -> throw new IllegalArgumentException("No face has " + nodeCount + " nodes.");
        };
    }

    public static Parent ofSolid(int nodeCount) {
        return switch (nodeCount) {
            case 4 -> TETRAHEDRON4;
            case 5 -> PYRAMID5;
            case 6 -> WEDGE6;
            case 8 -> HEXAHEDRON8;
            case 10 -> TETRAHEDRON10;
            case 20 -> HEXAHEDRON20;
            default -> throw new IllegalArgumentException("No solid has " + nodeCount + " nodes.");
        };
    }

    /** One coordinate of a hexahedron's node: −1, 0 or 1. */
    public static int cubeCoordinate(int node, int parentAxis) {
        return CUBE[node][parentAxis];
    }

    public int nodeCount() {
        return nodeCount;
    }

    public int cornerCount() {
        return cornerCount;
    }

    public boolean isQuadratic() {
        return nodeCount > cornerCount;
    }

    /** Of a face: the local node at a place round its rim, where corners and mid-edge nodes take turns. */
    public int roundRim(int place) {
        return isQuadratic() ? place / 2 + cornerCount * (place % 2) : place;
    }

    /**
     * A node's share of the mass of an undistorted solid. Quadratic ones follow the diagonal of the mass matrix (Hinton,
     * Rock and Zienkiewicz), since the sums of its rows are negative at the corners.
     */
    public double massShare(int node) {
        return switch (this) {
            case TETRAHEDRON10 -> node < 4 ? 1.0 / 36 : 4.0 / 27;
            case HEXAHEDRON20 -> node < 8 ? 7.0 / 248 : 16.0 / 248;
            case PYRAMID5 -> node < 4 ? 3.0 / 16 : 1.0 / 4;
            default -> 1.0 / nodeCount;
        };
    }

    /** Each node's shape function. */
    public double[] values(double xi, double eta, double zeta) {
        double[] values = new double[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            values[node] = switch (this) {
                case TRIANGLE3, TRIANGLE6 -> onSimplex(node, 1 - xi - eta, xi, eta);
                case TETRAHEDRON4, TETRAHEDRON10 -> onSimplex(node, 1 - xi - eta - zeta, xi, eta, zeta);
                case QUADRILATERAL4, QUADRILATERAL8 -> onCube(node < 4 ? node : node + 4, xi, eta, -1);
                case HEXAHEDRON8, HEXAHEDRON20 -> onCube(node, xi, eta, zeta);
                case PYRAMID5 -> node < 4 ? onCube(node, xi, eta, zeta) : (1 + zeta) / 2;
                case WEDGE6 -> onSimplex(node % 3, 1 - xi - eta, xi, eta) * (node < 3 ? 1 - zeta : 1 + zeta) / 2;
            };
        }
        return values;
    }

    private double onSimplex(int node, double... barycentric) {
        if (node >= cornerCount) {
            int[] ends = EDGES[node - cornerCount];
            return 4 * barycentric[ends[0]] * barycentric[ends[1]];
        }
        return barycentric[node] * (isQuadratic() ? 2 * barycentric[node] - 1 : 1);
    }

    private double onCube(int node, double... at) {
        double product = 1;
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            int side = CUBE[node][axis];
            product *= side == 0 ? 1 - at[axis] * at[axis] : (1 + side * at[axis]) / 2;
            sum += side * at[axis];
        }
        return isQuadratic() && node < 8 ? product * (sum - 2) : product;
    }

    /** Their derivatives along each parent axis. None is more than quadratic along one, so central differences are exact. */
    public double[][] derivatives(double xi, double eta, double zeta) {
        double[][] derivatives = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            double[] half = new double[3];
            half[axis] = 0.5;
            derivatives[axis] = values(xi + half[0], eta + half[1], zeta + half[2]);
            double[] behind = values(xi - half[0], eta - half[1], zeta - half[2]);
            for (int node = 0; node < nodeCount; node++) {
                derivatives[axis][node] -= behind[node];
            }
        }
        return derivatives;
    }

    public ParentPoint point(double weight, double xi, double eta, double zeta) {
        return new ParentPoint(weight, values(xi, eta, zeta), derivatives(xi, eta, zeta));
    }

    /** The points at which a solid's stress, or the pressure on a face, is summed. Each lies by the node of its number. */
    public List<ParentPoint> rule() {
        List<ParentPoint> points = new ArrayList<>();
        switch (this) {
            case TRIANGLE3, TRIANGLE6 -> {
                // At the middles of the edges instead, which leaves no load at the corners of a quadratic face.
                points.add(point(1.0 / 6, 0.5, 0, 0));
                points.add(point(1.0 / 6, 0.5, 0.5, 0));
                points.add(point(1.0 / 6, 0, 0.5, 0));
            }
            case QUADRILATERAL8 -> addThreePointProduct(2, points);
            case TETRAHEDRON4 -> points.add(point(1.0 / 6, 0.25, 0.25, 0.25));
            case TETRAHEDRON10 -> addTowardsCorners(1.0 / 24, (5 - Math.sqrt(5)) / 20, points);
            case WEDGE6 -> {
                for (int node = 0; node < 6; node++) {
                    double xi = node % 3 == 1 ? 2.0 / 3 : 1.0 / 6;
                    double eta = node % 3 == 2 ? 2.0 / 3 : 1.0 / 6;
                    points.add(point(1.0 / 6, xi, eta, node < 3 ? -GAUSS : GAUSS));
                }
            }
            case QUADRILATERAL4, PYRAMID5, HEXAHEDRON8, HEXAHEDRON20 -> {
                for (int node = 0; node < (this == QUADRILATERAL4 ? 4 : 8); node++) {
                    points.add(point(1, CUBE[node][0] * GAUSS, CUBE[node][1] * GAUSS, CUBE[node][2] * GAUSS));
                }
            }
        }
        return List.copyOf(points);
    }

    /** Points that give a solid's volume exactly, however its edges curve. A weight may be negative. */
    public List<ParentPoint> volumeRule() {
        if (!isQuadratic()) {
            return rule();
        }
        List<ParentPoint> points = new ArrayList<>();
        if (this == TETRAHEDRON10) {
            points.add(point(-2.0 / 15, 0.25, 0.25, 0.25));
            addTowardsCorners(3.0 / 40, 1.0 / 6, points);
        } else {
            addThreePointProduct(3, points);
        }
        return List.copyOf(points);
    }

    /** Four points of a tetrahedron, each with the same barycentric coordinate for its three far corners. */
    private void addTowardsCorners(double weight, double far, List<ParentPoint> points) {
        for (int nearest = 0; nearest < 4; nearest++) {
            double[] barycentric = {far, far, far, far};
            barycentric[nearest] = 1 - 3 * far;
            points.add(point(weight, barycentric[1], barycentric[2], barycentric[3]));
        }
    }

    private void addThreePointProduct(int dimension, List<ParentPoint> points) {
        for (int index = 0; index < (dimension == 2 ? 9 : 27); index++) {
            double[] at = new double[3];
            double weight = 1;
            for (int axis = 0, digits = index; axis < dimension; axis++, digits /= 3) {
                at[axis] = (digits % 3 - 1) * Math.sqrt(0.6);
                weight *= digits % 3 == 1 ? 8.0 / 9 : 5.0 / 9;
            }
            points.add(point(weight, at[0], at[1], at[2]));
        }
    }
}
