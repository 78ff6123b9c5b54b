package org.crumple.casesui.session;

import java.util.function.Consumer;
import javax.swing.undo.AbstractUndoableEdit;
import javax.swing.undo.UndoableEdit;

/** One step of a case's undo history: the whole text before and after. */
final class TextEdit extends AbstractUndoableEdit {
    /** Keystrokes closer together than this are undone together. */
    private static final long TYPING_NANOS = 1_500_000_000L;

    private final String description;
    private final String before;
    private final boolean typing;
    private final Consumer<String> show;
    private String after;
    private long madeAt = System.nanoTime();

    TextEdit(String description, String before, String after, boolean typing, Consumer<String> show) {
        this.description = description;
        this.before = before;
        this.after = after;
        this.typing = typing;
        this.show = show;
    }

    @Override
    public String getPresentationName() {
        return description;
    }

    @Override
    public String getUndoPresentationName() {
        return description;
    }

    @Override
    public String getRedoPresentationName() {
        return description;
    }

    @Override
    public void undo() {
        super.undo();
        show.accept(before);
    }

    @Override
    public void redo() {
        super.redo();
        show.accept(after);
    }

    @Override
    public boolean addEdit(UndoableEdit edit) {
        if (typing && edit instanceof TextEdit next && next.typing && next.madeAt - madeAt < TYPING_NANOS) {
            after = next.after;
            madeAt = next.madeAt;
            return true;
        }
        return false;
    }
}
