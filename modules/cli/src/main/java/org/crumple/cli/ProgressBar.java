package org.crumple.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.crumple.core.units.Display;
import org.crumple.runs.RunListener;

/** Shows progress and the time left: as a bar on a terminal, and elsewhere as a plain line now and then. */
final class ProgressBar implements RunListener, AutoCloseable {
    private static final int BAR_WIDTH = 16;
    private static final int LINE_WIDTH = 79;
    private static final double REDRAW_SECONDS = 0.1;
    private static final double PLAIN_SECONDS = 15;

    /** The pace is taken over this share of the test, which spans a fold or two: the elastic start flatters it. */
    private static final double PACE_SPAN = 0.3;

    private static final double LEAST_PACE_SPAN = 0.01;

    private final Terminal terminal;
    private final BooleanSupplier cancelled;
    private final LongSupplier nanoClock;
    private final long startNanos;
    private final Deque<Mark> marks = new ArrayDeque<>();
    private double shownAt;
    private boolean drawn;

    private record Mark(double seconds, double done) {}

    ProgressBar(Terminal terminal, BooleanSupplier cancelled, LongSupplier nanoClock) {
        this.terminal = terminal;
        this.cancelled = cancelled;
        this.nanoClock = nanoClock;
        startNanos = nanoClock.getAsLong();
    }

    @Override
    public void progressed(Progress progress) {
        Mark now = new Mark(1e-9 * (double) (nanoClock.getAsLong() - startNanos), progress.done());
        if (marks.isEmpty() || now.done >= marks.getLast().done + LEAST_PACE_SPAN) {
            marks.addLast(now);
        }
        while (marks.size() > 2 && marks.getFirst().done < now.done - PACE_SPAN) {
            marks.removeFirst();
        }
        String text =
                String.format(Locale.ROOT, "%3d%%  %s%s", (int) (100 * now.done), progress.reading(), timeLeft(now));
        if (terminal.interactive() && (!drawn || now.seconds >= shownAt + REDRAW_SECONDS)) {
            int filled = (int) (BAR_WIDTH * now.done);
            draw("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "]" + text);
            drawn = true;
            shownAt = now.seconds;
        } else if (!terminal.interactive() && now.seconds >= shownAt + Math.max(PLAIN_SECONDS, now.seconds / 10)) {
            terminal.err().println(text);
            shownAt = now.seconds;
        }
    }

    @Override
    public boolean cancelled() {
        return cancelled.getAsBoolean();
    }

    @Override
    public void close() {
        if (drawn) {
            draw("");
        }
    }

    private String timeLeft(Mark now) {
        Mark from = marks.getFirst();
        double span = now.done - from.done;
        return span < LEAST_PACE_SPAN
                ? ""
                : ", " + Display.duration((1 - now.done) * (now.seconds - from.seconds) / span) + " left";
    }

    /** Overwrites the line, and leaves the cursor at its start. */
    private void draw(String line) {
        terminal.err().print("\r" + (line + " ".repeat(LINE_WIDTH)).substring(0, LINE_WIDTH) + "\r");
        terminal.err().flush();
    }
}
