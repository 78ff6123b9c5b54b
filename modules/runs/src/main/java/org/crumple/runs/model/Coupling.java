package org.crumple.runs.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.cases.model.Fittings;
import org.crumple.core.math.SymmetricEigen;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.fem.FaceAreas;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.RigidBody;

/**
 * A point that spreads a force F and a moment over some nodes as f = w (F + T⁻¹M × r). Here w is a node's share of the
 * area, r its arm from their centroid, M the moment about that and T = Σ w (r² − r rᵀ). By virtual work, the point moves as
 * the rigid motion that fits the nodes best. The arms are those at the start.
 */
final class Coupling {
    /** Nodes in a line take no moment about it: an axis with less than this share of T's trace has none. */
    private static final double NEGLIGIBLE = 1e-9;

    final NodeGroup group;
    private final Mesh mesh;
    private final Vec3 point;
    private final double[] weights;
    private final Vec3 centroid;
    private final SymmetricEigen inertia = new SymmetricEigen();

    private Coupling(Assembly assembly, Fittings.Joint.Coupling given) {
        NodeSet set = assembly.set(given.set());
        group = Groups.of(assembly, set);
        mesh = assembly.part(set.part());
        point = given.point();
        weights = FaceAreas.shares(mesh, set.nodes());
        centroid = Totals.sum(IntStream.of(set.nodes()), node -> mesh.node(node).times(weights[node]));
        double[] second = new double[9];
        for (int node : set.nodes()) {
            Vec3 arm = mesh.node(node).minus(centroid);
            IntStream.range(0, 3)
                    .forEach(
                            row -> arm.times(weights[node] * arm.component(row)).addTo(second, row));
        }
        inertia.decompose(
                second[4] + second[8],
                second[0] + second[8],
                second[0] + second[4],
                -second[1],
                -second[5],
                -second[2]);
    }

    /** By name. */
    static Map<String, Coupling> all(Assembly assembly) {
        Map<String, Coupling> all = new LinkedHashMap<>();
        assembly.setup().fittings().joints().forEach((name, joint) -> {
            if (joint instanceof Fittings.Joint.Coupling given) {
                all.put(name, new Coupling(assembly, given));
            }
        });
        return all;
    }

    Vec3 point() {
        return point;
    }

    /** The root mean square of the arms. */
    double radius() {
        return Math.sqrt(Math.abs(DoubleStream.of(inertia.values).sum()) / 2);
    }

    /** The force on each node, as x, y and z in turn, for a force and a moment at the point. */
    double[] spread(Vec3 force, Vec3 moment) {
        Vec3 whole = moment.plus(point.minus(centroid).cross(force));
        Vec3 twist = Totals.sum(
                IntStream.range(0, 3).filter(axis -> inertia.values[axis] > 2 * NEGLIGIBLE * radius() * radius()),
                axis -> Vec3.at(inertia.vectors, axis)
                        .times(Vec3.at(inertia.vectors, axis).dot(whole) / inertia.values[axis]));
        double[] forces = new double[3 * group.nodes().length];
        for (int k = 0; k < group.nodes().length; k++) {
            int node = group.nodes()[k];
            force.plus(twist.cross(mesh.node(node).minus(centroid)))
                    .times(weights[node])
                    .store(forces, k);
        }
        return forces;
    }

    /** The point's displacement, or its turn in radians, for those of the nodes. */
    Vec3 movement(boolean turn, IntFunction<Vec3> displacement) {
        return Totals.sum(IntStream.range(0, 3), axis -> {
            Vec3 unit = RigidBody.FREE.get(axis);
            double[] forces = turn ? spread(Vec3.ZERO, unit) : spread(unit, Vec3.ZERO);
            return unit.times(IntStream.range(0, group.nodes().length)
                    .mapToDouble(k -> Vec3.at(forces, k).dot(displacement.apply(group.nodes()[k])))
                    .sum());
        });
    }
}
