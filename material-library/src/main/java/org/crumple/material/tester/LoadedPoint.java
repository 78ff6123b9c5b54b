package org.crumple.material.tester;

import java.util.Arrays;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.MaterialPoint;

/**
 * One point with its history. Its deformation is four numbers: the true strains along x, y and z, and then a shear γ.
 *
 * <pre>
 *     | λx  γ λy  0  |
 * F = | 0   λy    0  |
 *     | 0   0     λz |
 * </pre>
 *
 * The true stresses xx, yy, zz and xy go with them. The other shears vanish, as every law is symmetric about a sheet's plane.
 */
final class LoadedPoint {
    static final int X = 0;
    static final int Y = 1;
    static final int Z = 2;
    static final int XY = 3;
    static final int COMPONENTS = 4;

    final MaterialPoint state = new MaterialPoint();

    private final MaterialLaw law;
    private final double[] history;

    /** A law that is never oriented takes the basis as its own axes, so the basis is turned by the angle to the rolling direction. */
    LoadedPoint(MaterialLaw law, double angle) {
        this.law = law;
        history = new double[law.historySize()];
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        law.initialise(new double[] {cos, sin, 0, -sin, cos, 0, 0, 0, 1}, history, 0);
    }

    /** The stresses σ = F S Fᵀ/J if the step were to end at this deformation. */
    void stress(double[] strain, double timeStep, double[] stress) {
        double alongX = Math.exp(strain[X]);
        double alongY = Math.exp(strain[Y]);
        double alongZ = Math.exp(strain[Z]);
        double slip = strain[XY] * alongY;
        double dilatation = strain[X] + strain[Y] + strain[Z];
        Arrays.fill(state.metric, 0);
        state.metric[X] = alongX * alongX;
        state.metric[Y] = slip * slip + alongY * alongY;
        state.metric[Z] = alongZ * alongZ;
        state.metric[XY] = alongX * slip;
        state.meanStress = law.volumeModulus() * dilatation;
        state.timeStep = timeStep;
        law.evaluate(state, history, 0, false);

        double perVolume = Math.exp(-dilatation);
        double piolaX = 2 * state.stress[X] * perVolume;
        double piolaY = 2 * state.stress[Y] * perVolume;
        double piolaShear = state.stress[XY] * perVolume;
        stress[X] = alongX * alongX * piolaX + 2 * alongX * slip * piolaShear + slip * slip * piolaY;
        stress[Y] = alongY * alongY * piolaY;
        stress[Z] = alongZ * alongZ * 2 * state.stress[Z] * perVolume;
        stress[XY] = alongY * (alongX * piolaShear + slip * piolaY);
    }

    /** Ends the step at this deformation, and gives its stresses. */
    void commit(double[] strain, double timeStep, double[] stress) {
        stress(strain, timeStep, stress);
        law.commit(state, history, 0);
    }

    /** The small-strain stiffness between walls, in Pa. */
    double stiffness() {
        return law.bulkModulus() + 4 * law.shearModulus() / 3;
    }
}
