package org.crumple.engine.explicit.contact;

import java.util.stream.Stream;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Energies;

/** What the springs have cost each owner so far, and the deepest that any has been. */
final class Books {
    private final Pairing pairing;
    private final double[] frictionWork;
    private final double[] dampingLoss;

    /** What taking up penetration has lent the springs. It is set against the energy that they hold. */
    private final double[] takeUpWork;

    private double deepest;

    Books(Pairing pairing, int ownerCount) {
        this.pairing = pairing;
        frictionWork = new double[ownerCount];
        dampingLoss = new double[ownerCount];
        takeUpWork = new double[ownerCount];
    }

    void enter(Spring spring) {
        enterHalf(spring, pairing.bookkeeper(spring.ownOwner, spring.owner));
        enterHalf(spring, pairing.bookkeeper(spring.owner, spring.ownOwner));
        if (spring.pushes() && spring.penetration() > deepest) {
            deepest = spring.penetration();
        }
    }

    private void enterHalf(Spring spring, int owner) {
        frictionWork[owner] += spring.frictionWork / 2;
        dampingLoss[owner] += spring.dampingLoss / 2;
        takeUpWork[owner] += spring.takeUpWork / 2;
    }

    Energies of(int owner, Stream<Spring> springs) {
        double stored = springs.mapToDouble(spring -> share(spring, owner) * spring.storedEnergy())
                .sum();
        return new Energies(0, 0, 0, 0, 0, frictionWork[owner], stored - takeUpWork[owner], dampingLoss[owner], 0, 0);
    }

    private double share(Spring spring, int owner) {
        return (pairing.bookkeeper(spring.ownOwner, spring.owner) == owner ? 0.5 : 0)
                + (pairing.bookkeeper(spring.owner, spring.ownOwner) == owner ? 0.5 : 0);
    }

    double deepest() {
        return deepest;
    }

    void exchange(StateExchange state) {
        state.array("contact friction work", frictionWork);
        state.array("contact damping loss", dampingLoss);
        state.array("contact take-up work", takeUpWork);
        deepest = state.number("deepest penetration", deepest);
    }
}
