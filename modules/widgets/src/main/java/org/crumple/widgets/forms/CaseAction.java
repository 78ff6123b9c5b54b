package org.crumple.widgets.forms;

import java.awt.event.ActionEvent;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.AbstractAction;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.openide.util.Mutex;

/** A menu's command that edits the active case, and is enabled while there is one that can be read. */
public final class CaseAction extends AbstractAction {
    private final Consumer<CaseSession> command;
    private Watched.Watch textWatch = () -> {};

    public CaseAction(String name, Consumer<CaseSession> command) {
        super(name);
        this.command = command;
        Mutex.EVENT.readAccess(() -> {
            Workbench.get().activeCase.watch(this::follow);
        });
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        Workbench.get().activeCase.get().ifPresent(command);
    }

    private void follow(Optional<CaseSession> active) {
        textWatch.stop();
        setEnabled(false);
        active.ifPresent(session ->
                textWatch = session.text().watch(_ -> setEnabled(session.json().isPresent())));
    }
}
