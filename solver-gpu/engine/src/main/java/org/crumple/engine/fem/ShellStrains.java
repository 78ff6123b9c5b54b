package org.crumple.engine.fem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.mesh.Parent;
import org.crumple.core.mesh.ParentPoint;

/**
 * The assumed strains of the solid-shell, and its integration rule: four Gauss columns of five Simpson points, which
 * give the exact plastic moment.
 *
 * <p>Each column has nine measures. Six are the mid-surface metric 11, 22, 12 and its rate along ζ. The transverse
 * shears 23 and 13 come from the middles of the edges (Dvorkin and Bathe 1984), and the thickness metric 33 from the
 * corners (Betsch and Stein 1995).
 */
final class ShellStrains {
    static final int COLUMNS = 4;
    static final int LEVELS = 5;
    static final int PER_COLUMN = 9;

    /** ζ of each level. */
    static final double[] HEIGHTS = {-1, -0.5, 0, 0.5, 1};

    /** The in-plane components of the metric. */
    private static final int[] IN_PLANE = {0, 1, 3};

    private static final double[] SIMPSON = {1.0 / 6, 4.0 / 6, 2.0 / 6, 4.0 / 6, 1.0 / 6};

    static final StrainTable TABLE = table();

    /** The points, column after column. */
    static final List<ParentPoint> RULE = IntStream.range(0, COLUMNS * LEVELS)
            .mapToObj(k -> point(k / LEVELS, k % LEVELS))
            .toList();

    private ShellStrains() {}

    private static ParentPoint point(int column, int level) {
        return Parent.HEXAHEDRON8.point(SIMPSON[level], along(column, 0), along(column, 1), HEIGHTS[level]);
    }

    private static double along(int column, int parentAxis) {
        return Parent.cubeCoordinate(column, parentAxis) * Parent.GAUSS;
    }

    private static StrainTable table() {
        List<StrainTable.Form> forms = new ArrayList<>();
        for (int column = 0; column < COLUMNS; column++) {
            double xi = along(column, 0);
            double eta = along(column, 1);
            // The value and the rate at ζ = 0, from the values at ζ = −1, 0 and 1.
            for (double[] factors : new double[][] {{0, 1, 0}, {-0.5, 0, 0.5}}) {
                for (int component : IN_PLANE) {
                    StrainTable.Form form = new StrainTable.Form(8);
                    for (int zeta = -1; zeta <= 1; zeta++) {
                        sample(form, factors[zeta + 1], component, xi, eta, zeta);
                    }
                    forms.add(form);
                }
            }
            StrainTable.Form shear23 = new StrainTable.Form(8);
            StrainTable.Form shear13 = new StrainTable.Form(8);
            StrainTable.Form thickness = new StrainTable.Form(8);
            for (int side = -1; side <= 1; side += 2) {
                sample(shear23, (1 + side * xi) / 2, 4, side, 0, 0);
                sample(shear13, (1 + side * eta) / 2, 5, 0, side, 0);
                sample(thickness, (1 + side * xi) * (1 - eta) / 4, 2, side, -1, 0);
                sample(thickness, (1 + side * xi) * (1 + eta) / 4, 2, side, 1, 0);
            }
            forms.addAll(List.of(shear23, shear13, thickness));
        }
        return new StrainTable(forms);
    }

    private static void sample(
            StrainTable.Form form, double factor, int component, double xi, double eta, double zeta) {
        double[][] slopes = Parent.HEXAHEDRON8.derivatives(xi, eta, zeta);
        form.addDot(factor, slopes[Metrics.AXES[component][0]], slopes[Metrics.AXES[component][1]]);
    }
}
