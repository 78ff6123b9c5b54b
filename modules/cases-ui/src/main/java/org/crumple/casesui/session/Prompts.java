package org.crumple.casesui.session;

import java.util.logging.Level;
import javax.swing.JLabel;
import org.crumple.widgets.parameters.Wording;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;

/** Short messages and questions, in which any text stays text. */
public final class Prompts {
    /** The level at which the platform shows an exception as a plain message, with no stack trace. */
    static final Level FOR_THE_USER = Level.parse("1973");

    private static final int LASTING_MILLIS = 30_000;

    private Prompts() {}

    public static void status(String message) {
        StatusDisplayer.getDefault().setStatusText(asText(message));
    }

    /** A status that stays long enough to be read after a start, and that others do not replace. */
    static void lastingStatus(String message) {
        StatusDisplayer.getDefault()
                .setStatusText(asText(message), StatusDisplayer.IMPORTANCE_ANNOTATION)
                .clear(LASTING_MILLIS);
    }

    private static String asText(String message) {
        return message.replaceFirst("^<", " <");
    }

    @Messages("promptTitle=Crumple")
    public static void tell(String message) {
        show(message, NotifyDescriptor.WARNING_MESSAGE, NotifyDescriptor.OK_OPTION);
    }

    /** The option that was chosen, or another value if the dialog was dismissed. The first is the default. */
    public static Object ask(String question, Object... options) {
        return show(question, NotifyDescriptor.QUESTION_MESSAGE, options);
    }

    private static Object show(String text, int type, Object... options) {
        JLabel label = new JLabel(Wording.toolTip(text));
        label.setName("prompt");
        return DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor(
                        label, Bundle.promptTitle(), NotifyDescriptor.DEFAULT_OPTION, type, options, options[0]));
    }
}
