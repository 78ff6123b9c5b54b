package org.crumple.material.law;

import java.util.Arrays;
import org.crumple.material.spi.IsotropicLaw;
import org.crumple.material.spi.PrincipalPoint;

/**
 * Makes an {@link IsotropicLaw} a law of the metric. The history is the basis times the inverse plastic deformation, by
 * rows; the equivalent plastic strain; and the law's own.
 */
public final class Isotropic implements MaterialLaw {
    private static final int PLASTIC_STRAIN = 9;
    private static final int OWN = 10;

    private final IsotropicLaw law;
    private final double[] startingHistory;

    /** A law with no potential that has one while the first entry of its history is held frozen. */
    public interface Iterated extends IsotropicLaw {
        /** As {@link #respond}, which sets that entry, but reading it. */
        void respondFrozen(PrincipalPoint point);
    }

    public Isotropic(IsotropicLaw law) {
        this.law = law;
        startingHistory = law.startingHistory().clone();
    }

    /** Whether nothing in it flows or remembers. */
    boolean isElastic() {
        return law instanceof NeoHookean || law instanceof FixedCorotated || law instanceof MooneyRivlin;
    }

    @Override
    public int historySize() {
        return OWN + startingHistory.length;
    }

    @Override
    public double bulkModulus() {
        return law.bulkModulus();
    }

    @Override
    public double volumeModulus() {
        return law.volumeModulus();
    }

    @Override
    public double shearModulus() {
        return law.shearModulus();
    }

    @Override
    public double yieldStress() {
        return law.yieldStress();
    }

    @Override
    public boolean hasPotential() {
        return law.hasPotential();
    }

    @Override
    public boolean needsTime() {
        return law.needsTime();
    }

    @Override
    public boolean iterates() {
        return law instanceof Iterated;
    }

    @Override
    public void initialise(double[] basis, double[] history, int offset) {
        System.arraycopy(basis, 0, history, offset, 9);
        history[offset + PLASTIC_STRAIN] = 0;
        System.arraycopy(startingHistory, 0, history, offset + OWN, startingHistory.length);
    }

    @Override
    public void evaluate(MaterialPoint point, double[] history, int offset, boolean withTangent) {
        PrincipalPoint principal = load(point, history, offset);
        if (point.frozen && law instanceof Iterated iterated) {
            iterated.respondFrozen(principal);
        } else {
            law.respond(principal);
        }
        double modulus = law.volumeModulus();
        double dilatation = Principal.trace(principal.strain);
        point.energy = principal.energy - modulus * dilatation * dilatation / 2;
        point.stretches.stress(point, principal.stress, point.meanStress - modulus * dilatation);
        if (withTangent) {
            point.stretches.tangent(point, principal.moduli, point.bulkStiffness - modulus);
        }
    }

    @Override
    public void refresh(MaterialPoint point, double[] history, int offset) {
        if (iterates()) {
            law.respond(load(point, history, offset));
            history[offset + OWN] = point.principal.history[0];
        }
    }

    @Override
    public void commit(MaterialPoint point, double[] history, int offset) {
        PrincipalPoint principal = load(point, history, offset);
        law.respond(principal);
        if (!Arrays.equals(principal.strain, principal.elasticStrain)) {
            point.stretches.relax(principal.strain, principal.elasticStrain, history, offset);
        }
        history[offset + PLASTIC_STRAIN] += principal.plasticIncrement;
        System.arraycopy(principal.history, 0, history, offset + OWN, startingHistory.length);
        double dilatation = Principal.trace(principal.strain);
        point.elasticEnergy = principal.storedEnergy - law.volumeModulus() * dilatation * dilatation / 2;
        point.plasticWork = principal.dissipation;
        point.plasticIncrement = principal.plasticIncrement;
        point.plasticStrain = history[offset + PLASTIC_STRAIN];
        point.vonMises = Math.sqrt(1.5 * Principal.deviatorSquared(principal.stress));
    }

    private PrincipalPoint load(MaterialPoint point, double[] history, int offset) {
        PrincipalPoint principal = point.principal;
        point.stretches.decompose(point.metric, history, offset);
        point.stretches.strains(principal.strain);
        if (principal.history.length < startingHistory.length) {
            principal.history = new double[startingHistory.length];
        }
        System.arraycopy(history, offset + OWN, principal.history, 0, startingHistory.length);
        System.arraycopy(principal.strain, 0, principal.elasticStrain, 0, 3);
        principal.timeStep = point.timeStep;
        principal.plasticStrain = history[offset + PLASTIC_STRAIN];
        Arrays.fill(principal.stress, 0);
        Arrays.fill(principal.moduli, 0);
        principal.energy = 0;
        principal.storedEnergy = 0;
        principal.dissipation = 0;
        principal.plasticIncrement = 0;
        return principal;
    }
}
