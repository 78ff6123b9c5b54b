package org.crumple.engine.fem;

import static org.crumple.engine.fem.EnhancedModes.MODES;
import static org.crumple.engine.fem.EnhancedModes.POINTS;
import static org.crumple.engine.fem.EnhancedModes.STRAINS;
import static org.crumple.engine.fem.EnhancedModes.TERMS;

import java.util.Arrays;
import org.crumple.engine.energy.StateExchange;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.MaterialPoint;

/**
 * Hexahedra whose metric has nine enhanced modes α, which at small strain are the incompatible modes of Wilson and
 * Taylor. The volume term sees only the linear part of ln J: four constraints, of which the modes meet three.
 *
 * <p>Each evaluation minimises the element's energy over α, by Newton's method with a line search, so the energy depends
 * on the nodes alone. The search starts from a linear prediction.
 */
final class BendingHexahedra extends Elements {
    private static final StrainTable TABLE = StrainTable.ofMetrics(EnhancedModes.RULE);

    /** The modes have settled when a step would gain this share of the element's energy. */
    private static final double TOLERANCE = 1e-5;

    /** A gain under this share of μV is round-off. */
    private static final double NOISE = 1e-18;

    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final int MOST_TRIALS = 40;

    /** For each element, {@link EnhancedModes#strains} and {@link EnhancedModes#linearFields}. */
    private final double[][] modeStrains;

    private final double[][] linearFields;

    private final double volumeModulus;

    /** α at the last commit. */
    private final double[] committed;

    /** α ≈ base − sensitivity · metrics, from the last evaluation and the last Hessian. */
    private final double[] bases;

    private final double[][] sensitivities;

    BendingHexahedra(int[] nodes, MaterialLaw law, double[] rest) {
        super(TABLE, POINTS, nodes, law);
        initialisePoints(EnhancedModes.RULE, rest);
        volumeModulus = law.volumeModulus();
        modeStrains = new double[count][];
        linearFields = new double[count][];
        committed = new double[count * MODES];
        bases = new double[count * MODES];
        sensitivities = new double[count][MODES * STRAINS];
        ElementScratch scratch = new ElementScratch(table, 6);
        for (int element = 0; element < count; element++) {
            scratch.gather(rest, nodes, element);
            modeStrains[element] = EnhancedModes.strains(scratch.positions);
            linearFields[element] = EnhancedModes.linearFields(volumes, element * POINTS);
        }
    }

    @Override
    double massShare(int element, int localNode) {
        return volumes[element * POINTS + localNode] / volume(element);
    }

    /** Also forgets the last Hessian, so that what follows depends on the exchanged state alone. */
    @Override
    void exchange(StateExchange state, String name) {
        super.exchange(state, name);
        state.array(name + " enhanced modes", committed);
        System.arraycopy(committed, 0, bases, 0, bases.length);
        for (double[] sensitivity : sensitivities) {
            Arrays.fill(sensitivity, 0);
        }
    }

    @Override
    Kernel newKernel() {
        return new BendingKernel();
    }

    private final class BendingKernel implements Kernel {
        private final ElementScratch scratch = new ElementScratch(table, 6);
        private final MaterialPoint material = scratch.point;
        private final SmallCholesky stiffness = new SmallCholesky(MODES);
        private final double[] modes = new double[MODES];

        /** The Newton step from the modes, with its sign reversed. */
        private final double[] excess = new double[MODES];

        private final double[] metrics = new double[STRAINS];
        private final double[] dilatations = new double[POINTS];
        private final double[] meanStresses = new double[POINTS];

        /** The derivative of each linear term of ln J with respect to the metrics, and of all four to one mode. */
        private final double[] termsByStrain = new double[TERMS * STRAINS];

        private final double[] termsByMode = new double[TERMS];

        /** ∂²E/∂α∂C. */
        private final double[] coupling = new double[MODES * STRAINS];

        private final double[] byStrain = new double[STRAINS];
        private final double[] byNode = new double[scratch.width];

        @Override
        public ElementScratch scratch() {
            return scratch;
        }

