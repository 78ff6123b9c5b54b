package org.crumple.runs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalDouble;

/** Estimates the time that a run has left from its recent progress. */
public final class Pace {
    /** The pace is taken over this share of the test, which spans a fold or two: the elastic start flatters it. */
    private static final double SPAN = 0.3;

    private static final double LEAST_SPAN = 0.01;

    private final Deque<Mark> marks = new ArrayDeque<>();

    private record Mark(double seconds, double done) {}

    /** Notes the share done at a wall time, and returns the seconds left once there is enough to go on. */
    public OptionalDouble secondsLeft(double seconds, double done) {
        if (marks.isEmpty() || done >= marks.getLast().done + LEAST_SPAN) {
            marks.addLast(new Mark(seconds, done));
        }
        while (marks.size() > 2 && marks.getFirst().done < done - SPAN) {
            marks.removeFirst();
        }
        Mark from = marks.getFirst();
        double span = done - from.done;
        return span < LEAST_SPAN
                ? OptionalDouble.empty()
                : OptionalDouble.of((1 - done) * (seconds - from.seconds) / span);
    }
}
