package org.crumple.cases.deck.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crumple.cases.deck.Amplitude;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.Step;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.jspecify.annotations.Nullable;

/** Writes forces, moments, pressures and gravity. Those of one size and course become one load. */
final class LoadWriter {
    private final Draft draft;
    private final Layout layout;

    /** A freedom of a node, or of a body that is named. A body's nodes stay apart, since each has its lever. */
    private record Spot(int at, int freedom) {}

    private record Push(int holder, boolean moment, Clock.Course factor) {}

    private record Sum(Vec3 value, Condition.Force first) {}

    /** The body is the holder of a rigid thing, or -1 for nodes. */
    private record Alike(int body, Vec3 value, boolean moment, Clock.Course factor) {}

    private record Press(Part part, double value, Clock.Course factor) {}

    LoadWriter(Draft draft) {
        this.draft = draft;
        layout = draft.layout;
    }

    void write() {
        forces();
        pressures();
        gravity();
    }

    private void forces() {
        Map<Push, Sum> sums = new LinkedHashMap<>();
        for (Lifetimes.Life<Condition.Force, Spot> life :
                Lifetimes.of(draft, Condition.Force.class, this::spots, Condition.Force::amplitude)) {
            Condition.Force force = life.load();
            int at = life.spot().at;
            Vec3 value = Tree.along(force.freedom()).times(force.valueEach());
            OptionalInt holder = layout.isNode(at) ? layout.holder(at) : OptionalInt.of(at);
            if (holder.isEmpty()) {
                draft.report.unsupported(
                        force.place(),
                        "A load on a node of no element or body",
                        "Couple the node to the mesh, or remove the load.");
                continue;
            }
            BinaryOperator<Sum> add = (first, second) -> new Sum(first.value.plus(second.value), first.first);
            sums.merge(new Push(holder.getAsInt(), force.freedom() >= 3, life.factor()), new Sum(value, force), add);
            Optional<Rigid> rigid = layout.rigid(holder.getAsInt());
            if (rigid.isPresent() && layout.isNode(at) && force.freedom() < 3) {
                Vec3 moment = layout.cells.point(at).minus(rigid.get().centre).cross(value);
                if (moment.length() > 0) {
                    draft.report.approximated(
                            force.place(),
                            "A force off the centre of a rigid body",
                            "Its lever does not turn with the body.");
                    sums.merge(new Push(holder.getAsInt(), true, life.factor()), new Sum(moment, force), add);
                }
            }
        }
        Map<Alike, List<Map.Entry<Push, Sum>>> loads = sums.entrySet().stream()
                .filter(sum -> sum.getValue().value.length() > 0)
                .collect(Collectors.groupingBy(
                        sum -> new Alike(
                                layout.isNode(sum.getKey().holder) ? -1 : sum.getKey().holder,
                                sum.getValue().value.plus(Vec3.ZERO),
                                sum.getKey().moment,
                                sum.getKey().factor),
                        LinkedHashMap::new,
                        Collectors.toList()));
        loads.forEach((alike, members) -> force(
                alike,
                members.stream()
                        .mapToInt(member -> member.getKey().holder)
                        .sorted()
                        .toArray(),
                members.getFirst().getValue().first));
    }

    private List<Spot> spots(Condition.Force force) {
        return IntStream.concat(
                        Arrays.stream(force.region().nodes()),
                        layout.named(force.region()).stream().mapToInt(layout::holder))
                .mapToObj(at -> new Spot(at, force.freedom()))
                .toList();
    }

    private void force(Alike alike, int[] holders, Condition.Force first) {
        String type = alike.moment ? "moment" : "force";
        String name = first.region().name();
        Tree entry = draft.add("loads", (name + " " + type).strip(), type, first.place())
                .put("type", type)
                .put("set", layout.rigid(holders[0]).map(rigid -> rigid.name).orElseGet(() -> draft.set(holders, name)))
                .put(
                        type,
                        draft.units.write(
                                alike.moment ? Dimension.MOMENT : Dimension.FORCE, alike.value.times(holders.length)));
        if (!alike.moment && holders.length > 1) {
            entry.put("spread", "equally");
        }
        putCurve(entry, alike.factor, first.amplitude());
    }

    private void putCurve(Tree entry, Clock.Course factor, @Nullable Amplitude amplitude) {
        draft.putCurve(entry, factor, draft.clock.ramp(0), amplitude == null ? "" : amplitude.name());
    }

    /** A face is known by its corners, from the lowest on, so that the two sides of a shell differ. */
    private static List<List<Integer>> faces(Condition.Pressure pressure) {
        return pressure.region().faces().stream()
                .map(corners -> {
                    List<Integer> face = new ArrayList<>(
                            Arrays.stream(corners).distinct().boxed().toList());
                    Collections.rotate(face, -face.indexOf(Collections.min(face)));
                    return face;
                })
                .toList();
    }

