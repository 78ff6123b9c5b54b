package org.crumple.cases.deck.dyna;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.Region;
import org.crumple.cases.deck.Step;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.dyna.Card;

/** The run's supports and loads. It is one step, cut wherever a prescribed motion is born or dies. */
final class Timeline {
    private static final int MOST_STEPS = 50;

    /** Times within this share of the run count as one. */
    private static final double COINCIDENT = 1e-4;

    private final Reading reading;
    private final Step whole;
    private final List<Condition> loads = new ArrayList<>();
    private final List<Span> motions = new ArrayList<>();

    private record Span(Condition.Motion motion, double birth, double death) {}

    Timeline(Reading reading, Step whole) {
        this.reading = reading;
        this.whole = whole;
    }

    double end() {
        return whole.duration();
    }

    boolean isExplicit() {
        return whole.procedure() == Step.Procedure.EXPLICIT;
    }

    boolean isBeforeEnd(double time) {
        return time < end() * (1 - COINCIDENT);
    }

    /** Refuses a birth after the start, and a death before the end. */
    void requireLifelong(Card card, int birth, int death) {
        if (card.real(birth) != 0 || isBeforeEnd(card.real(death, end()))) {
            reading.unsupported(card, "A birth or death time", "Let it act for the whole run.");
        }
    }

    void addLoad(Condition load) {
        loads.add(load);
    }

    void hold(Place place, Region region, int freedom) {
        move(Condition.Motion.held(place, region, freedom), 0, end());
    }

    void move(Condition.Motion motion, double birth, double death) {
        motions.add(new Span(motion, birth, death));
    }

    List<Step> steps() {
        List<Double> cuts = new ArrayList<>(List.of(0.0));
        motions.stream()
                .flatMap(span -> Stream.of(span.birth, span.death))
                .sorted()
                .forEachOrdered(time -> {
                    if (time > cuts.getLast() + COINCIDENT * end() && isBeforeEnd(time)) {
                        cuts.add(time);
                    }
                });
        cuts.add(end());
        if (cuts.size() > MOST_STEPS + 1) {
            reading.unsupported(
                    whole.place(), "A run with over 49 times of birth and death", "Give the motions fewer.");
            return List.of(whole);
        }
        return IntStream.range(1, cuts.size())
                .mapToObj(cut -> step(cuts.get(cut - 1), cuts.get(cut)))
                .toList();
    }

    private Step step(double from, double to) {
        List<Condition> conditions = new ArrayList<>(
                from == 0 ? loads : List.of(new Condition.Release(whole.place(), Condition.Motion.class)));
        double middle = (from + to) / 2;
        motions.stream()
                .filter(span -> span.birth < middle && middle < span.death)
                .forEach(span -> conditions.add(span.motion));
        return new Step(
                whole.place(),
                "",
                whole.procedure(),
                to - from,
                whole.largeStrain(),
                false,
                whole.longestIncrement(),
                List.copyOf(conditions));
    }
}
