package org.crumple.runs.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.model.Load;

/** Turns a case's loads into the engine's. One on a set in several parts becomes one for each. */
record Loads(Assembly assembly, PointSupports points) {
    List<Load> all() {
        return assembly.setup().loads().values().stream()
                .flatMap(this::translated)
                .toList();
    }

    private Stream<Load> translated(Setup.Load load) {
        Curve factor = assembly.timeline().factor(load);
        return switch (load.action()) {
            case Setup.Action.Force force -> force(force, factor);
            case Setup.Action.Moment(String set, Vec3 whole) ->
                moment(set, assembly.symmetry().modelledMoment(whole), factor);
            case Setup.Action.Pressure(String name, double pressure, List<Vec3> except) -> {
                NodeSet set = assembly.set(name);
                yield Stream.of(new Load.Pressure(
                        assembly.indexOf(set.part()), set.nodes(), pressure, factor, spared(set, except)));
            }
            case Setup.Action.Gravity(Vec3 acceleration) -> Stream.of(new Load.Gravity(acceleration, factor));
        };
    }

    private Stream<Load> force(Setup.Action.Force force, Curve factor) {
        Vec3 total = assembly.symmetry().modelledForce(force.total());
        List<NodeSet> sets = assembly.pieces(force.set());
        if (sets.isEmpty()) {
            return Stream.of(atPoint(force.set(), total, Vec3.ZERO, factor));
        }
        if (!force.equally()) {
            return Stream.of(new Load.Force(
                    assembly.indexOf(sets.getFirst().part()), sets.getFirst().nodes(), total, factor));
        }
        double count = count(sets);
        return sets.stream().map(set -> {
            double[] shares = shares(set);
            double[] forces = new double[3 * shares.length];
            Arrays.setAll(forces, at -> total.component(at % 3) * shares[at / 3] / count);
            return new Load.NodalForces(assembly.indexOf(set.part()), set.nodes(), forces, factor);
        });
    }

    private Stream<Load> moment(String target, Vec3 total, Curve factor) {
        List<NodeSet> sets = assembly.pieces(target);
        if (sets.isEmpty()) {
            return Stream.of(atPoint(target, Vec3.ZERO, total, factor));
        }
        double count = count(sets);
        return sets.stream().flatMap(set -> {
            double[] shares = shares(set);
            return DoubleStream.of(shares)
                    .distinct()
                    .mapToObj(share -> new Load.ShellMoments(
                            assembly.indexOf(set.part()),
                            IntStream.range(0, shares.length)
                                    .filter(k -> shares[k] == share)
                                    .map(k -> set.nodes()[k])
                                    .toArray(),
                            total.times(share / count),
                            factor));
        });
    }

    /** A node in a plane of symmetry counts by half. */
    private double[] shares(NodeSet set) {
        double[] all = assembly.symmetry().ownShares(assembly.part(set.part()));
        return IntStream.of(set.nodes()).mapToDouble(node -> all[node]).toArray();
    }

    private double count(List<NodeSet> sets) {
        return sets.stream()
                .flatMapToDouble(set -> DoubleStream.of(shares(set)))
                .sum();
    }

    private Load atPoint(String target, Vec3 force, Vec3 moment, Curve factor) {
        Coupling coupling = points.couplings.get(target);
        return coupling == null
                ? new Load.OnRigidBody(points.rigidBody(target), force, moment, factor)
                : new Load.NodalForces(
                        coupling.group.body(), coupling.group.nodes(), coupling.spread(force, moment), factor);
    }

    /** A point behind a plane of symmetry stands for its image. */
    private int[] spared(NodeSet set, List<Vec3> except) {
        if (except.isEmpty()) {
            return new int[0];
        }
        Mesh mesh = assembly.part(set.part());
        Nearest middles = new Nearest(Boundary.of(mesh).within(set.nodes()).stream()
                .map(face -> Totals.sum(IntStream.of(face.nodes()), mesh::node).times(1.0 / face.nodes().length))
                .toList());
        return except.stream()
                .map(assembly.symmetry()::modelledImage)
                .mapToInt(middles::to)
                .distinct()
                .sorted()
                .toArray();
    }
}
