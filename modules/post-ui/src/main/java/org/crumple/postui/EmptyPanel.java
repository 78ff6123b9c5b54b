package org.crumple.postui;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;

/** Says why there is nothing to plot, and what to do. */
final class EmptyPanel extends JPanel {
    private final JLabel heading = new JLabel("", SwingConstants.CENTER);
    private final JLabel advice = Labels.quiet("plotsAdvice");

    EmptyPanel() {
        super(new GridBagLayout());
        setName("noPlots");
        heading.putClientProperty("FlatLaf.styleClass", "h3");
        advice.setHorizontalAlignment(SwingConstants.CENTER);
        advice.putClientProperty("html.disable", false);
        GridBagConstraints place = new GridBagConstraints();
        place.gridx = 0;
        place.weightx = 1;
        place.fill = GridBagConstraints.HORIZONTAL;
        place.insets = new Insets(4, 12, 4, 12);
        add(heading, place);
        add(advice, place);
    }

    void say(String what, String why) {
        heading.setText(what);
        advice.setText("<html><div style='width: 190px; text-align: center'>"
                + why.replace("&", "&amp;").replace("<", "&lt;"));
    }
}
