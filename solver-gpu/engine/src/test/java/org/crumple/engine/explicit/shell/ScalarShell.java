package org.crumple.engine.explicit.shell;

import static org.crumple.engine.explicit.shell.ScalarWall.BENDING;
import static org.crumple.engine.explicit.shell.ScalarWall.MEMBRANE;
import static org.crumple.engine.explicit.shell.ScalarWall.SHEAR;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.material.law.VonMises;

/** One shell, written corner by corner and side by side in plain arithmetic. It is the judge of the vector code. */
abstract class ScalarShell {
    final int count;

    /** The corners in the shell's axes, and the gradients of their shape functions. */
    final double[] x;

    final double[] y;
    final double[] z;
    final double[] gradientX;
    final double[] gradientY;

    /** Each corner's displacement, tilt and drilling beyond the membrane's; later, the loads on those. */
    final double[][] move;

    final double[][] tilt;

    /** The derivatives of the shape functions along the two tangents. */
    private final double[] alongA;

    private final double[] alongB;

    final double[] strains = new double[ScalarWall.SIZE];
    final double[] resultants;
    double ax, ay, bx, by, jacobian;

    private final int[] corners;
    private final ScalarWall wall;
    private final double restJacobian, restAx, restBx, restBy;
    private final double[][] points;
    private final double[][] axes = new double[3][3];

    ScalarShell(RestShell rest, int[] corners, VonMises law, double[] alongA, double[] alongB) {
        this.corners = corners;
        this.alongA = alongA;
        this.alongB = alongB;
        count = corners.length;
        x = new double[count];
        y = new double[count];
        z = new double[count];
        gradientX = new double[count];
        gradientY = new double[count];
        move = new double[3][count];
        tilt = new double[3][count];
        points = new double[3][count];
        wall = new ScalarWall(rest, law);
        resultants = wall.resultants;
        restJacobian = rest.jacobian();
        restAx = rest.a().length();
        restBx = rest.b().dot(rest.xAxis());
        restBy = rest.b().dot(rest.yAxis());
    }

    static List<ScalarShell> of(Mesh mesh, VonMises law) {
        ElementBlock block = mesh.blocks().getFirst();
        int count = block.type().nodeCount();
        return IntStream.range(0, block.size())
                .mapToObj(element -> {
                    RestShell rest = RestShell.of(block, element, mesh.coordinates());
                    int[] corners = Arrays.copyOfRange(block.nodes(), count * element, count * (element + 1));
                    return rest.triangle()
                            ? new ScalarTriangle(rest, corners, law)
                            : new ScalarQuadrilateral(rest, corners, law);
                })
                .toList();
    }

    /** Finds what else the shape needs of its geometry. */
    abstract void shape();

    /** Fills the strains of bending, shear and hourglassing. */
    abstract void findStrains();

    /** Adds the loads of those resultants. */
    abstract void addLoads();

    /** Adds the shell's forces and moments to {@code loads}, which is laid out as a batch's. */
    final void advance(Nodes nodes, double step, double materialStep, double[] loads) {
        place(nodes, step / 2);
        for (int i = 0; i < count; i++) {
            int at = 3 * corners[i];
            for (int axis = 0; axis < 3; axis++) {
                move[axis][i] = step * component(nodes.velocities, at, axis);
            }
            tilt[0][i] = step * component(nodes.spins, at, 1);
            tilt[1][i] = -step * component(nodes.spins, at, 0);
            tilt[2][i] = step * component(nodes.spins, at, 2);
        }
        findGradient(move, MEMBRANE);
        double spin = (sum(gradientX, move[1]) - sum(gradientY, move[0])) / 2;
        for (int i = 0; i < count; i++) {
            tilt[2][i] -= spin;
        }
        findStrains();
        place(nodes, 0);
        wall.advance(strains, jacobian / restJacobian, materialStep);
        for (int axis = 0; axis < 3; axis++) {
            Arrays.fill(move[axis], 0);
            Arrays.fill(tilt[axis], 0);
        }
        addTraction(MEMBRANE, move);
        addTraction(BENDING, tilt);
        addLoads();
        exert(loads);
    }

