package org.crumple.engine.explicit.solid;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.crumple.engine.explicit.solid.Lanes.SPECIES;
import static org.crumple.engine.explicit.solid.Lanes.STEP;
import static org.crumple.engine.explicit.solid.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Body;

/**
 * Spreads a shock over a few elements. While an element's ln J falls at the rate r, it has the pressure
 * ρ l r (0.06 c + 1.2² l r), where l is its least width and c the speed of sound.
 */
final class BulkViscosity {
    private static final double LINEAR = 0.06;
    private static final double QUADRATIC = 1.2;

    /** As a mean Kirchhoff stress, which is never positive. */
    final double[] stress = Lanes.row();

    /** So far, in J/m³. */
    final double[] loss = Lanes.row();

    private final double linear;
    private final double quadratic;

    BulkViscosity(Body body) {
        linear = LINEAR
                * Math.sqrt(body.density()
                        * (body.law().bulkModulus() + 4 * body.law().shearModulus() / 3));
        quadratic = QUADRATIC * QUADRATIC * body.density();
    }

    /** {@code growth} is the step's change in ln J. Sets the workspace's viscosity. */
    void update(Workspace work, double[] growth, double step) {
        double perTime = step > 0 ? -1 / step : 0;
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector change = fromArray(SPECIES, growth, lane);
            DoubleVector rate = change.mul(perTime).max(0);
            DoubleVector width = DoubleVector.broadcast(SPECIES, 2)
                    .div(fromArray(SPECIES, work.shearReach, lane).sqrt());
            DoubleVector shock = width.mul(width).mul(rate).mul(quadratic);
            DoubleVector secant = width.mul(linear).add(shock);
            secant.add(shock).intoArray(work.viscosity, lane);
            DoubleVector now = secant.mul(rate).neg();
            now.add(fromArray(SPECIES, stress, lane))
                    .mul(0.5)
                    .fma(change, fromArray(SPECIES, loss, lane))
                    .intoArray(loss, lane);
            now.intoArray(stress, lane);
        }
    }

    void exchange(StateExchange state, String name) {
        state.array(name + " viscous stress", stress);
        state.array(name + " viscous loss", loss);
    }
}
