package org.crumple.engine.fem;

import java.util.List;
import org.crumple.core.mesh.Parent;
import org.crumple.core.mesh.ParentPoint;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.MaterialPoint;

/**
 * Isoparametric solids, with the volume term on the element's mean dilatation:
 *
 * <pre>U = ½ (κ − κₚ) V ln²(v/V) + ½ κₚ ∫ ln²J</pre>
 *
 * <p>A linear element has κₚ = 0. A quadratic one bends, so it needs its linear pressure; it keeps the pointwise share κₚ,
 * which is bounded by the shear modulus so that it cannot lock as the material becomes incompressible.
 */
final class BulkElements extends Elements {
    private final Parent parent;
    private final List<ParentPoint> rule;
    private final double pointwiseModulus;
    private final double meanModulus;

    BulkElements(Parent parent, int[] nodes, MaterialLaw law, double[] rest) {
        this(parent, parent.rule(), nodes, law, rest);
    }

    private BulkElements(Parent parent, List<ParentPoint> rule, int[] nodes, MaterialLaw law, double[] rest) {
        super(StrainTable.ofMetrics(rule), rule.size(), nodes, law);
        this.rule = rule;
        this.parent = parent;
        pointwiseModulus = parent.isQuadratic() ? Math.min(law.volumeModulus(), 3 * law.shearModulus()) : 0;
        meanModulus = law.volumeModulus() - pointwiseModulus;
        initialisePoints(rule, rest);
    }

    /** The node of an 8-node hexahedron takes the volume of its Gauss point. */
    @Override
    double massShare(int element, int localNode) {
        if (table.nodeCount == 8) {
            return volumes[element * pointCount + localNode] / volume(element);
        }
        return parent.massShare(localNode);
    }

    @Override
    Kernel newKernel() {
        return new BulkKernel();
    }

    private final class BulkKernel implements Kernel {
        private final ElementScratch scratch = new ElementScratch(table, 6);
        private final double[] volumeRatios = new double[pointCount];
        private final double[] pointwiseStresses = new double[pointCount];
        private final double[] dilatationByStrain = new double[table.size];
        private final double[] dilatationByNode = new double[scratch.width];
        private double restVolume;
        private double meanRatio;
        private double meanDilatation;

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
            MaterialPoint material = scratch.point;
            for (int local = 0; local < pointCount; local++) {
                int point = element * pointCount + local;
                load(local);
                law.evaluate(material, history, point * law.historySize(), withHessian);
                energy += volumes[point] * material.energy;
                double share = volumes[point] * volumeRatios[local] / (meanRatio * restVolume);
                for (int k = 0; k < 6; k++) {
                    scratch.stresses[6 * local + k] = volumes[point] * material.stress[k];
                    dilatationByStrain[6 * local + k] = share * material.dilatationGradient[k];
                }
                for (int k = 0; withHessian && k < 36; k++) {
                    scratch.moduli[36 * local + k] = volumes[point] * material.tangent[k];
                }
            }
            scratch.findGradient();
            if (withHessian) {
                scratch.startHessian();
                scratch.toNodes(dilatationByStrain, dilatationByNode);
                scratch.addDyad(meanModulus * restVolume * (1 - meanDilatation), dilatationByNode);
                scratch.finishHessian();
            }
            return energy;
        }

        @Override
        public void commit(int element, double[] positions) {
            startCommit(element, volumeEnergy(element, positions));
            for (int local = 0; local < pointCount; local++) {
                load(local);
                commitPoint(element, local, scratch.point);
            }
        }

        @Override
        public void refresh(int element, double[] positions) {
            volumeEnergy(element, positions);
            for (int local = 0; local < pointCount; local++) {
                load(local);
                law.refresh(scratch.point, history, (element * pointCount + local) * law.historySize());
            }
        }

        private double volumeEnergy(int element, double[] positions) {
            scratch.gather(positions, nodes, element);
            double volume = 0;
            double energy = 0;
            restVolume = 0;
            for (int local = 0; local < pointCount; local++) {
                int point = element * pointCount + local;
                // The metric cannot tell an inverted point. The corner barrier guards hexahedra.
                if (table.nodeCount != 8 && rule.get(local).jacobian(scratch.positions) <= 0) {
                    return Double.POSITIVE_INFINITY;
                }
                volumeRatios[local] =
                        Math.sqrt(Metrics.determinant(scratch.strains, 6 * local) / restDeterminants[point]);
                volume += volumes[point] * volumeRatios[local];
                restVolume += volumes[point];
                if (pointwiseModulus > 0) {
                    double dilatation = Math.log(volumeRatios[local]);
                    pointwiseStresses[local] = pointwiseModulus * dilatation;
                    energy += 0.5 * volumes[point] * pointwiseStresses[local] * dilatation;
                }
            }
            meanRatio = volume / restVolume;
            meanDilatation = Math.log(meanRatio);
            return energy + 0.5 * meanModulus * restVolume * meanDilatation * meanDilatation;
        }

        private void load(int local) {
            System.arraycopy(scratch.strains, 6 * local, scratch.point.metric, 0, 6);
            double meanStress = meanModulus * meanDilatation * volumeRatios[local] / meanRatio;
            scratch.point.timeStep = timeStep;
            scratch.point.frozen = frozen;
            scratch.point.meanStress = meanStress + pointwiseStresses[local];
            scratch.point.bulkStiffness = meanStress + pointwiseModulus;
        }
    }
}
