package org.crumple.runsui;

import javax.swing.JTextArea;
import javax.swing.UIManager;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Brings up windows and dialogs. Messages may hold users' text, so they are never read as HTML. */
final class Windows {
    static final String FINDINGS = "Findings";
    static final String PLOTS = "Plots";

    private static final int MESSAGE_COLUMNS = 38;

    private Windows() {}

    /** Leaves the focus where it is. */
    static void reveal(String id) {
        TopComponent window = WindowManager.getDefault().findTopComponent(id);
        if (window != null) {
            if (!window.isOpened()) {
                window.open();
            }
            window.requestVisible();
        }
    }

    static void tell(String title, String message) {
        ask(title, message, NotifyDescriptor.OK_OPTION);
    }

    /** The default is to leave things as they are. */
    static boolean confirm(String title, String message, String verb) {
        return verb.equals(ask(title, message, verb, NotifyDescriptor.CANCEL_OPTION));
    }

    private static Object ask(String title, String message, Object... options) {
        JTextArea text = new JTextArea(message, 0, MESSAGE_COLUMNS);
        text.setName("runMessage");
        text.setEditable(false);
        text.setFocusable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setBackground(UIManager.getColor("Panel.background"));
        // Wrapped text knows its height only once it has a width.
        text.setSize(text.getPreferredSize().width, Short.MAX_VALUE);
        return DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor(
                        text,
                        title,
                        NotifyDescriptor.DEFAULT_OPTION,
                        NotifyDescriptor.WARNING_MESSAGE,
                        options,
                        options[options.length - 1]));
    }
}
