package org.crumple.widgets.forms;

import java.awt.image.BufferedImage;
import java.text.MessageFormat;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import org.crumple.workbench.Workbench;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.WizardDescriptor;

/** The plain dialogs that several windows need. */
public final class Dialogs {
    private Dialogs() {}

    /** Shows a page over one button and Cancel, and tells whether that button was pressed. */
    public static boolean ask(String title, JComponent page, JButton accept) {
        page.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        Object[] options = {accept, DialogDescriptor.CANCEL_OPTION};
        return accept.equals(DialogDisplayer.getDefault()
                .notify(new DialogDescriptor(
                        page, title, true, options, accept, DialogDescriptor.DEFAULT_ALIGN, null, null)));
    }

    /** Gives a wizard's page the numbered list of all its steps. */
    public static void listSteps(JComponent page, List<String> titles) {
        page.putClientProperty(WizardDescriptor.PROP_AUTO_WIZARD_STYLE, true);
        page.putClientProperty(WizardDescriptor.PROP_CONTENT_DISPLAYED, true);
        page.putClientProperty(WizardDescriptor.PROP_CONTENT_NUMBERED, true);
        page.putClientProperty(WizardDescriptor.PROP_CONTENT_DATA, titles.toArray(String[]::new));
    }

    /** Shows a wizard, and tells whether it was finished. */
    public static boolean lead(String title, List<WizardDescriptor.Panel<WizardDescriptor>> steps) {
        WizardDescriptor wizard = new WizardDescriptor(new WizardDescriptor.ArrayIterator<>(steps));
        wizard.putProperty(WizardDescriptor.PROP_HELP_DISPLAYED, false);
        // One clear pixel takes the place of the platform's own artwork.
        wizard.putProperty(WizardDescriptor.PROP_IMAGE, new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB));
        wizard.setTitleFormat(new MessageFormat("{0}"));
        wizard.setTitle(title);
        return WizardDescriptor.FINISH_OPTION.equals(
                DialogDisplayer.getDefault().notify(wizard));
    }

    /** It starts in the folder of the active case. */
    public static JFileChooser chooser(String title) {
        JFileChooser chooser = new JFileChooser();
        Workbench.get()
                .activeCase
                .get()
                .ifPresent(session -> chooser.setCurrentDirectory(
                        session.path().resolveSibling("").toFile()));
        chooser.setDialogTitle(title);
        return chooser;
    }

    public static JButton button(String name, String text, Runnable action) {
        JButton button = new JButton(text);
        button.setName(name);
        button.addActionListener(_ -> action.run());
        return button;
    }
}
