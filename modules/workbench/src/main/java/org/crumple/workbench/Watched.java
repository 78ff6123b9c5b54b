package org.crumple.workbench;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A value that tells its watchers when it changes. It is set, and they are called, on the event thread. */
public final class Watched<T> {
    private final List<Consumer<? super T>> watchers = new CopyOnWriteArrayList<>();
    private volatile T value;

    /** Ends a watch. */
    @FunctionalInterface
    public interface Watch {
        void stop();
    }

    public Watched(T initial) {
        value = initial;
    }

    /** May be called from any thread. */
    public T get() {
        return value;
    }

    public void set(T next) {
        if (!value.equals(next)) {
            value = next;
            // A watcher may set the value again, so each is given the latest.
            watchers.forEach(watcher -> watcher.accept(value));
        }
    }

    /** Calls the watcher now, and after each change. */
    public Watch watch(Consumer<? super T> watcher) {
        watchers.add(watcher);
        watcher.accept(value);
        return () -> watchers.remove(watcher);
    }
}
