package org.crumple.runs.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.crumple.runs.RunOptions;
import org.junit.jupiter.api.Test;

class LocalLauncherTest {
    private static final RunOptions ANY = new RunOptions(Path.of("unused"), RunOptions.Start.FRESH, 0);
    private static final Duration AMPLE = Duration.ofMinutes(2);

    /** A solver that never answers. */
    static final class Deaf {
        private Deaf() {}

        public static void main(String[] args) throws InterruptedException {
            Thread.sleep(AMPLE.multipliedBy(2));
        }
    }

    @Test
    void aSolverThatDoesNotAnswerIsKilled() throws IOException, InterruptedException {
        SolverProcess solver = new LocalLauncher(
                        System.getProperty("java.class.path"), Deaf.class.getName(), Duration.ZERO)
                .start(ANY);
        solver.stop();
        assertThat(solver.endsWithin(AMPLE)).isTrue();
    }

    @Test
    void aSolverThatCannotStartSaysWhy() throws IOException, InterruptedException {
        SolverProcess solver = LocalLauncher.of("missing.jar").start(ANY);
        assertThat(solver.endsWithin(AMPLE)).isTrue();
        assertThat(solver.explainEnd()).contains("org.crumple.cli.Main");
    }

    @Test
    void theScriptGivesJavaTheSameFlags() throws IOException {
        String script = Files.readString(Path.of("../../crumple"));
        assertThat(LocalLauncher.javaFlags())
                .isNotEmpty()
                .allMatch(flag -> script.contains("launch/solver.flags") || script.contains(flag));
    }
}
