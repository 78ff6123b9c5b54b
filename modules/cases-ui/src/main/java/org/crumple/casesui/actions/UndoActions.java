package org.crumple.casesui.actions;

import java.util.function.Function;
import org.crumple.casesui.session.OpenCases;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.UndoRedo;
import org.openide.util.NbBundle.Messages;

/** Undo and redo in the active case. Their shortcuts are in the module's layer. */
@Messages({"undo=&Undo", "redo=&Redo"})
public final class UndoActions {
    private UndoActions() {}

    @ActionID(category = "Edit", id = "org.crumple.casesui.Undo")
    @ActionRegistration(displayName = "#undo", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 110),
        @ActionReference(path = "Toolbars/Main", position = 400)
    })
    public static final class Undo extends CaseAction {
        public Undo() {
            super(
                    Bundle.undo(),
                    "undo",
                    open -> open.undoRedo().canUndo(),
                    open -> open.undoRedo().undo());
        }

        @Override
        void update() {
            super.update();
            putValue(NAME, label(UndoRedo::getUndoPresentationName, isEnabled(), Bundle.undo()));
        }
    }

    @ActionID(category = "Edit", id = "org.crumple.casesui.Redo")
    @ActionRegistration(displayName = "#redo", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 120),
        @ActionReference(path = "Toolbars/Main", position = 500)
    })
    public static final class Redo extends CaseAction {
        public Redo() {
            super(
                    Bundle.redo(),
                    "redo",
                    open -> open.undoRedo().canRedo(),
                    open -> open.undoRedo().redo());
        }

        @Override
        void update() {
            super.update();
            putValue(NAME, label(UndoRedo::getRedoPresentationName, isEnabled(), Bundle.redo()));
        }
    }

    private static String label(Function<UndoRedo, String> step, boolean enabled, String verb) {
        return OpenCases.active()
                .filter(_ -> enabled)
                .map(open -> verb + " " + step.apply(open.undoRedo()))
                .orElse(verb);
    }
}
