package org.crumple.engine.stepping;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.contact.Contact;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.EnergyTerm;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.parallel.Workers;
import org.jspecify.annotations.Nullable;

/**
 * One try at a step. Each round minimises the potential, then brings up to date what the potential held frozen: contact
 * multipliers, the normal forces of friction, pressures, and the strength of sand. Rounds repeat until that changes nothing that matters.
 */
final class ImplicitStep {
    /** The drag on a body that moves with the tools, over the largest force so far. */
    private static final double DRAG = 2e-4;

    /** How far a sticking contact may creep in a whole stage, in widths of an element. */
    private static final double CREEP = 5e-3;

    /** The mean error allowed in a loaded gap, over the largest displacement so far. */
    private static final double FILM_TOLERANCE = 2e-4;

    /** How far friction may lag behind its normal forces, in Newton's tolerances. */
    private static final double FRICTION_LAG = 30;

    /** After the load is taken off, the residual is measured against this share of the largest carried. */
    private static final double REMEMBERED_FORCE = 0.05;

    /** Multipliers get this many rounds; the next step goes on from where they end. */
    private static final int CONTACT_ROUNDS = 8;

    /** Friction gets fewer: where a wedged fold lets go, each round only slips a little further. */
    private static final int FRICTION_ROUNDS = 2;

    /** A pressure or a strength that has not matched the shape after this many rounds needs a shorter step. */
    private static final int MOST_ROUNDS = 50;

    /** How far one iteration may move a node, in widths of an element, unless the whole step is longer. */
    private static final double LONGEST_MOVE = 0.5;

    private final Surface surface;
    private final Schedule schedule;
    private final Potential potential;
    private final Kinematics kinematics;
    private final Constraints constraints;
    private final Newton newton;
    private final Scales scales;
    private final Assembly probe;
    private final double[] guess;
    private final double[] prescribed;
    private final double[] difference;
    private double largestCarried;
    private int firstRoundIterations;
    private double largestDisplacement;

    /**
     * A converged try. The positions are valid until the next.
     *
     * @param tolerance the force to which it is in balance, in N
     */
    record Solution(double[] positions, Forces forces, Contact.Survey contacts, double tolerance) {}

    ImplicitStep(
            Surface surface,
            Schedule schedule,
            Potential potential,
            Kinematics kinematics,
            Constraints constraints,
            Scales scales,
            Workers workers,
            Phases phases) {
        this.surface = surface;
        this.schedule = schedule;
        this.potential = potential;
        this.kinematics = kinematics;
        this.scales = scales;
        this.constraints = constraints;
        newton = new Newton(potential, constraints, surface, schedule.isImpact(), workers, phases);
        probe = new Assembly(surface.nodeCount(), potential.strain.pattern());
        guess = new double[3 * surface.nodeCount()];
        prescribed = new double[guess.length];
        difference = new double[guess.length];
    }

    /** Returns null if Newton's method does not converge. The constraints and the kinematics must be set for the step. */
    @Nullable
    Solution solve(double from, double to, double largestForce, BooleanSupplier cancelled) {
        prepare(from, to, largestForce);
        double[] positions = newton.positions;
        for (int round = 1; round <= MOST_ROUNDS && newton.converge(cancelled); round++) {
            if (round == 1) {
                firstRoundIterations = newton.iterations();
            }
            Forces forces = forces(schedule.stage(from).inertia());
            Contact.Survey contacts = potential.contact.update(positions);
            potential.loads.update(to, positions);
            Vectors.combine(positions, -1, surface.restPositions(), difference);
            double displacement = Math.max(largestDisplacement, Vectors.longest(difference));
            double lag = distance(forces.friction(), gradientOf(potential.contact.friction())) / newton.tolerance();
            boolean contactSettled = contacts.filmError() <= FILM_TOLERANCE * displacement + scales.lengthNoise()
                    && (lag <= FRICTION_LAG || round >= FRICTION_ROUNDS);

            boolean strengthSettled = refreshLaws() <= newton.tolerance();
            if ((contactSettled || round >= CONTACT_ROUNDS)
                    && strengthSettled
                    && distance(forces.loads(), potential.loads.forces()) <= newton.tolerance()) {
                largestDisplacement = displacement;
                largestCarried = Math.max(largestCarried, potential.carriedForce());
                return new Solution(positions, forces, contacts, newton.tolerance());
            }
        }
        return null;
    }

