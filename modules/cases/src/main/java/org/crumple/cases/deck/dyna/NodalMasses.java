package org.crumple.cases.deck.dyna;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.RawMesh;

/** Each element's mass, shared equally among its corners, to find a rigid body's motion from that of its nodes. */
final class NodalMasses {
    private static final int[][] TETRAHEDRON = {{0, 1, 2, 3}};
    private static final int[][] PYRAMID = {{0, 1, 2, 4}, {0, 2, 3, 4}};
    private static final int[][] WEDGE = {{0, 1, 2, 3}, {1, 2, 3, 4}, {2, 3, 4, 5}};
    private static final int[][] HEXAHEDRON = {
        {0, 1, 2, 6}, {0, 2, 3, 6}, {0, 3, 7, 6}, {0, 7, 4, 6}, {0, 4, 5, 6}, {0, 5, 1, 6}
    };

    /** Added to the moments of inertia, as a share of their sum, so that nodes in a line have an inverse. */
    private static final double TRIFLE = 1e-9;

    private final double[] coordinates;
    private final double[] masses;

    NodalMasses(RawMesh mesh, ToDoubleFunction<CellBlock> density) {
        coordinates = mesh.coordinates();
        masses = new double[mesh.nodeCount()];
        for (CellBlock block : mesh.blocks()) {
            int corners = block.type().cornerCount();
            double share = density.applyAsDouble(block) / corners;
            for (int cell = 0; cell < block.size(); cell++) {
                double mass = share * volume(block, cell);
                for (int corner = 0; corner < corners; corner++) {
                    masses[block.node(cell, corner)] += mass;
                }
            }
        }
    }

    /** The motion about the centre of mass that has the same two momenta. Nodes that all lack mass count alike. */
    Launch rigidMotion(int[] nodes, IntFunction<Vec3> velocity) {
        double total = Arrays.stream(nodes).mapToDouble(node -> masses[node]).sum();
        IntToDoubleFunction share = node -> total > 0 ? masses[node] / total : 1.0 / nodes.length;
        Vec3 centre = Vec3.ZERO;
        Vec3 mean = Vec3.ZERO;
        for (int node : nodes) {
            centre = centre.plus(Vec3.at(coordinates, node).times(share.applyAsDouble(node)));
            mean = mean.plus(velocity.apply(node).times(share.applyAsDouble(node)));
        }
        Vec3 momentum = Vec3.ZERO;
        Vec3[] inertia = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
        for (int node : nodes) {
            Vec3 arm = Vec3.at(coordinates, node).minus(centre);
            double mass = share.applyAsDouble(node);
            momentum = momentum.plus(arm.cross(velocity.apply(node).minus(mean)).times(mass));
            for (int axis = 0; axis < 3; axis++) {
                Vec3 row = Directions.GLOBAL
                        .get(axis)
                        .times((1 + TRIFLE) * arm.dot(arm))
                        .minus(arm.times(arm.component(axis)));
                inertia[axis] = inertia[axis].plus(row.times(mass));
            }
        }
        List<Vec3> adjugate =
                List.of(inertia[1].cross(inertia[2]), inertia[2].cross(inertia[0]), inertia[0].cross(inertia[1]));
        double determinant = inertia[0].dot(adjugate.getFirst());
        return new Launch(
                mean,
                determinant > 0 ? Directions.global(momentum, adjugate).times(1 / determinant) : Vec3.ZERO,
                centre);
    }

    private double volume(CellBlock block, int cell) {
        IntFunction<Vec3> point = corner -> Vec3.at(coordinates, block.node(cell, corner));
        int corners = block.type().cornerCount();
        if (block.type().dimension() < 3) {
            return block.thickness().length == 0
                    ? 0
                    : block.thickness()[cell]
                            / 2
                            * point.apply(2)
                                    .minus(point.apply(0))
                                    .cross(point.apply(corners - 1).minus(point.apply(1)))
                                    .length();
        }
        int[][] tetrahedra = switch (corners) {
            case 4 -> TETRAHEDRON;
            case 5 -> PYRAMID;
            case 6 -> WEDGE;
            default -> HEXAHEDRON;
        };
        double volume = 0;
        for (int[] local : tetrahedra) {
            Vec3 apex = point.apply(local[0]);
            volume += point.apply(local[1])
                    .minus(apex)
                    .cross(point.apply(local[2]).minus(apex))
                    .dot(point.apply(local[3]).minus(apex));
        }
        return Math.abs(volume) / 6;
    }
}
