package org.crumple.casesui.windows;

import java.util.List;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.casesui.session.OpenCase;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Slot;
import org.crumple.core.parameters.Variants;

/** Which parts of a case have a node in the tree: the sections of the file, the collections, and their entries. */
final class Outline {
    private Outline() {}

    static boolean hasNode(Slot slot) {
        boolean object = slot.kind() instanceof Schema<?> || slot.kind() instanceof Variants<?>;
        return slot.kind() instanceof Named<?> || (object && slot.parentPath().isEmpty());
    }

    static List<Slot> children(Slot slot) {
        return slot.children().stream()
                .filter(child -> slot.kind() instanceof Named<?> || hasNode(child))
                .toList();
    }

    /** The path of the node that holds a key. */
    static String nodePath(OpenCase open, String key) {
        return open.json().map(json -> holder(CaseEdits.root(json), key).path()).orElse("");
    }

    private static Slot holder(Slot slot, String key) {
        return children(slot).stream()
                .filter(child -> (key + ".").startsWith(child.path() + "."))
                .findFirst()
                .map(child -> holder(child, key))
                .orElse(slot);
    }
}
