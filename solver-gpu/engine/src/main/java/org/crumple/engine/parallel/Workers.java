package org.crumple.engine.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A team of threads for short parallel loops. Which thread runs a task is left to chance, so results repeat only if the
 * tasks, and the order in which their results are summed, do not depend on {@link #count}.
 */
public final class Workers implements AutoCloseable {
    /** Loops follow each other within microseconds, so a thread spins this long before it sleeps. */
    private static final long SPIN_NANOS = 100_000;

    /** One pass of a loop. No two tasks that run at once have the same {@code worker}, which can index scratch space. */
    @FunctionalInterface
    public interface Task {
        void run(int index, int worker);
    }

    private final Thread[] helpers;
    private volatile @Nullable Loop current;
    private volatile boolean closed;

    private static final class Loop {
        private final Task task;
        private final int size;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger done = new AtomicInteger();
        private volatile @Nullable Throwable failure;

        Loop(Task task, int size) {
            this.task = task;
            this.size = size;
        }

        void work(int worker) {
            for (int index = next.getAndIncrement(); index < size; index = next.getAndIncrement()) {
                try {
                    task.run(index, worker);
                } catch (RuntimeException | Error thrown) {
                    failure = thrown;
                }
                done.incrementAndGet();
            }
        }
    }

    /** The calling thread counts as one of {@code count}. */
    public Workers(int count) {
        helpers = new Thread[count - 1];
        for (int i = 0; i < helpers.length; i++) {
            int worker = i + 1;
            helpers[i] = Thread.ofPlatform()
                    .daemon()
                    .name("crumple-worker-" + worker)
                    .start(() -> serve(worker));
        }
    }

    public int count() {
        return helpers.length + 1;
    }

    /** Runs tasks 0 to {@code size - 1}, handed out in that order, and waits for them. Loops do not nest. */
    public void forEach(int size, Task task) {
        if (size <= 1 || helpers.length == 0) {
            for (int index = 0; index < size; index++) {
                task.run(index, 0);
            }
            return;
        }
        Loop loop = new Loop(task, size);
        current = loop;
        wakeHelpers();
        loop.work(0);
        long started = System.nanoTime();
        while (loop.done.get() < size) {
            if (System.nanoTime() - started < 10 * SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(SPIN_NANOS / 5);
            }
        }
        current = null;
        if (loop.failure instanceof Error error) {
            throw error;
        }
        if (loop.failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void serve(int worker) {
        long idleSince = System.nanoTime();
        while (!closed) {
            Loop loop = current;
            if (loop != null && loop.next.get() < loop.size) {
                loop.work(worker);
                idleSince = System.nanoTime();
            } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park();
            }
        }
    }

    private void wakeHelpers() {
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
    }

    @Override
    public void close() {
        closed = true;
        wakeHelpers();
    }
}
