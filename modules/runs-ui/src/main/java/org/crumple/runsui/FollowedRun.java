package org.crumple.runsui;

import java.awt.EventQueue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.crumple.results.GrowingFile;
import org.crumple.results.RunFollower;
import org.crumple.runs.LoggedWarnings;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.RunSession;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.openide.util.RequestProcessor;

/** A run that keeps up with its folder for as long as it is the active run. */
final class FollowedRun implements RunSession {
    private static final int POLL_MILLIS = 250;
    private static final RequestProcessor READER = new RequestProcessor("Active run");

    private final Path caseFile;
    private final Path folder;
    private final RunFollower follower;
    private final GrowingFile log;
    private final LoggedWarnings warnings = new LoggedWarnings();
    private final Watched<Contents> contents = new Watched<>(contentsOf(RunFollower.Snapshot.EMPTY, List.of()));
    private final RequestProcessor.Task poll = READER.create(this::read);

    static {
        Workbench workbench = Workbench.get();
        workbench.activeRun.watch(_ -> active().ifPresent(run -> run.poll.schedule(0)));
        workbench.activeCase.watch(session -> active().filter(
                        run -> !session.map(CaseSession::path).equals(Optional.of(run.caseFile)))
                .ifPresent(_ -> hide()));
    }

    private FollowedRun(Path caseFile, Path folder) {
        this.caseFile = caseFile;
        this.folder = folder;
        follower = new RunFollower(folder);
        log = GrowingFile.logOf(folder);
    }

    /** Makes a run, and its case, the active ones, at the latest time. */
    static void show(CaseSession session, Path folder) {
        Workbench workbench = Workbench.get();
        workbench.activeCase.set(Optional.of(session));
        workbench.time.set(Workbench.LATEST);
        if (!isShown(folder)) {
            workbench.activeRun.set(Optional.of(new FollowedRun(session.path(), folder)));
        }
    }

    static boolean isShown(Path folder) {
        return active().filter(run -> run.folder.equals(folder)).isPresent();
    }

    static void hideIfShown(Path folder) {
        if (isShown(folder)) {
            hide();
        }
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public Watched<Contents> contents() {
        return contents;
    }

    private static Optional<FollowedRun> active() {
        return Workbench.get()
                .activeRun
                .get()
                .filter(FollowedRun.class::isInstance)
                .map(FollowedRun.class::cast);
    }

    private static Contents contentsOf(RunFollower.Snapshot snapshot, List<String> warnings) {
        return new Contents(snapshot.status().settledSummary(), snapshot.history(), snapshot.frames(), warnings);
    }

    /** The next reading waits until this one has been shown, so that a busy window is never buried. */
    private void read() {
        Contents read = contentsOf(follower.poll(), warnings.after(log.read()));
        boolean gone = !Files.isDirectory(folder);
        EventQueue.invokeLater(() -> {
            if (!active().equals(Optional.of(this))) {
                return;
            }
            if (gone) {
                hide();
            } else {
                poll.schedule(POLL_MILLIS);
                contents.set(read);
            }
        });
    }

    private static void hide() {
        Workbench.get().activeRun.set(Optional.empty());
        Workbench.get().time.set(Workbench.LATEST);
    }
}
