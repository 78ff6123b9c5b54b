package org.crumple.cases.deck.lowering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Region;
import org.crumple.cases.deck.Step;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.meshing.raw.IntList;

/** Writes initial velocities: one for all the nodes that move alike, and one in each body. */
final class VelocityWriter {
    /** With more different velocities than this, those without a spin are listed point by point. */
    private static final int MOST_LISTED = 100;

    private static final Throw REST = new Throw(Vec3.ZERO, Vec3.ZERO, Vec3.ZERO);

    private final Draft draft;
    private final Layout layout;
    private final Map<Integer, Throw> thrown = new TreeMap<>();
    private final Map<Integer, Source> sources = new HashMap<>();

    private record Source(Place place, String name) {}

    private record Throw(Vec3 velocity, Vec3 spin, Vec3 centre) {
        /** Adding zero turns -0 into 0, which would otherwise differ from it. */
        Throw {
            velocity = velocity.plus(Vec3.ZERO);
            spin = spin.plus(Vec3.ZERO);
            centre = spin.length() == 0 ? Vec3.ZERO : centre;
        }

        Vec3 at(Vec3 point) {
            return velocity.plus(spin.cross(point.minus(centre)));
        }
    }

    VelocityWriter(Draft draft) {
        this.draft = draft;
        layout = draft.layout;
    }

    void write() {
        for (Item item : draft.deck.items()) {
            if (item instanceof Item.Velocity given) {
                Throw whole = new Throw(given.velocity(), given.spin(), given.centre());
                change(given.region(), given.place(), _ -> whole);
            } else if (item instanceof Item.VelocityComponent given) {
                change(given.region(), given.place(), holder -> withComponent(holder, given));
            }
        }
        thrown.values().removeIf(REST::equals);
        if (thrown.isEmpty()) {
            return;
        }
        if (draft.deck.steps().getFirst().procedure() == Step.Procedure.STATIC) {
            draft.report.ignoredWithWarning(
                    source(thrown.keySet().iterator().next()).place,
                    "An initial velocity",
                    "The first step is static, and ends at rest.");
            return;
        }
        Map<Throw, IntList> alike = new LinkedHashMap<>();
        thrown.forEach((holder, given) -> layout.rigid(holder)
                .ifPresentOrElse(
                        rigid -> ofBody(rigid, given),
                        () -> alike.computeIfAbsent(given, _ -> new IntList()).add(holder)));
        IntList scattered = new IntList();
        alike.forEach((given, nodes) -> {
            if (alike.size() > MOST_LISTED && given.spin.length() == 0) {
                Arrays.stream(nodes.toArray()).forEach(scattered::add);
            } else {
                Tree entry = put(entry(nodes.toArray()), given.velocity, given.spin);
                if (given.spin.length() > 0) {
                    entry.put("centre", draft.units.write(Dimension.LENGTH, given.centre));
                }
            }
        });
        if (scattered.size() > 0) {
            int[] nodes = scattered.toSet();
            entry(nodes)
                    .putObjects(
                            "field",
                            Arrays.stream(nodes)
                                    .mapToObj(node -> new Tree()
                                            .put("point", draft.units.write(Dimension.LENGTH, layout.cells.point(node)))
                                            .put(
                                                    "velocity",
                                                    draft.units.write(
                                                            Dimension.SPEED, thrown.getOrDefault(node, REST).velocity)))
                                    .toList());
        }
    }

    private void change(Region region, Place place, IntFunction<Throw> to) {
        Source source = new Source(place, region.name());
        for (int holder : layout.holders(region)) {
            thrown.put(holder, to.apply(holder));
            sources.put(holder, source);
        }
    }

    private Source source(int holder) {
        return Objects.requireNonNull(sources.get(holder));
    }

    private Throw withComponent(int holder, Item.VelocityComponent given) {
        Throw before = thrown.getOrDefault(holder, REST);
        Optional<Rigid> rigid = layout.rigid(holder);
        Vec3 point = rigid.map(body -> body.centre).orElseGet(() -> layout.cells.point(holder));
        Vec3 spin = rigid.isPresent() ? before.spin : Vec3.ZERO;
        if (given.freedom() < 3) {
            return new Throw(replaced(before.at(point), given), spin, point);
        }
        if (rigid.isEmpty() && given.value() != 0) {
            draft.report.ignoredWithWarning(
                    given.place(), "An initial spin of single nodes", "They start without one.");
        }
        return rigid.isEmpty() ? before : new Throw(before.at(point), replaced(spin, given), point);
    }

    private static Vec3 replaced(Vec3 vector, Item.VelocityComponent given) {
        double[] components = {vector.x(), vector.y(), vector.z()};
        components[given.freedom() % 3] = given.value();
        return Vec3.at(components, 0);
    }

    private void ofBody(Rigid rigid, Throw given) {
        if (!rigid.driven && rigid.kind != Rigid.Kind.COUPLING) {
            Tree body = rigid.canTouch()
                    ? draft.test.in("tools").in(rigid.name).in("body")
                    : draft.test.in("masses").in(rigid.name);
            put(body, given.at(rigid.centre), given.spin);
        }
    }

    private Tree entry(int[] nodes) {
        Source source = source(nodes[0]);
        List<String> of = layout.byPart(nodes).entrySet().stream()
                .map(piece -> piece.getValue().length == piece.getKey().nodes.length
                        ? piece.getKey().name
                        : draft.group(piece.getKey(), piece.getValue(), source.name))
                .toList();
        return draft.add("velocities", source.name, "thrown", source.place).putOneOrMore("of", of);
    }

    private Tree put(Tree entry, Vec3 velocity, Vec3 spin) {
        entry.put("velocity", draft.units.write(Dimension.SPEED, velocity));
        return spin.length() > 0 ? entry.put("spin", draft.units.write(Dimension.ANGULAR_SPEED, spin)) : entry;
    }
}
