package org.crumple.cases.deck.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.Region;
import org.crumple.cases.deck.Step;
import org.crumple.meshing.raw.IntList;

/** Follows every freedom through the steps, to find the motion that governs it in each. */
final class Motions {
    static final int FREEDOMS = 6;

    private final List<Map<Integer, Clock.Travel>> travels = new ArrayList<>();

    /** The holders that a region stands for are nodes, and rigid bodies numbered after them. */
    Motions(List<Step> steps, Clock clock, Function<Region, int[]> holders) {
        List<Condition.Motion> all = new ArrayList<>();
        List<Map<Integer, int[]>> governing = Stream.<Map<Integer, int[]>>generate(TreeMap::new)
                .limit(FREEDOMS)
                .toList();
        for (int step = 0; step < steps.size(); step++) {
            int from = step;
            int given = all.size();
            for (Condition condition : steps.get(step).conditions()) {
                if (condition instanceof Condition.Motion motion) {
                    all.add(motion);
                    for (int holder : holders.apply(motion.region())) {
                        int[] byStep =
                                governing.get(motion.freedom()).computeIfAbsent(holder, _ -> new int[steps.size()]);
                        Arrays.fill(byStep, step, steps.size(), all.size());
                    }
                } else if (condition instanceof Condition.Release release && release.kind() == Condition.Motion.class) {
                    governing.stream()
                            .flatMap(holdersOf -> holdersOf.values().stream())
                            .filter(byStep -> byStep[from] <= given)
                            .forEach(byStep -> Arrays.fill(byStep, from, byStep.length, 0));
                }
            }
        }
        // Equal travels become one object, so that they can be told apart by identity however long their courses.
        Map<Clock.Travel, Clock.Travel> distinct = new HashMap<>();
        Map<List<Integer>, Clock.Travel> known = new HashMap<>();
        for (Map<Integer, int[]> ofFreedom : governing) {
            Map<Integer, Clock.Travel> found = new TreeMap<>();
            ofFreedom.forEach((holder, byStep) -> {
                if (Arrays.stream(byStep).anyMatch(index -> index > 0)) {
                    found.put(
                            holder,
                            known.computeIfAbsent(Arrays.stream(byStep).boxed().toList(), indices -> {
                                Clock.Travel travel = clock.travel(indices.stream()
                                        .map(index -> index == 0
                                                ? Optional.<Condition.Motion>empty()
                                                : Optional.of(all.get(index - 1)))
                                        .toList());
                                return distinct.computeIfAbsent(travel, _ -> travel);
                            }));
                }
            });
            travels.add(found);
        }
    }

    /** Empty if the freedom is free in every step. */
    Optional<Clock.Travel> of(int holder, int freedom) {
        return Optional.ofNullable(travels.get(freedom).get(holder));
    }

    /** The holders of each travel of a freedom, in rising order. */
    Map<Clock.Travel, int[]> groups(int freedom) {
        IdentityHashMap<Clock.Travel, IntList> holders = new IdentityHashMap<>();
        List<Clock.Travel> order = new ArrayList<>();
        travels.get(freedom)
                .forEach((holder, travel) -> holders.computeIfAbsent(travel, _ -> {
                            order.add(travel);
                            return new IntList();
                        })
                        .add(holder));
        Map<Clock.Travel, int[]> groups = new LinkedHashMap<>();
        order.forEach(travel ->
                groups.put(travel, Objects.requireNonNull(holders.get(travel)).toArray()));
        return groups;
    }

    /** Whether all of some nodes are moved or held alike, along every axis and in every step. */
    boolean moveAsOne(int[] nodes, int stepCount) {
        return IntStream.range(0, 3).allMatch(axis -> {
            Optional<Clock.Travel> first = of(nodes[0], axis);
            return first.filter(travel -> travel.steps().size() == stepCount).isPresent()
                    && Arrays.stream(nodes).allMatch(node -> of(node, axis).equals(first));
        });
    }
}
