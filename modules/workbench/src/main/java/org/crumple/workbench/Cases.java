package org.crumple.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Opens cases. A service, used on the event thread. */
public interface Cases {
    /** Opens a case file, or finds it open, and makes it the active case. A damaged one opens to its finding. */
    CaseSession open(Path file) throws IOException;

    /** The files last opened that still exist, the latest first. */
    Watched<List<Path>> recent();
}
