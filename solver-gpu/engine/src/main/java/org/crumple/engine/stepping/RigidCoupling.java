package org.crumple.engine.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crumple.engine.energy.Assembly;

/**
 * Adds the rigid bodies' freedoms to Newton's equations by a Schur complement, which leaves the sparse factor as it is.
 * Each freedom costs one more substitution.
 */
final class RigidCoupling {
    private final RigidBodies rigids;
    private final TangentSystem tangent;
    private final Assembly assembly;
    private final double[] forces;

    /** For each freedom: its unit move, with the free nodes following so that no force on them changes. */
    private final List<double[]> shapes = new ArrayList<>();

    private record Freedom(RigidFrame frame, Twist twist) {}

    RigidCoupling(RigidBodies rigids, TangentSystem tangent, Assembly assembly) {
        this.rigids = rigids;
        this.tangent = tangent;
        this.assembly = assembly;
        forces = new double[assembly.gradient().length];
    }

    /** Solves in place, with the assembly's Hessian, which the tangent system must have factorised. */
    void solve(double[] positions, double[] vector) {
        List<Freedom> freedoms = rigids.frames().stream()
                .flatMap(frame -> frame.freedoms().stream().map(twist -> new Freedom(frame, twist)))
                .toList();
        double[][] stiffness = new double[freedoms.size()][];
        double[] amounts = new double[freedoms.size()];
        for (int row = 0; row < amounts.length; row++) {
            stiffness[row] = condense(freedoms, row, positions);
            amounts[row] = Vectors.dot(shapes.get(row), vector);
        }
        SmallSystem.solve(stiffness, amounts);
        tangent.solve(vector);
        for (int row = 0; row < amounts.length; row++) {
            Vectors.combine(vector, amounts[row], shapes.get(row), vector);
        }
    }

    /** Finds one freedom's shape, and returns its stiffness against itself and those before it. */
    private double[] condense(List<Freedom> freedoms, int row, double[] positions) {
        if (shapes.size() == row) {
            shapes.add(new double[forces.length]);
        }
        Freedom freedom = freedoms.get(row);
        double[] shape = shapes.get(row);
        Arrays.fill(shape, 0);
        freedom.frame.spread(freedom.twist, positions, shape);
        Arrays.fill(forces, 0);
        assembly.multiplyAdd(shape, forces);
        Vectors.copy(forces, shape);
        tangent.solve(shape);
        Vectors.scale(shape, -1);
        freedom.frame.spread(freedom.twist, positions, shape);

        double[] stiffness = new double[row + 1];
        for (int column = 0; column <= row; column++) {
            Freedom other = freedoms.get(column);
            stiffness[column] = Vectors.dot(shapes.get(column), forces);
            if (other.frame.equals(freedom.frame) && other.twist.angular().length() > 0) {
                stiffness[column] += freedom.frame.turningStiffness(
                        freedom.twist.angular(), other.twist.angular(), positions, assembly.gradient());
            }
        }
        return stiffness;
    }
}
