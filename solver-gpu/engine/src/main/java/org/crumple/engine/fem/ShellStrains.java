package org.crumple.engine.fem;

import java.util.ArrayList;
import java.util.List;

/**
 * The assumed strains of the solid-shell, and its integration rule: four Gauss columns of five Simpson points, which
 * give the exact plastic moment.
 *
 * <p>Each column has twelve measures. The first nine are the in-plane metric 11, 22, 12 by powers of ζ. The transverse
 * shears 23 and 13 come from the middles of the edges (Dvorkin and Bathe 1984), and the thickness metric 33 from the
 * corners (Betsch and Stein 1995).
 */
final class ShellStrains {
    static final int COLUMNS = 4;
    static final int LEVELS = 5;
    static final int PER_COLUMN = 12;

    /** ζ of each level. */
    static final double[] HEIGHTS = {-1, -0.5, 0, 0.5, 1};

    /** The metric component that each measure feeds. */
    static final int[] COMPONENT = {0, 1, 3, 0, 1, 3, 0, 1, 3, 4, 5, 2};

    private static final double[] SIMPSON = {1.0 / 6, 4.0 / 6, 2.0 / 6, 4.0 / 6, 1.0 / 6};

    static final StrainTable TABLE = table();

    private ShellStrains() {}

    static Interpolation.Point point(int column, int level) {
        return new Interpolation.Point(
                SIMPSON[level],
                Interpolation.hexahedronDerivatives(along(column, 0), along(column, 1), HEIGHTS[level]));
    }

    /** Writes the metric at one point, before the thickness strain is enhanced. */
    static void metric(double[] strains, int column, int level, double[] metric, int at) {
        int first = column * PER_COLUMN;
        double zeta = HEIGHTS[level];
        metric[at] = strains[first] + zeta * (strains[first + 3] + zeta * strains[first + 6]);
        metric[at + 1] = strains[first + 1] + zeta * (strains[first + 4] + zeta * strains[first + 7]);
        metric[at + 3] = strains[first + 2] + zeta * (strains[first + 5] + zeta * strains[first + 8]);
        metric[at + 4] = strains[first + 9];
        metric[at + 5] = strains[first + 10];
        metric[at + 2] = strains[first + 11];
    }

    private static double along(int column, int parentAxis) {
        return Interpolation.cornerSign(column, parentAxis) * Interpolation.GAUSS;
    }

    private static StrainTable table() {
        List<StrainTable.Form> forms = new ArrayList<>();
        for (int column = 0; column < COLUMNS; column++) {
            double xi = along(column, 0);
            double eta = along(column, 1);
            // A quadratic in ζ, from its values at ζ = −1, 0 and 1.
            for (double[] factors : new double[][] {{0, 1, 0}, {-0.5, 0, 0.5}, {0.5, -1, 0.5}}) {
                for (int measure = 0; measure < 3; measure++) {
                    StrainTable.Form form = new StrainTable.Form(8);
                    for (int zeta = -1; zeta <= 1; zeta++) {
                        sample(form, factors[zeta + 1], COMPONENT[measure], xi, eta, zeta);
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
        double[][] slopes = Interpolation.hexahedronDerivatives(xi, eta, zeta);
        form.addDot(factor, slopes[Metrics.AXES[component][0]], slopes[Metrics.AXES[component][1]]);
    }
}
