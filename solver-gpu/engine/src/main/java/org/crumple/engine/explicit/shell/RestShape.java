package org.crumple.engine.explicit.shell;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A batch's shells at rest, as rows. */
final class RestShape {
    final List<RestShell> shells;

    /** Their count, rounded up to whole vectors. The spare lanes repeat the last shell, and never move. */
    final int width;

    final Moduli moduli;

    /** As in {@link Facet}; the second dual has no x. */
    final Planar dualA;

    final double[] dualBy;
    final double[] jacobian;
    final double[] volume;
    final double[] thickness;

    /** For each side of a triangle, the share of its shear that is really bending: 1 if thin, 0 if thick. */
    final double[][] bendingShare;

    RestShape(List<RestShell> shells, Moduli moduli) {
        this.shells = shells;
        this.moduli = moduli;
        width = Math.ceilDiv(shells.size(), Rows.LANES.length()) * Rows.LANES.length();
        dualA = new Planar(
                row(shell -> 1 / shell.a().length()), row(shell -> -shell.b().dot(shell.xAxis()) / shell.jacobian()));
        dualBy = row(shell -> shell.a().length() / shell.jacobian());
        jacobian = row(RestShell::jacobian);
        volume = row(RestShell::volume);
        thickness = row(RestShell::thickness);
        bendingShare = IntStream.range(0, triangles() ? 3 : 0)
                .mapToObj(side -> row(shell -> bendingShare(shell, side)))
                .toArray(double[][]::new);
    }

    private double bendingShare(RestShell shell, int side) {
        double length = shell.sides().get(side).length();
        return 1 - moduli.transverse(length * length, shell.thickness()) / moduli.transverse();
    }

    boolean triangles() {
        return shells.getFirst().triangle();
    }

    double[] row(ToDoubleFunction<RestShell> quantity) {
        return IntStream.range(0, width)
                .mapToDouble(lane -> quantity.applyAsDouble(shells.get(Math.min(lane, shells.size() - 1))))
                .toArray();
    }
}
