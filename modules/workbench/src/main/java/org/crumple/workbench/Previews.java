package org.crumple.workbench;

import javax.swing.JComponent;

/** Draws cases that are not open yet. A service. */
public interface Previews {
    /** A view of the parts and tools that follows the evaluation, and keeps the last good one through errors. */
    JComponent previewOf(Watched<Evaluation> evaluation);
}
