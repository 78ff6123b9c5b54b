package org.crumple.workbench;

import java.nio.file.Path;
import java.util.Optional;
import org.openide.util.Lookup;

/** Takes files that are not cases, such as meshes and decks, however they are opened. Any module may register one. */
public interface Importer {
    /** Judges by the name alone. */
    boolean takes(Path file);

    /** Called on the event thread. It tells the user of any refusal. */
    void open(Path file);

    /** The first that takes a file. */
    static Optional<Importer> of(Path file) {
        return Lookup.getDefault().lookupAll(Importer.class).stream()
                .filter(importer -> importer.takes(file))
                .map(Importer.class::cast)
                .findFirst();
    }
}
