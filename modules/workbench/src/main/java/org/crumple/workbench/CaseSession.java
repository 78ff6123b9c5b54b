package org.crumple.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.crumple.cases.json.JsonText;
import org.openide.awt.UndoRedo;

/** An open case. Its text is the only truth, and every edit patches that text. Use it on the event thread. */
public interface CaseSession {
    Path path();

    /** The text with its unsaved edits. */
    Watched<String> text();

    /** The parsed text; empty if the file is damaged. */
    Optional<JsonText> json();

    /** The latest check to have finished. It runs in the background, so it may be of an earlier text. */
    Watched<Evaluation> evaluation();

    /** Stops the check that is under way, if any. Its evaluation is then an error that says so. */
    void cancelCheck();

    /** Meshes and checks the text again, as after a cancelled check or a change to a mesh file. */
    void checkAgain();

    /** Makes one undoable change. The description completes "Undo ...". */
    void edit(String description, UnaryOperator<JsonText> change);

    UndoRedo undoRedo();

    boolean isModified();

    void save() throws IOException;
}