        @Override
        public double evaluate(int element, double[] positions, boolean withHessian) {
            double energy = settle(element, positions);
            if (!Double.isFinite(energy)) {
                return Double.POSITIVE_INFINITY;
            }
            // The last Newton step is taken on the stresses.
            SmallProducts.combine(excess, 0, MODES, coupling, STRAINS, byStrain, 0);
            for (int k = 0; k < STRAINS; k++) {
                scratch.stresses[k] -= byStrain[k];
            }
            scratch.findGradient();
            if (withHessian) {
                condensedHessian(element);
            }
            for (int mode = 0; mode < MODES; mode++) {
                bases[element * MODES + mode] = modes[mode] + dot(sensitivities[element], mode, scratch.strains, 0);
            }
            return energy;
        }

        private void condensedHessian(int element) {
            scratch.startHessian();
            addDyads(volumeModulus, termsByStrain);
            stiffness.forward(coupling, STRAINS);
            addDyads(-1, coupling);
            scratch.finishHessian();
            stiffness.backward(coupling, STRAINS);
            System.arraycopy(coupling, 0, sensitivities[element], 0, coupling.length);
        }

        private void addDyads(double factor, double[] rows) {
            for (int at = 0; at < rows.length; at += STRAINS) {
                System.arraycopy(rows, at, byStrain, 0, STRAINS);
                scratch.toNodes(byStrain, byNode);
                scratch.addDyad(factor, byNode);
            }
        }

        @Override
        public void commit(int element, double[] positions) {
            settle(element, positions);
            System.arraycopy(modes, 0, committed, element * MODES, MODES);
            startCommit(element, volumeEnergy(element));
            for (int local = 0; local < POINTS; local++) {
                load(local);
                commitPoint(element, local, material);
            }
        }

        @Override
        public void refresh(int element, double[] positions) {
            settle(element, positions);
            volumeEnergy(element);
            for (int local = 0; local < POINTS; local++) {
                load(local);
                law.refresh(material, history, (element * POINTS + local) * law.historySize());
            }
        }

        /** Finds the modes of least energy, and returns that energy. The stresses still lack the last step. */
        private double settle(int element, double[] positions) {
            scratch.gather(positions, nodes, element);
            double energy = start(element);
            double scale = law.shearModulus() * volume(element);
            int trials = 0;
            while (Double.isFinite(energy)) {
                double gain = findExcess(element, scale);
                if (!Double.isFinite(gain)) {
                    break;
                }
                if (gain <= TOLERANCE * Math.abs(energy) + NOISE * scale) {
                    retreat(1);
                    return energy - gain / 2;
                }
                double before = energy;
                double fraction = 1;
                retreat(fraction);
                energy = energy(element);
                while (++trials < MOST_TRIALS && !(energy <= before - SUFFICIENT_DECREASE * fraction * gain)) {
                    // The least of the parabola through both energies.
                    double share = fraction * gain / (2 * (energy - before + fraction * gain));
                    double shorter = fraction * (share > 0.1 ? Math.min(share, 0.5) : 0.1);
                    retreat(shorter - fraction);
                    fraction = shorter;
                    energy = energy(element);
                }
                if (trials >= MOST_TRIALS && Double.isFinite(energy) && Double.isFinite(findExcess(element, scale))) {
                    Arrays.fill(excess, 0);
                    return energy;
                }
            }
            return Double.POSITIVE_INFINITY;
        }

        /** Sets the modes to their prediction, or to none if that leaves a metric that no material can have. */
        private double start(int element) {
            for (int mode = 0; mode < MODES; mode++) {
                modes[mode] = bases[element * MODES + mode] - dot(sensitivities[element], mode, scratch.strains, 0);
            }
            double energy = energy(element);
            if (Double.isFinite(energy)) {
                return energy;
            }
            Arrays.fill(modes, 0);
            return energy(element);
        }

        private void retreat(double fraction) {
            for (int mode = 0; mode < MODES; mode++) {
                modes[mode] -= fraction * excess[mode];
            }
        }

