package org.crumple.cases.deck.lowering;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crumple.cases.deck.Condition;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Dimension;

/** Writes what holds and moves the nodes, bodies and couplings, on the deck's own sets wherever they fit. */
final class SupportWriter {
    private final Draft draft;
    private final Layout layout;
    private final Map<Hold, Held> holds = new LinkedHashMap<>();

    /** Holders that a support acts on, with the name and line that it is known by. */
    private record Target(int[] holders, String name, Place place) {}

    private record Hold(IntBuffer holders, List<Integer> steps) {}

    private record Held(Target target, List<Integer> freedoms) {}

    SupportWriter(Draft draft) {
        this.draft = draft;
        layout = draft.layout;
    }

    void write() {
        List<Runnable> moved = new ArrayList<>();
        for (int freedom = 0; freedom < Motions.FREEDOMS; freedom++) {
            int current = freedom;
            List<Target> given = draft.conditions(Condition.Motion.class).stream()
                    .filter(motion -> motion.freedom() == current)
                    .map(motion -> new Target(
                            layout.holders(motion.region()), motion.region().name(), motion.place()))
                    .toList();
            draft.motions.groups(freedom).forEach((travel, holders) -> {
                for (Target target : targets(holders, current, given)) {
                    if (travel.moves()) {
                        moved.add(() -> move(target, current, travel));
                    } else {
                        holds.computeIfAbsent(
                                        new Hold(IntBuffer.wrap(target.holders), travel.steps()),
                                        _ -> new Held(target, new ArrayList<>()))
                                .freedoms
                                .add(current);
                    }
                }
            });
        }
        holds.forEach((hold, held) -> fix(held, hold.steps));
        moved.forEach(Runnable::run);
    }

    /** Each rigid thing, each named set that lies wholly among the holders, and then the nodes that are left. */
    private List<Target> targets(int[] holders, int freedom, List<Target> given) {
        List<Target> targets = new ArrayList<>();
        BitSet nodes = new BitSet();
        for (int holder : holders) {
            Optional<Rigid> rigid = layout.rigid(holder);
            if (rigid.isEmpty()) {
                nodes.set(holder, feels(holder, freedom));
            } else if (!rigid.get().driven) {
                targets.add(new Target(new int[] {holder}, rigid.get().name, placeOf(holder, given)));
            }
        }
        BitSet left = (BitSet) nodes.clone();
        for (Target set : given) {
            int[] members = Arrays.stream(set.holders)
                    .filter(holder -> layout.isNode(holder) && feels(holder, freedom))
                    .toArray();
            if (!set.name.isEmpty()
                    && Arrays.stream(members).allMatch(nodes::get)
                    && Arrays.stream(members).anyMatch(left::get)) {
                targets.add(new Target(members, set.name, set.place));
                Arrays.stream(members).forEach(left::clear);
            }
        }
        if (!left.isEmpty()) {
            targets.add(new Target(left.stream().toArray(), "", placeOf(left.nextSetBit(0), given)));
        }
        return targets;
    }

    /** The nodes of solids do not turn. */
    private boolean feels(int node, int freedom) {
        return freedom < 3 || layout.partOf(node).orElseThrow().hasShells;
    }

    private static Place placeOf(int holder, List<Target> given) {
        return given.reversed().stream()
                .filter(target -> Arrays.binarySearch(target.holders, holder) >= 0)
                .findFirst()
                .orElseThrow()
                .place;
    }

    private void fix(Held held, List<Integer> steps) {
        Tree entry = start(held.target, "fixed", "held");
        List<String> along = held.freedoms.stream()
                .filter(freedom -> freedom < 3)
                .map(Tree::axis)
                .toList();
        List<String> about = held.freedoms.stream()
                .filter(freedom -> freedom >= 3)
                .map(Tree::axis)
                .toList();
        if (along.size() < 3) {
            entry.putOneOrMore("along", along);
        }
        boolean turns =
                Arrays.stream(held.target.holders).anyMatch(holder -> !layout.isNode(holder) || feels(holder, 3));
        if (turns && about.size() != (along.size() == 3 ? 3 : 0)) {
            entry.putOneOrMore("about", about);
        }
        finish(entry, held.target, steps);
    }

    private void move(Target target, int freedom, Clock.Travel travel) {
        Clock.Course course = travel.course();
        int first = travel.steps().getFirst();
        if (freedom < 3) {
            Tree entry = start(target, "moved", "moved");
            draft.putTravel(entry, Tree.along(freedom).times(course.peak()), course.shape(), first, target.name);
            finish(entry, target, travel.steps());
        } else if (layout.isNode(target.holders[0])) {
            draft.report.unsupported(
                    target.place,
                    "A prescribed rotation of the nodes of shells",
                    "Couple them to a reference node, and turn that.");
        } else {
            Tree entry = start(target, "turned", "turned")
                    .put("axis", Tree.axis(freedom))
                    .put("angle", draft.units.write(Dimension.ANGLE, course.peak()));
            draft.putCurve(entry, course.shape(), draft.clock.ramp(first), target.name);
            finish(entry, target, travel.steps());
        }
    }

    private Tree start(Target target, String type, String word) {
        return draft.add("supports", (target.name + " " + word).strip(), word, target.place)
                .put("type", type)
                .put("set", layout.isNode(target.holders[0]) ? draft.set(target.holders, target.name) : target.name);
    }

    private void finish(Tree entry, Target target, List<Integer> steps) {
        int count = draft.stepNames.size();
        if (steps.size() < count) {
            entry.putOneOrMore("steps", steps.stream().map(draft.stepNames::get).toList());
        }
        if (steps.stream()
                .anyMatch(step -> step + 1 < count
                        && !steps.contains(step + 1)
                        && draft.deck.steps().get(step + 1).ramped())) {
            draft.report.approximated(
                    target.place,
                    "A support that is released",
                    "It lets go at once, and its force does not fall over the step.");
        }
    }
}
