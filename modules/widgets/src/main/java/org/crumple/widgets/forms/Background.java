package org.crumple.widgets.forms;

import java.awt.EventQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.crumple.core.findings.InputException;
import org.crumple.material.plugins.PlugInFault;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;

/** Does slow work off the event thread, and hands back on it only the answer to the latest request. */
public final class Background {
    private final RequestProcessor worker = new RequestProcessor(Background.class.getName(), 1, true);
    private final AtomicInteger requests = new AtomicInteger();
    private RequestProcessor.@Nullable Task latest;

    /** Work that has not started when the next is asked for is never done. */
    public <T> void ask(Supplier<T> work, Consumer<T> done, Consumer<InputException> refused) {
        int request = requests.incrementAndGet();
        latest = worker.post(() -> {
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

    /** Likewise, and interrupts the latest work. */
    public void cancel() {
        forget();
        if (latest != null) {
            latest.cancel();
        }
    }

    @Messages({
        "workTooLarge=There is not enough memory for this.",
        "workFailed=Crumple failed at this. The log, in the Help menu, has the details."
    })
    private static <T> Runnable attempt(Supplier<T> work, Consumer<T> done, Consumer<InputException> refused) {
        try {
            T result = work.get();
            return () -> done.accept(result);
        } catch (InputException refusal) {
            return () -> refused.accept(refusal);
        } catch (PlugInFault fault) {
            return () -> refused.accept(new InputException(String.valueOf(fault.getMessage()), ""));
        } catch (OutOfMemoryError _) {
            return () -> refused.accept(new InputException(Bundle.workTooLarge(), ""));
        } catch (RuntimeException fault) {
            // Cancelled work may end in any way, and is never heard.
            return () -> {
                Logger.getLogger(Background.class.getName()).log(Level.INFO, "Background work failed.", fault);
                refused.accept(new InputException(Bundle.workFailed(), ""));
            };
        }
    }
}
