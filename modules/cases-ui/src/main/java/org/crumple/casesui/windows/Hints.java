package org.crumple.casesui.windows;

import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.SwingConstants;

/** What a window shows while it has nothing else. */
final class Hints {
    private Hints() {}

    static JLabel label(String text) {
        JLabel label = new JLabel(text, SwingConstants.CENTER);
        label.setEnabled(false);
        label.setBorder(BorderFactory.createEmptyBorder(8, 12, 8, 12));
        return label;
    }
}
