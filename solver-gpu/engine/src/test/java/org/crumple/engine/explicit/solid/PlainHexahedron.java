package org.crumple.engine.explicit.solid;

import java.util.Arrays;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;

/**
 * The one-point hexahedron of a linearly hardening metal, written node by node as a textbook has it. It judges the fast
 * one. Its mean gradient comes from Gauss points, and its hourglass control from γ vectors and stresses.
 */
final class PlainHexahedron {
    /** The modes ξ, η, ζ, ηζ, ζξ, ξη and ξηζ at each node. */
    private static final double[][] MODES = {
        {-1, 1, 1, -1, -1, 1, 1, -1},
        {-1, -1, 1, 1, -1, -1, 1, 1},
        {-1, -1, -1, -1, 1, 1, 1, 1},
        {1, 1, -1, -1, -1, -1, 1, 1},
        {1, -1, -1, 1, -1, 1, 1, -1},
        {1, -1, 1, -1, 1, -1, 1, -1},
        {-1, 1, -1, 1, 1, -1, 1, -1}
    };

    private static final double[][][] SLOPES = slopes();

    record Metal(double young, double poisson, double yieldStress, double hardening, double density) {
        double shear() {
            return young / (2 * (1 + poisson));
        }

        double bulk() {
            return young / (3 * (1 - 2 * poisson));
        }
    }

    /** Shared by the elements of a mesh. */
    private static final class Scratch {
        final double[] gradient = new double[24];
        final double[] tangents = new double[9];
        final double[] axes = new double[9];
        final double[] lastAxes = new double[9];
        final double[] gamma = new double[32];
        final double[] resolved = new double[12];
        final double[] move = new double[9];
        final double[] strain = new double[9];
        final double[] rotation = new double[9];
        final double[] turned = new double[9];
        final double[] scales = new double[3];
    }

    private final Metal metal;
    private final int[] nodes;
    private final Scratch scratch;
    private final double restVolume;
    private final double[] stress = new double[9];

    /** Across each axis: two bending stresses, a twisting one and a warping one. */
    private final double[] bending = new double[12];

    private double plasticStrain;
    private double dilatation;

    private PlainHexahedron(Metal metal, int[] nodes, Scratch scratch, double[] rest) {
        this.metal = metal;
        this.nodes = nodes;
        this.scratch = scratch;
        restVolume = findGradient(rest);
    }

    static PlainHexahedron[] of(Mesh mesh, Metal metal) {
        ElementBlock block = mesh.blocks().getFirst();
        Scratch scratch = new Scratch();
        PlainHexahedron[] elements = new PlainHexahedron[block.size()];
        Arrays.setAll(
                elements,
                k -> new PlainHexahedron(
                        metal, Arrays.copyOfRange(block.nodes(), 8 * k, 8 * k + 8), scratch, mesh.coordinates()));
        return elements;
    }

    private static double[][][] slopes() {
        double[][][] slopes = new double[8][3][8];
        for (int point = 0; point < 8; point++) {
            for (int i = 0; i < 3; i++) {
                int j = (i + 1) % 3;
                int k = (i + 2) % 3;
                for (int node = 0; node < 8; node++) {
                    slopes[point][i][node] = MODES[i][node]
                            / 8
                            * (1 + MODES[j][node] * MODES[j][point] / Math.sqrt(3))
                            * (1 + MODES[k][node] * MODES[k][point] / Math.sqrt(3));
                }
            }
        }
        return slopes;
    }

    /** Adds the forces that it exerts. */
    void advance(double[] positions, double[] velocities, double step, double[] forces) {
        double now = Math.log(findGradient(positions) / restVolume);
        double mean = metal.bulk() * now - viscousPressure(Math.max(0, (dilatation - now) / step));
        dilatation = now;
        Arrays.fill(scratch.move, 0);
        for (int node = 0; node < 8; node++) {
            for (int k = 0; k < 9; k++) {
                scratch.move[k] += step * velocities[3 * nodes[node] + k / 3] * scratch.gradient[3 * node + k % 3];
            }
        }
        double returned = updateStress();
        for (int node = 0; node < 8; node++) {
            for (int k = 0; k < 9; k++) {
                forces[3 * nodes[node] + k / 3] -=
                        restVolume * (stress[k] + (k % 4 == 0 ? mean : 0)) * scratch.gradient[3 * node + k % 3];
            }
        }
        resolveHourglass(positions, velocities, step);
        bend(returned);
        addHourglassForces(forces);
    }