    /** Returns how far that changes the nodal forces, in N. */
    private double refreshLaws() {
        if (!potential.strain.iterates()) {
            return 0;
        }
        double[] frozen = gradientOf(potential.strain);
        potential.strain.refresh(newton.positions);
        return distance(frozen, gradientOf(potential.strain));
    }

    private Forces forces(boolean inertia) {
        double[] gradient = newton.assembly.gradient();
        double[] drag = gradientOf(inertia ? potential.damping : potential.springs);
        return new Forces(
                constraints.toolForces(gradient),
                Stream.concat(
                                constraints.reactions(gradient).stream(),
                                potential.rigids.supports.reactions(newton.positions, gradient).stream())
                        .toList(),
                potential.loads.forces().clone(),
                gradientOf(potential.contact.friction()),
                potential.contact.frictionWork(newton.positions),
                drag);
    }

    private void prepare(double from, double to, double largestForce) {
        double step = to - from;
        double[] start = kinematics.positions;
        constraints.prescribe(from, to, prescribed);
        potential.rigids.supports.prescribe(from, to, start, prescribed);
        kinematics.predict(guess);
        potential.loads.update(to, start);
        potential
                .contact
                .friction()
                .startStep(start, CREEP * scales.elementWidth() * step / schedule.stageDuration(from));
        double noise = scales.forceNoise();
        if (schedule.stage(from).inertia()) {
            potential.strain.setTimeStep(step);
            kinematics.setInertia(potential.springs);
            potential.damping.startStep(kinematics);
            noise = potential.damping.stiffening()
                    * Math.max(noise, scales.forceNoiseInFlight(start, potential.springs.stiffnesses));
        } else {
            potential.strain.setTimeStep(Double.POSITIVE_INFINITY);
            potential.damping.switchOff();
            setDrag(from, step, largestForce);
        }
        double forceFloor = Math.max(REMEMBERED_FORCE * Math.max(largestCarried, scales.gentleForce()), noise);
        newton.start(start, guess, prescribed, forceFloor, LONGEST_MOVE * scales.elementWidth());
    }

    /** Drag in proportion to mass holds a free body still, and carries a snap-through to its next equilibrium. */
    private void setDrag(double from, double step, double largestForce) {
        double loads = Vectors.norm(potential.loads.forces());
        double force = DRAG * Math.max(Math.max(largestForce, loads), scales.forceNoise());
        double speed = schedule.speed(from) > 0 ? schedule.speed(from) : scales.size() / schedule.stageDuration(from);
        Vectors.copy(kinematics.positions, potential.springs.anchors);
        Arrays.setAll(potential.springs.stiffnesses, node -> force / (speed * step) * scales.massShares()[node]);
    }

    private double[] gradientOf(EnergyTerm term) {
        probe.clear(false);
        term.evaluate(newton.positions, probe);
        return probe.gradient().clone();
    }

    private static double distance(double[] first, double[] second) {
        double[] difference = new double[first.length];
        Vectors.combine(first, -1, second, difference);
        return Vectors.norm(difference);
    }

    int iterations() {
        return newton.iterations();
    }

    /** A measure of how hard the step was, which more rounds say nothing about. */
    int firstRoundIterations() {
        return firstRoundIterations;
    }

    int worstNode() {
        return newton.worstNode();
    }

    double largestDisplacement() {
        return largestDisplacement;
    }

    /** Drops the caches, so that what follows depends on the saved state alone. */
    void forget() {
        newton.forget();
        potential.contact.forget();
    }

    void exchange(StateExchange state) {
        largestCarried = state.number("largest carried force", largestCarried);
        largestDisplacement = state.number("largest displacement", largestDisplacement);
    }
}
