package org.crumple.casesui.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crumple.cases.file.StoredText;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Cases;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** The open cases, which are remembered from one start to the next. Use it on the event thread. */
@ServiceProviders({@ServiceProvider(service = Cases.class), @ServiceProvider(service = OpenCases.class)})
public final class OpenCases implements Cases {
    private static final int MOST_RECENT = 12;

    private final PathList remembered = new PathList("open");
    private final PathList history = new PathList("recent");
    private final List<Path> rememberedAtStart = remembered.read();
    private final Watched<List<OpenCase>> all = new Watched<>(List.of());
    private final Watched<List<Path>> recent =
            new Watched<>(history.read().stream().filter(Files::isRegularFile).toList());
    private final DiskWatch disk = new DiskWatch(all);

    public static OpenCases get() {
        return Workbench.service(OpenCases.class);
    }

    public static Optional<OpenCase> active() {
        return Workbench.get()
                .activeCase
                .get()
                .filter(OpenCase.class::isInstance)
                .map(OpenCase.class::cast);
    }

    /** Calls the watcher now, and whenever the active case, anything in it or the selected key changes. */
    public static void watchActive(Runnable watcher) {
        Deque<Watched.Watch> watches = new ArrayDeque<>();
        Workbench.get().activeCase.watch(_ -> {
            Optional.ofNullable(watches.poll()).ifPresent(Watched.Watch::stop);
            active().ifPresentOrElse(open -> watches.add(open.watch(watcher)), watcher);
        });
        Workbench.get().selectedKey.watch(_ -> watcher.run());
    }

    /** Makes a case the active one. If it was not, nothing in it is selected and no run is shown. */
    public static void activate(Optional<? extends CaseSession> session) {
        Workbench workbench = Workbench.get();
        if (!workbench.activeCase.get().equals(session)) {
            workbench.activeRun.set(Optional.empty());
            workbench.selectedKey.set("");
            workbench.activeCase.set(session.map(CaseSession.class::cast));
        }
    }

    public Watched<List<OpenCase>> all() {
        return all;
    }

    @Override
    public Watched<List<Path>> recent() {
        return recent;
    }

    @Override
    public OpenCase open(Path file) throws IOException {
        OpenCase open = load(file);
        recent.set(Stream.concat(Stream.of(open.path()), recent.get().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
        history.write(recent.get());
        show(open);
        return open;
    }

    /** Opens a file, or tells the user why it cannot be opened. */
    @Messages({"# {0} - the file", "# {1} - the reason", "cannotOpen={0} cannot be opened. {1}"})
    public void openOrTell(Path file) {
        try {
            open(file);
        } catch (IOException refusal) {
            recent.set(
                    recent.get().stream().filter(other -> !other.equals(file)).toList());
            Prompts.tell(Bundle.cannotOpen(file, String.valueOf(refusal.getMessage())));
        }
    }

    public Optional<OpenCase> find(Path file) throws IOException {
        Path path = identity(file);
        return all.get().stream().filter(open -> open.path().equals(path)).findFirst();
    }

    /** Closes a case and discards its unsaved edits. */
    public void close(OpenCase open) {
        List<OpenCase> rest =
                all.get().stream().filter(other -> !other.equals(open)).toList();
        if (active().equals(Optional.of(open))) {
            activate(rest.reversed().stream().findFirst());
        }
        CaseTextView.closeFor(open);
        open.close();
        setAll(rest);
    }

    /** Opens the cases that were open when the application last ran. */
    void restore() {
        for (Path file : rememberedAtStart) {
            try {
                load(file);
            } catch (IOException refusal) {
                Prompts.lastingStatus(Bundle.cannotOpen(file, String.valueOf(refusal.getMessage())));
            }
        }
        if (active().isEmpty()) {
            all.get().stream()
                    .min(Comparator.comparingLong(
                            open -> Integer.toUnsignedLong(recent.get().indexOf(open.path()))))
                    .ifPresent(OpenCases::show);
        }
    }

    private static void show(OpenCase open) {
        activate(Optional.of(open));
        open.damage().ifPresent(damage -> CaseTextView.show(open, damage.place()));
    }

    @Messages({
        "recovery=recovery of unsaved edits",
        "# {0} - the file",
        "recovered=The unsaved edits of {0} have been recovered. Undo goes back to the saved file."
    })
    private OpenCase load(Path file) throws IOException {
        Optional<OpenCase> found = find(file);
        if (found.isPresent()) {
            return found.get();
        }
        Path path = identity(file);
        Optional<String> unsaved = Unsaved.copies().find(path);
        OpenCase open = new OpenCase(
                path, unsaved.isPresent() && Files.notExists(path) ? StoredText.NONE : StoredText.read(path));
        unsaved.ifPresent(text -> open.replace(Bundle.recovery(), text, false));
        if (open.isModified()) {
            Prompts.lastingStatus(Bundle.recovered(open.fileName()));
        } else if (unsaved.isPresent()) {
            Unsaved.copies().discard(path);
        }
        setAll(Stream.concat(all.get().stream(), Stream.of(open)).toList());
        disk.start();
        return open;
    }

    private void setAll(List<OpenCase> cases) {
        remembered.write(cases.stream().map(OpenCase::path).toList());
        all.set(cases);
    }

    /** One path for a file, however it was reached. */
    private static Path identity(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath().normalize();
    }
}
