package org.crumple.runsui;

import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;

/** Stops the run that is being solved, keeping what it has reached. */
@ActionID(category = "Run", id = "org.crumple.runsui.CancelAction")
@ActionRegistration(displayName = "#cancelRun", lazy = false)
@ActionReferences({
    @ActionReference(path = "Menu/Run", position = 200),
    @ActionReference(path = "Toolbars/Main", position = 800),
    @ActionReference(path = "Shortcuts", name = "S-F5")
})
@Messages("cancelRun=&Cancel Run")
public final class CancelAction extends AbstractAction {
    public CancelAction() {
        super(Bundle.cancelRun());
        putValue("iconBase", Looks.iconPath("cancel"));
        Runs.QUEUED.watch(_ -> setEnabled(Runs.current().isPresent()));
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        Runs.current().ifPresent(run -> Runs.cancel(run.folder()));
    }
}
