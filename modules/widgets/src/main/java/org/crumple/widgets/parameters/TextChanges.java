package org.crumple.widgets.parameters;

import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** Runs after every insertion and removal in a text component. */
public record TextChanges(Runnable action) implements DocumentListener {
    @Override
    public void insertUpdate(DocumentEvent event) {
        action.run();
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
        action.run();
    }

    @Override
    public void changedUpdate(DocumentEvent event) {
        // Only the style has changed.
    }
}
