package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.cases.assembly.Symmetry;
import org.crumple.cases.model.Setup.Probe;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.engine.model.Account;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.ToolState;
import org.crumple.results.Channel;

/** The channels of a run, and how each is read. All are for the whole specimen. */
public final class Gauges {
    private final Assembly assembly;
    private final Totals totals;
    private final Symmetry symmetry;
    private final List<Channel> channels = new ArrayList<>();
    private final List<Function<Moment, double[]>> readers = new ArrayList<>();

    private final boolean erodes;
    private int sensorsRead;

    /** The simulation at one accepted time; {@code positions} gives those of a body's nodes. */
    public record Moment(Sample sample, IntFunction<double[]> positions) {}

    public Gauges(Assembly assembly, Model model, Optional<Driver> driver) {
        this.assembly = assembly;
        totals = new Totals(assembly, model);
        symmetry = assembly.symmetry();
        erodes = model.bodies().stream().anyMatch(body -> body.canFail())
                || model.joints().stream()
                        .anyMatch(joint -> joint instanceof Joint.SpotWeld weld
                                && Double.isFinite(Math.min(weld.normalStrength(), weld.shearStrength())));
        scalar("time", Dimension.TIME, moment -> moment.sample.time());
        driver.ifPresent(found -> stroke(new Stroke(assembly, model, found)));
        energies("", Sample::total);
        energy("energy residual", Sample::total, Energies::residual);
        momenta("", Sample::total);
        assembly.setup().probes().forEach(this::probe);
        if (model.controls().integrator().isExplicit()) {
            scalar(
                    "added mass",
                    Dimension.MASS,
                    moment -> symmetry.copies() * moment.sample.health().addedMass());
            scalar(
                    "penetration",
                    Dimension.LENGTH,
                    moment -> moment.sample.health().deepestPenetration());
        }
        List<String> owners = Stream.concat(
                        model.bodies().stream().map(Body::name),
                        model.dynamics().rigidBodies().stream().map(RigidBody::name))
                .toList();
        // A rigid body without a mass has next to nothing in its books.
        int bodies = model.bodies().size();
        int[] booked = IntStream.range(0, owners.size())
                .filter(index -> index < bodies
                        || model.dynamics().rigidBodies().get(index - bodies).mass() > 0)
                .toArray();
        if (booked.length > 1) {
            for (int index : booked) {
                String owner = owners.get(index);
                energies(" of " + owner, sample -> sample.parts().get(index));
                momenta(" of " + owner, sample -> sample.parts().get(index));
            }
        }
    }

    public List<Channel> channels() {
        return List.copyOf(channels);
    }

    /** A value for each channel. Adding zero turns −0 into 0. */
    public double[] read(Moment moment) {
        return readers.stream()
                .flatMapToDouble(reader -> Arrays.stream(reader.apply(moment)))
                .map(value -> value + 0.0)
                .toArray();
    }

    private void stroke(Stroke stroke) {
        scalar("stroke", Dimension.LENGTH, stroke::travel);
        scalar("force", Dimension.FORCE, moment -> stroke.force(moment.sample));
        scalar("base force", Dimension.FORCE, moment -> stroke.baseForce(moment.sample));
        if (stroke.isFree()) {
            scalar("speed", Dimension.SPEED, moment -> stroke.speed(moment.sample));
            scalar("impulse", Dimension.MOMENTUM, moment -> stroke.impulse(moment.sample));
        }
    }

    private void energies(String suffix, Function<Sample, Account> account) {
        energy("external work" + suffix, account, Energies::externalWork);
        energy("kinetic energy" + suffix, account, Energies::kinetic);
        energy("elastic energy" + suffix, account, Energies::elastic);
        energy("plastic work" + suffix, account, Energies::plasticWork);
        energy("friction work" + suffix, account, Energies::frictionWork);
        energy("contact energy" + suffix, account, Energies::contact);
        energy("damping loss" + suffix, account, Energies::dampingLoss);
        energy("hourglass energy" + suffix, account, Energies::hourglass);
        if (erodes) {
            energy("eroded energy" + suffix, account, Energies::eroded);
        }
    }

