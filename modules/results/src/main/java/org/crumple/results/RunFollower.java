package org.crumple.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;

/** Keeps up with a run folder, reading only what has changed. One thread uses it at a time. */
public final class RunFollower {
    private final RunReader reader;
    private Optional<GrowingFile> liveHistory = Optional.empty();
    private Optional<FileStamp> historyStamp = Optional.empty();
    private Optional<FileStamp> framesStamp = Optional.empty();
    private Optional<InputException> historyDamage = Optional.empty();
    private History history = Snapshot.EMPTY.history;
    private List<FrameFile> frames = List.of();

    /** What a folder held. Two snapshots with no change between them are equal. */
    public record Snapshot(RunStatus status, History history, List<FrameFile> frames) {
        public static final Snapshot EMPTY =
                new Snapshot(RunStatus.NOT_STARTED, new History(List.of(), List.of()), List.of());
    }

    public RunFollower(Path folder) {
        reader = new RunReader(folder);
    }

    /** Damage shows in the status, beside whatever could be read. */
    public Snapshot poll() {
        // The status comes first, so that a run that is over comes with all its rows.
        RunStatus status = RunStatus.of(reader.folder());
        followHistory(status.state() == RunState.RUNNING);
        Optional<InputException> damage = followFrames().or(() -> historyDamage);
        return new Snapshot(
                damage.map(found -> RunStatus.damaged(found, status.summary())).orElse(status), history, frames);
    }

    private void followHistory(boolean live) {
        Path file = reader.folder().resolve(RunFiles.HISTORY);
        Optional<FileStamp> stamp = Optional.of(FileStamp.of(file));
        if (stamp.equals(historyStamp) && live == liveHistory.isPresent()) {
            return;
        }
        historyStamp = stamp;
        liveHistory = live ? liveHistory.or(() -> Optional.of(new GrowingFile(file))) : Optional.empty();
        try {
            // Once its run is over, a history may have been saved again in any encoding.
            history = liveHistory.map(growing -> extended(growing.read(), file)).orElseGet(reader::history);
            historyDamage = Optional.empty();
        } catch (InputException damage) {
            liveHistory = Optional.empty();
            historyDamage = Optional.of(damage);
        }
    }

    private History extended(GrowingFile.Addition addition, Path file) {
        if (addition.fromStart()) {
            return HistoryCsv.parse(file.toString(), addition.text());
        }
        if (addition.text().isEmpty()) {
            return history;
        }
        History added = HistoryCsv.parse(file.toString(), HistoryCsv.header(history.channels()) + addition.text());
        return new History(
                added.channels(),
                Stream.concat(history.rows().stream(), added.rows().stream()).toList());
    }

    private Optional<InputException> followFrames() {
        Optional<FileStamp> stamp = Optional.of(FileStamp.of(reader.folder().resolve(RunFiles.FRAME_INDEX)));
        try {
            if (!stamp.equals(framesStamp)) {
                frames = reader.frames();
                framesStamp = stamp;
            }
            return Optional.empty();
        } catch (InputException damage) {
            return Optional.of(damage);
        }
    }
}
