package org.crumple.material.law;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;

/** One material point under a deformation gradient, with the volume term taken where it stands. */
final class Specimen {
    static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    final MaterialLaw law;
    final double[] history;
    double timeStep = 1e-3;

    Specimen(MaterialLaw law) {
        this(law, IDENTITY);
    }

    /** The metric will be measured in turned axes, which {@code basis} undoes. */
    Specimen(MaterialLaw law, double[] basis) {
        this.law = law;
        history = new double[law.historySize()];
        law.initialise(basis, history, 0);
    }

    static double[] metric(double[] gradient) {
        double[] metric = new double[6];
        for (int k = 0; k < 9; k++) {
            metric[MaterialPoint.place(k / 3, k % 3)] = product(transpose(gradient), gradient)[k];
        }
        return metric;
    }

    static double[] stretch(double first, double second, double third) {
        return new double[] {Math.exp(first), 0, 0, 0, Math.exp(second), 0, 0, 0, Math.exp(third)};
    }

    static double[] product(double[] left, double[] right) {
        double[] product = new double[9];
        Arrays.setAll(product, k -> Vec3.at(left, k / 3).dot(Vec3.at(transpose(right), k % 3)));
        return product;
    }

    static double[] transpose(double[] matrix) {
        return IntStream.range(0, 9).mapToDouble(k -> matrix[k % 3 * 3 + k / 3]).toArray();
    }

    MaterialPoint point(double[] metric) {
        MaterialPoint point = new MaterialPoint();
        System.arraycopy(metric, 0, point.metric, 0, 6);
        double determinant = new Vec3(metric[0], metric[3], metric[5])
                .cross(new Vec3(metric[3], metric[1], metric[4]))
                .dot(new Vec3(metric[5], metric[4], metric[2]));
        point.timeStep = timeStep;
        point.bulkStiffness = law.volumeModulus();
        point.meanStress = law.volumeModulus() * Math.log(determinant) / 2;
        return point;
    }

    static double volumeEnergy(MaterialPoint point) {
        return point.bulkStiffness > 0 ? point.meanStress * point.meanStress / (2 * point.bulkStiffness) : 0;
    }

    /** The Kirchhoff stress, by rows, at the end of a step that is not accepted. */
    double[] stress(double[] gradient) {
        MaterialPoint point = point(metric(gradient));
        law.evaluate(point, history, 0, false);
        double[] second = IntStream.range(0, 9)
                .mapToDouble(k -> (k % 4 == 0 ? 2 : 1) * point.stress[MaterialPoint.place(k / 3, k % 3)])
                .toArray();
        return product(product(gradient, second), transpose(gradient));
    }

    MaterialPoint commit(double[] gradient) {
        MaterialPoint point = point(metric(gradient));
        law.commit(point, history, 0);
        return point;
    }

    /** Accepts a step, and returns its stress. */
    double[] step(double[] gradient) {
        double[] stress = stress(gradient);
        commit(gradient);
        return stress;
    }

    /** The lateral strains that leave a strain along the first axis uniaxial, by nested bisection. */
    double[] uniaxial(double strain) {
        DoubleUnaryOperator third = second -> root(guess -> stress(stretch(strain, second, guess))[8]);
        double second = root(guess -> stress(stretch(strain, guess, third.applyAsDouble(guess)))[4]);
        return stretch(strain, second, third.applyAsDouble(second));
    }

    private static double root(DoubleUnaryOperator rising) {
        double low = -0.6;
        double high = 0.6;
        for (int halving = 0; halving < 42; halving++) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) > 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return (low + high) / 2;
    }
}
