package org.crumple.application.ui;

import javax.swing.JComponent;

/** Reads the viewport. */
final class View {
    private View() {}

    static JComponent canvas() {
        return Ui.find("viewport.canvas", JComponent.class);
    }

    /** All the words that are written on the picture. */
    static String description() {
        return Ui.get(() -> String.valueOf(canvas().getAccessibleContext().getAccessibleDescription()));
    }

    static void awaitText(String text) {
        canvas();
        Ui.waitFor("the viewport to say " + text, () -> description().contains(text));
    }
}
