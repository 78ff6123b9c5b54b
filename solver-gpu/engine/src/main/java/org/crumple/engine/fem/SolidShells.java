package org.crumple.engine.fem;

import java.util.Arrays;
import java.util.stream.Stream;
import org.crumple.core.mesh.Parent;
import org.crumple.core.mesh.ParentPoint;
import org.crumple.engine.energy.StateExchange;
import org.crumple.material.law.MaterialLaw;

/**
 * Eight-node solid-shells with {@link ShellStrains assumed strains} and an enhanced thickness strain.
 *
 * <p>At each point the thickness strain is whatever makes ln J equal its column's plus βz, where z is ζ from the
 * element's centroid. The volume term sees only the element's mean of ln J, and β. That leaves two constraints to an
 * element, which its thickness and β can meet, so tight plastic folds do not lock.
 *
 * <p>β is internal to the element and condensed out. It follows the nodes linearly from where the Hessian was last taken,
 * so each evaluation calls the law once a point, and β converges along with the nodes.
 */
final class SolidShells extends Elements {
    private static final int COLUMNS = ShellStrains.COLUMNS;
    private static final int LEVELS = ShellStrains.LEVELS;
    private static final int POINTS = COLUMNS * LEVELS;
    private static final int WIDTH = 24;

    /** ζ of each element's centroid. */
    private final double[] centroids;

    /** ∫ z² dV. */
    private final double[] secondMoments;

    private final double[] columnVolumes;

    /** The determinant of each column's mid-surface metric at rest. */
    private final double[] columnDeterminants;

    /** β at the last commit. */
    private final double[] committedSlopes;

    /** β = base − compliance · coupling · x, as of the last Hessian. */
    private final double[] slopeBases;

    /** 1/(∂²E/∂β²) and ∂²E/∂x∂β, as of the last Hessian; zero before the first of a step. */
    private final double[] compliances;

    private final double[] couplings;

    /** ∂E/∂β, as of the last evaluation. */
    final double[] slopeForces;

    SolidShells(int[] nodes, MaterialLaw law, double[] rest) {
        super(ShellStrains.TABLE, POINTS, nodes, law);
        centroids = new double[count];
        secondMoments = new double[count];
        columnVolumes = new double[count * COLUMNS];
        columnDeterminants = new double[count * COLUMNS];
        committedSlopes = new double[count];
        slopeBases = new double[count];
        compliances = new double[count];
        couplings = new double[count * WIDTH];
        slopeForces = new double[count];
        ElementScratch scratch = new ElementScratch(table, ShellStrains.PER_COLUMN);
        ShellSection section = new ShellSection();
        for (int element = 0; element < count; element++) {
            scratch.gather(rest, nodes, element);
            for (int column = 0; column < COLUMNS; column++) {
                section.measure(scratch.strains, column);
                initialiseColumn(element, column, section, scratch);
            }
            centroids[element] /= volume(element);
            secondMoments[element] -= volume(element) * centroids[element] * centroids[element];
        }
    }

    private void initialiseColumn(int element, int column, ShellSection section, ElementScratch scratch) {
        columnDeterminants[element * COLUMNS + column] = section.determinant();
        for (int level = 0; level < LEVELS; level++) {
            ParentPoint point = ShellStrains.RULE.get(column * LEVELS + level);

            double zeta = ShellStrains.HEIGHTS[level];
            section.metric(zeta, scratch.point.metric);
            double volume = initialisePoint(
                    element * POINTS + column * LEVELS + level, point, scratch.positions, scratch.point.metric, 0);
            columnVolumes[element * COLUMNS + column] += volume;
            centroids[element] += volume * zeta;
            secondMoments[element] += volume * zeta * zeta;
        }
    }

