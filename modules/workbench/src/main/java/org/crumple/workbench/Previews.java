package org.crumple.workbench;

import java.util.Optional;
import javax.swing.JComponent;
import org.crumple.render.Scene;

/** Draws cases that are not open yet. A service. */
public interface Previews {
    /** A view of the parts and tools that follows the evaluation, and keeps the last good one through errors. */
    JComponent previewOf(Watched<Evaluation> evaluation);

    /** A view that follows a scene, and is blank while there is none. */
    JComponent viewOf(Watched<Optional<Scene>> scene);
}
