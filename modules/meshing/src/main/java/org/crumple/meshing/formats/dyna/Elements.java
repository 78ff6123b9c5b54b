package org.crumple.meshing.formats.dyna;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.RawMeshBuilder;
import org.jspecify.annotations.Nullable;

/** Reads parts, nodes and elements into a mesh, and remembers the deck's numbers for them. */
final class Elements {
    private static final int[] NODE_FIELDS = {8, 16, 16, 16, 8, 8};
    private static final int[] EIGHTS = {8, 8, 8, 8, 8, 8, 8, 8, 8, 8};
    private static final int[] THICKNESSES = {16, 16, 16, 16, 16};
    private static final List<String> SHELL_OPTIONS = List.of("THICKNESS", "BETA", "MCID", "OFFSET", "DOF");
    private static final List<String> SOLID_OPTIONS = List.of("ORTHO", "DOF", "H20", "P15", "TET4TOTET10");

    final RawMeshBuilder builder = new RawMeshBuilder();
    final Map<Integer, Part> parts = new LinkedHashMap<>();
    final Map<String, Section> sections = new HashMap<>();

    /** By the part's number, for those that have elements. */
    final Map<Integer, Members> members = new TreeMap<>();

    /** Each node's code of translations held, plus eight times that of rotations. */
    final IntList constraints = new IntList();

    private final Map<Kind, Numbering> numberings = new EnumMap<>(Kind.class);
    private final Map<String, Integer> titleCounts = new HashMap<>();
    private final int[] nodes = new int[20];

    /** The last part that listed each node, so that parts list few nodes twice. */
    private int[] latestPart = {};

    /** A part's name in the mesh, what its section says, and its elements. */
    static final class Members {
        final int number;
        final String name;
        final double[] thickness = new double[4];
        final boolean bends;
        final Map<Kind, IntList> cells = new EnumMap<>(Kind.class);
        final IntList nodes = new IntList();
        boolean tapers;

        Members(int number, String name, @Nullable Section section) {
            this.number = number;
            this.name = name;
            bends = section != null && section.bends();
            Arrays.setAll(thickness, corner -> section == null ? 0 : section.thickness(corner));
        }
    }

    Numbering numbering(Kind kind) {
        return numberings.computeIfAbsent(kind, Numbering::new);
    }

    /** Reads what elements refer to. */
    void readDefinitions(Keyword keyword) {
        Section.read(keyword, sections);
        Cards cards = keyword.cards();
        while (Part.isDefinedBy(keyword) && cards.hasNext()) {
            Part part = Part.read(keyword, cards);
            numbering(Kind.PART).add(part.card(), part.number(), part.number());
            parts.put(part.number(), part);
            titleCounts.merge(part.title(), 1, Integer::sum);
        }
        Numbering numbering = numbering(Kind.NODE);
        while (keyword.name().equals("NODE") && cards.hasNext()) {
            Card card = cards.next(NODE_FIELDS);
            if (!card.isBlank()) {
                int number = card.integer(0);
                numbering.add(card, number, builder.addNode(number, card.real(1), card.real(2), card.real(3)));
                constraints.add(code(card, 4) + 8 * code(card, 5));
            }
        }
    }

    private static int code(Card card, int field) {
        int code = card.integer(field);
        if (code < 0 || code > 7) {
            throw card.refusal("a constraint's code is from 0 to 7, not " + code + ".", "Correct the card.");
        }
        return code;
    }

    void readElements(Keyword keyword) {
        if (latestPart.length < builder.nodeCount()) {
            latestPart = new int[builder.nodeCount()];
        }
        for (Kind kind : Kind.values()) {
            String stem = "ELEMENT_" + kind;
            if (kind.isElement() && keyword.isA(stem)) {
                List<String> options = keyword.options(stem);
                for (Cards cards = keyword.cards(); cards.hasNext(); ) {
                    Card card = cards.next(EIGHTS);
                    if (!card.isBlank()) {
                        readElement(kind, options, card, cards);
                    }
                }
            }
        }
    }

    private void readElement(Kind kind, List<String> options, Card card, Cards cards) {
        Members part = part(card);
        if (kind == Kind.SHELL) {
            requireKnown(card, options, SHELL_OPTIONS);
            readShell(card, cards, options, part);
        } else if (kind == Kind.SOLID || kind == Kind.TSHELL) {
            requireKnown(card, options, SOLID_OPTIONS);
            add(kind, card, part, readSolid(card, cards, options), 0);
            cards.skip((options.contains("ORTHO") ? 2 : 0) + (options.contains("DOF") ? 1 : 0));
        } else {
            // A spring to the ground has no second node.
            readNodes(card, 2, 2, 0, 1);
            add(kind, card, part, CellType.LINE2, 0);
            cards.skip(options.size());
        }
    }

