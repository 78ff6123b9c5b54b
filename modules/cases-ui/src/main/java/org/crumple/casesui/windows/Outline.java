package org.crumple.casesui.windows;

import java.util.List;
import java.util.stream.Stream;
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
        if (slot.kind() instanceof Named<?>) {
            return slot.children();
        }
        // A template's collections are extras, which would crowd the tree while they are empty.
        boolean template = slot.path().equals("test") && slot.find("steps").isEmpty();
        return nodesIn(slot)
                .filter(child ->
                        !(template || isDrawnPart(slot)) || !child.children().isEmpty())
                .toList();
    }

    /** Only a mesh file names the elements that regions are made of. */
    private static boolean isDrawnPart(Slot slot) {
        return slot.parentPath().equals("parts")
                && slot.find("shape")
                        .flatMap(Slot::schema)
                        .filter(shape -> shape.name().equals("file"))
                        .isEmpty();
    }

    /** An object without a node, such as a preload, lends its collections to the node that holds it. */
    private static Stream<Slot> nodesIn(Slot object) {
        return object.children().stream()
                .flatMap(child -> hasNode(child)
                        ? Stream.of(child)
                        : child.written().isPresent() && child.kind() instanceof Schema<?>
                                ? nodesIn(child)
                                : Stream.empty());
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
