package org.crumple.engine.explicit.shell;

import static org.crumple.engine.explicit.shell.LinearShells.FREEDOMS;

import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.material.law.Hencky;

/** Linear problems with known answers, the curved ones from MacNeal and Harder (1985). Each gives ours over the answer. */
final class StandardShells {
    private StandardShells() {}

    /** A quarter of the roof under its weight: the sag at the middle of its free edge. */
    static double scordelisLo(ElementType type, int cells) {
        double arc = Math.toRadians(40);
        Mesh mesh = Sheet.grid(
                type, cells, cells, 0.25, (u, v) -> new Vec3(Math.sin(arc * u), v, Math.cos(arc * u)).times(25));
        double[] vector = weight(mesh, 90);
        int row = cells + 1;
        LinearShells.solve(
                mesh,
                Hencky.of(4.32e8, 0),
                (node, freedom) -> (node % row == 0 && mirrored(0, freedom))
                        || (node < row && mirrored(1, freedom))
                        || (node / row == cells && (freedom == 0 || freedom == 2)),
                vector);
        return vector[FREEDOMS * cells + 2] / 0.3024;
    }

    /** A quarter of a hemisphere with an 18° hole, pulled and pushed at its equator. */
    static double pinchedHemisphere(ElementType type, int cells) {
        Mesh mesh = Sheet.grid(type, cells, cells, 0.04, (u, v) -> {
            double longitude = Math.PI / 2 * u;
            double latitude = Math.toRadians(72) * v;
            return new Vec3(
                            Math.cos(longitude) * Math.cos(latitude),
                            Math.sin(longitude) * Math.cos(latitude),
                            Math.sin(latitude))
                    .times(10);
        });
        double[] vector = new double[FREEDOMS * mesh.nodeCount()];
        vector[0] = 1;
        vector[FREEDOMS * cells + 1] = -1;
        int row = cells + 1;
        LinearShells.solve(
                mesh,
                Hencky.of(6.825e7, 0.3),
                (node, freedom) -> (node % row == 0 && mirrored(1, freedom))
                        || (node % row == cells && mirrored(0, freedom))
                        || (node == cells / 2 && freedom == 2),
                vector);
        return vector[0] / 0.094;
    }

    /** A cantilever twisted by 90°, loaded at its tip along the width or across it. */
    static double twistedBeam(ElementType type, int across, boolean alongWidth) {
        Mesh mesh = Sheet.grid(
                type,
                across,
                6 * across,
                0.32,
                (u, v) -> new Vec3(
                        12 * v,
                        1.1 * (u - 0.5) * Math.cos(Math.PI / 2 * v),
                        1.1 * (u - 0.5) * Math.sin(Math.PI / 2 * v)));
        return tipDeflection(mesh, Hencky.of(29e6, 0.22), across, alongWidth ? 2 : 1)
                / (alongWidth ? 5.424e-3 : 1.754e-3);
    }

    /** A strip of length 6 and width 1, loaded across its plane: Timoshenko's beam. */
    static double cantilever(ElementType type, int along, double thickness) {
        Mesh mesh = Sheet.grid(type, 1, along, thickness, (u, v) -> new Vec3(6 * v, u, 0));
        return tipDeflection(mesh, Hencky.of(1, 0), 1, 2) / (4 * Math.pow(6 / thickness, 3) + 2.4 * 6 / thickness);
    }

    /** A quarter of a clamped square plate under pressure, which sags by 0.001265 q a⁴/D if it is thin. */
    static double clampedPlate(ElementType type, int cells, double thickness) {
        Mesh mesh = Sheet.grid(type, cells, cells, thickness, (u, v) -> new Vec3(u / 2, v / 2, 0));
        double[] vector = weight(mesh, 1);
        int row = cells + 1;
        LinearShells.solve(
                mesh,
                Hencky.of(12 * (1 - 0.3 * 0.3), 0.3),
                (node, freedom) -> (node % row == 0 && mirrored(0, freedom))
                        || (node < row && mirrored(1, freedom))
                        || node % row == cells
                        || node / row == cells,
                vector);
        return vector[2] * Math.pow(thickness, 3) / 0.001265;
    }

    private static double tipDeflection(Mesh mesh, Hencky law, int across, int axis) {
        double[] loads = new double[FREEDOMS * mesh.nodeCount()];
        for (int k = 0; k <= across; k++) {
            loads[FREEDOMS * (mesh.nodeCount() - 1 - k) + axis] = (k % across == 0 ? 0.5 : 1) / across;
        }
        double[] vector = loads.clone();
        LinearShells.solve(mesh, law, (node, _) -> node <= across, vector);
        return IntStream.range(0, loads.length)
                .mapToDouble(k -> loads[k] * vector[k])
                .sum();
    }

    /** Whether a plane of symmetry across an axis holds a freedom. */
    private static boolean mirrored(int axis, int freedom) {
        return freedom < 3 ? freedom == axis : freedom - 3 != axis;
    }

    private static double[] weight(Mesh mesh, double perArea) {
        ElementBlock block = mesh.blocks().getFirst();
        int cornerCount = block.type().nodeCount();
        double[] loads = new double[FREEDOMS * mesh.nodeCount()];
        for (int k = 0; k < block.nodes().length; k++) {
            loads[FREEDOMS * block.nodes()[k] + 2] += perArea
                    * block.areaVector(mesh.coordinates(), k / cornerCount).length()
                    / cornerCount;
        }
        return loads;
    }
}
