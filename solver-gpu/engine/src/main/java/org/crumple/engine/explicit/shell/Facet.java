package org.crumple.engine.explicit.shell;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.crumple.engine.explicit.shell.Rows.LANES;

import jdk.incubator.vector.DoubleVector;

/**
 * The planes of a batch's shells, each spanned by two tangents a and b. Its axes turn with the rotation in the polar
 * decomposition of the deformation, so they do not depend on which corner comes first.
 */
final class Facet {
    /** The tangents, in the facet's axes. */
    final Planar a = new Planar();

    final Planar b = new Planar();

    /** The gradients of the coordinates that run along a and b. */
    final Planar dualA = new Planar();

    final Planar dualB = new Planar();

    /** |a × b|. */
    final double[] jacobian = Rows.row();

    final double[] inverseJacobian = Rows.row();

    private final double[] metricAa = Rows.row();
    private final double[] metricAb = Rows.row();
    private final double[] metricBb = Rows.row();
    private final Spatial xAxis = new Spatial();
    private final Spatial yAxis = new Spatial();
    private final Spatial normal = new Spatial();
    private final Spatial minusX = new Spatial();

    /** Matrices for {@link Rows#transform}, between global axes and the facet's. */
    final double[][] toLocal = byRows(xAxis, yAxis, normal);

    final double[][] toGlobal = byColumns(xAxis, yAxis, normal);

    /** Likewise between a rotation θ and the tilt θ × n that it gives the normal, whose z is the drilling part θ·n. */
    final double[][] toTilt = byRows(yAxis, minusX, normal);

    final double[][] fromTilt = byColumns(yAxis, minusX, normal);

    private final Rows rows;

    Facet(Rows rows) {
        this.rows = rows;
    }

    private static double[][] byRows(Spatial u, Spatial v, Spatial w) {
        return new double[][] {u.x, u.y, u.z, v.x, v.y, v.z, w.x, w.y, w.z};
    }

    private static double[][] byColumns(Spatial u, Spatial v, Spatial w) {
        return new double[][] {u.x, v.x, w.x, u.y, v.y, w.y, u.z, v.z, w.z};
    }

    /** Takes the tangents in global axes. */
    void place(Spatial tangentA, Spatial tangentB, RestShape rest) {
        findNormal(tangentA, tangentB);
        findTangents(rest);
        findDuals();
        for (int axis = 0; axis < 3; axis++) {
            findAxes(tangentA.component(axis), tangentB.component(axis), axis);
        }
    }

    /** Finds the tangents' metric too. */
    private void findNormal(Spatial u, Spatial v) {
        for (int lane = 0; lane < rows.width; lane += LANES.length()) {
            DoubleVector ux = fromArray(LANES, u.x, lane);
            DoubleVector uy = fromArray(LANES, u.y, lane);
            DoubleVector uz = fromArray(LANES, u.z, lane);
            DoubleVector vx = fromArray(LANES, v.x, lane);
            DoubleVector vy = fromArray(LANES, v.y, lane);
            DoubleVector vz = fromArray(LANES, v.z, lane);
            ux.mul(ux).add(uy.mul(uy)).add(uz.mul(uz)).intoArray(metricAa, lane);
            ux.mul(vx).add(uy.mul(vy)).add(uz.mul(vz)).intoArray(metricAb, lane);
            vx.mul(vx).add(vy.mul(vy)).add(vz.mul(vz)).intoArray(metricBb, lane);
            DoubleVector x = uy.mul(vz).sub(uz.mul(vy));
            DoubleVector y = uz.mul(vx).sub(ux.mul(vz));
            DoubleVector z = ux.mul(vy).sub(uy.mul(vx));
            DoubleVector length = x.mul(x).add(y.mul(y)).add(z.mul(z)).sqrt();
            DoubleVector inverse = DoubleVector.broadcast(LANES, 1.0).div(length);
            length.intoArray(jacobian, lane);
            inverse.intoArray(inverseJacobian, lane);
            x.mul(inverse).intoArray(normal.x, lane);
            y.mul(inverse).intoArray(normal.y, lane);
            z.mul(inverse).intoArray(normal.z, lane);
        }
    }

    /**
     * With A and B the tangents at rest, the stretch of a plane is U = (C + J I)/√(tr C + 2J). So U A is parallel to
     * (a·a) A* + (a·b) B* + J A, where a star marks the dual, and likewise U B.
     */
    private void findTangents(RestShape rest) {
        for (int lane = 0; lane < rows.width; lane += LANES.length()) {
            DoubleVector aa = fromArray(LANES, metricAa, lane);
            DoubleVector ab = fromArray(LANES, metricAb, lane);
            DoubleVector bb = fromArray(LANES, metricBb, lane);
            // At rest the x axis lies along A, so B* has no x, and J A = |a × b| (B*y, 0), J B = |a × b| (−A*y, A*x).
            DoubleVector dualAx = fromArray(LANES, rest.dualA.x, lane);
            DoubleVector dualAy = fromArray(LANES, rest.dualA.y, lane);
            DoubleVector dualBy = fromArray(LANES, rest.dualBy, lane);
            DoubleVector area = fromArray(LANES, jacobian, lane);
            DoubleVector ax = aa.mul(dualAx).add(area.mul(dualBy));
            DoubleVector ay = aa.mul(dualAy).add(ab.mul(dualBy));
            DoubleVector scale = aa.div(ax.mul(ax).add(ay.mul(ay))).sqrt();
            ax.mul(scale).intoArray(a.x, lane);
            ay.mul(scale).intoArray(a.y, lane);
            ab.mul(dualAx).sub(area.mul(dualAy)).mul(scale).intoArray(b.x, lane);
            ab.mul(dualAy).add(bb.mul(dualBy)).add(area.mul(dualAx)).mul(scale).intoArray(b.y, lane);
        }
    }

