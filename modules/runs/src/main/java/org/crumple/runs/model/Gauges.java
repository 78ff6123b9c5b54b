package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.cases.assembly.Symmetry;
import org.crumple.cases.model.Setup.Probe;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Sample;
import org.crumple.results.Channel;

/** The channels of a run, and how each is read. All are for the whole specimen. */
public final class Gauges {
    private final Assembly assembly;
    private final Model model;
    private final Symmetry symmetry;
    private final List<Channel> channels = new ArrayList<>();
    private final List<Function<Moment, double[]>> readers = new ArrayList<>();

    /** The simulation at one accepted time; {@code positions} gives those of a body's nodes. */
    public record Moment(Sample sample, IntFunction<double[]> positions) {}

    public Gauges(Assembly assembly, Model model, Optional<Driver> driver) {
        this.assembly = assembly;
        this.model = model;
        symmetry = assembly.symmetry();
        scalar("time", Dimension.TIME, moment -> moment.sample.time());
        driver.ifPresent(found -> {
            scalar("stroke", Dimension.LENGTH, moment -> stroke(found, moment));
            scalar("force", Dimension.FORCE, moment -> force(found, moment.sample));
            scalar("base force", Dimension.FORCE, moment -> baseForce(found, moment.sample));
        });
        energy("external work", Energies::externalWork);
        energy("kinetic energy", Energies::kinetic);
        energy("elastic energy", Energies::elastic);
        energy("plastic work", Energies::plasticWork);
        energy("friction work", Energies::frictionWork);
        energy("contact energy", Energies::contact);
        energy("damping loss", Energies::dampingLoss);
        // No element is under-integrated.
        energy("hourglass energy", _ -> 0);
        energy("energy residual", Energies::residual);
        vector("momentum", Dimension.MOMENTUM, moment -> symmetry.wholeMomentum(moment.sample.momentum()));
        vector(
                "angular momentum",
                Dimension.ANGULAR_MOMENTUM,
                moment -> symmetry.wholeAngularMomentum(moment.sample.angularMomentum(), moment.sample.momentum()));
        assembly.setup().probes().forEach(this::probe);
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

    private void probe(String name, Probe probe) {
        switch (probe) {
            case Probe.Displacement(String set) ->
                vector("displacement " + name, Dimension.LENGTH, moment -> displacement(set, moment));
            case Probe.Reaction(String support) ->
                vector(
                        "reaction " + name,
                        Dimension.FORCE,
                        moment -> symmetry.wholeForce(reactions(moment.sample, support::equals)));
            case Probe.Force(String tool) ->
                vector(
                        "force " + name,
                        Dimension.FORCE,
                        moment -> symmetry.wholeForce(toolForces(moment.sample, tool::equals)));
        }
    }

    private void scalar(String name, Dimension dimension, ToDoubleFunction<Moment> reader) {
        channels.add(new Channel(name, dimension));
        readers.add(moment -> new double[] {reader.applyAsDouble(moment)});
    }

    private void energy(String name, ToDoubleFunction<Energies> entry) {
        scalar(name, Dimension.ENERGY, moment -> symmetry.copies() * entry.applyAsDouble(moment.sample.energies()));
    }

    private void vector(String name, Dimension dimension, Function<Moment, Vec3> reader) {
        List.of(" x", " y", " z").forEach(axis -> channels.add(new Channel(name + axis, dimension)));
        readers.add(reader.andThen(value -> new double[] {value.x(), value.y(), value.z()}));
    }

    private double stroke(Driver driver, Moment moment) {
        Driver.Member first = driver.members().getFirst();
        Vec3 moved = first.set()
                .map(set -> displacement(set, moment))
                .orElseGet(() -> first.direction()
                        .times(first.course().at(moment.sample.time())
                                - first.course().at(0)));
        return closing(first.direction()) * moved.dot(first.forward());
    }

    private double force(Driver driver, Sample sample) {
        Vec3 push = reactions(sample, name -> driver.includes(Driver.Role.SUPPORT, name))
                .minus(toolForces(sample, name -> driver.includes(Driver.Role.TOOL, name)));
        for (Driver.Member member : driver.members()) {
            if (member.role() == Driver.Role.LOAD) {
                push = push.plus(member.direction().times(member.course().at(sample.time())));
            }
        }
        return alongStroke(driver, push);
    }

    /** The push of the parts on all the other tools and supports. */
    private double baseForce(Driver driver, Sample sample) {
        return alongStroke(
                driver,
                toolForces(sample, name -> !driver.includes(Driver.Role.TOOL, name))
                        .minus(reactions(sample, name -> !driver.includes(Driver.Role.SUPPORT, name))));
    }

    /** Scaled so that force times stroke is the work on the whole specimen. */
    private double alongStroke(Driver driver, Vec3 force) {
        Vec3 forward = driver.members().getFirst().forward();
        return symmetry.copies() * force.dot(forward) / closing(forward);
    }

    /** A driver that moves towards its mirror image closes the gap between them twice as fast. */
    private double closing(Vec3 direction) {
        return symmetry.opposes(direction) ? 2 : 1;
    }

    private Vec3 displacement(String reference, Moment moment) {
        NodeSet set = assembly.set(reference);
        int body = assembly.indexOf(set.part());
        Mesh start = model.bodies().get(body).mesh();
        double[] now = moment.positions.apply(body);
        return sum(IntStream.of(set.nodes()), node -> Vec3.at(now, node).minus(start.node(node)))
                .times(1.0 / set.nodes().length);
    }

    private Vec3 reactions(Sample sample, Predicate<String> counted) {
        return sum(
                IntStream.range(0, model.supports().size())
                        .filter(k -> counted.test(model.supports().get(k).name())),
                sample.reactions()::get);
    }

    private Vec3 toolForces(Sample sample, Predicate<String> counted) {
        return sum(
                IntStream.range(0, model.tools().size())
                        .filter(k -> counted.test(model.tools().get(k).name())),
                sample.toolForces()::get);
    }

    private static Vec3 sum(IntStream indices, IntFunction<Vec3> term) {
        return indices.mapToObj(term).reduce(Vec3.ZERO, Vec3::plus);
    }
}
