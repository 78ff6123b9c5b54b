package org.crumple.engine.stepping;

import java.util.Arrays;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Integrator;

/** The accepted motion of the nodes, and what the integrator makes of it in the step under way. */
final class Kinematics {
    final double[] positions;
    final double[] lastMove;
    final double[] masses;

    /**
     * The energy that the rule took from each node in the last step: m (ā·Δx − v̄·Δv), with the means of the step's two
     * ends. It is the work of the rule's departure from the trapezoidal one, for which it is zero.
     */
    final double[] schemeLosses;

    private final Integrals motion;
    private double lastStep = Double.POSITIVE_INFINITY;
    private Rule rule = Rule.of(Integrator.BACKWARD_EULER, 1, 1);

    /** Nodes past the end of {@code masses} have a position only. */
    Kinematics(double[] rest, double[] masses) {
        this.masses = masses;
        positions = rest.clone();
        lastMove = new double[rest.length];
        schemeLosses = new double[masses.length];
        motion = new Integrals(3 * masses.length);
    }

    double[] velocities() {
        return motion.values;
    }

    double[] accelerations() {
        return motion.rates;
    }

    /** That of the step under way, or just accepted. */
    Rule rule() {
        return rule;
    }

    /** Forgets the past steps, which say nothing of what follows an abrupt change in the loading. */
    void restart() {
        lastStep = Double.POSITIVE_INFINITY;
    }

    void startStep(Integrator integrator, double step) {
        rule = Rule.of(integrator, step, lastStep);
    }

    /** Goes on as in the last step, or after a restart at the present velocities. */
    void predict(double[] move) {
        boolean restarted = Double.isInfinite(lastStep);
        Arrays.fill(move, 0);
        Vectors.copy(restarted ? motion.values : lastMove, move);
        Vectors.scale(move, restarted ? rule.step() : rule.step() / lastStep);
    }

    /** The move that would end the step with no acceleration. */
    private double coasting(int k) {
        return rule.lag() * lastMove[k] + rule.coast() * motion.values[k] + motion.known(rule.move(), k);
    }

    /** Sets springs whose force is m a at the end of the step. */
    void setInertia(NodalSprings springs) {
        for (int k = 0; k < springs.anchors.length; k++) {
            springs.anchors[k] = positions[k] + coasting(k);
            springs.stiffnesses[k / 3] = masses[k / 3] / rule.move().next();
        }
    }

    /** Sets springs whose force is factor · m v at the end of the step. */
    void setViscosity(double factor, NodalSprings springs) {
        double velocityPerMove = rule.velocityChange().next() / rule.move().next();
        for (int k = 0; k < springs.anchors.length; k++) {
            double velocity = motion.values[k] + motion.known(rule.velocityChange(), k);
            springs.anchors[k] = positions[k] + coasting(k) - velocity / velocityPerMove;
            springs.stiffnesses[k / 3] = factor * masses[k / 3] * velocityPerMove;
        }
    }

    void accept(double[] solved, boolean inertia) {
        Arrays.fill(schemeLosses, 0);
        if (!inertia) {
            motion.clear();
        }
        for (int k = 0; inertia && k < motion.values.length; k++) {
            double move = solved[k] - positions[k];
            double acceleration = (move - coasting(k)) / rule.move().next();
            double meanAcceleration = (motion.rates[k] + acceleration) / 2;
            motion.advance(rule, k, acceleration);
            double change = motion.lastChanges[k];
            schemeLosses[k / 3] += masses[k / 3] * (meanAcceleration * move - (motion.values[k] - change / 2) * change);
        }
        Vectors.combine(solved, -1, positions, lastMove);
        Vectors.copy(solved, positions);
        lastStep = rule.step();
    }

    /**
     * Makes velocities and accelerations agree with the supports and the rigid bodies. A rule that remembers
     * accelerations would otherwise swing to and fro in the directions that are held.
     */
    void conform(Constraints constraints, RigidBodies rigids) {
        constraints.impose(lastMove, 1 / lastStep, motion.values);
        constraints.impose(lastMove, 0, motion.rates);
        constraints.impose(lastMove, 0, motion.offsets);
        rigids.frames().forEach(frame -> frame.conform(positions, masses, motion.values, motion.rates));
    }

    void exchange(StateExchange state) {
        state.array("positions", positions);
        state.array("last move", lastMove);
        lastStep = state.number("last step", lastStep);
        motion.exchange(state, "velocities", "last velocity change");
        if (state.lacks("rates of velocities")) {
            Arrays.setAll(motion.rates, k -> motion.lastChanges[k] / lastStep);
        }
    }
}
