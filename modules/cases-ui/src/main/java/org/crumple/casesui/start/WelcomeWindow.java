package org.crumple.casesui.start;

import java.awt.BorderLayout;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

/** The window that greets a new user. */
@TopComponent.Description(preferredID = "Welcome")
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 10)
@TopComponent.OpenActionRegistration(displayName = "#welcomeAction", preferredID = "Welcome")
@ActionID(category = "Window", id = "org.crumple.casesui.start.Welcome")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 10),
    @ActionReference(path = "Menu/Help", position = 50)
})
@Messages({"welcomeAction=&Welcome", "welcomeTitle=Welcome"})
public final class WelcomeWindow extends TopComponent {
    public WelcomeWindow() {
        setName(Bundle.welcomeTitle());
        setLayout(new BorderLayout());
        JScrollPane scroller = new JScrollPane(new WelcomePage());
        scroller.setBorder(BorderFactory.createEmptyBorder());
        add(scroller);
    }
}
