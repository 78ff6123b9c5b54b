package org.crumple.engine.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Support;
import org.crumple.engine.model.Tool;
import org.crumple.engine.stepping.Schedule;

/**
 * A span of the test's time, and the simulated time that is spent on it. They are the same unless the leg stands for
 * slow loading, whose pace rises from rest and falls to rest along half waves of a cosine.
 *
 * @param duration the simulated time, in s
 * @param ramp the share of that in which the pace rises, and again in which it falls; zero in real time
 * @param drag a damping in proportion to mass that lets loads settle, in 1/s
 */
record Leg(Stage stage, double start, double end, double duration, double ramp, double drag) {
    private static final double SHORTEST_RAMP = 0.1;

    /** Vibration decays by e to half this power while a load is applied. */
    private static final double SETTLING = 10;

    /** A driven stage with inertia is run in real time unless that is this many times longer than is needed. */
    private static final double NEEDLESSLY_SLOW = 20;

    /** The legs of a model. Slow stages are split where the loading changes abruptly. */
    static List<Leg> all(Model model, Schedule schedule, SlowPace pace) {
        List<Leg> legs = new ArrayList<>();
        double start = 0;
        for (Stage stage : model.stages()) {
            List<Leg> slow = slow(stage, start, schedule, pace);
            double needed = slow.stream().mapToDouble(Leg::duration).sum();
            boolean real = stage.inertia() && (!isDriven(model) || stage.end() - start < NEEDLESSLY_SLOW * needed);
            legs.addAll(real ? List.of(new Leg(stage, start, stage.end(), stage.end() - start, 0, 0)) : slow);
            start = stage.end();
        }
        return List.copyOf(legs);
    }

    /** Whether all motion comes from tools and supports that are driven, as in a press. */
    static boolean isDriven(Model model) {
        return model.dynamics().launches().isEmpty()
                && model.dynamics().rigidBodies().isEmpty()
                && Stream.concat(
                                model.tools().stream().map(Tool::motion),
                                model.supports().stream().map(Support::motion))
                        .anyMatch(motion -> Arrays.stream(motion.travel().values())
                                        .distinct()
                                        .count()
                                > 1);
    }

    private static List<Leg> slow(Stage stage, double stageStart, Schedule schedule, SlowPace pace) {
        List<Leg> legs = new ArrayList<>();
        double start = stageStart;
        double fastest = 0;
        for (double time = start; time < stage.end(); ) {
            fastest = Math.max(fastest, schedule.speed(time));
            time = Math.min(schedule.nextCorner(time), stage.end());
            if (time == stage.end() || schedule.isAbrupt(time)) {
                double travelTime = pace.travelTime(fastest * (time - start));
                double rampTime = Math.max(pace.settlingTime() / 2, SHORTEST_RAMP * travelTime);
                double duration = Math.max(travelTime + rampTime, 2 * rampTime);
                legs.add(new Leg(
                        stage, start, time, duration, rampTime / duration, fastest > 0 ? 0 : SETTLING / duration));
                start = time;
                fastest = 0;
            }
        }
        return legs;
    }

    boolean isScaled() {
        return ramp > 0;
    }

    /** The test's time after some simulated time in the leg. */
    double timeAfter(double elapsed) {
        if (!isScaled()) {
            return start + elapsed;
        }
        double share = elapsed / duration;
        double done = share <= 0.5 ? progress(share) : 1 - progress(1 - share);
        return start + (end - start) * done;
    }

    /** The inverse of {@link #timeAfter}. */
    double elapsedAt(double time) {
        if (time >= end || !isScaled()) {
            return time >= end ? duration : time - start;
        }
        double low = 0;
        double high = duration;
        for (int halving = 0; halving < 60; halving++) {
            double middle = (low + high) / 2;
            if (timeAfter(middle) < time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double progress(double share) {
        double covered =
                share < ramp ? (share - ramp / Math.PI * Math.sin(Math.PI * share / ramp)) / 2 : share - ramp / 2;
        return covered / (1 - ramp);
    }
}
