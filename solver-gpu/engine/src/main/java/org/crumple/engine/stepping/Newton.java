package org.crumple.engine.stepping;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.parallel.Workers;

/** Minimises a step's potential by Newton's method with a line search, along paths that never cross a barrier. */
final class Newton {
    /** The residual force at convergence, over the forces carried. */
    private static final double TOLERANCE = 1e-3;

    /**
     * A residual this many times larger also passes once a step gains almost no energy: it then sits on a few stiff
     * contacts, and balances itself.
     */
    private static final double LOOSE_FACTOR = 10;

    /** What counts as almost no energy, over the carried forces times the step's move. */
    private static final double NEGLIGIBLE_GAIN = 1e-4;

    private static final int MOST_ITERATIONS = 60;
    private static final int MOST_TRIALS = 12;
    private static final double SUFFICIENT_DECREASE = 1e-4;

    /** A shorter chord runs a little differently, so it is cut to this share of what was safe on the longer. */
    private static final double CHORD_MARGIN = 0.95;

    /** The barrier between two meshed tools is so stiff that its force is only as exact as a move of this many ulps. */
    private static final double ROUND_OFF = 4;

    /**
     * The film on a meshed tool is so far from linear that iterates near its force from one side, and the errors add up
     * in the impulse. So in an impact, a net residual over this share of the tolerance earns one more iteration.
     */
    private static final double NET_SHARE = 0.01;

    final Assembly assembly;

    /** The iterate. */
    final double[] positions;

    /** The prescribed move that the iterate has still to make. */
    private final double[] pending;

    private final double[] residual;
    private final double[] direction;
    private final double[] trial;
    private final double[] chord;
    private final Potential potential;
    private final Constraints constraints;
    private final TangentSystem tangent;
    private final RigidCoupling coupling;
    private final Phases phases;
    private final boolean toolsMeet;
    private final boolean strikesFilm;
    private boolean moving;

    private double energy;
    private double forceFloor;
    private double longestMove;
    private double guessLength;

    private int iterations;

    Newton(
            Potential potential,
            Constraints constraints,
            Surface surface,
            boolean impact,
            Workers workers,
            Phases phases) {
        this.potential = potential;
        this.constraints = constraints;
        this.phases = phases;
        strikesFilm = impact && Arrays.stream(surface.vertices()).anyMatch(node -> node >= surface.bodyNodeCount());
        toolsMeet = surface.toolsMeet();
        assembly = new Assembly(surface.nodeCount(), potential.strain.pattern());
        tangent = new TangentSystem(potential.strain.pattern(), constraints, surface.restPositions(), workers);
        positions = new double[3 * surface.nodeCount()];
        pending = new double[positions.length];
        residual = new double[positions.length];
        direction = new double[positions.length];
        trial = new double[positions.length];
        chord = new double[positions.length];
        coupling = new RigidCoupling(potential.rigids, tangent, assembly);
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
        potential.rigids.follow(positions, guess, direction);
        boolean guessed = Vectors.longest(direction) > 0;
        Vectors.combine(direction, 1, pending, direction);
        this.longestMove = Math.max(longestMove, 2 * Vectors.longest(direction));
        guessLength = Vectors.longest(direction);
        moving = Vectors.longest(pending) > 0;
        iterations = 0;

        if (guessed) {
            double fraction = placeTrial(safeFraction());
            Vectors.copy(trial, positions);
            advancePending(fraction);
        }
    }

    /** Returns whether it converged. The assembly then holds the gradient at {@link #positions}. */
    boolean converge(BooleanSupplier cancelled) {
        boolean mayPolish = strikesFilm;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            iterations++;
            if (!Double.isFinite(evaluate(positions, true))) {
                return false;
            }
            findDirection();
            if (toolsMeet
                    && !moving
                    && Vectors.longest(direction) <= ROUND_OFF * Math.ulp(Vectors.longest(positions))) {
                return true;
            }
            double gain = moving ? Double.POSITIVE_INFINITY : -Vectors.dot(residual, direction);
            if (!follow()) {
                return false;
            }
            boolean settled = gain <= NEGLIGIBLE_GAIN * potential.carriedForce() * guessLength;
            if (!moving && Vectors.norm(residual) <= (settled ? LOOSE_FACTOR : 1) * tolerance()) {
                if (!mayPolish || Vectors.sum(residual, 0, residual.length / 3).length() <= NET_SHARE * tolerance()) {
                    return true;
                }
                mayPolish = false;
            }
        }
        return false;
    }

    /** Moves the iterate along the direction, as far as is safe and useful. Returns whether it moved. */
    private boolean follow() {
        double length = Vectors.longest(direction);
        if (!Double.isFinite(length)) {
            return false;
        }
        double cap = Math.min(1, longestMove / length);
        Vectors.scale(direction, cap);
        double fraction = search(safeFraction());
        advancePending(cap * fraction);
        return fraction > 0;
    }

    /** While a rigid body turns, the path is not straight, and {@link #placeTrial} checks it. */
    private double safeFraction() {
        return potential.rigids.mayTurn() ? 1 : potential.safeFraction(positions, direction);
    }

    /** Sets the trial a share along the direction, or less if a turn's chord would be unsafe. Returns the share. */
    private double placeTrial(double share) {
        double fraction = share;
        for (int attempt = 0; attempt < MOST_TRIALS; attempt++) {
            Vectors.combine(positions, fraction, direction, trial);
            if (!potential.rigids.mayTurn()) {
                return fraction;
            }
            potential.rigids.turn(positions, direction, fraction, trial);
            Vectors.combine(trial, -1, positions, chord);
            double safe = potential.safeFraction(positions, chord);
            if (safe >= 1) {
                return fraction;
            }
            fraction *= CHORD_MARGIN * safe;
        }
        Vectors.copy(positions, trial);
        return 0;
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
        assembly.clear(withHessian);
        energy = potential.evaluate(at, assembly);
        if (Double.isFinite(energy)) {
            Vectors.copy(assembly.gradient(), residual);
            constraints.project(residual);
            potential.rigids.gather(at, assembly.gradient(), residual);
        }
        return energy;
    }

    /** Solves H Δ = −g for the free directions, with the constrained ones making their pending move. */
    private void findDirection() {
        long started = System.nanoTime();
        tangent.factorise(assembly);
        started = phases.book(Phases.Phase.FACTORISATION, started);
        Vectors.copy(residual, direction);
        if (moving) {
            assembly.multiplyAdd(pending, direction);
        }
        coupling.solve(positions, direction);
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
            fraction = placeTrial(fraction);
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
        potential.rigids.supports.advance(fraction, positions, pending);
        moving &= fraction < 1;
    }
}
