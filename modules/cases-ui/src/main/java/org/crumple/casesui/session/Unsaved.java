package org.crumple.casesui.session;

import java.io.IOException;
import java.util.Optional;
import org.crumple.cases.file.RecoveryCopies;
import org.jspecify.annotations.Nullable;
import org.netbeans.spi.actions.AbstractSavable;
import org.openide.modules.Places;
import org.openide.util.Exceptions;
import org.openide.util.Mutex;
import org.openide.util.MutexException;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;

/** Guards a case's unsaved edits: the platform asks about them at exit, and a copy on disk outlives a crash. */
final class Unsaved extends AbstractSavable {
    private static final RequestProcessor WRITER = new RequestProcessor("Recovery copies");
    private static final int PAUSE_MILLIS = 200;

    private final OpenCase owner;
    private final RequestProcessor.Task write = WRITER.create(this::write);
    private volatile Optional<String> text = Optional.empty();

    Unsaved(OpenCase owner) {
        this.owner = owner;
    }

    static RecoveryCopies copies() {
        return new RecoveryCopies(Places.getUserDirectory().toPath().resolve("var/recovery"));
    }

    void update() {
        if (owner.isModified()) {
            register();
            text = Optional.of(owner.text().get());
            // Further typing must not put off a write that is waiting.
            write.schedule(write.getDelay() > 0 ? write.getDelay() : PAUSE_MILLIS);
        } else {
            unregister();
            text = Optional.empty();
            write.schedule(0);
        }
    }

    /** For edits that the user has discarded. The copy is gone when this returns. */
    void forget() {
        unregister();
        text = Optional.empty();
        write.schedule(0);
        write.waitFinished();
    }

    @Override
    protected String findDisplayName() {
        return owner.fileName();
    }

    /** The exception keeps the platform's exit dialog open. */
    @Override
    protected void handleSave() throws IOException {
        try {
            Mutex.EVENT.readAccess((Mutex.ExceptionAction<Boolean>) () -> {
                owner.save();
                return true;
            });
        } catch (MutexException failure) {
            IOException refusal = new IOException(failure.getException().getMessage(), failure);
            throw Exceptions.attachSeverity(
                    Exceptions.attachLocalizedMessage(refusal, refusal.getMessage()), Prompts.FOR_THE_USER);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unsaved unsaved && unsaved.owner.equals(owner);
    }

    @Override
    public int hashCode() {
        return owner.hashCode();
    }

    @Messages({"# {0} - the file", "noRecovery=No recovery copy of {0} could be kept. Save your edits soon."})
    private void write() {
        Optional<String> latest = text;
        try {
            if (latest.isPresent()) {
                copies().keep(owner.path(), latest.get());
            } else {
                copies().discard(owner.path());
            }
        } catch (IOException refusal) {
            Prompts.lastingStatus(Bundle.noRecovery(owner.fileName()));
        }
    }
}
