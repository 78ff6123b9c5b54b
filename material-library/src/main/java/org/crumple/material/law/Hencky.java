package org.crumple.material.law;

/** Hencky elasticity: μ ‖dev ε‖² + ½ κ (tr ε)², with ε the logarithmic strain. The history is the fixed basis. */
public record Hencky(double bulkModulus, double shearModulus) implements MaterialLaw {
    public static Hencky of(double youngsModulus, double poissonsRatio) {
        return new Hencky(youngsModulus / (3 * (1 - 2 * poissonsRatio)), youngsModulus / (2 * (1 + poissonsRatio)));
    }

    @Override
    public int historySize() {
        return 9;
    }

    @Override
    public double yieldStress() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public void initialise(double[] basis, double[] history, int offset) {
        System.arraycopy(basis, 0, history, offset, 9);
    }

    @Override
    public void evaluate(MaterialPoint point, double[] history, int offset, boolean withTangent) {
        point.stretches.decompose(point.metric, history, offset);
        point.energy = shearModulus * point.stretches.deviatorSquared;
        point.stretches.stress(point, 2 * shearModulus);
        if (withTangent) {
            point.stretches.tangent(point, 2 * shearModulus, 0);
        }
    }

    @Override
    public void commit(MaterialPoint point, double[] history, int offset) {
        evaluate(point, history, offset, false);
        point.elasticEnergy = point.energy;
        point.plasticWork = 0;
        point.plasticStrain = 0;
        point.plasticIncrement = 0;
        point.vonMises = shearModulus * Math.sqrt(6 * point.stretches.deviatorSquared);
    }
}
