package org.crumple.cases.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Curve;

/** Lays a test's steps end to end, and gives each motion and load its course in time. */
public final class Timeline {
    // The limits on a step's duration, in seconds.
    static final double SHORTEST = 1e-12;
    static final double LONGEST = 1e12;

    /** Times closer than this share are one time, so that 0.1 s + 0.2 s and 300 ms leave no sliver of a step. */
    private static final double SAME_TIME = 1e-12;

    private final List<Period> periods = new ArrayList<>();
    private final Map<String, Curve> curves = new LinkedHashMap<>();

    /** A step in time. */
    public record Period(String name, double start, double end, boolean inertia, double maxTimeStep) {}

    /** An unbroken span in which something acts; {@code until} is infinite if it lasts to the end. */
    public record Spell(double from, double until) {}

    Timeline(Setup setup) {
        NavigableSet<Double> corners = new TreeSet<>(List.of(0.0));
        setup.steps().forEach((name, step) -> {
            double start = periods.isEmpty() ? 0 : periods.getLast().end;
            periods.add(new Period(name, start, start + step.duration(), step.inertia(), step.maxTimeStep()));
            corners.add(periods.getLast().end);
        });
        setup.curves().forEach((name, curve) -> {
            double[] times = Arrays.stream(curve.times())
                    .map(time -> snapped(time, corners))
                    .toArray();
            boolean rising = IntStream.range(1, times.length).allMatch(k -> times[k] > times[k - 1]);
            curves.put(name, rising ? new Curve(times, curve.values()) : curve);
            Arrays.stream(times).forEach(corners::add);
        });
    }

    public List<Period> periods() {
        return List.copyOf(periods);
    }

    public double end() {
        return periods.getLast().end;
    }

    /** When a launch is made; empty if it names no step and none has inertia. */
    public Optional<Period> periodOf(Setup.Launch launch) {
        return periods.stream()
                .filter(period -> launch.step().map(period.name::equals).orElse(period.inertia))
                .findFirst();
    }

    /** When something acts that names these steps; no names mean all. */
    public List<Spell> spells(List<String> steps) {
        List<Spell> spells = new ArrayList<>();
        for (Period period : periods) {
            if (acts(steps, period)) {
                boolean continues = !spells.isEmpty() && spells.getLast().until == period.start;
                double from = continues ? spells.removeLast().from : period.start;
                spells.add(new Spell(from, period.end == end() ? Double.POSITIVE_INFINITY : period.end));
            }
        }
        return spells;
    }

    /** Travel in metres. Without a curve, it is all made in the first of the steps. */
    public Curve travel(Setup.Motion motion, List<String> steps) {
        Period first = periods.stream()
                .filter(period -> acts(steps, period))
                .findFirst()
                .orElseThrow();
        Curve factor = motion.curve()
                .map(name -> Lookup.in(curves, name))
                .orElseGet(() -> new Curve(new double[] {first.start, first.end}, new double[] {0, 1}));
        return new Curve(
                factor.times(),
                Arrays.stream(factor.values())
                        .map(value -> value * motion.travel())
                        .toArray());
    }

    /**
     * The factor on a load. Without a curve it rises over a step in which it starts to act, and falls over one in which
     * it stops. Weight is there from the start if the test starts with inertia.
     */
    public Curve factor(Setup.Load load) {
        if (load.curve().isPresent()) {
            return Lookup.in(curves, load.curve().get());
        }
        double[] times = new double[periods.size() + 1];
        double[] factors = new double[times.length];
        for (int k = 1; k < times.length; k++) {
            times[k] = periods.get(k - 1).end;
            factors[k] = acts(load.steps(), periods.get(k - 1)) ? 1 : 0;
        }
        if (load.action() instanceof Setup.Action.Gravity && periods.getFirst().inertia) {
            factors[0] = factors[1];
        }
        return new Curve(times, factors);
    }

    private static boolean acts(List<String> steps, Period period) {
        return steps.isEmpty() || steps.contains(period.name);
    }

    private static double snapped(double time, NavigableSet<Double> corners) {
        Double near = corners.ceiling(time * (1 - SAME_TIME));
        return near != null && near <= time * (1 + SAME_TIME) ? near : time;
    }
}
