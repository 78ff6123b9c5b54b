package org.crumple.cases.deck.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.crumple.cases.deck.Amplitude;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.Step;
import org.jspecify.annotations.Nullable;

/** Finds how long each load lasts on each node or face: until a later step gives that another value, or releases its kind. */
final class Lifetimes {
    private Lifetimes() {}

    /** A load on one node, freedom or face, which is its spot, with its factor through the whole test. */
    record Life<T, S>(T load, S spot, Clock.Course factor) {}

    /** In the deck's order. */
    static <T extends Condition, S> List<Life<T, S>> of(
            Draft draft, Class<T> kind, Function<T, List<S>> spots, Function<T, @Nullable Amplitude> amplitude) {
        List<Step> steps = draft.deck.steps();
        Deque<List<Life<T, S>>> lives = new ArrayDeque<>();
        Map<S, Clock.End> replaced = new HashMap<>();
        Clock.End released = new Clock.End(steps.size(), false);
        for (int index = steps.size() - 1; index >= 0; index--) {
            Step step = steps.get(index);
            int given = index;
            List<Life<T, S>> found = new ArrayList<>();
            Map<Optional<Amplitude>, Map<Clock.End, Clock.Course>> factors = new HashMap<>();
            for (T load : step.conditions().stream()
                    .filter(kind::isInstance)
                    .map(kind::cast)
                    .toList()) {
                Amplitude own = amplitude.apply(load);
                Map<Clock.End, Clock.Course> byEnd =
                        factors.computeIfAbsent(Optional.ofNullable(own), _ -> new HashMap<>());
                for (S spot : spots.apply(load)) {
                    Clock.End next = replaced.getOrDefault(spot, released);
                    Clock.End end = next.step() <= released.step() ? next : released;
                    found.add(new Life<>(
                            load, spot, byEnd.computeIfAbsent(end, _ -> draft.clock.factor(given, own, end))));
                }
            }
            found.forEach(life ->
                    replaced.put(life.spot, new Clock.End(given, step.ramped() && amplitude.apply(life.load) == null)));
            if (step.conditions().stream()
                    .anyMatch(condition -> condition instanceof Condition.Release release && release.kind() == kind)) {
                released = new Clock.End(index, step.ramped());
            }
            lives.addFirst(found);
        }
        return lives.stream().flatMap(List::stream).toList();
    }
}
