package org.crumple.casesui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import org.openide.util.NbPreferences;

/** A list of files in the user's preferences. */
record PathList(String name) {
    List<Path> read() {
        Preferences node = node();
        return IntStream.iterate(0, index -> index + 1)
                .mapToObj(index -> node.get(Integer.toString(index), ""))
                .takeWhile(path -> !path.isEmpty())
                .map(Path::of)
                .toList();
    }

    /** The platform stores preferences within a moment, so the list outlives a crash. */
    void write(List<Path> paths) {
        Preferences node = node();
        for (int index = 0; index <= paths.size(); index++) {
            node.put(
                    Integer.toString(index),
                    index < paths.size() ? paths.get(index).toString() : "");
        }
    }

    private Preferences node() {
        return NbPreferences.forModule(PathList.class).node(name);
    }
}
