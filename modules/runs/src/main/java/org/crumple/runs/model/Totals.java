package org.crumple.runs.model;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.Support;
import org.crumple.engine.model.ToolState;

/** Sums over the modelled nodes, supports and tools. */
record Totals(Assembly assembly, Model model, PointSupports points) {
    Totals(Assembly assembly, Model model) {
        this(assembly, model, new PointSupports(assembly));
    }

    /** The mean over a set's nodes; or that of a coupling's point, a rigid body's centre or a tool. */
    Vec3 displacement(String reference, Gauges.Moment moment) {
        List<NodeSet> sets = assembly.pieces(reference);
        if (!sets.isEmpty()) {
            return sets.stream()
                    .map(set -> sum(IntStream.of(set.nodes()), displacements(assembly.indexOf(set.part()), moment)))
                    .reduce(Vec3.ZERO, Vec3::plus)
                    .times(1.0
                            / sets.stream().mapToInt(set -> set.nodes().length).sum());
        }
        if (points.couplings.containsKey(reference)) {
            return movement(points.coupling(reference), false, moment);
        }
        int rigid = points.rigidBody(reference);
        if (rigid >= 0) {
            Vec3 centre = model.dynamics().rigidBodies().get(rigid).centre();
            return moment.sample().rigidPoses().get(rigid).move(centre).minus(centre);
        }
        return onTools(moment.sample(), reference::equals, tool -> tool.pose().shift());
    }

    /** Whether a name is that of a rigid body or a coupling, and not of nodes or a driven tool. */
    boolean turns(String reference) {
        return assembly.pieces(reference).isEmpty()
                && (points.couplings.containsKey(reference) || points.rigidBody(reference) >= 0);
    }

    /** The axis of the turn of something that {@link #turns}, times its angle, which is at most half a turn. */
    Vec3 rotation(String reference, Gauges.Moment moment) {
        if (points.couplings.containsKey(reference)) {
            return movement(points.coupling(reference), true, moment);
        }
        double[] matrix =
                moment.sample().rigidPoses().get(points.rigidBody(reference)).rotation();
        Vec3 sine = new Vec3(matrix[7] - matrix[5], matrix[2] - matrix[6], matrix[3] - matrix[1]).times(0.5);
        double cosine = (matrix[0] + matrix[4] + matrix[8] - 1) / 2;
        return sine.length() > 0 ? sine.unit().times(StrictMath.atan2(sine.length(), cosine)) : Vec3.ZERO;
    }

    private Vec3 movement(Coupling coupling, boolean turn, Gauges.Moment moment) {
        return coupling.movement(turn, displacements(coupling.group.body(), moment));
    }

    private IntFunction<Vec3> displacements(int body, Gauges.Moment moment) {
        Mesh start = model.bodies().get(body).mesh();
        double[] now = moment.positions().apply(body);
        return node -> Vec3.at(now, node).minus(start.node(node));
    }

    /** The force of the supports of some names. */
    Vec3 reactions(Sample sample, Predicate<String> counted) {
        return ofNodes(sample, support -> counted.test(support.name()))
                .plus(points.reactions(sample, false, entry -> counted.test(entry.name())));
    }

    /** The force of all the case's supports on a set, a rigid body or a coupling, or that which drives a tool. */
    Vec3 reactionOn(String reference, Sample sample) {
        if (turns(reference)) {
            return points.reactions(sample, false, entry -> entry.target().equals(reference));
        }
        List<NodeSet> sets = assembly.pieces(reference);
        if (sets.isEmpty()) {
            return onTools(sample, reference::equals, ToolState::force).times(-1);
        }
        return ofNodes(
                sample,
                support -> !support.name().startsWith(Translation.SYMMETRY)
                        && sets.stream()
                                .anyMatch(set -> set.part()
                                                .equals(model.bodies()
                                                        .get(support.body())
                                                        .name())
                                        && set.has(support.nodes()[0])));
    }

    /** Their moment about the centre of something that {@link #turns}. */
    Vec3 momentOn(String reference, Sample sample) {
        return points.reactions(sample, true, entry -> entry.target().equals(reference));
    }

    private Vec3 ofNodes(Sample sample, Predicate<Support> counted) {
        return sum(
                IntStream.range(0, model.supports().size())
                        .filter(k -> counted.test(model.supports().get(k))),
                sample.reactions()::get);
    }

    /** Anchors count as supports. */
    Vec3 onTools(Sample sample, Predicate<String> counted, Function<ToolState, Vec3> quantity) {
        Predicate<String> wanted = counted.and(name -> !name.startsWith(PointSupports.ANCHOR));
        return sum(
                IntStream.range(0, model.tools().size())
                        .filter(k -> wanted.test(model.tools().get(k).name())),
                k -> quantity.apply(sample.tools().get(k)));
    }

    static Vec3 sum(IntStream indices, IntFunction<Vec3> term) {
        return indices.mapToObj(term).reduce(Vec3.ZERO, Vec3::plus);
    }
}