    @Override
    double massShare(int element, int localNode) {
        double sum = 0;
        for (int level = 0; level < LEVELS; level++) {
            double shape = (1 + Parent.cubeCoordinate(localNode, 2) * ShellStrains.HEIGHTS[level]) / 2;
            sum += shape * volumes[element * POINTS + (localNode % COLUMNS) * LEVELS + level];
        }
        return sum / volume(element);
    }

    /** Also forgets the last Hessian, so that what follows depends on the exchanged state alone. */
    @Override
    void exchange(StateExchange state, String name) {
        super.exchange(state, name);
        state.array(name + " dilatation slopes", committedSlopes);
        System.arraycopy(committedSlopes, 0, slopeBases, 0, count);
        Arrays.fill(couplings, 0);
        Arrays.fill(compliances, 0);
    }

    /** With no Hessian to follow, β takes a Newton step on its elastic stiffness. Returns the change. */
    double relaxSlope(int element) {
        double modulus = law.bulkModulus() + 4 * law.shearModulus() / 3;
        double change = -slopeForces[element] / (modulus * secondMoments[element]);
        slopeBases[element] += change;
        return change;
    }

    @Override
    Kernel newKernel() {
        return new ShellKernel();
    }

    private final class ShellKernel implements Kernel {
        private final ElementScratch scratch = new ElementScratch(table, ShellStrains.PER_COLUMN);
        private final ShellSection[] sections =
                Stream.generate(ShellSection::new).limit(COLUMNS).toArray(ShellSection[]::new);
        private final ShellColumn sums = new ShellColumn();

        /** J² of each column, and exp(2βz) at each level. */
        private final double[] columnRatios = new double[COLUMNS];

        private final double[] levelRatios = new double[LEVELS];
        private final double[] dilatationByVariable = new double[ShellSection.SIZE];
        private final double[] dilatationByStrain = new double[table.size];
        private final double[] couplingByStrain = new double[table.size];
        private final double[] byNode = new double[WIDTH];
        private final double[] meanStresses = new double[POINTS];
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
            double stiffness = law.volumeModulus() * secondMoments[element];
            double residual = stiffness * slope;
            for (int column = 0; column < COLUMNS; column++) {
                energy += evaluateColumn(element, column, withHessian);
                residual += sums.residual;
                stiffness += sums.stiffness;
            }
            slopeForces[element] = residual;
            scratch.findGradient();
            if (withHessian) {
                condensedHessian(element, residual, stiffness);
            }
            // One Newton step in β, taken on the energy and the gradient.
            double correction = -residual * compliances[element];
            for (int k = 0; k < WIDTH; k++) {
                scratch.gradient[k] += correction * couplings[element * WIDTH + k];
            }
            return energy + 0.5 * correction * residual;
        }

        private double evaluateColumn(int element, int column, boolean withHessian) {
            double energy = 0;
            for (int level = 0; level < LEVELS; level++) {
                int point = load(element, column, level);
                law.evaluate(scratch.point, history, point * law.historySize(), withHessian);
                energy += volumes[point] * scratch.point.energy;
                sums.add(scratch.point, level, volumes[point], withHessian);
            }
            sums.finish(centroids[element], withHessian);
            double volume = columnVolumes[element * COLUMNS + column];
            sums.gradient[ShellSection.DILATATION] += law.volumeModulus() * meanDilatation * volume;
            ShellSection section = sections[column];
            section.linearise();
            section.toMeasures(sums.gradient, scratch.stresses, column);
            if (withHessian) {
                dilatationByVariable[ShellSection.DILATATION] = volume;
                section.toMeasures(dilatationByVariable, dilatationByStrain, column);
                section.toMeasures(sums.coupling, couplingByStrain, column);
                section.toMeasures(sums.gradient, sums.hessian, scratch.moduli, column);
            }
            return energy;
        }

