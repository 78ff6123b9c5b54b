package org.crumple.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.crumple.results.GrowingFile;
import org.crumple.results.RunReader;
import org.crumple.results.RunState;
import org.crumple.results.RunStatus;
import org.crumple.runs.CaseRuns;
import org.crumple.runs.RunOptions;
import org.crumple.runs.RunOptions.Start;
import org.crumple.runs.launch.LocalLauncher;
import org.crumple.runs.launch.QueuedRun;
import org.crumple.runs.launch.RunQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The queue with the real command line as its child. */
class RunQueueTest implements RunQueue.Listener {
    private final BlockingQueue<QueuedRun> events = new LinkedBlockingQueue<>();
    private final StringBuilder log = new StringBuilder();
    private final RunQueue queue = new RunQueue(LocalLauncher.of(System.getProperty("java.class.path")), this);

    @TempDir
    Path folder;

    @Override
    public void changed(QueuedRun run) {
        events.add(run);
    }

    @Override
    public void logged(QueuedRun run, GrowingFile.Addition addition) {
        if (addition.fromStart()) {
            log.setLength(0);
        }
        log.append(addition.text());
    }

    @AfterEach
    void stopSolvers() {
        queue.cancelAll();
    }

    @Test
    void aCancelledRunResumesToTheHistoryOfTheCommandLine() throws IOException, InterruptedException {
        Path unbroken = new Bench(folder).run().folder();
        Path run = submit("");
        await(found -> found.state() == RunState.RUNNING);
        queue.cancel(run);
        assertThat(await(found -> !found.isLive()).message()).startsWith("Stopped at time");
        assertThat(RunStatus.of(run).state()).isEqualTo(RunState.CANCELLED);

        queue.submit(folder.resolve("cube.json"), new RunOptions(run, Start.RESUME, 1));
        assertThat(await(found -> !found.isLive()).state()).isEqualTo(RunState.FINISHED);
        assertThat(run.resolve("history.csv")).hasSameBinaryContentAs(unbroken.resolve("history.csv"));
        assertThat(log.toString()).isEqualTo(Files.readString(run.resolve("run.log")));
        assertThat(queue.runs()).hasSize(1);
    }

    @Test
    void theQueueGoesOnPastAKilledSolverAndACancelledWait() throws IOException, InterruptedException {
        Path slow = submit("\"solver\": {\"stepScale\": 0.01},");
        Path dropped = submit("");
        Path last = submit("");
        queue.cancel(dropped);
        assertThat(dropped).doesNotExist();
        await(found -> found.done() > 0);
        assertThat(RunStatus.of(slow).state()).isEqualTo(RunState.RUNNING);
        assertThat(RunStatus.of(last).state()).isEqualTo(RunState.NOT_STARTED);

        ProcessHandle.current().children().toList().forEach(ProcessHandle::destroyForcibly);
        await(found -> found.state() == RunState.FINISHED);
        assertThat(queue.runs())
                .extracting(QueuedRun::state)
                .containsExactly(RunState.KILLED, RunState.CANCELLED, RunState.FINISHED);
        assertThat(queue.runs().getFirst().message()).contains("exit status");
        assertThat(RunStatus.of(slow).state()).isEqualTo(RunState.KILLED);
        assertThat(new RunReader(slow).history().rows()).hasSizeGreaterThan(1);
    }

    private Path submit(String extraKeys) throws IOException {
        Path cube = new Bench(folder).cube();
        Path run = new CaseRuns(cube).stage(Files.readString(cube).replace("\"test\":", extraKeys + "\"test\":"));
        queue.submit(cube, new RunOptions(run, Start.FRESH, 0));
        return run;
    }

    private QueuedRun await(Predicate<QueuedRun> wanted) throws InterruptedException {
        QueuedRun run;
        do {
            run = events.poll(2, TimeUnit.MINUTES);
            assertThat(run).as("%s", queue.runs()).isNotNull();
        } while (!wanted.test(run));
        return run;
    }
}
