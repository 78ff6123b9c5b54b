package org.crumple.viewport.canvas;

import java.awt.EventQueue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Does work in the background, a piece at a time. Of the pieces that wait, only the latest is done. Event thread only. */
public final class Latest {
    private final Executor worker;
    private @Nullable Runnable waiting;
    private boolean busy;

    public Latest(Executor worker) {
        this.worker = worker;
    }

    /** The result is handed over on the event thread. */
    public <T> void submit(Supplier<T> work, Consumer<T> done) {
        waiting = () -> {
            try {
                T result = work.get();
                EventQueue.invokeLater(() -> done.accept(result));
            } finally {
                EventQueue.invokeLater(this::next);
            }
        };
        if (!busy) {
            next();
        }
    }

    public boolean isBusy() {
        return busy;
    }

    private void next() {
        Runnable work = waiting;
        waiting = null;
        busy = work != null;
        if (work != null) {
            worker.execute(work);
        }
    }
}
