package org.crumple.engine.stepping;

import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.energy.StateExchange;

/**
 * The accepted motion of the nodes, the guess for the next step, and the variable-step BDF2 rule for dynamics:
 *
 * <pre>ẏ = (a Δy − b Δy₋)/Δt,   a = (1 + 2ω)/(1 + ω),   b = ω²/(1 + ω),   ω = Δt/Δt₋</pre>
 *
 * <p>After a restart ω is zero, which is backward Euler.
 */
final class Kinematics {

    final double[] positions;
    final double[] lastMove;

    private final double[] velocities;
    private final double[] lastVelocityChange;
    private final double[] masses;
    private double lastStep = Double.POSITIVE_INFINITY;

    Kinematics(double[] rest, double[] masses) {
        this.masses = masses;
        positions = rest.clone();
        lastMove = new double[rest.length];

        velocities = new double[3 * masses.length];
        lastVelocityChange = new double[velocities.length];
    }

    /** Forgets the past steps, which say nothing of what follows an abrupt change in the loading. */
    void restart() {
        lastStep = Double.POSITIVE_INFINITY;
    }

    void predict(double step, double[] move) {
        Vectors.copy(lastMove, move);
        Vectors.scale(move, step / lastStep);
    }

    void setInertia(double step, NodalSprings springs) {
        double lead = lead(step);
        double lag = lag(step) / lead;
        for (int k = 0; k < velocities.length; k++) {
            springs.anchors[k] =
                    positions[k] + lag * lastMove[k] + step / lead * (velocities[k] + lag * lastVelocityChange[k]);
            springs.stiffnesses[k / 3] = masses[k / 3] * (lead / step) * (lead / step);
        }
    }

    void accept(double[] solved, double step, boolean inertia) {
        double lead = lead(step);
        double lag = lag(step);
        for (int k = 0; k < velocities.length; k++) {
            double velocity = inertia ? (lead * (solved[k] - positions[k]) - lag * lastMove[k]) / step : 0;
            lastVelocityChange[k] = velocity - velocities[k];
            velocities[k] = velocity;
        }

        Vectors.combine(solved, -1, positions, lastMove);
        Vectors.copy(solved, positions);

        lastStep = step;
    }

    private double lead(double step) {
        double ratio = step / lastStep;
        return (1 + 2 * ratio) / (1 + ratio);
    }

    private double lag(double step) {
        double ratio = step / lastStep;
        return ratio * ratio / (1 + ratio);
    }

    double kineticEnergy() {
        return IntStream.range(0, velocities.length)
                .mapToDouble(k -> 0.5 * masses[k / 3] * velocities[k] * velocities[k])
                .sum();
    }

    Vec3 momentum() {
        return IntStream.range(0, masses.length).mapToObj(this::momentumOf).reduce(Vec3.ZERO, Vec3::plus);
    }

    Vec3 angularMomentum() {
        return IntStream.range(0, masses.length)
                .mapToObj(node -> Vec3.at(positions, node).cross(momentumOf(node)))
                .reduce(Vec3.ZERO, Vec3::plus);
    }

    private Vec3 momentumOf(int node) {
        return Vec3.at(velocities, node).times(masses[node]);
    }

    void exchange(StateExchange state) {
        state.array("positions", positions);
        state.array("last move", lastMove);

        state.array("velocities", velocities);
        state.array("last velocity change", lastVelocityChange);
        lastStep = state.number("last step", lastStep);
    }
}
