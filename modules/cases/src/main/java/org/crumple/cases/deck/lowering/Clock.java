package org.crumple.cases.deck.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.crumple.cases.deck.Amplitude;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.DeckReport;
import org.crumple.cases.deck.Step;
import org.crumple.core.math.Curve;
import org.jspecify.annotations.Nullable;

/** A deck's steps, end to end, and the courses that its motions and loads take through them. */
final class Clock {
    /** A jump takes this share of a step without inertia, where it must be solved for, or of one with inertia. */
    private static final double STATIC_JUMP = 1e-3;

    private static final double DYNAMIC_JUMP = 1e-6;

    /** An integrated amplitude is a straight line over at most this share of a step. */
    private static final double LONGEST_CHORD = 1.0 / 400;

    private final List<Step> steps;
    private final double[] starts;
    private final DeckReport report;

    /** A value against total time, comparable by content. */
    record Course(List<Double> times, List<Double> values) {
        /** The value of the greatest size. */
        double peak() {
            return values.stream().max(Comparator.comparingDouble(Math::abs)).orElse(0.0);
        }

        /** Scaled to a peak of 1, and rounded so that courses of one shape are equal. */
        Course shape() {
            double peak = peak();
            return new Course(
                    times,
                    values.stream()
                            .map(value -> peak == 0 ? 0 : Math.rint(value / peak * 1e12) / 1e12 + 0.0)
                            .toList());
        }
    }

    /** A freedom's travel, and the steps in which it is prescribed. */
    record Travel(Course course, List<Integer> steps) {
        boolean moves() {
            return course.peak() != 0;
        }
    }

    /**
     * How a load ends.
     *
     * @param step the first in which it is no longer given
     * @param fades whether it falls over that step, and not at once
     */
    record End(int step, boolean fades) {}

    Clock(List<Step> steps, DeckReport report) {
        this.steps = steps;
        this.report = report;
        starts = new double[steps.size() + 1];
        for (int step = 0; step < steps.size(); step++) {
            starts[step + 1] = starts[step] + steps.get(step).duration();
        }
    }

    double end() {
        return starts[steps.size()];
    }

    /** From 0 to 1 over one step, which is what a case does without a curve. */
    Course ramp(int step) {
        Trace trace = new Trace();
        trace.add(starts[step], 0);
        trace.add(starts[step + 1], 1);
        return trace.course();
    }

    /** The factor on a load that is given in one step. Loads add up, so one that fades and one that rises make one ramp. */
    Course factor(int given, @Nullable Amplitude amplitude, End end) {
        Trace trace = new Trace();
        for (int step = given; step < end.step; step++) {
            trace.add(starts[step], trace.last());
            if (amplitude != null && (step == given || amplitude.totalTime())) {
                follow(trace, step, over(step, amplitude), 1, 0);
            } else if (step == given && steps.get(step).ramped()) {
                trace.add(starts[step + 1], 1);
            } else if (step == given) {
                jump(trace, step, 1);
            }
        }
        if (end.step < steps.size()) {
            trace.add(starts[end.step], trace.last());
            trace.add(end.fades ? starts[end.step + 1] : afterJump(end.step), 0);
        }
        return trace.course();
    }

    /** The travel under the motion that governs in each step; a step without one leaves the freedom free. */
    Travel travel(List<Optional<Condition.Motion>> governing) {
        Trace trace = new Trace();
        List<Integer> held = new ArrayList<>();
        double speed = 0;
        for (int step = 0; step < steps.size(); step++) {
            Optional<Condition.Motion> before = step == 0 ? Optional.empty() : governing.get(step - 1);
            if (governing.get(step).isEmpty()) {
                speed = 0;
                continue;
            }
            Condition.Motion motion = governing.get(step).orElseThrow();
            held.add(step);
            trace.add(starts[step], trace.last());
            boolean fresh = !before.equals(governing.get(step));
            if (motion.measure() == Condition.Measure.DISPLACEMENT) {
                if (step > 0 && before.isEmpty()) {
                    report.approximatedWithWarning(
                            motion.place(),
                            "A displacement of nodes that were free in the step before",
                            "It leaves out however far they moved while they were free.");
                }
                displace(trace, step, motion, fresh);
                speed = 0;
            } else if (motion.measure() == Condition.Measure.FROZEN) {
                speed = 0;
            } else {
                speed = integrate(trace, step, motion, fresh, speed);
            }
        }
        return new Travel(trace.course(), held);
    }

    private void displace(Trace trace, int step, Condition.Motion motion, boolean fresh) {
        Amplitude amplitude = motion.amplitude();
        if (amplitude == null) {
            trace.add(starts[step + 1], motion.value());
        } else if (fresh || amplitude.totalTime()) {
            Curve factor = over(step, amplitude);
            double gap = trace.last() - motion.value() * factor.values()[0];
            boolean explicit = steps.get(step).procedure() == Step.Procedure.EXPLICIT;
            if (explicit && Math.abs(gap) > 1e-9 * Math.abs(motion.value())) {
                report.approximatedWithWarning(
                        motion.place(),
                        "A jump in displacement at the start of an explicit step",
                        "Only the changes after it move the nodes.");
            }
            if (step == 0 && gap != 0 && !explicit) {
                trace.add(afterJump(step), motion.value() * factor.at(afterJump(step)));
            }
            follow(trace, step, factor, motion.value(), explicit ? gap : 0);
        }
    }