    private void pressures() {
        // A face that is pressed twice alike goes into a second set.
        Map<Press, List<Set<Skin.Face>>> pressed = new LinkedHashMap<>();
        Map<Press, Condition.Pressure> firsts = new HashMap<>();
        for (Lifetimes.Life<Condition.Pressure, List<Integer>> life :
                Lifetimes.of(draft, Condition.Pressure.class, LoadWriter::faces, Condition.Pressure::amplitude)) {
            Condition.Pressure load = life.load();
            int[] corners = life.spot().stream().mapToInt(node -> node).toArray();
            Optional<Part> part = layout.partOf(corners[0]);
            Optional<Skin.Face> face = part.flatMap(found -> draft.skin(found).face(corners));
            if (face.isEmpty()) {
                draft.report.unsupported(
                        load.place(),
                        "A pressure on a face that is not on the outside of a deformable part",
                        "Press an outer face, or put a force on the reference node.");
            } else if (load.value() != 0) {
                double side = Math.signum(face.get().normal().dot(Cells.area(layout.cells.points(corners))));
                Press press = new Press(part.orElseThrow(), side * load.value(), life.factor());
                firsts.putIfAbsent(press, load);
                List<Set<Skin.Face>> sets = pressed.computeIfAbsent(press, _ -> new ArrayList<>());
                if (sets.stream().noneMatch(set -> set.add(face.get()))) {
                    sets.add(new HashSet<>(Set.of(face.get())));
                }
            }
        }
        pressed.forEach((press, sets) ->
                sets.forEach(faces -> pressure(press, faces, Objects.requireNonNull(firsts.get(press)))));
    }

    private void pressure(Press press, Set<Skin.Face> faces, Condition.Pressure first) {
        int[] nodes = faces.stream()
                .flatMapToInt(face -> Arrays.stream(face.nodes()))
                .sorted()
                .distinct()
                .toArray();
        String name = first.region().name();
        Tree entry = draft.add("loads", (name + " pressure").strip(), "pressure", first.place())
                .put("type", "pressure")
                .put("set", draft.group(press.part, nodes, name))
                .put("pressure", draft.units.write(Dimension.STRESS, press.value));
        List<String> others = draft.skin(press.part).within(nodes).stream()
                .filter(face -> !faces.contains(face))
                .map(face -> draft.units.write(Dimension.LENGTH, face.middle()))
                .toList();
        if (!others.isEmpty()) {
            entry.put("except", others);
        }
        putCurve(entry, press.factor, first.amplitude());
    }

    /** A case's gravity acts on everything, so the loads of one size and course must together reach every part. */
    private void gravity() {
        int[] all = layout.deformableNodes();
        Map<List<Object>, List<Lifetimes.Life<Condition.Gravity, Integer>>> alike = Lifetimes.of(
                        draft,
                        Condition.Gravity.class,
                        load -> Arrays.stream(
                                        load.region() == null
                                                ? all
                                                : load.region().nodes())
                                .boxed()
                                .toList(),
                        Condition.Gravity::amplitude)
                .stream()
                .filter(life -> life.load().acceleration().length() > 0)
                .collect(Collectors.groupingBy(
                        life -> List.of(life.load().acceleration(), life.factor()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Lifetimes.Life<Condition.Gravity, Integer>> lives : alike.values()) {
            Condition.Gravity first = lives.getFirst().load();
            BitSet reached = new BitSet();
            lives.forEach(life -> reached.set(life.spot()));
            if (!Arrays.stream(all).allMatch(reached::get)) {
                draft.report.unsupported(
                        first.place(), "Gravity on only some of the deformable elements", "Apply it to them all.");
            }
            if (first.region() != null
                    && layout.rigids.stream()
                            .anyMatch(rigid -> !rigid.driven
                                    && rigid.canTouch()
                                    && Arrays.stream(layout.cells.nodesOf(rigid.given.cells()))
                                            .noneMatch(reached::get))) {
                draft.report.approximatedWithWarning(
                        first.place(), "Gravity that leaves out a rigid body", "It acts on every mass.");
            }
            Tree entry = draft.add("loads", "", "gravity", first.place())
                    .put("type", "gravity")
                    .put("acceleration", draft.units.write(Dimension.ACCELERATION, first.acceleration()));
            Amplitude amplitude = first.amplitude();
            boolean atOnce = draft.deck.steps().getFirst().procedure() != Step.Procedure.STATIC;
            draft.putCurve(
                    entry,
                    lives.getFirst().factor(),
                    atOnce ? new Clock.Course(List.of(0.0), List.of(1.0)) : draft.clock.ramp(0),
                    amplitude == null ? "" : amplitude.name());
        }
    }
}
