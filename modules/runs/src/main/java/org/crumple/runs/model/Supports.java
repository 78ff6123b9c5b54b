package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.cases.assembly.Timeline;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.Support;

/**
 * The supports of nodes. One of the case becomes several of the same name: one for each direction, spell and part, and for
 * each share of its nodes that a probe of reactions tells apart.
 */
final class Supports {
    private Supports() {}

    /**
     * Those of symmetry come first, so that the forces between the halves show in no other support's reaction. They leave
     * out the nodes of rigid bodies, which keep to the planes by themselves.
     */
    static List<Support> of(Assembly assembly, List<RigidBody> rigidBodies) {
        List<Support> supports = new ArrayList<>();
        assembly.setup()
                .symmetry()
                .forEach((name, plane) -> assembly.parts().forEach((part, mesh) -> {
                    int[] nodes = IntStream.of(NodeSet.onPlane(plane, mesh))
                            .filter(node -> rigidBodies.stream()
                                    .noneMatch(rigid -> Groups.carries(rigid, assembly.indexOf(part), node)))
                            .toArray();
                    if (nodes.length > 0) {
                        supports.add(new Support(
                                Translation.SYMMETRY + name,
                                assembly.indexOf(part),
                                nodes,
                                still(plane.normal()),
                                0,
                                Double.POSITIVE_INFINITY,
                                new Setup.Motion(plane.normal(), 0, Optional.empty()).across()));
                    }
                }));
        List<NodeSet> watched = assembly.setup().probes().values().stream()
                .flatMap(probe -> probe instanceof Setup.Probe.TotalReaction reaction
                        ? assembly.pieces(reaction.set()).stream()
                        : Stream.empty())
                .toList();
        assembly.setup().supports().forEach((name, support) -> {
            List<Motion> motions = motions(assembly, support, support.motion(), support.held());
            for (NodeSet set : split(assembly.pieces(support.set()), watched)) {
                for (Timeline.Spell spell : assembly.timeline().spells(support.steps())) {
                    (motions.isEmpty() ? List.of(still(Vec3.ZERO)) : motions)
                            .forEach(motion -> supports.add(new Support(
                                    name,
                                    assembly.indexOf(set.part()),
                                    set.nodes(),
                                    motion,
                                    spell.from(),
                                    spell.until(),
                                    support.turnsHeld())));
                }
            }
        });
        return List.copyOf(supports);
    }

    /** A support's shifts, or its turns: any that it makes, and then those that it prevents. */
    static List<Motion> motions(
            Assembly assembly, Setup.Support support, Optional<Setup.Motion> made, List<Vec3> held) {
        return Stream.concat(
                        made.stream()
                                .map(given -> new Motion(
                                        given.direction(), assembly.timeline().travel(given, support.steps()))),
                        held.stream().map(Supports::still))
                .toList();
    }

    static Motion still(Vec3 direction) {
        return new Motion(direction, Curve.constant(0));
    }

    /** Into pieces that each lie wholly inside or outside every watched set. */
    private static List<NodeSet> split(List<NodeSet> sets, List<NodeSet> watched) {
        List<NodeSet> pieces = sets;
        for (NodeSet cut : watched) {
            pieces = pieces.stream()
                    .flatMap(piece -> piece.part().equals(cut.part())
                            ? Stream.of(true, false)
                                    .map(inside -> new NodeSet(
                                            piece.part(),
                                            IntStream.of(piece.nodes())
                                                    .filter(node -> cut.has(node) == inside)
                                                    .toArray()))
                            : Stream.of(piece))
                    .filter(piece -> piece.nodes().length > 0)
                    .toList();
        }
        return pieces;
    }
}
