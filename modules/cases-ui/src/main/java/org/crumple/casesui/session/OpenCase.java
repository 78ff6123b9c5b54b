package org.crumple.casesui.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.swing.event.UndoableEditEvent;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.cases.file.StoredText;
import org.crumple.cases.json.JsonText;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Evaluation;
import org.crumple.workbench.Watched;
import org.openide.awt.UndoRedo;
import org.openide.util.NbBundle.Messages;

/** One open case. Use it on the event thread. */
public final class OpenCase implements CaseSession {

    private static final int PAUSE_MILLIS = 250;
    private static final int MOST_UNDOS = 500;

    /** Counts changes of any kind: to the text, the findings, the undo history or the file. */
    private final Watched<Integer> revision = new Watched<>(0);

    private final Path path;
    private final Watched<String> text;
    private final Watched<Evaluation> evaluation = new Watched<>(Evaluation.NONE);
    private final UndoRedo.Manager history = new UndoRedo.Manager();
    private final Checks checks;
    private final Unsaved unsaved = new Unsaved(this);
    private volatile StoredText stored;
    private Optional<JsonText> json = Optional.empty();
    private Optional<Finding> damage = Optional.empty();

    OpenCase(Path path, StoredText stored) {
        this.path = path;
        this.stored = stored;
        text = new Watched<>(stored.text());
        parse(stored.text());
        history.setLimit(MOST_UNDOS);
        history.addChangeListener(_ -> changed());
        checks = new Checks(path, this::publish);
        checks.start(stored.text(), 0);
    }

    @Override
    public Path path() {
        return path;
    }

    public String fileName() {
        return String.valueOf(path.getFileName());
    }

    @Override
    public Watched<String> text() {
        return text;
    }

    @Override
    public Optional<JsonText> json() {
        return json;
    }

    /** Why the text cannot be parsed, if it cannot. */
    public Optional<Finding> damage() {
        return damage;
    }

    @Override
    public Watched<Evaluation> evaluation() {
        return evaluation;
    }

    @Override
    public void cancelCheck() {
        checks.cancel();
    }

    @Override
    public void checkAgain() {
        publish(Evaluation.NONE);
        checks.start(text.get(), 0);
    }

    /** If the change throws, nothing has changed. A damaged case is left as it is. */
    @Override
    public void edit(String description, UnaryOperator<JsonText> change) {
        json.map(change).ifPresent(edited -> replace(description, edited.text(), false));
    }

    @Override
    public UndoRedo undoRedo() {
        return history;
    }

    @Override
    public boolean isModified() {
        return !text.get().equals(stored.text());
    }

    @Override
    @Messages({
        "# {0} - the file",
        "# {1} - the reason",
        "cannotSave={0} was not saved. {1} Your edits are still here.",
        "changedElsewhere=Another program has changed the file."
    })
    public void save() throws IOException {
        try {
            // The file may have changed since it was last looked at.
            if (Files.isRegularFile(path) && !fileHolds(StoredText.read(path))) {
                throw new IOException(Bundle.changedElsewhere());
            }
            setStored(stored.write(path, text.get()));
        } catch (IOException refusal) {
            throw new IOException(Bundle.cannotSave(fileName(), String.valueOf(refusal.getMessage())), refusal);
        }
    }

    /** Writes the text to another file, with its paths made to suit that file's folder. */
    public void saveCopy(Path other) throws IOException {
        try {
            stored.write(
                    other,
                    json.map(parsed -> CaseEdits.relocated(parsed, path, other).text())
                            .orElse(text.get()));
        } catch (IOException | InputException refusal) {
            throw new IOException(
                    Bundle.cannotSave(other.getFileName(), String.valueOf(refusal.getMessage())), refusal);
        }
    }

    /** Calls the watcher now, and after a change of any kind. */
    public Watched.Watch watch(Runnable watcher) {
        return revision.watch(_ -> watcher.run());
    }

    /** Makes an undoable change to the whole text. Typing joins the typing just before it. */
    void replace(String description, String next, boolean typing) {
        String previous = text.get();
        if (!next.equals(previous)) {
            history.undoableEditHappened(
                    new UndoableEditEvent(this, new TextEdit(description, previous, next, typing, this::show)));
            show(next);
        }
    }

    StoredText stored() {
        return stored;
    }

    void setStored(StoredText latest) {
        stored = latest;
        unsaved.update();
        changed();
    }

    void close() {
        checks.stop();
        unsaved.forget();
    }

    private boolean fileHolds(StoredText found) {
        return found.text().equals(stored.text()) || found.text().equals(text.get());
    }

    private void show(String next) {
        parse(next);
        text.set(next);
        unsaved.update();
        checks.start(next, PAUSE_MILLIS);
        changed();
    }

    private void parse(String next) {
        try {
            json = Optional.of(new JsonText(path.toString(), next));
            damage = Optional.empty();
        } catch (InputException refusal) {
            json = Optional.empty();
            damage = Optional.of(refusal.findings().getFirst());
        }
    }

    private void changed() {
        revision.set(revision.get() + 1);
    }

    private void publish(Evaluation result) {
        evaluation.set(result);
        changed();
    }
}
