package org.crumple.engine.joints;

import java.util.Arrays;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Energies;
import org.jspecify.annotations.Nullable;

/** One joint as springs, with its books. Its two bodies share its energy equally. */
final class Connection {
    final String name;
    final int firstBody;
    final int secondBody;
    final Link[] links;
    private final @Nullable Nugget nugget;
    private @Nullable Overload overload;
    private boolean broken;

    /** What it holds, or held when it broke, in J. */
    private double energy;

    /** A weld has a nugget; a tie never breaks. */
    Connection(String name, int firstBody, int secondBody, Link[] links, @Nullable Nugget nugget) {
        this.name = name;
        this.firstBody = firstBody;
        this.secondBody = secondBody;
        this.links = links;
        this.nugget = nugget;
    }

    boolean isWeld() {
        return nugget != null;
    }

    boolean bearsWeldForce(Link link) {
        return isWeld() && link == links[0];
    }

    /** Once its links have their stiffness, lets a weld bear its strength for a time before it breaks. */
    void endure(double seconds) {
        overload = isWeld() ? new Overload(links[0], seconds) : null;
    }

    boolean isBroken() {
        return broken;
    }

    /** Measures its links, and returns their energy in J. */
    double measure(double[] positions) {
        double sum = 0;
        for (Link link : links) {
            link.measure(positions);
            sum += link.energy();
        }
        return sum;
    }

    /** Takes the positions as the end of a step, and breaks if they overload it. */
    void accept(double[] positions) {
        if (!broken) {
            energy = measure(positions);
            broken = nugget != null && nugget.usage(positions) >= 1;
        }
    }

    /** As {@link #accept}, after an explicit step. */
    void follow(double[] positions, double step) {
        energy = measure(positions);
        if (nugget != null && overload != null) {
            energy -= links[0].energy();
            broken = overload.follow(nugget, positions, step);
            energy += links[0].energy() + overload.surplus();
        }
    }

    /** Its load over its strength at the positions; zero if it cannot break, or has. */
    double usageAt(double[] positions) {
        if (nugget == null || broken) {
            return 0;
        }
        measure(positions);
        return nugget.usage(positions);
    }

    /** Turns the arms on the nodes of shells through a step. */
    void turn(double[] spins, double step, double[] scratch) {
        for (Link link : links) {
            link.turn(spins, step, scratch);
        }
        if (nugget != null) {
            nugget.turn(spins, step, scratch);
        }
    }

    Energies energies(int body) {
        double share = energy * ((body == firstBody ? 0.5 : 0) + (body == secondBody ? 0.5 : 0));
        return new Energies(0, 0, 0, broken ? 0 : share, 0, 0, 0, 0, 0, broken ? share : 0);
    }

    void exchange(StateExchange state, String key) {
        broken = state.number(key + " broken", broken ? 1 : 0) > 0;
        energy = state.number(key + " energy", energy);
        if (overload != null) {
            overload.exchange(state, key);
        }
        Link[] all = nugget == null ? links : nugget.with(links);
        double[] arms = Arrays.stream(all)
                .flatMapToDouble(link -> Arrays.stream(link.arms))
                .toArray();
        state.array(key + " arms", arms);
        int at = 0;
        for (Link link : all) {
            System.arraycopy(arms, at, link.arms, 0, link.arms.length);
            at += link.arms.length;
        }
    }
}