    private static void requireKnown(Card card, List<String> options, List<String> known) {
        if (!known.containsAll(options)) {
            throw card.refusal("this form of element is not supported.", "Save the elements without that option.");
        }
    }

    private void readShell(Card card, Cards cards, List<String> options, Members part) {
        readNodes(card, 2, 8, 0, 3);
        CellType type = Collapse.shell(nodes);
        boolean listed = options.contains("THICKNESS") || options.contains("BETA") || options.contains("MCID");
        Card own = listed ? cards.next(THICKNESSES) : null;
        double sum = 0;
        double first = 0;
        for (int corner = 0; corner < type.cornerCount(); corner++) {
            double thickness = own == null ? part.thickness[corner] : own.real(corner, part.thickness[corner]);
            first = corner == 0 ? thickness : first;
            sum += thickness > 0 ? thickness - first : 0;
            part.tapers |= thickness > 0 && thickness != first;
        }
        add(Kind.SHELL, card, part, type, first + sum / type.cornerCount());
        boolean midSides = own != null && type.nodeCount() > type.cornerCount();
        cards.skip((midSides ? 1 : 0) + (options.contains("OFFSET") ? 1 : 0) + (options.contains("DOF") ? 1 : 0));
    }

    private CellType readSolid(Card card, Cards cards, List<String> options) {
        if (options.contains("H20") || options.contains("P15")) {
            CellType type = options.contains("H20") ? CellType.HEX20 : CellType.WEDGE15;
            readNodes(cards.next(EIGHTS), 0, 10, 0, 10);
            readNodes(cards.next(EIGHTS), 0, type.nodeCount() - 10, 10, type.nodeCount() - 10);
            return type;
        }
        boolean twoLines = card.isBlankFrom(2) || card.integer(2) == 0;
        Card listed = twoLines ? cards.next(EIGHTS) : card;
        int first = twoLines ? 0 : 2;
        if (twoLines && listed.integer(8) != 0 && listed.integer(8) != listed.integer(9)) {
            readNodes(listed, 0, 10, 0, 10);
            return CellType.TET10;
        }
        readNodes(listed, first, 8, 0, listed.integer(first + 4) == 0 ? 4 : 8);
        return Collapse.solid(nodes);
    }

    /** Past the nodes that are required, a zero repeats the node before. */
    private void readNodes(Card card, int firstField, int count, int offset, int required) {
        Numbering numbering = numbering(Kind.NODE);
        for (int local = 0; local < count; local++) {
            int number = card.integer(firstField + local);
            nodes[offset + local] =
                    number == 0 && local >= required ? nodes[offset + local - 1] : numbering.index(card, number);
        }
    }

    private void add(Kind kind, Card card, Members part, CellType type, double thickness) {
        int number = card.integer(0);
        int cell = builder.addCell(type, part.name, number, nodes, thickness, part.bends);
        numbering(kind).add(card, number, cell);
        part.cells.computeIfAbsent(kind, _ -> new IntList()).add(cell);
        for (int local = 0; local < type.nodeCount(); local++) {
            if (latestPart[nodes[local]] != part.number) {
                latestPart[nodes[local]] = part.number;
                part.nodes.add(nodes[local]);
            }
        }
    }

    private Members part(Card element) {
        int number = element.integer(1);
        Members known = members.get(number);
        if (known != null) {
            return known;
        }
        Part part = parts.get(number);
        if (part == null) {
            numbering(Kind.PART).add(element, number, number);
        }
        Members added = new Members(
                number,
                name(number, part == null ? "" : part.title()),
                part == null ? null : sections.get(part.card().label(1)));
        members.put(number, added);
        return added;
    }

    /** A part goes by its title, after its number if another has the same: a long name may be cut short. */
    private String name(int number, String title) {
        if (!title.isEmpty() && titleCounts.getOrDefault(title, 0) == 1) {
            return title;
        }
        String name = ("part " + number + " " + title).strip();
        while (titleCounts.putIfAbsent(name, 1) != null) {
            name += " " + number;
        }
        return name;
    }
}