        private void condensedHessian(int element, double residual, double stiffness) {
            scratch.startHessian();
            scratch.toNodes(dilatationByStrain, byNode);
            scratch.addDyad(law.volumeModulus() / restVolume, byNode);
            scratch.toNodes(couplingByStrain, byNode);
            scratch.addDyad(-1 / stiffness, byNode);
            scratch.finishHessian();
            System.arraycopy(byNode, 0, couplings, element * WIDTH, WIDTH);
            compliances[element] = 1 / stiffness;
            slopeBases[element] = slope - residual / stiffness - slopeFromPositions(element);
        }

        @Override
        public void commit(int element, double[] positions) {
            startCommit(element, volumeEnergy(element, positions));
            committedSlopes[element] = slope;
            if (law.canFail()) {
                findMeanStresses(element);
            }
            for (int local = 0; local < POINTS; local++) {
                load(element, local / LEVELS, local % LEVELS);
                scratch.point.meanStress = meanStresses[local];
                commitPoint(element, local, scratch.point);
            }
            scratch.point.meanStress = 0;
        }

        @Override
        public void refresh(int element, double[] positions) {
            volumeEnergy(element, positions);
            for (int local = 0; local < POINTS; local++) {
                int point = load(element, local / LEVELS, local % LEVELS);
                law.refresh(scratch.point, history, point * law.historySize());
            }
        }

        /** The volume term gives only a mean, so each point takes what leaves it the element's stress through the wall. */
        private void findMeanStresses(int element) {
            double throughWall = law.volumeModulus() * meanDilatation;
            for (int local = 0; local < POINTS; local++) {
                int point = load(element, local / LEVELS, local % LEVELS);
                law.evaluate(scratch.point, history, point * law.historySize(), false);
                double deviatoric = scratch.point.stress[2] / scratch.point.dilatationGradient[2];
                meanStresses[local] = -deviatoric;
                throughWall += deviatoric * volumes[point] / restVolume;
            }
            for (int local = 0; local < POINTS; local++) {
                meanStresses[local] += throughWall;
            }
        }

        private double volumeEnergy(int element, double[] positions) {
            scratch.gather(positions, nodes, element);
            double integral = 0;
            restVolume = 0;
            for (int column = 0; column < COLUMNS; column++) {
                sections[column].measure(scratch.strains, column);
                if (!sections[column].isAdmissible()) {
                    return Double.POSITIVE_INFINITY;
                }
                int at = element * COLUMNS + column;
                columnRatios[column] = sections[column].determinant() / columnDeterminants[at];
                restVolume += columnVolumes[at];
                integral += columnVolumes[at] * 0.5 * Math.log(columnRatios[column]);
            }
            meanDilatation = integral / restVolume;
            slope = slopeBases[element] + slopeFromPositions(element);
            double growth = Math.exp(2 * slope * (ShellStrains.HEIGHTS[1] - ShellStrains.HEIGHTS[0]));
            levelRatios[0] = Math.exp(2 * slope * (ShellStrains.HEIGHTS[0] - centroids[element]));
            for (int level = 1; level < LEVELS; level++) {
                levelRatios[level] = levelRatios[level - 1] * growth;
            }
            return 0.5 * law.volumeModulus() * (integral * meanDilatation + secondMoments[element] * slope * slope);
        }

        private double slopeFromPositions(int element) {
            double sum = 0;
            for (int node = 0; node < 8; node++) {
                for (int axis = 0; axis < 3; axis++) {
                    sum += couplings[element * WIDTH + 8 * axis + node] * scratch.positions[3 * node + axis];
                }
            }
            return -compliances[element] * sum;
        }

        /** Sets a point's metric, and returns its number. */
        private int load(int element, int column, int level) {
            int point = element * POINTS + column * LEVELS + level;
            scratch.point.timeStep = timeStep;
            scratch.point.frozen = frozen;
            double[] metric = scratch.point.metric;
            sections[column].metric(ShellStrains.HEIGHTS[level], metric);
            metric[2] =
                    Metrics.thicknessFor(metric, restDeterminants[point] * columnRatios[column] * levelRatios[level]);
            return point;
        }
    }
}
