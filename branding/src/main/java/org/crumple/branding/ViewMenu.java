package org.crumple.branding;

import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JMenuItem;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.openide.util.actions.Presenter;

/** A submenu of View that sets a choice. */
@Messages({"theme=&Theme", "units=&Units"})
public final class ViewMenu extends AbstractAction implements Presenter.Menu {
    private final Choice<?> choice;

    private ViewMenu(Choice<?> choice) {
        super(choice.title());
        this.choice = choice;
    }

    @ActionID(category = "View", id = "org.crumple.branding.Units")
    @ActionRegistration(displayName = "#units", lazy = false)
    @ActionReference(path = "Menu/View", position = 1010, separatorBefore = 1005)
    public static Action units() {
        return new ViewMenu(Choice.units());
    }

    @ActionID(category = "View", id = "org.crumple.branding.Theme")
    @ActionRegistration(displayName = "#theme", lazy = false)
    @ActionReference(path = "Menu/View", position = 1020)
    public static Action theme() {
        return new ViewMenu(Choice.theme());
    }

    @Override
    public JMenuItem getMenuPresenter() {
        return choice.menu();
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        // Only the submenu's items act.
    }
}
