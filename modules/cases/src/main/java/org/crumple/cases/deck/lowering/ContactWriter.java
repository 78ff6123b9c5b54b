package org.crumple.cases.deck.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Region;
import org.crumple.core.findings.Place;

/** Writes which parts and tools touch, as the shorter list: the pairs that do, or those that do not. */
final class ContactWriter {
    /** So few are listed even if they are most of the pairs. */
    private static final int FEW_PAIRS = 10;

    private final Draft draft;
    private final Layout layout;

    /** The parts and then the tools. */
    private final List<String> owners = new ArrayList<>();

    private final List<Rigid> tools;
    private final Map<Pair, Meeting> meetings = new HashMap<>();

    /** Indices of owners, the lower first. */
    private record Pair(int first, int second) {}

    private record Meeting(double friction, Place place) {}

    ContactWriter(Draft draft) {
        this.draft = draft;
        layout = draft.layout;
        tools = layout.rigids.stream()
                .filter(rigid -> rigid.canTouch() || rigid.kind == Rigid.Kind.HANDLE)
                .toList();
        layout.parts.forEach(part -> owners.add(part.name));
        tools.forEach(tool -> owners.add(tool.name));
    }

    void write() {
        int[] all = IntStream.range(0, owners.size()).toArray();
        draft.deck
                .all(Item.GeneralContact.class)
                .forEach(general -> meet(all, all, new Meeting(general.friction(), general.place()), false));
        for (Item.Contact contact : draft.deck.all(Item.Contact.class)) {
            if (widens(contact.first()) || widens(contact.second())) {
                draft.report.approximatedWithWarning(
                        contact.place(),
                        "Contact of some of a part's surface",
                        "All of the connected part can touch, also where the deck would let it pass through.");
            }
            meet(
                    owners(contact.first()),
                    owners(contact.second()),
                    new Meeting(contact.friction(), contact.place()),
                    true);
        }
        List<Pair> possible = pairs(all, all);
        double usual = Majority.of(possible.stream()
                        .map(meetings::get)
                        .filter(Objects::nonNull)
                        .map(Meeting::friction))
                .orElse(0.0);
        boolean everywhere = (2 * meetings.size() > possible.size() && meetings.size() > FEW_PAIRS)
                || meetings.size() == possible.size();
        draft.test.put("friction", usual);
        if (!everywhere) {
            draft.test.put("contact", "listed");
        }
        for (Pair pair : possible) {
            Meeting meeting = meetings.get(pair);
            if (meeting == null && everywhere) {
                entry(pair, Place.NOWHERE).put("touch", false);
            } else if (meeting != null && meeting.friction != usual) {
                entry(pair, meeting.place).put("friction", meeting.friction);
            } else if (meeting != null && !everywhere) {
                entry(pair, meeting.place);
            }
        }
    }

    /** Whether a region leaves out some of the surface of a part that it lies on, or some of a tool's rigid parts. */
    private boolean widens(Region region) {
        int[] nodes = region.nodes();
        boolean ofPart = layout.byPart(nodes).entrySet().stream().anyMatch(piece -> {
            Part part = piece.getKey();
            return piece.getValue().length < part.nodes.length
                    && !draft.skin(part).isCoveredBy(draft.withMiddles(part, piece.getValue(), region));
        });
        return ofPart
                || (nodes.length > 0
                        && region.faces().isEmpty()
                        && layout.named(region).stream()
                                .flatMapToInt(tool -> Arrays.stream(layout.cells.nodesOf(tool.given.cells())))
                                .anyMatch(node -> Arrays.binarySearch(nodes, node) < 0));
    }

    private Tree entry(Pair pair, Place place) {
        String first = owners.get(pair.first);
        String second = owners.get(pair.second);
        return draft.add("contacts", first + " on " + (pair.first == pair.second ? "itself" : second), "contact", place)
                .put("between", List.of(first, second));
    }

    private void meet(int[] firsts, int[] seconds, Meeting meeting, boolean named) {
        for (Pair pair : pairs(firsts, seconds)) {
            Optional<Rigid> tool = tool(pair.second);
            if (tool.filter(rigid -> !rigid.canTouch()).isPresent()
                    || tool(pair.first).filter(rigid -> !rigid.canTouch()).isPresent()) {
                continue;
            }
            if (tool.isPresent()
                    && tool(pair.first).isEmpty()
                    && layout.byPart(tool.get().carried.toSet()).containsKey(layout.parts.get(pair.first))) {
                draft.report.approximatedWithWarning(
                        meeting.place,
                        "Contact of a rigid body with a part that is joined to it",
                        "The two do not touch.");
                continue;
            }
            Meeting before = meetings.put(pair, meeting);
            if (named && before != null && before.friction != meeting.friction) {
                draft.report.approximatedWithWarning(
                        meeting.place, "A second friction between the same parts", "The later holds all over them.");
            }
        }
    }

    /** Two tools can touch only if one has a body. */
    private List<Pair> pairs(int[] firsts, int[] seconds) {
        return Arrays.stream(firsts)
                .boxed()
                .flatMap(first -> Arrays.stream(seconds)
                        .mapToObj(second -> new Pair(Math.min(first, second), Math.max(first, second))))
                .distinct()
                .filter(pair -> tool(pair.first).isEmpty()
                        || (pair.first != pair.second
                                && !(tool(pair.first).orElseThrow().driven
                                        && tool(pair.second).orElseThrow().driven)))
                .toList();
    }

    private Optional<Rigid> tool(int owner) {
        int parts = layout.parts.size();
        return owner < parts ? Optional.empty() : Optional.of(tools.get(owner - parts));
    }

    private int[] owners(Region region) {
        Stream<Rigid> rigid = Arrays.stream(region.nodes())
                .filter(node -> layout.partOf(node).isEmpty())
                .mapToObj(layout::rigidAt)
                .flatMap(Optional::stream);
        return IntStream.concat(
                        layout.byPart(region.nodes()).keySet().stream().mapToInt(layout.parts::indexOf),
                        Stream.concat(rigid, layout.named(region).stream())
                                .distinct()
                                .filter(Rigid::canTouch)
                                .mapToInt(tool -> layout.parts.size() + tools.indexOf(tool)))
                .toArray();
    }
}
