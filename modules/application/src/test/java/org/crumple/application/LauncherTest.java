package org.crumple.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the launcher refuses before it builds anything. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    @TempDir
    Path folder;

    @Test
    void withNoDisplayItPointsToTheCommands() throws Exception {
        Files.writeString(folder.resolve("a case.json"), "{}");
        assertThat(refusal()).contains("needs a display", "crumple run");
        assertThat(refusal("a case.json")).contains("needs a display");
    }

    @Test
    void itNamesWhatIsNotAFile() throws Exception {
        Files.createDirectory(folder.resolve("tube.run"));
        assertThat(refusal("$(tube).json")).contains("$(tube).json: There is no such file");
        assertThat(refusal("tube.run")).contains("tube.run: This is a folder");
    }

    private String refusal(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder launcher = new ProcessBuilder(arguments).directory(folder.toFile());
        launcher.command().addFirst(System.getProperty("crumple.root") + "/crumple");
        launcher.environment().remove("DISPLAY");
        Process process = launcher.start();
        String said = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(2);
        return said;
    }
}
