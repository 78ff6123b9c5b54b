package org.crumple.runs.launch;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;

/** A solver in a child process. It also stops when this process ends, since its standard input then closes. */
final class SolverProcess {
    private static final int MOST_ERRORS_KEPT = 4;
    private static final String ERROR = "error: ";

    private final Process process;
    private final Duration patience;
    private final Deque<String> errors = new ConcurrentLinkedDeque<>();
    private final Thread listener;

    SolverProcess(Process process, Duration patience) {
        this.process = process;
        this.patience = patience;
        listener = Thread.ofPlatform().daemon().name("Solver errors").start(this::listen);
    }

    /** Asks it to stop, and kills it if it has not in time. Does not wait. */
    void stop() {
        CompletableFuture.delayedExecutor(patience.toMillis(), TimeUnit.MILLISECONDS)
                .execute(process::destroyForcibly);
        try {
            process.getOutputStream().close();
        } catch (IOException unheard) {
            process.destroyForcibly();
        }
    }

    boolean endsWithin(Duration wait) throws InterruptedException {
        return process.waitFor(wait);
    }

    /** Why a solver that has ended did not complete its summary, in whole sentences. */
    String explainEnd() throws InterruptedException {
        listener.join(Duration.ofSeconds(1));
        return errors.isEmpty()
                ? "The solver ended without warning (exit status " + process.exitValue()
                        + "). It was killed, perhaps for lack of memory."
                : String.join(" ", List.copyOf(errors));
    }

    /** Keeps the errors of Crumple and of Java. A pipe that nobody reads would fill, and halt the solver. */
    private void listen() {
        try (BufferedReader lines = process.errorReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String lower = line.toLowerCase(Locale.ROOT);
                if (errors.size() < MOST_ERRORS_KEPT && (lower.startsWith("error") || lower.startsWith("exception"))) {
                    errors.add(lower.startsWith(ERROR) ? line.substring(ERROR.length()) : line);
                }
            }
        } catch (IOException closed) {
            // Killing the process closes the pipe; its exit status tells the rest.
        }
    }
}