    private void findDuals() {
        for (int lane = 0; lane < rows.width; lane += LANES.length()) {
            DoubleVector inverse = fromArray(LANES, inverseJacobian, lane);
            DoubleVector negated = inverse.neg();
            fromArray(LANES, b.y, lane).mul(inverse).intoArray(dualA.x, lane);
            fromArray(LANES, b.x, lane).mul(negated).intoArray(dualA.y, lane);
            fromArray(LANES, a.y, lane).mul(negated).intoArray(dualB.x, lane);
            fromArray(LANES, a.x, lane).mul(inverse).intoArray(dualB.y, lane);
        }
    }

    /** One global component of the axes, which are the derivatives of position along them. */
    private void findAxes(double[] tangentA, double[] tangentB, int axis) {
        double[] x = xAxis.component(axis);
        double[] y = yAxis.component(axis);
        double[] negated = minusX.component(axis);
        for (int lane = 0; lane < rows.width; lane += LANES.length()) {
            DoubleVector alongA = fromArray(LANES, tangentA, lane);
            DoubleVector alongB = fromArray(LANES, tangentB, lane);
            DoubleVector alongX =
                    alongA.mul(fromArray(LANES, dualA.x, lane)).add(alongB.mul(fromArray(LANES, dualB.x, lane)));
            alongX.intoArray(x, lane);
            alongX.neg().intoArray(negated, lane);
            alongA.mul(fromArray(LANES, dualA.y, lane))
                    .add(alongB.mul(fromArray(LANES, dualB.y, lane)))
                    .intoArray(y, lane);
        }
    }

    /** The gradient of a field of vectors, from its derivatives along a and b. */
    void gradient(Planar alongA, Planar alongB, Tensor out) {
        for (int lane = 0; lane < rows.width; lane += LANES.length()) {
            DoubleVector ax = fromArray(LANES, dualA.x, lane);
            DoubleVector ay = fromArray(LANES, dualA.y, lane);
            DoubleVector bx = fromArray(LANES, dualB.x, lane);
            DoubleVector by = fromArray(LANES, dualB.y, lane);
            DoubleVector xAlongA = fromArray(LANES, alongA.x, lane);
            DoubleVector xAlongB = fromArray(LANES, alongB.x, lane);
            DoubleVector yAlongA = fromArray(LANES, alongA.y, lane);
            DoubleVector yAlongB = fromArray(LANES, alongB.y, lane);
            DoubleVector xx = xAlongA.mul(ax).add(xAlongB.mul(bx));
            DoubleVector xy = xAlongA.mul(ay).add(xAlongB.mul(by));
            DoubleVector yx = yAlongA.mul(ax).add(yAlongB.mul(bx));
            DoubleVector yy = yAlongA.mul(ay).add(yAlongB.mul(by));
            xx.add(yy).intoArray(out.areal, lane);
            xx.sub(yy).intoArray(out.difference, lane);
            yx.add(xy).intoArray(out.shear, lane);
            yx.sub(xy).intoArray(out.curl, lane);
        }
    }

    /** The transpose of {@link #gradient}: the forces through which a stress works on the derivatives along a and b. */
    void traction(Tensor stress, Planar onA, Planar onB) {
        for (int lane = 0; lane < rows.width; lane += LANES.length()) {
            DoubleVector areal = fromArray(LANES, stress.areal, lane);
            DoubleVector difference = fromArray(LANES, stress.difference, lane);
            DoubleVector shear = fromArray(LANES, stress.shear, lane);
            DoubleVector curl = fromArray(LANES, stress.curl, lane);
            DoubleVector xx = areal.add(difference);
            DoubleVector yy = areal.sub(difference);
            DoubleVector xy = shear.sub(curl);
            DoubleVector yx = shear.add(curl);
            DoubleVector ax = fromArray(LANES, dualA.x, lane);
            DoubleVector ay = fromArray(LANES, dualA.y, lane);
            DoubleVector bx = fromArray(LANES, dualB.x, lane);
            DoubleVector by = fromArray(LANES, dualB.y, lane);
            xx.mul(ax).add(xy.mul(ay)).intoArray(onA.x, lane);
            yx.mul(ax).add(yy.mul(ay)).intoArray(onA.y, lane);
            xx.mul(bx).add(xy.mul(by)).intoArray(onB.x, lane);
            yx.mul(bx).add(yy.mul(by)).intoArray(onB.y, lane);
        }
    }
}
