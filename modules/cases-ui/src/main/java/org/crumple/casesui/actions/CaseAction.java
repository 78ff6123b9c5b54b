package org.crumple.casesui.actions;

import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.AbstractAction;
import org.crumple.casesui.session.Icons;
import org.crumple.casesui.session.OpenCase;
import org.crumple.casesui.session.OpenCases;
import org.crumple.casesui.session.Prompts;
import org.crumple.core.findings.InputException;
import org.crumple.widgets.parameters.Wording;

/** A command on the active case, whichever window has the focus. */
abstract class CaseAction extends AbstractAction {
    private final Predicate<OpenCase> applies;
    private final Consumer<OpenCase> command;

    /** The icon is a name among {@link Icons}, or empty for none. */
    CaseAction(String name, String icon, Predicate<OpenCase> applies, Consumer<OpenCase> command) {
        super(name);
        this.applies = applies;
        this.command = command;
        if (!icon.isEmpty()) {
            putValue("iconBase", Icons.path(icon));
        }
        setEnabled(false);
        EventQueue.invokeLater(() -> OpenCases.watchActive(this::update));
    }

    void update() {
        setEnabled(OpenCases.active().filter(applies).isPresent());
    }

    @Override
    public final void actionPerformed(ActionEvent event) {
        try {
            OpenCases.active().filter(applies).ifPresent(command);
        } catch (InputException refusal) {
            Prompts.tell(Wording.of(refusal));
        }
    }
}