    private void exert(double[] loads) {
        double drilling = 0;
        for (double moment : tilt[2]) {
            drilling += moment;
        }
        for (int i = 0; i < count; i++) {
            move[0][i] += drilling * gradientY[i] / 2;
            move[1][i] -= drilling * gradientX[i] / 2;
            for (int k = 0; k < 3; k++) {
                int at = Batch.STRIDE * corners[i] + k;
                loads[at] -= move[0][i] * axes[0][k] + move[1][i] * axes[1][k] + move[2][i] * axes[2][k];
                loads[at + Batch.MOMENT] -= tilt[0][i] * axes[1][k] - tilt[1][i] * axes[0][k] + tilt[2][i] * axes[2][k];
            }
        }
    }

    private double component(double[] vectors, int at, int axis) {
        return vectors[at] * axes[axis][0] + vectors[at + 1] * axes[axis][1] + vectors[at + 2] * axes[axis][2];
    }

    /** The rotation of the polar decomposition takes X along F X + F Y × n. */
    private void place(Nodes nodes, double before) {
        for (int i = 0; i < count; i++) {
            for (int k = 0; k < 3; k++) {
                points[k][i] = nodes.positions[3 * corners[i] + k] - before * nodes.velocities[3 * corners[i] + k];
            }
        }
        Vec3 a = new Vec3(sum(alongA, points[0]), sum(alongA, points[1]), sum(alongA, points[2]));
        Vec3 b = new Vec3(sum(alongB, points[0]), sum(alongB, points[1]), sum(alongB, points[2]));
        Vec3 normal = a.cross(b).unit();
        Vec3 imageOfX = a.times(1 / restAx);
        Vec3 imageOfY = b.minus(imageOfX.times(restBx)).times(1 / restBy);
        Vec3 xAxis = imageOfX.plus(imageOfY.cross(normal)).unit();
        xAxis.store(axes[0], 0);
        normal.cross(xAxis).store(axes[1], 0);
        normal.store(axes[2], 0);
        for (int i = 0; i < count; i++) {
            x[i] = points[0][i] * axes[0][0] + points[1][i] * axes[0][1] + points[2][i] * axes[0][2];
            y[i] = points[0][i] * axes[1][0] + points[1][i] * axes[1][1] + points[2][i] * axes[1][2];
            z[i] = points[0][i] * axes[2][0] + points[1][i] * axes[2][1] + points[2][i] * axes[2][2];
        }
        ax = sum(alongA, x);
        ay = sum(alongA, y);
        bx = sum(alongB, x);
        by = sum(alongB, y);
        jacobian = ax * by - ay * bx;
        for (int i = 0; i < count; i++) {
            gradientX[i] = (alongA[i] * by - alongB[i] * ay) / jacobian;
            gradientY[i] = (alongB[i] * ax - alongA[i] * bx) / jacobian;
        }
        shape();
    }

    static double sum(double[] weights, double[] values) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * values[i];
        }
        return sum;
    }

    final void findGradient(double[][] field, int first) {
        strains[first] = sum(gradientX, field[0]);
        strains[first + 1] = sum(gradientY, field[1]);
        strains[first + 2] = sum(gradientY, field[0]) + sum(gradientX, field[1]);
    }

    private void addTraction(int first, double[][] field) {
        for (int i = 0; i < count; i++) {
            field[0][i] += resultants[first] * gradientX[i] + resultants[first + 2] * gradientY[i];
            field[1][i] += resultants[first + 1] * gradientY[i] + resultants[first + 2] * gradientX[i];
        }
    }

    /** The shear along a side, times its length. */
    final double sideShear(int from, int to) {
        return move[2][to]
                - move[2][from]
                + ((tilt[0][from] + tilt[0][to]) * (x[to] - x[from])
                                + (tilt[1][from] + tilt[1][to]) * (y[to] - y[from]))
                        / 2;
    }

    final void loadSide(int from, int to, double force) {
        move[2][to] += force;
        move[2][from] -= force;
        double halfX = force * (x[to] - x[from]) / 2;
        double halfY = force * (y[to] - y[from]) / 2;
        tilt[0][from] += halfX;
        tilt[0][to] += halfX;
        tilt[1][from] += halfY;
        tilt[1][to] += halfY;
    }

    /** Sets the mean shear from its products with the two tangents. */
    final void setShear(double withA, double withB) {
        strains[SHEAR] = (withA * by - withB * ay) / jacobian;
        strains[SHEAR + 1] = (withB * ax - withA * bx) / jacobian;
    }

    final double shearForceOnA() {
        return (resultants[SHEAR] * by - resultants[SHEAR + 1] * bx) / jacobian;
    }

    final double shearForceOnB() {
        return (resultants[SHEAR + 1] * ax - resultants[SHEAR] * ay) / jacobian;
    }
}
