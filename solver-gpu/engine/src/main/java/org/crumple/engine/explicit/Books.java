package org.crumple.engine.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Account;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Health;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Sample;
import org.crumple.engine.parallel.Workers;

/** Gathers the accounts of an explicit run into samples. Every entry is found on its own. */
final class Books {
    private final Model model;
    private final Mechanism mechanism;
    private final Workers workers;

    // For each body and then each rigid body: kinetic energy given at time zero, given later, and taken by a stop.
    private final double[] starting;
    private final double[] launched;
    private final double[] stopped;

    private double largestInput;
    private double kineticShare;

    Books(Model model, Mechanism mechanism, Workers workers) {
        this.model = model;
        this.mechanism = mechanism;
        this.workers = workers;
        starting = new double
                [model.bodies().size() + model.dynamics().rigidBodies().size()];
        launched = new double[starting.length];
        stopped = new double[starting.length];
    }

    void launch(double time) {
        book(() -> mechanism.launch(time), time == 0 ? starting : launched, 1);
    }

    void stop() {
        book(mechanism::stop, stopped, -1);
    }

    private void book(Runnable change, double[] entries, double sign) {
        double[] before = IntStream.range(0, entries.length)
                .mapToDouble(part -> motion(part).energies().kinetic())
                .toArray();
        change.run();
        Arrays.setAll(
                entries, part -> entries[part] + sign * (motion(part).energies().kinetic() - before[part]));
        mechanism.sensors.take(0);
    }

    /**
     * Ends an interval between samples.
     *
     * @param interval its simulated length
     * @param slow whether kinetic energy should by now be a small share of the work
     */
    Sample take(double time, double interval, boolean slow) {
        List<Account> parts = parts();
        Account total = parts.stream().reduce(unowned(), Account::plus);
        largestInput = Math.max(
                largestInput,
                total.energies().starting() + Math.abs(total.energies().externalWork()));
        if (slow && largestInput > 0) {
            kineticShare = Math.max(kineticShare, total.energies().kinetic() / largestInput);
        }
        return new Sample(
                time,
                mechanism.rigids.takeTools(interval),
                Stream.concat(
                                mechanism.restraints.takeReactions(interval).stream(),
                                mechanism.rigids.takeReactions(interval).stream())
                        .toList(),
                total,
                parts,
                mechanism.rigids.masses().stream()
                        .map(mass -> mass.state.pose())
                        .toList(),
                mechanism.sensors.take(interval),
                new Health(
                        mechanism.leapfrog.addedMass(),
                        mechanism.contact.deepestPenetration(),
                        mechanism.batches.erodedCount(),
                        mechanism.batches.erodedMass(),
                        kineticShare,
                        mechanism.joints.brokenWelds()));
    }

    /** The most energy that had been put in at any sample, in J. */
    double largestInput() {
        return largestInput;
    }

    private List<Account> parts() {
        Energies[] elements = mechanism.batches.energies(workers);
        List<Account> parts = new ArrayList<>();
        for (int part = 0; part < starting.length; part++) {
            Energies energies = Energies.ZERO.withMotion(starting[part], launched[part], 0, stopped[part]);
            if (part < elements.length) {
                energies = energies.withMotion(
                                0,
                                mechanism.loads.work(part) + mechanism.restraints.work(part),
                                0,
                                mechanism.leapfrog.loss(part))
                        .plus(elements[part])
                        .plus(mechanism.contact.energies(part))
                        .plus(mechanism.joints.energies(part));
            } else if (rigid(part).body.tool().isPresent()) {
                energies = energies.plus(
                        mechanism.contact.toolEnergies(rigid(part).body.tool().getAsInt()));
            }
            parts.add(motion(part).plus(new Account(energies, Vec3.ZERO, Vec3.ZERO)));
        }
        return List.copyOf(parts);
    }

    /** What belongs to the driven tools. */
    private Account unowned() {
        Energies energies = IntStream.range(0, model.tools().size())
                .filter(tool -> Double.isInfinite(mechanism.rigids.tools().get(tool).mass))
                .mapToObj(mechanism.contact::toolEnergies)
                .reduce(Energies.ZERO.withMotion(0, mechanism.rigids.drivenWork(), 0, 0), Energies::plus);
        return new Account(energies, Vec3.ZERO, Vec3.ZERO);
    }

    private RigidMass rigid(int part) {
        return mechanism.rigids.masses().get(part - model.bodies().size());
    }

    private Account motion(int part) {
        if (part >= model.bodies().size()) {
            return rigid(part).account();
        }
        Nodes nodes = mechanism.nodes;
        double kinetic = 0;
        double[] momenta = new double[6];
        for (int node = nodes.first[part]; node < nodes.first[part + 1]; node++) {
            kinetic += Leapfrog.kineticEnergy(nodes, node);
            Vec3 momentum = Vec3.at(nodes.velocities, node).times(nodes.masses[node]);
            momentum.addTo(momenta, 0);
            Vec3.at(nodes.positions, node)
                    .cross(momentum)
                    .plus(Vec3.at(nodes.spins, node).times(nodes.inertias[node]))
                    .addTo(momenta, 1);
        }
        return new Account(Energies.ZERO.withMotion(0, 0, kinetic, 0), Vec3.at(momenta, 0), Vec3.at(momenta, 1));
    }

    void exchange(StateExchange state) {
        state.array("starting energies", starting);
        state.array("launched energies", launched);
        state.array("stopped energies", stopped);
        largestInput = state.number("largest input", largestInput);
        kineticShare = state.number("kinetic share", kineticShare);
    }
}
