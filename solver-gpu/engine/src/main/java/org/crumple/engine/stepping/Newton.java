package org.crumple.engine.stepping;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.Tune;
import org.crumple.engine.parallel.Workers;

/** Minimises a step's potential by Newton's method with a line search, along paths that never cross a barrier. */
final class Newton {
    static final boolean TRACE = Tune.get("trace", 0) > 0;
    private static final double TOLERANCE = Tune.get("tol", 1e-3);
    private static final int MOST_ITERATIONS = (int) Tune.get("maxit", 60);
    private static final int MOST_TRIALS = 12;
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final double REUSE = Tune.get("reuse", 0);

    final Assembly assembly;

    /** The iterate. */
    final double[] positions;

    /** The prescribed move that the iterate has still to make. */
    private final double[] pending;

    private final double[] residual;
    private final double[] direction;
    private final double[] trial;
    private final Potential potential;
    private final Constraints constraints;
    private final TangentSystem tangent;
    private final Phases phases;
    private boolean moving;
    private boolean factorised;
    private double energy;
    private double forceFloor;
    private double longestMove;
 private double guessLength;
 private static final double LOOSE = Tune.get("loose", 10);
 private static final double DECREMENT = Tune.get("dec", 1e-4);
    private int iterations;
    static int evaluations, hessians;

    Newton(Potential potential, Constraints constraints, Surface surface, Workers workers, Phases phases) {
        this.potential = potential;
        this.constraints = constraints;
        this.phases = phases;
        assembly = new Assembly(surface.nodeCount(), potential.strain.pattern());
        tangent = new TangentSystem(potential.strain.pattern(), constraints, surface.restPositions(), workers);
        positions = new double[3 * surface.nodeCount()];
        pending = new double[positions.length];
        residual = new double[positions.length];
        direction = new double[positions.length];
        trial = new double[positions.length];
    }

    /**
     * Starts a step by following the guess as far as is safe.
     *
     * @param guess a move whose constrained part is replaced by {@code prescribed}
     * @param forceFloor the least force that the residual is measured against
     * @param longestMove how far one iteration may move a node
     */
    void start(double[] from, double[] guess, double[] prescribed, double forceFloor, double longestMove) {
        this.forceFloor = forceFloor;
        Vectors.copy(from, positions);
        Vectors.copy(prescribed, pending);
        Vectors.copy(guess, direction);
        constraints.project(direction);
        boolean guessed = Vectors.longest(direction) > 0;
        Vectors.combine(direction, 1, pending, direction);
        this.longestMove = Math.max(longestMove, 2 * Vectors.longest(direction));
        guessLength = Vectors.longest(direction);
 moving = Vectors.longest(pending) > 0;
        iterations = 0;
        factorised = false;
        if (guessed) {
            double fraction = potential.safeFraction(positions, direction);
            if (TRACE) System.out.printf("   guess %.3f%n", fraction);
            Vectors.combine(positions, fraction, direction, positions);
            advancePending(fraction);
        }
    }

