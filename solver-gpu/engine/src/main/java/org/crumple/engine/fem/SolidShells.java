package org.crumple.engine.fem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.engine.energy.StateExchange;
import org.crumple.material.law.MaterialLaw;

/**
 * Eight-node solid-shells: {@link ShellStrains assumed strains}, and a thickness stretch enhanced by exp(αz), where z is
 * ζ from the element's centroid.
 *
 * <p>The volume term sees only the projection of ln J on 1 and z, ln J ≈ m + βz. That leaves two constraints to an
 * element, which its thickness and α can meet, so tight plastic folds do not lock.
 *
 * <p>α is internal to the element and condensed out. It is carried as β, which stays small in any deformation, and β
 * follows the nodes linearly from where the Hessian was last taken. So each evaluation calls the law once a point, and
 * α converges along with the nodes.
 */
final class SolidShells extends Elements {
    private static final int POINTS = ShellStrains.COLUMNS * ShellStrains.LEVELS;
    private static final int WIDTH = 24;

    /** ζ of each element's centroid. */
    private final double[] centroids;

    /** ∫ z² dV. */
    private final double[] secondMoments;

    /** β at the last commit. */
    private final double[] committedSlopes;

    /** β = base + sensitivity · x, as of the last Hessian. */
    private final double[] slopeBases;

    private final double[] slopeSensitivities;

    /** 1/(∂²E/∂α²) and ∂²E/∂x∂α, as of the last Hessian; zero before the first of a step. */
    private final double[] compliances;

    private final double[] couplings;

    SolidShells(int[] nodes, MaterialLaw law, double[] rest) {
        super(ShellStrains.TABLE, POINTS, nodes, law);
        centroids = new double[count];
        secondMoments = new double[count];
        committedSlopes = new double[count];
        slopeBases = new double[count];
        slopeSensitivities = new double[count * WIDTH];
        compliances = new double[count];
        couplings = new double[count * WIDTH];
        List<Interpolation.Point> rule = IntStream.range(0, POINTS)
                .mapToObj(local -> ShellStrains.point(local / ShellStrains.LEVELS, local % ShellStrains.LEVELS))
                .toList();
        ElementScratch scratch = new ElementScratch(table, ShellStrains.PER_COLUMN);
        double[] metric = new double[6];
        for (int element = 0; element < count; element++) {
            scratch.gather(rest, nodes, element);
            for (int local = 0; local < POINTS; local++) {
                double volume = rule.get(local).weight() * rule.get(local).jacobian(scratch.positions);
                double zeta = ShellStrains.HEIGHTS[local % ShellStrains.LEVELS];
                ShellStrains.metric(
                        scratch.strains, local / ShellStrains.LEVELS, local % ShellStrains.LEVELS, metric, 0);
                initialisePoint(element * POINTS + local, volume, metric, 0);
                centroids[element] += volume * zeta;
                secondMoments[element] += volume * zeta * zeta;
            }
            centroids[element] /= volume(element);
            secondMoments[element] -= volume(element) * centroids[element] * centroids[element];
        }
    }

    @Override
    double massShare(int element, int localNode) {
        double sum = 0;
        for (int level = 0; level < ShellStrains.LEVELS; level++) {
            double shape = (1 + Interpolation.cornerSign(localNode, 2) * ShellStrains.HEIGHTS[level]) / 2;
            sum += shape * volumes[element * POINTS + (localNode % 4) * ShellStrains.LEVELS + level];
        }
        return sum / volume(element);
    }

    /** Also forgets the last Hessian, so that what follows depends on the exchanged state alone. */
    @Override
    void exchange(StateExchange state, String name) {
        super.exchange(state, name);
        state.array(name + " thickness slopes", committedSlopes);
        System.arraycopy(committedSlopes, 0, slopeBases, 0, count);
        Arrays.fill(slopeSensitivities, 0);
        Arrays.fill(compliances, 0);
    }

    @Override
    Kernel newKernel() {
        return new ShellKernel();
    }

    private final class ShellKernel implements Kernel {
        private final ElementScratch scratch = new ElementScratch(table, ShellStrains.PER_COLUMN);
        private final ShellColumn sums = new ShellColumn(scratch);
        private final double[] metrics = new double[6 * POINTS];
        private final double[] heights = new double[ShellStrains.LEVELS];
        private final double[] stretches = new double[ShellStrains.LEVELS];
        private final double[] dilatationByNode = new double[WIDTH];
        private final double[] momentByNode = new double[WIDTH];
        private final double[] coupling = new double[WIDTH];
        private double restVolume;
        private double meanDilatation;
        private double slope;

        @Override
        public ElementScratch scratch() {
            return scratch;
        }

