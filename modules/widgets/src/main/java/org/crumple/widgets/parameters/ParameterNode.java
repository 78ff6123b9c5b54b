package org.crumple.widgets.parameters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.cases.edit.ListItems;
import org.crumple.cases.json.JsonText;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Slot;
import org.crumple.core.parameters.Variants;
import org.crumple.workbench.CaseSession;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Sheet;

/**
 * The properties of one object of a case, and of the objects inside it, each under its own heading. A property's name is
 * its dotted path.
 */
public final class ParameterNode extends AbstractNode {
    /** Changes the case for a property. A change that throws an {@link InputException} must leave it as it was. */
    public interface Edits {
        void make(String description, UnaryOperator<JsonText> change);

        /** Sets a value from the text of its field. */
        void set(Slot slot, String typed);
    }

    private final CaseSession session;
    private final Edits edits;
    private final String key;
    private final Predicate<Slot> elsewhere;
    private final Map<String, SlotProperty<?>> properties = new LinkedHashMap<>();
    private List<List<String>> layout = List.of();

    private record Group(Slot object, String heading, List<Slot> rows) {}

    /** Objects inside this one that pass the test are shown elsewhere, and so left out. */
    public ParameterNode(CaseSession session, String key, Predicate<Slot> elsewhere, Edits edits) {
        super(Children.LEAF);
        this.session = session;
        this.key = key;
        this.elsewhere = elsewhere;
        this.edits = edits;
    }

    /** Takes up the case's present text, findings and units. */
    public void refresh() {
        List<Group> groups = new ArrayList<>();
        session.json()
                .flatMap(json -> CaseEdits.root(json).find(key))
                .ifPresent(object -> collect(object, object.kind().describe(), "", groups));
        groups.removeIf(group -> group.rows.isEmpty());
        List<List<String>> wanted = groups.stream()
                .map(group -> group.rows.stream()
                        .map(row -> row.path() + row.kind().describe())
                        .toList())
                .toList();
        if (!wanted.equals(layout)) {
            layout = wanted;
            rebuild(groups);
        }
        groups.forEach(group -> group.rows.forEach(
                row -> Objects.requireNonNull(properties.get(row.path())).show(row)));
        // A change without a name would make the sheet drop what is being typed.
        properties.keySet().forEach(name -> firePropertyChange(name, null, null));
    }

    /** The name of the property that a dotted path leads to, or of the first one inside it. */
    public Optional<String> propertyAt(String path) {
        return properties.keySet().stream()
                .filter(name -> (path + ".").startsWith(name + "."))
                .max(Comparator.comparingInt(String::length))
                .or(() -> properties.keySet().stream()
                        .filter(name -> name.startsWith(path + "."))
                        .findFirst());
    }

    /** The suffix tells apart the objects that lie in different items of a list. */
    private void collect(Slot object, String heading, String suffix, List<Group> groups) {
        Group own = new Group(object, heading, new ArrayList<>());
        for (Slot child : object.kind() instanceof Named<?> ? List.<Slot>of() : object.children()) {
            if (elsewhere.test(child) || isSettled(child)) {
                continue;
            }
            boolean list = ListItems.holdsObjects(child);
            for (Slot slot : list ? ListItems.withNext(child) : List.of(child)) {
                boolean optional = slot.parameter().absence() instanceof Parameter.Absence.Allowed;
                if (!isObject(slot) || optional) {
                    if (own.rows.isEmpty()) {
                        groups.add(own);
                    }
                    own.rows.add(slot);
                }
                if (isObject(slot) && (!optional || slot.written().isPresent())) {
                    String name = list ? Wording.label(slot) : slot.kind().describe() + suffix;
                    collect(slot, name, list ? name.substring(name.lastIndexOf(' ')) : suffix, groups);
                }
            }
        }
    }

    /** A value that can be nothing else needs no row. */
    private static boolean isSettled(Slot slot) {
        boolean single = (slot.kind() instanceof Literal.Choice choice
                        && choice.options().size() == 1)
                || (slot.kind() instanceof Numeric.Count count && count.least() == count.most());
        return single && slot.meaning().isPresent();
    }

    private static boolean isObject(Slot slot) {
        return slot.kind() instanceof Schema<?> || slot.kind() instanceof Variants<?>;
    }

    private void rebuild(List<Group> groups) {
        properties.clear();
        Sheet sheet = new Sheet();
        for (Group group : groups) {
            Sheet.Set set = new Sheet.Set();
            set.setName(group.heading);
            set.setDisplayName(group.heading);
            set.setShortDescription(
                    Wording.toolTip(Wording.plain(group.object.parameter().help())));
            for (Slot row : group.rows) {
                boolean tick = isObject(row)
                        || (row.kind() instanceof Literal.Flag
                                && row.parameter().absence() instanceof Parameter.Absence.Default);
                SlotProperty<?> property =
                        tick ? new TickProperty(session, row, edits) : new TextProperty(session, row, edits);
                properties.put(row.path(), property);
                set.put(property);
            }
            sheet.put(set);
        }
        setSheet(sheet);
    }
}
