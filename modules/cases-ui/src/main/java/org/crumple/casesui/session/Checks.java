package org.crumple.casesui.session;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Place;
import org.crumple.workbench.Evaluation;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;

/** Meshes and checks one case's texts in the background. Only the latest counts. Use it on the event thread. */
@Messages({
    "# {0} - the file",
    "meshingCase=Meshing {0}",
    "tooLarge=There is not enough memory to mesh this case.",
    "tooLargeRemedy=Use a larger mesh size.",
    "checkFailed=Crumple failed while checking this case.",
    "checkFailedRemedy=Undo the last edit. The log, in the Help menu, has the details.",
    "checkCancelled=Meshing was cancelled. Your edits are still here.",
    "checkCancelledRemedy=Make another edit, or press Mesh Again in the Mesh window."
})
final class Checks {
    private static final RequestProcessor WORKER = new RequestProcessor("Case checks", 1, true);
    private static final int QUIET_MILLIS = 1500;

    private final Path path;
    private final Consumer<Evaluation> listener;
    private @Nullable Check pending;

    /** The listener is called on the event thread. */
    Checks(Path path, Consumer<Evaluation> listener) {
        this.path = path;
        this.listener = listener;
    }

    void start(String text, int pauseMillis) {
        stop();
        pending = new Check(text);
        pending.task.schedule(pauseMillis);
    }

    /** Ends any check, and says so in its place. */
    void cancel() {
        if (pending != null) {
            String text = pending.text;
            stop();
            listener.accept(failure(text, Bundle.checkCancelled(), Bundle.checkCancelledRemedy()));
        }
    }

    /** Ends any check without a word. */
    void stop() {
        if (pending != null) {
            pending.task.cancel();
            pending = null;
        }
    }

    private Evaluation failure(String text, String message, String remedy) {
        return Evaluation.failed(text, Finding.error(Place.of(path.toString()), message, remedy));
    }

    private final class Check implements Runnable {
        final String text;
        final RequestProcessor.Task task = WORKER.create(this);

        Check(String text) {
            this.text = text;
        }

        @Override
        public void run() {
            try (ProgressHandle progress = ProgressHandle.createHandle(Bundle.meshingCase(path.getFileName()), () -> {
                whilePending(Checks.this::cancel);
                return true;
            })) {
                progress.setInitialDelay(QUIET_MILLIS);
                progress.start();
                finish(Evaluation.of(path, text));
            } catch (OutOfMemoryError _) {
                finish(failure(text, Bundle.tooLarge(), Bundle.tooLargeRemedy()));
            } catch (CancellationException _) {
                whilePending(Checks.this::cancel);
            } catch (RuntimeException fault) {
                whilePending(() ->
                        Logger.getLogger(Checks.class.getName()).log(Level.INFO, "The check of a case failed.", fault));
                finish(failure(text, Bundle.checkFailed(), Bundle.checkFailedRemedy()));
            }
        }

        private void finish(Evaluation result) {
            whilePending(() -> {
                pending = null;
                listener.accept(result);
            });
        }

        /** An interrupted check may end in any way, and is not heard. */
        private void whilePending(Runnable step) {
            EventQueue.invokeLater(() -> {
                if (equals(pending)) {
                    step.run();
                }
            });
        }
    }
}