    /** Returns the volume. */
    private double findGradient(double[] positions) {
        double[] tangents = scratch.tangents;
        Arrays.fill(scratch.gradient, 0);
        double volume = 0;
        for (double[][] slopes : SLOPES) {
            for (int i = 0; i < 3; i++) {
                combine(slopes[i], 0, positions, 1, tangents, i);
            }
            for (int i = 0; i < 3; i++) {
                Vec3 area = Vec3.at(tangents, (i + 1) % 3).cross(Vec3.at(tangents, (i + 2) % 3));
                volume += area.dot(Vec3.at(tangents, i)) / 3;
                for (int node = 0; node < 8; node++) {
                    area.times(slopes[i][node]).addTo(scratch.gradient, node);
                }
            }
        }
        for (int k = 0; k < 24; k++) {
            scratch.gradient[k] /= volume;
        }
        return volume;
    }

    private void combine(double[] weights, int from, double[] vectors, double factor, double[] out, int target) {
        for (int axis = 0; axis < 3; axis++) {
            double sum = 0;
            for (int node = 0; node < 8; node++) {
                sum += weights[from + node] * vectors[3 * nodes[node] + axis];
            }
            out[3 * target + axis] = factor * sum;
        }
    }

    private double viscousPressure(double rate) {
        double[] spread = scratch.turned;
        Arrays.fill(spread, 0);
        for (int node = 0; node < 8; node++) {
            for (int k = 0; k < 9; k++) {
                spread[k] += 8 * scratch.gradient[3 * node + k / 3] * scratch.gradient[3 * node + k % 3];
            }
        }
        double mean = removeMean(spread);
        double width = 2 / Math.sqrt(mean + Math.sqrt(2.0 / 3) * norm(spread));
        double speed = Math.sqrt((metal.bulk() + 4 * metal.shear() / 3) / metal.density);
        return metal.density * width * rate * (0.06 * speed + 1.44 * width * rate);
    }

    /** Returns the share of the trial stress that flow takes away. */
    private double updateStress() {
        double[] move = scratch.move;
        double[] strain = scratch.strain;
        Vec3 gibbs = new Vec3(move[7] - move[5], move[2] - move[6], move[3] - move[1])
                .times(1 / (4 - move[0] - move[4] - move[8]));
        for (int j = 0; j < 3; j++) {
            Vec3 axis = j == 0 ? Vec3.X : j == 1 ? Vec3.Y : Vec3.Z;
            Vec3 image = axis.plus(gibbs.cross(axis.plus(gibbs.cross(axis))).times(2 / (1 + gibbs.dot(gibbs))));
            for (int i = 0; i < 3; i++) {
                scratch.rotation[3 * i + j] = image.component(i);
                strain[3 * i + j] = 0.5
                        * (move[3 * i + j]
                                + move[3 * j + i]
                                - move[i] * move[j]
                                - move[3 + i] * move[3 + j]
                                - move[6 + i] * move[6 + j]);
            }
        }
        for (int k = 0; k < 9; k++) {
            scratch.turned[k] = Vec3.at(scratch.rotation, k / 3).dot(Vec3.at(stress, k % 3));
        }
        for (int k = 0; k < 9; k++) {
            stress[k] = Vec3.at(scratch.turned, k / 3).dot(Vec3.at(scratch.rotation, k % 3))
                    + 2 * metal.shear() * (strain[k] + Vec3.at(strain, k / 3).dot(Vec3.at(strain, k % 3)));
        }
        removeMean(stress);
        double trial = Math.sqrt(1.5) * norm(stress);
        double increment = Math.max(0, (trial - strength()) / (3 * metal.shear() + metal.hardening));
        plasticStrain += increment;
        double returned = increment > 0 ? 3 * metal.shear() * increment / trial : 0;
        for (int k = 0; k < 9; k++) {
            stress[k] *= 1 - returned;
        }
        return returned;
    }

    private double strength() {
        return metal.yieldStress + metal.hardening * plasticStrain;
    }

