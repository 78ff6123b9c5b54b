package org.crumple.branding;

import java.awt.Dimension;
import java.awt.event.ActionListener;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.SwingConstants;
import org.crumple.runs.Run;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.ImageUtilities;
import org.openide.util.NbBundle.Messages;

/** The guide and the About box. */
public final class HelpMenu {
    private HelpMenu() {}

    @ActionID(category = "Help", id = "org.crumple.branding.Guide")
    @ActionRegistration(displayName = "#guideAction")
    @ActionReferences({
        @ActionReference(path = "Menu/Help", position = 100),
        @ActionReference(path = "Shortcuts", name = "F1")
    })
    @Messages({"guideAction=Quick &Guide", "guideTitle=Quick Guide"})
    public static ActionListener guide() {
        return _ -> show(Bundle.guideTitle(), guidePage());
    }

    @ActionID(category = "Help", id = "org.crumple.branding.About")
    @ActionRegistration(displayName = "#aboutAction")
    @ActionReference(path = "Menu/Help", position = 1600)
    @Messages({"aboutAction=&About Crumple", "aboutTitle=About Crumple"})
    public static ActionListener about() {
        return _ -> show(Bundle.aboutTitle(), aboutPage());
    }

    private static JComponent guidePage() {
        try (InputStream html = Objects.requireNonNull(HelpMenu.class.getResourceAsStream("guide.html"))) {
            JEditorPane text = new JEditorPane("text/html", new String(html.readAllBytes(), StandardCharsets.UTF_8));
            text.setName("help.guide");
            text.setEditable(false);
            text.setCaretPosition(0);
            text.setBorder(BorderFactory.createEmptyBorder(0, 18, 12, 18));
            JScrollPane page = new JScrollPane(text);
            page.setPreferredSize(new Dimension(640, 540));
            return page;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Messages({
        "# {0} - Crumple's version",
        "# {1} - Java's version",
        "aboutText=<html><h1 style=\"margin: 0\">Crumple</h1>Version {0}, on Java {1}<br><br>"
                + "A workbench and solver for hydraulic-press and crash tests.<br>"
                + "Free software under the Apache License 2.0.<br><br>"
                + "It is built with the Apache NetBeans Platform, FlatLaf, Gson and<br>"
                + "picocli (Apache 2.0), JOGL (BSD), JSVG (MIT) and JFreeChart (LGPL)."
    })
    private static JComponent aboutPage() {
        JLabel page = new JLabel(Bundle.aboutText(Run.version(), System.getProperty("java.version")));
        page.setName("help.about");
        page.setIcon(ImageUtilities.loadIcon("org/crumple/branding/crumple.svg"));
        page.setIconTextGap(20);
        page.setVerticalTextPosition(SwingConstants.TOP);
        page.setBorder(BorderFactory.createEmptyBorder(24, 24, 8, 24));
        return page;
    }

    private static void show(String title, JComponent page) {
        DialogDescriptor dialog = new DialogDescriptor(page, title, false, null);
        dialog.setOptions(new Object[] {DialogDescriptor.CLOSED_OPTION});
        dialog.setClosingOptions(null);
        DialogDisplayer.getDefault().createDialog(dialog).setVisible(true);
    }
}
