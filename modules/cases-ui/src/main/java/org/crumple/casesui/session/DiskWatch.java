package org.crumple.casesui.session;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crumple.cases.file.StoredText;
import org.crumple.workbench.Watched;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;

/** Notices when another program changes an open case's file. It polls, since network drives send no events. */
final class DiskWatch {
    private static final RequestProcessor POLLER = new RequestProcessor("Case files");
    private static final int PERIOD_MILLIS = 1000;

    private final Watched<List<OpenCase>> cases;
    private final RequestProcessor.Task poll = POLLER.create(this::poll);
    private final Map<OpenCase, Stamp> seen = new HashMap<>();
    private final Map<OpenCase, Stamp> read = new HashMap<>();
    private final Set<OpenCase> asking = new HashSet<>();

    private record Stamp(FileTime modified, long size) {}

    DiskWatch(Watched<List<OpenCase>> cases) {
        this.cases = cases;
    }

    void start() {
        poll.schedule(PERIOD_MILLIS);
    }

    private void poll() {
        List<OpenCase> open = cases.get();
        seen.keySet().retainAll(open);
        read.keySet().retainAll(open);
        open.forEach(this::look);
        if (!open.isEmpty()) {
            start();
        }
    }

    /** A file is read once it has stayed the same for a period, so that a half-written one is passed over. */
    private void look(OpenCase open) {
        try {
            StoredText known = open.stored();
            Stamp stamp = new Stamp(Files.getLastModifiedTime(open.path()), Files.size(open.path()));
            if (stamp.equals(seen.put(open, stamp)) && !stamp.equals(read.get(open))) {
                StoredText found = StoredText.read(open.path());
                read.put(open, stamp);
                EventQueue.invokeLater(() -> {
                    // If the case was saved meanwhile, what was read is out of date.
                    if (known.equals(open.stored()) && cases.get().contains(open)) {
                        take(open, found);
                    }
                });
            }
        } catch (IOException missing) {
            // The case stays open, and saving it writes the file again.
            seen.remove(open);
        }
    }

    @Messages({
        "reload=Reload",
        "keepEdits=Keep My Edits",
        "reloading=reload from disk",
        "# {0} - the file",
        "reloaded={0} changed on disk and has been reloaded.",
        "# {0} - the file",
        "askReload=Another program has changed {0}, and you have unsaved edits. Reload it? Undo would bring your edits back."
    })
    private void take(OpenCase open, StoredText found) {
        boolean differs = !found.text().equals(open.stored().text())
                && !found.text().equals(open.text().get());
        boolean edited = open.isModified();
        open.setStored(found);
        if (differs && asking.add(open)) {
            if (!edited
                    || Prompts.ask(Bundle.askReload(open.fileName()), Bundle.reload(), Bundle.keepEdits())
                            .equals(Bundle.reload())) {
                open.replace(Bundle.reloading(), open.stored().text(), false);
                Prompts.status(Bundle.reloaded(open.fileName()));
            }
            asking.remove(open);
        }
    }
}