        /** Sets the coupling and the excess K⁻¹r. Returns r·K⁻¹r, which is twice what a Newton step should gain. */
        private double findExcess(int element, double scale) {
            double[] shapes = modeStrains[element];
            for (int mode = 0; mode < MODES; mode++) {
                excess[mode] = dot(shapes, mode, scratch.stresses, 0);
                for (int term = 0; term < TERMS; term++) {
                    termsByMode[term] = volumeModulus * dot(shapes, mode, termsByStrain, term);
                }
                SmallProducts.combine(termsByMode, 0, TERMS, termsByStrain, STRAINS, coupling, mode * STRAINS);
                addPointModuli(shapes, mode * STRAINS);
                for (int other = 0; other <= mode; other++) {
                    stiffness.matrix[mode * MODES + other] = dot(coupling, mode, shapes, other);
                }
            }
            if (!stiffness.factorise(scale)) {
                return Double.POSITIVE_INFINITY;
            }
            stiffness.forward(excess, 1);
            double gain = 0;
            for (double part : excess) {
                gain += part * part;
            }
            stiffness.backward(excess, 1);
            return gain;
        }

        private void addPointModuli(double[] shapes, int row) {
            double[] moduli = scratch.moduli;
            for (int first = 0; first < STRAINS; first += 6) {
                int at = row + first;
                double xx = shapes[at];
                double yy = shapes[at + 1];
                double zz = shapes[at + 2];
                double xy = shapes[at + 3];
                double yz = shapes[at + 4];
                double xz = shapes[at + 5];
                for (int k = 0, from = 6 * first; k < 6; k++, from += 6) {
                    coupling[at + k] += (moduli[from] * xx + moduli[from + 1] * yy + moduli[from + 2] * zz)
                            + (moduli[from + 3] * xy + moduli[from + 4] * yz + moduli[from + 5] * xz);
                }
            }
        }

        /** The energy with the present modes. Sets the stresses, the moduli and the derivatives of the terms. */
        private double energy(int element) {
            double energy = volumeEnergy(element);
            if (!Double.isFinite(energy)) {
                return Double.POSITIVE_INFINITY;
            }
            for (int local = 0; local < POINTS; local++) {
                int point = element * POINTS + local;
                double volume = volumes[point];
                load(local);
                law.evaluate(material, history, point * law.historySize(), true);
                energy += volume * material.energy;
                for (int k = 0; k < 6; k++) {
                    scratch.stresses[6 * local + k] = volume * material.stress[k];
                    for (int term = 0; term < TERMS; term++) {
                        termsByStrain[term * STRAINS + 6 * local + k] =
                                volume * linearFields[element][term * POINTS + local] * material.dilatationGradient[k];
                    }
                }
                for (int k = 0; k < 36; k++) {
                    scratch.moduli[36 * local + k] = volume * material.tangent[k];
                }
            }
            return energy;
        }

        /** Sets the enhanced metrics and the mean stresses. */
        private double volumeEnergy(int element) {
            SmallProducts.combine(modes, 0, MODES, modeStrains[element], STRAINS, metrics, 0);
            for (int k = 0; k < STRAINS; k++) {
                metrics[k] += scratch.strains[k];
            }
            for (int local = 0; local < POINTS; local++) {
                int at = 6 * local;
                if (!(metrics[at] > 0 && metrics[at] * metrics[at + 1] > metrics[at + 3] * metrics[at + 3])) {
                    return Double.POSITIVE_INFINITY;
                }
                dilatations[local] =
                        0.5 * Math.log(Metrics.determinant(metrics, at) / restDeterminants[element * POINTS + local]);
            }
            double[] fields = linearFields[element];
            double energy = 0;
            Arrays.fill(meanStresses, 0);
            for (int at = 0; at < fields.length; at += POINTS) {
                double term = 0;
                for (int local = 0; local < POINTS; local++) {
                    term += volumes[element * POINTS + local] * fields[at + local] * dilatations[local];
                }
                energy += 0.5 * volumeModulus * term * term;
                for (int local = 0; local < POINTS; local++) {
                    meanStresses[local] += volumeModulus * term * fields[at + local];
                }
            }
            return energy;
        }

        private void load(int local) {
            System.arraycopy(metrics, 6 * local, material.metric, 0, 6);
            material.timeStep = timeStep;
            material.frozen = frozen;
            material.meanStress = meanStresses[local];
        }
    }

    /** Of one row of each of two matrices over the strains. */
    private static double dot(double[] left, int leftRow, double[] right, int rightRow) {
        return SmallProducts.dot(left, leftRow * STRAINS, right, rightRow * STRAINS, STRAINS);
    }
}
