package org.crumple.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFollowerTest {
    private static final List<Channel> CHANNELS =
            List.of(new Channel("time", Dimension.TIME), new Channel("=Prüfkörper, 試験", Dimension.FORCE));

    @TempDir
    Path folder;

    @Test
    void aHistoryThatArrivesInPiecesReadsAsTheWholeFileDoes() throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        byte[] bytes = IntStream.range(0, 60)
                .mapToObj(row -> HistoryCsv.row(new double[] {row, random.nextDouble()}))
                .collect(Collectors.joining("", HistoryCsv.header(CHANNELS), ""))
                .getBytes(StandardCharsets.UTF_8);
        try (RunWriter writer = RunWriter.create(folder, false)) {
            RunFollower follower = new RunFollower(folder);
            for (int from = 0, to; from < bytes.length; from = to) {
                to = Math.min(from + random.nextInt(1, 50), bytes.length);
                Files.write(
                        folder.resolve("history.csv"),
                        Arrays.copyOfRange(bytes, from, to),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
                RunFollower.Snapshot snapshot = follower.poll();
                assertThat(snapshot.history())
                        .usingRecursiveComparison()
                        .isEqualTo(writer.reader().history());
                assertThat(follower.poll()).isEqualTo(snapshot);
            }
        }
    }

    @Test
    void rowsThatAResumeReplacesAreDropped() throws IOException {
        try (RunWriter writer = started()) {
            RunFollower follower = new RunFollower(folder);
            writer.addRow(new double[] {1, 10});
            assertThat(follower.poll().history().rows()).hasSize(2);
            writer.rewind(0);
            writer.addRow(new double[] {2, 20});
            writer.addRow(new double[] {3, 30});
            assertThat(follower.poll().history().column("time")).containsExactly(0, 2, 3);
        }
    }

    @Test
    void aRunIsKilledOnceItsLockIsFree() throws IOException {
        RunFollower follower = new RunFollower(folder);
        assertThat(follower.poll()).isEqualTo(RunFollower.Snapshot.EMPTY);
        try (RunWriter _ = started()) {
            assertThat(follower.poll().status().state()).isEqualTo(RunState.RUNNING);
        }
        RunFollower.Snapshot killed = follower.poll();
        assertThat(killed.status().state()).isEqualTo(RunState.KILLED);
        assertThat(killed.status().settledSummary().orElseThrow().status()).isEqualTo(Summary.Status.FAILED);
        assertThat(killed.history().rows()).hasSize(1);
    }

    @Test
    void damageIsNamedUntilItIsMended() throws IOException {
        started().close();
        RunFollower follower = new RunFollower(folder);
        Path history = folder.resolve("history.csv");
        String whole = Files.readString(history);
        Files.writeString(history, whole + "1,oops\n");
        assertThat(follower.poll().status().message()).contains("history.csv:3", "oops");
        assertThat(follower.poll().status().state()).isEqualTo(RunState.DAMAGED);
        Files.writeString(history, whole.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(follower.poll().history().channels()).isEqualTo(CHANNELS);
        assertThat(follower.poll().status().state()).isEqualTo(RunState.KILLED);
    }

    @Test
    void deletingSparesALiveRunAndOtherFiles() throws IOException {
        try (RunWriter _ = started()) {
            assertThatThrownBy(() -> RunWriter.delete(folder)).isInstanceOf(InputException.class);
        }
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
        RunWriter.delete(folder);
        assertThat(FolderClaim.entries(folder)).containsExactly(notes);
        assertThatThrownBy(() -> RunWriter.delete(folder)).isInstanceOf(InputException.class);
    }

    private RunWriter started() throws IOException {
        RunWriter writer = RunWriter.create(folder, false);
        writer.startHistory(CHANNELS);
        writer.addRow(new double[2]);
        writer.writeSummary(Summary.running("title", Map.of()));
        return writer;
    }
}
