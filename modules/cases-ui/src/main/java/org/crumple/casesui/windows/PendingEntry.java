package org.crumple.casesui.windows;

import java.awt.AWTEvent;
import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.Set;
import javax.swing.AbstractButton;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.openide.explorer.propertysheet.PropertySheet;

/**
 * Takes a value that is still being typed into the sheet before a command such as Run or Save reads the case. Toolbars,
 * menus and shortcuts leave the focus in the field, so the sheet would not take it itself.
 */
record PendingEntry(PropertySheet sheet) implements AWTEventListener {
    private static final Set<Integer> COMMAND_LETTERS = Set.of(KeyEvent.VK_S, KeyEvent.VK_W, KeyEvent.VK_Z);

    static void guard(PropertySheet sheet) {
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(new PendingEntry(sheet), AWTEvent.MOUSE_EVENT_MASK | AWTEvent.KEY_EVENT_MASK);
    }

    @Override
    public void eventDispatched(AWTEvent event) {
        if (startsCommand(event)
                && KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner()
                        instanceof JTextField field
                && SwingUtilities.isDescendingFrom(field, sheet)) {
            field.postActionEvent();
        }
    }

    private static boolean startsCommand(AWTEvent event) {
        if (event instanceof KeyEvent key && key.getID() == KeyEvent.KEY_PRESSED) {
            int code = key.getKeyCode();
            return (code >= KeyEvent.VK_F5 && code <= KeyEvent.VK_F12)
                    || ((key.isControlDown() || key.isMetaDown()) && COMMAND_LETTERS.contains(code));
        }
        return event.getID() == MouseEvent.MOUSE_PRESSED
                && event.getSource() instanceof AbstractButton button
                && SwingUtilities.getAncestorOfClass(PropertySheet.class, button) == null;
    }
}
