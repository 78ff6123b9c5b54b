package org.crumple.meshing.formats.dyna;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.MeshLimits;
import org.jspecify.annotations.Nullable;

/** A deck's sets. Members are indices of nodes, handles of cells, numbers of parts, or four nodes to a segment. */
final class Sets {
    private static final int DEEPEST = 64;
    private static final List<String> OPTIONS =
            List.of("LIST", "GENERATE", "INCREMENT", "ADD", "COLUMN", "GENERAL", "COLLECT");

    record Key(Kind kind, int number) {}

    private final Elements elements;
    private final Map<Key, List<Keyword>> definitions = new LinkedHashMap<>();
    private final Map<Key, int[]> resolved = new HashMap<>();
    private final Map<Integer, Card> boxes = new HashMap<>();
    private final Set<Key> open = new HashSet<>();
    private long work;

    Sets(List<Keyword> keywords, Elements elements) {
        this.elements = elements;
        for (Keyword keyword : keywords) {
            Kind kind = kindOf(keyword);
            Cards cards = keyword.cards();
            if (kind != null) {
                Card head = head(cards);
                List<Keyword> known =
                        definitions.computeIfAbsent(new Key(kind, head.integer(0)), _ -> new ArrayList<>());
                if (!known.isEmpty() && !keyword.has("COLLECT")) {
                    throw head.refusal("set " + head.integer(0) + " is defined twice.", "Renumber one of them.");
                }
                known.add(keyword);
            }
            while (keyword.name().equals("DEFINE_BOX") && cards.hasNext()) {
                Card box = head(cards);
                boxes.put(box.integer(0), box);
            }
        }
    }

    /** What a keyword makes a set of, if it does so in a form that is read here. */
    static @Nullable Kind kindOf(Keyword keyword) {
        if (!keyword.isA("SET")) {
            return null;
        }
        for (Kind kind : Kind.values()) {
            if (keyword.isA("SET_" + kind) && OPTIONS.containsAll(keyword.options("SET_" + kind))) {
                return (kind == Kind.SEGMENT || kind == Kind.PART) && keyword.has("GENERAL") ? null : kind;
            }
        }
        return null;
    }

    private static Card head(Cards cards) {
        cards.title();
        return cards.next();
    }

    /** The first keyword of each set, in the deck's order. */
    Map<Key, Keyword> all() {
        Map<Key, Keyword> first = new LinkedHashMap<>();
        definitions.forEach((key, keywords) -> first.put(key, keywords.getFirst()));
        return first;
    }

    int[] members(Key key, Card user) {
        int[] known = resolved.get(key);
        if (known != null) {
            return known;
        }
        String name = key.kind().word() + " set " + key.number();
        List<Keyword> keywords = definitions.get(key);
        if (keywords == null) {
            throw user.refusal("there is no " + name + ", in a form that is supported.", "Define it as a list.");
        }
        if (!open.add(key) || open.size() > DEEPEST) {
            throw user.refusal(name + " holds itself, or sets are nested over 64 deep.", "List its members.");
        }
        IntList members = new IntList();
        keywords.forEach(keyword -> read(key.kind(), keyword, members));
        open.remove(key);
        int[] set = key.kind() == Kind.SEGMENT ? members.toArray() : members.toSet();
        resolved.put(key, set);
        return set;
    }

    /** The nodes in or on a box, by the box's number. */
    int[] nodesInBox(int number, Card user) {
        Card box = boxes.get(number);
        if (box == null) {
            throw user.refusal("there is no box " + number + ".", "Define it with *DEFINE_BOX.");
        }
        double[] limits = {box.real(1), box.real(2), box.real(3), box.real(4), box.real(5), box.real(6)};
        IntList inside = new IntList();
        for (int node = 0; node < elements.builder.nodeCount(); node++) {
            boolean within = true;
            for (int axis = 0; axis < 3; axis++) {
                double at = elements.builder.coordinate(node, axis);
                within &= at >= limits[2 * axis] && at <= limits[2 * axis + 1];
            }
            if (within) {
                inside.add(node);
            }
        }
        return inside.toArray();
    }

