package org.crumple.cases.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crumple.cases.json.JsonLayout;
import org.crumple.cases.json.JsonText;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Slot;

/** Lists of objects, such as a material's viscous branches. An item is edited as an optional object is. */
public final class ListItems {
    private ListItems() {}

    public static boolean holdsObjects(Slot slot) {
        return slot.kind() instanceof ListOf<?> list && list.each() instanceof Schema<?>;
    }

    /** The items that are written, and then the place of the next, which {@link CaseEdits#include} fills. */
    public static List<Slot> withNext(Slot list) {
        List<Slot> items = new ArrayList<>();
        if (list.written().orElse(null) instanceof Node.Fields) {
            // A lone object stands for a list of one, and its keys have no index in their paths.
            items.add(new Slot(list.path(), list.item(0).parameter(), list.document()));
        } else {
            items.addAll(list.children());
        }
        items.add(list.item(items.size()));
        return items;
    }

    /** The list that a path is an item of. */
    static Optional<Slot> holding(JsonText json, String path) {
        return CaseEdits.root(json)
                .find(path.replaceFirst("\\.\\d+$", ""))
                .filter(list -> holdsObjects(list) && !list.path().equals(path));
    }

    /** With one more item at the end, which has starting values. */
    static JsonText extended(JsonText json, Slot list) {
        List<Node> items = written(list);
        items.add(MaterialStarts.nextItem(CaseEdits.root(json), list, items));
        return StartingValues.completed(
                rewritten(json, list, items), list.item(items.size() - 1).path());
    }

    static JsonText without(JsonText json, Slot list, int index) {
        List<Node> items = written(list);
        if (index >= items.size()) {
            return json;
        }
        items.remove(index);
        return items.isEmpty() && !list.isRequired() ? json.without(list.path()) : rewritten(json, list, items);
    }

    private static List<Node> written(Slot list) {
        return new ArrayList<>(list.written()
                .map(node -> node instanceof Node.Items(List<Node> items) ? items : List.of(node))
                .orElse(List.of()));
    }

    private static JsonText rewritten(JsonText json, Slot list, List<Node> items) {
        int depth = list.path().split("\\.", -1).length;
        return json.with(list.path(), JsonLayout.write(new Node.Items(items), depth));
    }
}
