package org.crumple.workbench;

import java.util.Optional;
import javax.swing.JComponent;

/** Adds a small panel under the property sheet, such as a material's curve. Any module may register one. */
public interface Inspector {
    /** The panel for a selected key, if this inspector has one. It follows the case for as long as it is on show. */
    Optional<JComponent> panelFor(CaseSession session, String key);
}
