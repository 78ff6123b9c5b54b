package org.crumple.widgets.forms;

import java.awt.EventQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crumple.core.findings.InputException;
import org.crumple.material.plugins.PlugInFault;
import org.openide.util.RequestProcessor;

/** Does slow work off the event thread, and hands back on it only the answer to the latest request. */
public final class Background {
    private final RequestProcessor worker = new RequestProcessor(Background.class.getName());
    private final AtomicInteger requests = new AtomicInteger();

    /** Work that has not started when the next is asked for is never done. */
    public <T> void ask(Supplier<T> work, Consumer<T> done, Consumer<InputException> refused) {
        int request = requests.incrementAndGet();
        worker.execute(() -> {
            if (request == requests.get()) {
                Runnable answer = attempt(work, done, refused);
                EventQueue.invokeLater(() -> {
                    if (request == requests.get()) {
                        answer.run();
                    }
                });
            }
        });
    }

    /** Drops any answer that is still to come. */
    public void forget() {
        requests.incrementAndGet();
    }

    private static <T> Runnable attempt(Supplier<T> work, Consumer<T> done, Consumer<InputException> refused) {
        try {
            T result = work.get();
            return () -> done.accept(result);
        } catch (InputException refusal) {
            return () -> refused.accept(refusal);
        } catch (PlugInFault fault) {
            return () -> refused.accept(new InputException(String.valueOf(fault.getMessage()), ""));
        }
    }
}