    /** Returns whether it converged. The assembly then holds the gradient at {@link #positions}. */
    boolean converge(BooleanSupplier cancelled) {
        boolean reuse = factorised && REUSE > 0;
        if (reuse) evaluate(positions, false);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            iterations++;
            int negative = -1;
            if (!reuse) {
                if (!Double.isFinite(evaluate(positions, true))) {
                    return false;
                }
                long started = System.nanoTime();
                negative = tangent.factorise(assembly, 0, potential.springs.stiffnesses);
                factorised = true;
                phases.book(Phases.Phase.FACTORISATION, started);
            }
            double before = Vectors.norm(residual) / tolerance();
            findDirection();
            double length = Vectors.longest(direction);
            if (!Double.isFinite(length)) {
                return false;
            }
            double slope = Vectors.dot(residual, direction);
            double cap = Math.min(1, longestMove / length);
            Vectors.scale(direction, cap);
            double safe = potential.safeFraction(positions, direction);
            boolean wasMoving = moving;
            int evaluated = evaluations;
            double fraction = search(safe);
            if (TRACE)
                System.out.printf(
                        "   it %2d res %9.2f neg %3d len %.2e slope %.2e cap %.3f safe %.3f took %.3f evals %d -> %9.2f %s%n",
                        iterations,
                        before,
                        negative,
                        length,
                        slope,
                        cap,
                        safe,
                        fraction,
                        evaluations - evaluated,
                        Vectors.norm(residual) / tolerance(),
                        wasMoving ? "moving" : "");
            if (fraction == 0 && !reuse) {
                return false;
            }
            if (fraction > 0) advancePending(cap * fraction);
            double after = Vectors.norm(residual) / tolerance();
            if (!moving && (after <= 1 || (after <= LOOSE && !wasMoving && -slope <= DECREMENT * potential.carriedForce() * guessLength))) {
                return true;
            }
            reuse = !moving && fraction == 1 && after < REUSE * before && after * after < before * 4;
        }
        return false;
    }

    /** The residual force at which the iterate counts as converged, in N. */
    double tolerance() {
        return TOLERANCE * Math.max(potential.carriedForce(), forceFloor);
    }

    int iterations() {
        return iterations;
    }

    /** The node that is furthest from equilibrium. */
    int worstNode() {
        return Vectors.longestAt(residual);
    }

    void forget() {
        tangent.forget();
    }

    private double evaluate(double[] at, boolean withHessian) {
        if (withHessian) hessians++;
        else evaluations++;
        assembly.clear(withHessian);
        energy = potential.evaluate(at, assembly);
        if (Double.isFinite(energy)) {
            Vectors.copy(assembly.gradient(), residual);
            constraints.project(residual);
        }
        return energy;
    }

    /** Solves H Δ = −g for the free directions, with the constrained ones making their pending move. */
    private void findDirection() {
        long started = System.nanoTime();
        Vectors.copy(residual, direction);
        if (moving) {
            assembly.multiplyAdd(pending, direction);
        }
        tangent.solve(direction);
        Vectors.combine(pending, -1, direction, direction);
        phases.book(Phases.Phase.SUBSTITUTION, started);
    }

    /**
     * Moves the iterate by up to {@code longest} of the direction, and returns the share taken; zero if none would do. A
     * prescribed move does work, so while one is pending the energy need only stay finite.
     */
    private double search(double longest) {
        double startEnergy = energy;
        double startSlope = Vectors.dot(residual, direction);
        double fraction = longest;
        for (int attempt = 0; attempt < MOST_TRIALS && fraction > 0; attempt++) {
            Vectors.combine(positions, fraction, direction, trial);
            double rise = evaluate(trial, false) - startEnergy;
            if (!Double.isFinite(rise)) {
                fraction /= 2;
                continue;
            }
            double slope = Vectors.dot(residual, direction);
            if (moving
                    || rise <= SUFFICIENT_DECREASE * fraction * startSlope
                    || slope <= 0
                    || Vectors.norm(residual) <= tolerance()) {
                Vectors.copy(trial, positions);
                return fraction;
            }
            fraction *= Math.clamp(cubicMinimum(fraction * startSlope, rise, fraction * slope), 0.05, 0.7);
        }
        return 0;
    }

    /** Where on 0 to 1 the cubic with these end slopes and this rise is least. */
    private static double cubicMinimum(double startSlope, double rise, double endSlope) {
        double cubic = startSlope + endSlope - 2 * rise;
        double quadratic = 3 * rise - 2 * startSlope - endSlope;
        double minimum = -startSlope / (quadratic + Math.sqrt(quadratic * quadratic - 3 * cubic * startSlope));
        return minimum > 0 ? minimum : 0.5;
    }

    private void advancePending(double fraction) {
        Vectors.scale(pending, 1 - fraction);
        moving &= fraction < 1;
    }
}