    private void momenta(String suffix, Function<Sample, Account> account) {
        vector(
                "momentum",
                suffix,
                Dimension.MOMENTUM,
                moment -> symmetry.wholeMomentum(account.apply(moment.sample).momentum()));
        vector("angular momentum", suffix, Dimension.ANGULAR_MOMENTUM, moment -> {
            Account own = account.apply(moment.sample);
            return symmetry.wholeAngularMomentum(own.angularMomentum(), own.momentum());
        });
    }

    private void probe(String name, Probe probe) {
        switch (probe) {
            case Probe.Displacement(String set, Optional<String> label) -> {
                vector(
                        "displacement " + label.orElse(name),
                        "",
                        Dimension.LENGTH,
                        moment -> totals.displacement(set, moment));
                if (totals.turns(set)) {
                    vector(
                            "rotation " + label.orElse(name),
                            "",
                            Dimension.ANGLE,
                            moment -> totals.rotation(set, moment));
                }
            }
            case Probe.TotalReaction(String set, Optional<String> label) -> {
                vector(
                        "reaction " + label.orElse(name),
                        "",
                        Dimension.FORCE,
                        moment -> symmetry.wholeForce(totals.reactionOn(set, moment.sample)));
                if (totals.turns(set)) {
                    vector(
                            "moment " + label.orElse(name),
                            "",
                            Dimension.MOMENT,
                            moment -> symmetry.wholeMoment(totals.momentOn(set, moment.sample)));
                }
            }
            case Probe.Reaction(String support) ->
                vector(
                        "reaction " + name,
                        "",
                        Dimension.FORCE,
                        moment -> symmetry.wholeForce(totals.reactions(moment.sample, support::equals)));
            case Probe.Force(String tool) ->
                vector(
                        "force " + name,
                        "",
                        Dimension.FORCE,
                        moment -> symmetry.wholeForce(totals.onTools(moment.sample, tool::equals, ToolState::force)));
            case Probe.Extensometer(Vec3 from, Vec3 to) -> extensometer(name, from, to);
            case Probe.Accelerometer(String of) -> {
                NodeSet set = assembly.sets().containsKey(of) ? assembly.set(of) : null;
                sensor(
                        "acceleration " + name,
                        Dimension.ACCELERATION,
                        set == null
                                ? UnaryOperator.identity()
                                : symmetry.halving(assembly.part(set.part()), set.nodes())::mean);
            }
            case Probe.Section section ->
                // The image of a section is more of that section only where the two planes are at right angles.
                sensor("section force " + name, Dimension.FORCE, symmetry.halving(section.plane())::wholeMomentum);
        }
    }

    private void extensometer(String name, Vec3 from, Vec3 to) {
        String suffix = name.equals(Probe.Extensometer.MAIN) ? "" : " " + name;
        Knife first = Knife.at(assembly, from, to);
        Knife second = Knife.at(assembly, to, from);
        ToDoubleFunction<Moment> extension =
                moment -> first.travel(totals.model(), moment) + second.travel(totals.model(), moment);
        scalar("extension" + suffix, Dimension.LENGTH, extension);
        scalar(
                "strain" + suffix,
                Dimension.NONE,
                moment -> extension.applyAsDouble(moment) / to.minus(from).length());
    }

    private void sensor(String name, Dimension dimension, UnaryOperator<Vec3> whole) {
        int index = sensorsRead++;
        vector(
                name,
                "",
                dimension,
                moment -> whole.apply(moment.sample.readings().get(index)));
    }

    private void scalar(String name, Dimension dimension, ToDoubleFunction<Moment> reader) {
        channels.add(new Channel(name, dimension));
        readers.add(moment -> new double[] {reader.applyAsDouble(moment)});
    }

    private void energy(String name, Function<Sample, Account> account, ToDoubleFunction<Energies> entry) {
        scalar(
                name,
                Dimension.ENERGY,
                moment -> symmetry.copies()
                        * entry.applyAsDouble(account.apply(moment.sample).energies()));
    }

    private void vector(String name, String suffix, Dimension dimension, Function<Moment, Vec3> reader) {
        List.of(" x", " y", " z").forEach(axis -> channels.add(new Channel(name + axis + suffix, dimension)));
        readers.add(reader.andThen(value -> new double[] {value.x(), value.y(), value.z()}));
    }
}
