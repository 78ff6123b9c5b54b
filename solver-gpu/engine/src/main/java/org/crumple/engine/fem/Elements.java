package org.crumple.engine.fem;

import java.util.Arrays;
import java.util.List;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ParentPoint;
import org.crumple.engine.energy.StateExchange;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.MaterialPoint;

/** The elements of one type in one body: their rest geometry and history, and how each one's energy is found. */
abstract sealed class Elements permits BendingHexahedra, BulkElements, SolidShells {
    /** The entries of {@link #measures} for each element. */
    static final int MEASURES = 5;

    static final int ELASTIC_ENERGY = 0;
    static final int PLASTIC_WORK = 1;
    static final int VON_MISES = 2;
    static final int PLASTIC_STRAIN = 3;
    static final int PLASTIC_INCREMENT = 4;

    /** The entries of {@link #conditions} for each element. */
    static final int CONDITIONS = 4;

    static final int TEMPERATURE = 0;
    static final int DAMAGE = 1;
    static final int EARLIER_DAMAGE = 2;
    static final int DELETED = 3;

    final StrainTable table;
    final MaterialLaw law;

    /** Numbered across the whole model. */
    final int[] nodes;

    final int count;
    final int pointCount;

    /** The rest volume of each integration point. */
    final double[] volumes;

    /** The determinant of each point's rest metric. */
    final double[] restDeterminants;

    final double[] history;

    /** As of the last commit: energies summed over each element, and the largest stress and strains in it. */
    final double[] measures;

    /** Each element's highest temperature and damage, that damage one commit earlier, and 1 once it is deleted. */
    final double[] conditions;

    /** The step that rate laws feel, in s. */
    double timeStep = Double.POSITIVE_INFINITY;

    /** Whether a law that iterates answers with its frozen potential. */
    boolean frozen = true;

    /** Evaluates one element at a time, on one thread. */
    interface Kernel {
        ElementScratch scratch();

        /** Returns the energy, and leaves the gradient and any Hessian in the scratch. */
        double evaluate(int element, double[] positions, boolean withHessian);

        /** Updates the element's history and measures. */
        void commit(int element, double[] positions);

        /** Brings what its law holds frozen up to date. */
        void refresh(int element, double[] positions);
    }

    Elements(StrainTable table, int pointCount, int[] nodes, MaterialLaw law) {
        this.table = table;
        this.pointCount = pointCount;
        this.nodes = nodes;
        this.law = law;
        count = nodes.length / table.nodeCount;
        volumes = new double[count * pointCount];
        restDeterminants = new double[count * pointCount];
        history = new double[count * pointCount * law.historySize()];
        measures = new double[count * MEASURES];
        conditions = new double[count * CONDITIONS];
    }

    abstract Kernel newKernel();

    /** The share of an element's mass that is lumped at one of its nodes. */
    abstract double massShare(int element, int localNode);

    void exchange(StateExchange state, String name) {
        state.array(name + " history", history);
        state.array(name + " measures", measures);
        if (law.heats() || law.canFail()) {
            state.array(name + " conditions", conditions);
        }
    }

    final boolean isDeleted(int element) {
        return conditions[element * CONDITIONS + DELETED] > 0;
    }

    /** Deletes the elements whose damage has reached 1, and returns the elastic energy that they held. */
    final double deleteFailed() {
        double energy = 0;
        for (int element = 0; element < count; element++) {
            if (conditions[element * CONDITIONS + DAMAGE] >= 1 && !isDeleted(element)) {
                int at = element * MEASURES;
                double plasticStrain = measures[at + PLASTIC_STRAIN];
                energy += measures[at + ELASTIC_ENERGY];
                Arrays.fill(measures, at, at + MEASURES, 0);
                measures[at + PLASTIC_STRAIN] = plasticStrain;
                Arrays.fill(conditions, element * CONDITIONS + DAMAGE, (element + 1) * CONDITIONS, 1);
            }
        }
        return energy;
    }

    final double volume(int element) {
        double sum = 0;
        for (int point = 0; point < pointCount; point++) {
            sum += volumes[element * pointCount + point];
        }
        return sum;
    }

    /** For elements whose strain measures are the metrics at the points of a rule. */
    final void initialisePoints(List<ParentPoint> rule, double[] rest) {
        ElementScratch scratch = new ElementScratch(table, 6);
        for (int element = 0; element < count; element++) {
            scratch.gather(rest, nodes, element);
            for (int point = 0; point < pointCount; point++) {
                initialisePoint(
                        element * pointCount + point, rule.get(point), scratch.positions, scratch.strains, 6 * point);
            }
        }
    }

    /** Returns the point's volume. {@code rest} holds the element's nodes. */
    final double initialisePoint(int point, ParentPoint place, double[] rest, double[] restMetric, int at) {
        volumes[point] = place.weight() * place.jacobian(rest);
        restDeterminants[point] = Metrics.determinant(restMetric, at);
        law.initialise(Metrics.orthonormalBasis(restMetric, at), history, point * law.historySize());
        Vec3 first = place.tangent(rest, 0).unit();
        Vec3 third = first.cross(place.tangent(rest, 1)).unit();
        double[] axes = new double[9];
        first.store(axes, 0);
        third.cross(first).store(axes, 1);
        third.store(axes, 2);
        law.orient(axes, this instanceof SolidShells ? third : null, history, point * law.historySize());
        return volumes[point];
    }

    final void startCommit(int element, double volumeEnergy) {
        Arrays.fill(measures, element * MEASURES, (element + 1) * MEASURES, 0);
        measures[element * MEASURES + ELASTIC_ENERGY] = volumeEnergy;
        conditions[element * CONDITIONS + EARLIER_DAMAGE] = conditions[element * CONDITIONS + DAMAGE];
    }

    final void commitPoint(int element, int localPoint, MaterialPoint material) {
        int point = element * pointCount + localPoint;
        law.commit(material, history, point * law.historySize());
        int at = element * MEASURES;
        measures[at + ELASTIC_ENERGY] += volumes[point] * material.elasticEnergy;
        measures[at + PLASTIC_WORK] += volumes[point] * material.plasticWork;
        measures[at + VON_MISES] = Math.max(measures[at + VON_MISES], material.vonMises);
        measures[at + PLASTIC_STRAIN] = Math.max(measures[at + PLASTIC_STRAIN], material.plasticStrain);
        measures[at + PLASTIC_INCREMENT] = Math.max(measures[at + PLASTIC_INCREMENT], material.plasticIncrement);
        int first = element * CONDITIONS;
        conditions[first + TEMPERATURE] = Math.max(conditions[first + TEMPERATURE], material.temperature);
        conditions[first + DAMAGE] = Math.max(conditions[first + DAMAGE], material.damage);
    }
}
