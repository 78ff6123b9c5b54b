package org.crumple.cli;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.crumple.core.units.Display;
import org.crumple.runs.Pace;
import org.crumple.runs.RunListener;

/** Shows progress and the time left: as a bar on a terminal, and elsewhere as a plain line now and then. */
final class ProgressBar implements RunListener, AutoCloseable {
    private static final int BAR_WIDTH = 16;
    private static final int LINE_WIDTH = 79;
    private static final double REDRAW_SECONDS = 0.1;
    private static final double PLAIN_SECONDS = 15;

    private final Terminal terminal;
    private final BooleanSupplier cancelled;
    private final LongSupplier nanoClock;
    private final long startNanos;
    private final Pace pace = new Pace();
    private double shownAt;
    private boolean drawn;

    ProgressBar(Terminal terminal, BooleanSupplier cancelled, LongSupplier nanoClock) {
        this.terminal = terminal;
        this.cancelled = cancelled;
        this.nanoClock = nanoClock;
        startNanos = nanoClock.getAsLong();
    }

    @Override
    public void progressed(Progress progress) {
        double seconds = 1e-9 * (double) (nanoClock.getAsLong() - startNanos);
        double done = progress.done();
        OptionalDouble left = pace.secondsLeft(seconds, done);
        String timeLeft = left.isPresent() ? ", " + Display.duration(left.getAsDouble()) + " left" : "";
        String text = String.format(Locale.ROOT, "%3d%%  %s%s", (int) (100 * done), progress.reading(), timeLeft);
        if (terminal.interactive() && (!drawn || seconds >= shownAt + REDRAW_SECONDS)) {
            int filled = (int) (BAR_WIDTH * done);
            draw("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "]" + text);
            drawn = true;
            shownAt = seconds;
        } else if (!terminal.interactive() && seconds >= shownAt + Math.max(PLAIN_SECONDS, seconds / 10)) {
            terminal.err().println(text);
            shownAt = seconds;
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

    /** Overwrites the line, and leaves the cursor at its start. */
    private void draw(String line) {
        terminal.err().print("\r" + (line + " ".repeat(LINE_WIDTH)).substring(0, LINE_WIDTH) + "\r");
        terminal.err().flush();
    }
}