        @Override
        public double evaluate(int element, double[] positions, boolean withHessian) {
            double energy = volumeEnergy(element, positions);
            if (!Double.isFinite(energy)) {
                return Double.POSITIVE_INFINITY;
            }
            sums.startElement();
            for (int column = 0; column < ShellStrains.COLUMNS; column++) {
                sums.start(withHessian);
                for (int level = 0; level < ShellStrains.LEVELS; level++) {
                    int point = element * POINTS + column * ShellStrains.LEVELS + level;
                    load(column * ShellStrains.LEVELS + level, level);
                    law.evaluate(scratch.point, history, point * law.historySize(), withHessian);
                    energy += volumes[point] * scratch.point.energy;
                    sums.add(volumes[point], ShellStrains.HEIGHTS[level], heights[level], stretches[level]);
                }
                sums.finish(column);
            }
            scratch.findGradient();
            if (withHessian) {
                condensedHessian(element);
            }
            // One Newton step in α, taken on the energy and the gradient.
            double correction = -sums.residual * compliances[element];
            for (int k = 0; k < WIDTH; k++) {
                scratch.gradient[k] += correction * couplings[element * WIDTH + k];
            }
            return energy + 0.5 * correction * sums.residual;
        }

        private void condensedHessian(int element) {
            double bulk = law.bulkModulus();
            double secondMoment = secondMoments[element];
            double stiffness = sums.stiffness + bulk * secondMoment;
            scratch.startHessian();
            scratch.toNodes(sums.dilatation, dilatationByNode);
            scratch.toNodes(sums.dilatationMoment, momentByNode);
            scratch.toNodes(sums.coupling, coupling);
            for (int k = 0; k < WIDTH; k++) {
                coupling[k] += bulk * momentByNode[k];
                couplings[element * WIDTH + k] = coupling[k];
                slopeSensitivities[element * WIDTH + k] = momentByNode[k] / secondMoment - coupling[k] / stiffness;
            }
            compliances[element] = 1 / stiffness;
            slopeBases[element] = slope - sums.residual / stiffness - slopeFromPositions(element);
            scratch.addDyad(bulk / restVolume, dilatationByNode);
            scratch.addDyad(bulk / secondMoment, momentByNode);
            scratch.addDyad(-1 / stiffness, coupling);
            scratch.finishHessian();
        }

        @Override
        public void commit(int element, double[] positions) {
            startCommit(element, volumeEnergy(element, positions));
            committedSlopes[element] = slope;
            for (int local = 0; local < POINTS; local++) {
                load(local, local % ShellStrains.LEVELS);
                commitPoint(element, local, scratch.point);
            }
        }

        private double volumeEnergy(int element, double[] positions) {
            scratch.gather(positions, nodes, element);
            double integral = 0;
            double moment = 0;
            restVolume = 0;
            for (int level = 0; level < ShellStrains.LEVELS; level++) {
                heights[level] = ShellStrains.HEIGHTS[level] - centroids[element];
                for (int column = 0; column < ShellStrains.COLUMNS; column++) {
                    int local = column * ShellStrains.LEVELS + level;
                    int point = element * POINTS + local;
                    ShellStrains.metric(scratch.strains, column, level, metrics, 6 * local);
                    double dilatation =
                            0.5 * Math.log(Metrics.determinant(metrics, 6 * local) * inverseRestDeterminants[point]);
                    restVolume += volumes[point];
                    integral += volumes[point] * dilatation;
                    moment += volumes[point] * dilatation * heights[level];
                }
            }
            meanDilatation = integral / restVolume;
            slope = slopeBases[element] + slopeFromPositions(element);
            double enhancement = slope - moment / secondMoments[element];
            double ratio = Math.exp(enhancement * (heights[1] - heights[0]));
            stretches[0] = Math.exp(enhancement * heights[0]);
            for (int level = 1; level < ShellStrains.LEVELS; level++) {
                stretches[level] = stretches[level - 1] * ratio;
            }
            return 0.5 * law.bulkModulus() * (integral * meanDilatation + secondMoments[element] * slope * slope);
        }

        private double slopeFromPositions(int element) {
            double sum = 0;
            for (int node = 0; node < 8; node++) {
                int at = element * WIDTH + node;
                sum += slopeSensitivities[at] * scratch.positions[3 * node]
                        + slopeSensitivities[at + 8] * scratch.positions[3 * node + 1]
                        + slopeSensitivities[at + 16] * scratch.positions[3 * node + 2];
            }
            return sum;
        }

        private void load(int local, int level) {
            double[] metric = scratch.point.metric;
            double stretch = stretches[level];
            metric[0] = metrics[6 * local];
            metric[1] = metrics[6 * local + 1];
            metric[2] = metrics[6 * local + 2] * stretch * stretch;
            metric[3] = metrics[6 * local + 3];
            metric[4] = metrics[6 * local + 4] * stretch;
            metric[5] = metrics[6 * local + 5] * stretch;
            scratch.point.meanStress = law.bulkModulus() * (meanDilatation + slope * heights[level]);
            scratch.point.bulkStiffness = 0;
        }
    }
}