    /** Adds the travel under a velocity or acceleration, exactly at each point, and returns the last speed. */
    private double integrate(Trace trace, int step, Condition.Motion motion, boolean fresh, double firstSpeed) {
        Amplitude amplitude = motion.amplitude();
        Curve factor = amplitude != null && (fresh || amplitude.totalTime())
                ? over(step, amplitude)
                : level(step, amplitude == null ? 1 : lastFactor(step, motion, amplitude));
        boolean accelerates = motion.measure() == Condition.Measure.ACCELERATION;
        double speed = firstSpeed;
        double[] times = factor.times();
        for (int corner = 1; corner < times.length; corner++) {
            double span = times[corner] - times[corner - 1];
            double from = motion.value() * factor.values()[corner - 1];
            double slope = (motion.value() * factor.values()[corner] - from) / span;
            double start = trace.last();
            int chords = slope == 0 && (!accelerates || from == 0)
                    ? 1
                    : (int) Math.ceil(span / (LONGEST_CHORD * steps.get(step).duration()));
            for (int chord = 1; chord <= chords; chord++) {
                double time = span * chord / chords;
                double travel = accelerates
                        ? time * (speed + time * (from / 2 + time * slope / 6))
                        : time * (from + time * slope / 2);
                trace.add(chord == chords ? times[corner] : times[corner - 1] + time, start + travel);
            }
            speed = accelerates ? speed + span * (from + span * slope / 2) : from + span * slope;
        }
        return speed;
    }

    /** An amplitude in step time stays, through later steps, where the step that named it left it. */
    private double lastFactor(int step, Condition.Motion motion, Amplitude amplitude) {
        int given = step - 1;
        while (given > 0 && !steps.get(given).conditions().contains(motion)) {
            given--;
        }
        return amplitude.curve().at(steps.get(given).duration());
    }

    private Curve level(int step, double value) {
        return new Curve(new double[] {starts[step], starts[step + 1]}, new double[] {value, value});
    }

    /** The stretch of an amplitude that lies in a step, against total time. */
    private Curve over(int step, Amplitude amplitude) {
        double origin = amplitude.totalTime() ? 0 : starts[step];
        double margin = DYNAMIC_JUMP * DYNAMIC_JUMP * starts[step + 1];
        double[] times = DoubleStream.concat(
                        DoubleStream.of(starts[step], starts[step + 1]),
                        Arrays.stream(amplitude.curve().times())
                                .map(time -> origin + time)
                                .filter(time -> time > starts[step] + margin && time < starts[step + 1] - margin))
                .sorted()
                .distinct()
                .toArray();
        return new Curve(
                times,
                Arrays.stream(times)
                        .map(time -> amplitude.curve().at(time - origin))
                        .toArray());
    }

    private void follow(Trace trace, int step, Curve factor, double size, double offset) {
        double first = offset + size * factor.values()[0];
        if (Math.abs(first - trace.last()) > 1e-12 * Math.abs(first) && trace.time() == starts[step]) {
            boolean atOnce = step == 0 && steps.getFirst().procedure() != Step.Procedure.STATIC;
            jump(trace, step, atOnce ? first : offset + size * factor.at(afterJump(step)));
        }
        for (int corner = 1; corner < factor.times().length; corner++) {
            trace.add(factor.times()[corner], offset + size * factor.values()[corner]);
        }
    }

    private void jump(Trace trace, int step, double value) {
        if (step == 0 && steps.getFirst().procedure() != Step.Procedure.STATIC) {
            trace.values.set(0, value);
        } else {
            trace.add(afterJump(step), value);
        }
    }

    private double afterJump(int step) {
        Step given = steps.get(step);
        return starts[step]
                + given.duration() * (given.procedure() == Step.Procedure.STATIC ? STATIC_JUMP : DYNAMIC_JUMP);
    }

    /** A course that is being drawn from time zero. A point that is not later than the last is dropped. */
    private static final class Trace {
        private final List<Double> times = new ArrayList<>(List.of(0.0));
        private final List<Double> values = new ArrayList<>(List.of(0.0));

        double time() {
            return times.getLast();
        }

        double last() {
            return values.getLast();
        }

        void add(double time, double value) {
            if (time <= time() * (1 + 1e-12)) {
                return;
            }
            if (values.size() > 1 && value == last() && value == values.get(values.size() - 2)) {
                times.set(times.size() - 1, time);
            } else {
                times.add(time);
                values.add(value + 0.0);
            }
        }

        /** A curve is level after its last point, so a level end is left off. */
        Course course() {
            int size = values.size();
            int kept = size > 1 && last() == values.get(size - 2) ? size - 1 : size;
            return new Course(List.copyOf(times.subList(0, kept)), List.copyOf(values.subList(0, kept)));
        }
    }
}
