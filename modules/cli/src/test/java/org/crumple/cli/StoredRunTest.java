package org.crumple.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.cli.Bench.crumple;
import static org.crumple.cli.Bench.last;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.crumple.results.History;
import org.crumple.results.RunReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Run folders that earlier versions wrote. */
class StoredRunTest {
    @TempDir
    Path folder;

    /** The bench's cube, a quarter of the way through a press with friction, without its pictures. */
    @Test
    void aPressCancelledBeforeThereWereCrashesEndsAsAnUnbrokenOne() throws IOException {
        RunReader stored = unpack("cancelled-before-crashes.zip");
        double stopped = stored.checkpoint().orElseThrow().time();
        assertThat(stopped).isBetween(0.1, 0.5);

        Bench.Reply reply = crumple("run", stored.folder().resolve("case.json"), "--resume", "--threads", 1);
        assertThat(reply.status()).as(reply.err()).isZero();
        History resumed = stored.history();
        History unbroken =
                new Bench(folder).run("test.stroke=1 mm", "test.friction=0.2").history();
        assertThat(resumed.column("time")).contains(stopped).isSorted();
        for (String channel : List.of("stroke", "force", "external work", "plastic work", "friction work")) {
            assertThat(last(resumed, channel)).as(channel).isCloseTo(last(unbroken, channel), withinPercentage(0.1));
        }
    }

    private RunReader unpack(String name) throws IOException {
        Path run = folder.resolve("stored");
        try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream(name))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = run.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
        }
        return new RunReader(run);
    }
}