    private void resolveHourglass(double[] positions, double[] velocities, double step) {
        for (int i = 0; i < 3; i++) {
            combine(MODES[i], 0, positions, 1.0 / 8, scratch.axes, i);
            combine(MODES[i], 0, velocities, -step / 8, scratch.lastAxes, i);
            Vec3.at(scratch.axes, i).addTo(scratch.lastAxes, i);
            scratch.scales[i] = 1 / Vec3.at(scratch.axes, i).length();
        }
        for (int mode = 0; mode < 4; mode++) {
            combine(MODES[3 + mode], 0, positions, 1, scratch.tangents, 0);
            for (int node = 0; node < 8; node++) {
                scratch.gamma[8 * mode + node] =
                        (MODES[3 + mode][node] - Vec3.at(scratch.tangents, 0).dot(Vec3.at(scratch.gradient, node))) / 8;
            }
            combine(scratch.gamma, 8 * mode, velocities, step, scratch.tangents, 0);
            for (int i = 0; i < 3; i++) {
                scratch.resolved[3 * mode + i] = Vec3.at(scratch.tangents, 0).dot(Vec3.at(scratch.lastAxes, i));
            }
        }
    }

    private void bend(double returned) {
        double[] q = scratch.resolved;
        double[] s = scratch.scales;
        double plate = metal.young / (1 - metal.poisson * metal.poisson);
        double meanSquare = 0;
        for (int k = 0; k < 3; k++) {
            int i = (k + 1) % 3;
            int j = (k + 2) % 3;
            double alongI = q[3 * j + i] * s[i] * s[i];
            double alongJ = q[3 * i + j] * s[j] * s[j];
            double first = bending[4 * k] + plate * (alongI + metal.poisson * alongJ);
            double second = bending[4 * k + 1] + plate * (alongJ + metal.poisson * alongI);
            double twist = bending[4 * k + 2] + metal.shear() * (q[4 * i] + q[4 * j]) * s[i] * s[j];
            double warp = bending[4 * k + 3] + metal.young * q[9 + k] * s[k] * s[k];
            bending[4 * k] = first;
            bending[4 * k + 1] = second;
            bending[4 * k + 2] = twist;
            bending[4 * k + 3] = warp;
            meanSquare += first * first
                    + second * second
                    - 2 * metal.poisson * first * second
                    + 2 * (1 + metal.poisson) * twist * twist
                    + warp * warp / 3;
        }
        double kept = Math.min(1 / (1 + Hourglass.RELAXATION * returned), 1.5 * strength() / Math.sqrt(meanSquare));
        for (int k = 0; k < 12; k++) {
            bending[k] *= kept;
        }
    }

    private void addHourglassForces(double[] forces) {
        double[] q = scratch.resolved;
        double[] s = scratch.scales;
        Arrays.fill(q, 0);
        for (int k = 0; k < 3; k++) {
            int i = (k + 1) % 3;
            int j = (k + 2) % 3;
            q[3 * j + i] = bending[4 * k] * s[i] * s[i] / 3;
            q[3 * i + j] = bending[4 * k + 1] * s[j] * s[j] / 3;
            q[4 * i] += bending[4 * k + 2] * s[i] * s[j] / 3;
            q[4 * j] += bending[4 * k + 2] * s[i] * s[j] / 3;
            q[9 + k] = bending[4 * k + 3] * s[k] * s[k] / 9;
        }
        for (int mode = 0; mode < 4; mode++) {
            Vec3 force = Vec3.at(scratch.axes, 0)
                    .times(q[3 * mode])
                    .plus(Vec3.at(scratch.axes, 1).times(q[3 * mode + 1]))
                    .plus(Vec3.at(scratch.axes, 2).times(q[3 * mode + 2]));
            for (int node = 0; node < 8; node++) {
                force.times(-restVolume * scratch.gamma[8 * mode + node]).addTo(forces, nodes[node]);
            }
        }
    }

    private static double removeMean(double[] matrix) {
        double mean = (matrix[0] + matrix[4] + matrix[8]) / 3;
        for (int k = 0; k < 9; k += 4) {
            matrix[k] -= mean;
        }
        return mean;
    }

    private static double norm(double[] matrix) {
        double sum = 0;
        for (double entry : matrix) {
            sum += entry * entry;
        }
        return Math.sqrt(sum);
    }
}