    private void read(Kind kind, Keyword keyword, IntList members) {
        Cards cards = keyword.cards();
        head(cards);
        BitSet picked = new BitSet();
        IntConsumer add = member -> {
            spend(1);
            members.add(member);
        };
        while (cards.hasNext()) {
            Card card = cards.next();
            if (card.isBlank()) {
                continue;
            }
            if (keyword.has("GENERAL")) {
                pick(kind, card, picked);
            } else if (keyword.has("GENERATE")) {
                generate(kind, card, add);
            } else if (kind == Kind.SEGMENT && !keyword.has("ADD")) {
                for (int corner = 0; corner < 4; corner++) {
                    int number = card.integer(corner == 3 && card.integer(3) == 0 ? 2 : corner);
                    add.accept(elements.numbering(Kind.NODE).index(card, number));
                }
            } else {
                list(kind, card, add);
            }
        }
        picked.stream().forEach(add);
    }

    private void list(Kind kind, Card card, IntConsumer add) {
        for (int field = 0; field < (card.keyword().has("COLUMN") ? 1 : card.size()); field++) {
            int number = card.integer(field);
            if (number != 0 && card.keyword().has("ADD")) {
                for (int member : members(new Key(kind, number), card)) {
                    add.accept(member);
                }
            } else if (number != 0
                    && (kind != Kind.PART || elements.numbering(kind).has(number))) {
                add.accept(elements.numbering(kind).index(card, number));
            }
        }
    }

    /** A range takes the numbers that are in use, and may have gaps. */
    private void generate(Kind kind, Card card, IntConsumer add) {
        boolean stepped = card.keyword().has("INCREMENT");
        int step = stepped ? Math.max(1, card.integer(2)) : 1;
        Numbering numbering = elements.numbering(kind);
        for (int field = 0; field < (stepped ? 2 : card.size()); field += 2) {
            int[] numbers = numbering.between(card.integer(field), card.integer(field + 1));
            spend(stepped ? numbers.length : 0);
            for (int number : numbers) {
                if (!stepped || (number - card.integer(0)) % step == 0) {
                    add.accept(numbering.index(card, number));
                }
            }
        }
    }

    /** One operation of a general set. One that starts with D takes members out. */
    private void pick(Kind kind, Card card, BitSet picked) {
        String operation = card.text(0).toUpperCase(Locale.ROOT);
        boolean adds = !operation.startsWith("D");
        Numbering numbering = elements.numbering(kind);
        if (operation.equals("ALL")) {
            int[] numbers = numbering.between(1, Integer.MAX_VALUE);
            spend(numbers.length);
            for (int number : numbers) {
                picked.set(numbering.index(card, number));
            }
            return;
        }
        for (int field = 1; field < card.size(); field++) {
            int number = card.integer(field);
            for (int member :
                    number == 0 ? new int[0] : operand(kind, operation.substring(adds ? 0 : 1), card, number)) {
                spend(1);
                picked.set(member, adds);
            }
        }
    }

    private int[] operand(Kind kind, String operation, Card card, int number) {
        boolean nodes = kind == Kind.NODE;
        if (operation.equals(nodes ? "NODE" : "ELEM")) {
            return new int[] {elements.numbering(kind).index(card, number)};
        }
        if (operation.equals("SET") || operation.equals("SET_" + kind)) {
            return members(new Key(kind, number), card);
        }
        if (nodes && operation.equals("BOX")) {
            spend(elements.builder.nodeCount() / 16);
            return nodesInBox(number, card);
        }
        if (!operation.equals("PART")) {
            throw card.refusal("the operation " + card.text(0) + " is not supported.", "List the set's members.");
        }
        Elements.Members part = elements.members.get(number);
        if (part == null) {
            return new int[0];
        }
        return (nodes ? part.nodes : part.cells.getOrDefault(kind, new IntList())).toArray();
    }

    private void spend(int members) {
        work += members;
        MeshLimits.check(work, MeshLimits.MAX_SET_MEMBERS, "members of sets");
    }
}
