package org.crumple.postui;

import javax.swing.JLabel;

/** Labels that never read their text as HTML, and that follow the theme. */
final class Labels {
    private Labels() {}

    static JLabel strong(String name) {
        return styled(name, "font: bold");
    }

    static JLabel quiet(String name) {
        return styled(name, "[light]foreground: #5a6472; [dark]foreground: #a4aab3");
    }

    static JLabel warning(String name) {
        return styled(name, "[light]foreground: #b3261e; [dark]foreground: #f2938c");
    }

    static JLabel caution(String name) {
        return styled(name, "font: -1; [light]foreground: #9a5b00; [dark]foreground: #f0b04a");
    }

    private static JLabel styled(String name, String style) {
        JLabel label = new JLabel();
        label.setName(name);
        label.putClientProperty("html.disable", true);
        label.putClientProperty("FlatLaf.style", style);
        return label;
    }
}
