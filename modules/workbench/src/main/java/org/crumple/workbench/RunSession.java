package org.crumple.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.crumple.results.FrameFile;
import org.crumple.results.History;
import org.crumple.results.Summary;

/** A run folder, live or over. Frames are read from the folder when they are wanted. */
public interface RunSession {
    /**
     * What the folder held when it was last read; there is no summary before the solver has started.
     *
     * @param warnings the reasons to doubt the run so far, each with its remedy
     */
    record Contents(Optional<Summary> summary, History history, List<FrameFile> frames, List<String> warnings) {}

    Path folder();

    Watched<Contents> contents();
}
