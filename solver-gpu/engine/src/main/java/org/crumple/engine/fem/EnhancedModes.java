package org.crumple.engine.fem;

import java.util.List;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Parent;
import org.crumple.core.mesh.ParentPoint;

/** The fields that a {@link BendingHexahedra bending hexahedron} takes from its rest shape, at its eight points. */
final class EnhancedModes {
    static final List<ParentPoint> RULE = Parent.HEXAHEDRON8.rule();
    static final int POINTS = 8;

    /** The components of the metric at all the points. */
    static final int STRAINS = 6 * POINTS;

    static final int MODES = 9;

    /** The terms of a field that is linear in ξ, η and ζ. */
    static final int TERMS = 4;

    /** Each mode adds to the metric's component ij in proportion to the parent coordinate j; these are i and j. */
    private static final int[][] AXES = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 0}, {1, 2}, {2, 1}, {0, 2}, {2, 0}};

    private static final ParentPoint CENTRE = Parent.HEXAHEDRON8.point(8, 0, 0, 0);

    private EnhancedModes() {}

    /**
     * What each mode in turn adds to the metrics. It lies in the axes of the centre and is divided by the Jacobian, so
     * that a uniform stress does no work on it however the element is distorted.
     */
    static double[] strains(double[] rest) {
        double[] strains = new double[MODES * STRAINS];
        Vec3[] duals = new Vec3[3];
        for (int axis = 0; axis < 3; axis++) {
            duals[axis] = CENTRE.dual(rest, axis).unit();
        }
        double central = CENTRE.jacobian(rest);
        double[][] along = new double[3][3];
        for (int point = 0; point < POINTS; point++) {
            double scale = Parent.GAUSS * central / RULE.get(point).jacobian(rest);
            for (int k = 0; k < 9; k++) {
                along[k / 3][k % 3] = duals[k / 3].dot(RULE.get(point).tangent(rest, k % 3));
            }
            for (int mode = 0; mode < MODES; mode++) {
                double[] first = along[AXES[mode][0]];
                double[] second = along[AXES[mode][1]];
                double size = scale * Parent.cubeCoordinate(point, AXES[mode][1]);
                for (int k = 0; k < 6; k++) {
                    int[] pair = Metrics.AXES[k];
                    strains[mode * STRAINS + 6 * point + k] =
                            size * (first[pair[0]] * second[pair[1]] + first[pair[1]] * second[pair[0]]);
                }
            }
        }
        return strains;
    }

    /** 1, ξ, η and ζ in turn, made orthonormal under the points' volumes, which start at {@code first}. */
    static double[] linearFields(double[] volumes, int first) {
        double[] fields = new double[TERMS * POINTS];
        for (int term = 0; term < TERMS; term++) {
            for (int point = 0; point < POINTS; point++) {
                fields[term * POINTS + point] = term == 0 ? 1 : Parent.cubeCoordinate(point, term - 1);
            }
            for (int other = 0; other <= term; other++) {
                double overlap = 0;
                for (int point = 0; point < POINTS; point++) {
                    overlap += volumes[first + point] * fields[term * POINTS + point] * fields[other * POINTS + point];
                }
                for (int point = 0; point < POINTS; point++) {
                    double value = fields[term * POINTS + point];
                    fields[term * POINTS + point] = other < term
                            ? value - overlap * fields[other * POINTS + point]
                            : value / Math.sqrt(overlap);
                }
            }
        }
        return fields;
    }
}
