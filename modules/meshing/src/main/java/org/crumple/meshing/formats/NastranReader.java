package org.crumple.meshing.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.DoubleList;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.MeshLimits;
import org.crumple.meshing.raw.NumberIndex;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;

/** Reads the mesh in Nastran bulk data. Each property is a part. Cards may come in any order. */
final class NastranReader {
    private static final int NONE = -1;
    private static final Kind ROD = new Kind(CellType.LINE2, CellType.LINE2, NONE, NONE, NONE);
    private static final Kind TRIANGLE = new Kind(CellType.TRI3, CellType.TRI3, 6, 9, 10);
    private static final Kind QUADRILATERAL = new Kind(CellType.QUAD4, CellType.QUAD4, 7, 9, 10);
    private static final Kind PYRAMID = new Kind(CellType.PYRAMID5, CellType.PYRAMID5, NONE, NONE, NONE);

    private static final Map<String, Kind> ELEMENTS = Map.ofEntries(
            Map.entry("CTETRA", new Kind(CellType.TET4, CellType.TET10, NONE, NONE, NONE)),
            Map.entry("CPENTA", new Kind(CellType.WEDGE6, CellType.WEDGE15, NONE, NONE, NONE)),
            Map.entry("CHEXA", new Kind(CellType.HEX8, CellType.HEX20, NONE, NONE, NONE)),
            Map.entry("CPYRAM", PYRAMID),
            Map.entry("CPYRA", PYRAMID),
            Map.entry("CTRIA3", TRIANGLE),
            Map.entry("CTRIAR", TRIANGLE),
            Map.entry("CTRIA6", new Kind(CellType.TRI3, CellType.TRI6, 9, 13, 10)),
            Map.entry("CQUAD4", QUADRILATERAL),
            Map.entry("CQUADR", QUADRILATERAL),
            Map.entry("CQUAD8", new Kind(CellType.QUAD4, CellType.QUAD8, 15, 16, 10)),
            Map.entry("CQUAD", new Kind(CellType.QUAD4, CellType.QUAD9, NONE, NONE, NONE)),
            Map.entry("CBAR", ROD),
            Map.entry("CBEAM", ROD),
            Map.entry("CROD", ROD),
            Map.entry("CTUBE", ROD));

    private static final Set<String> OTHERS = Set.of("PSHELL", "PCOMP", "SET1", "SET3");

    /** Cards that join or weigh down a model, and are no cells. */
    private static final Pattern LEFT_OUT = Pattern.compile(
            "RB(E[123]|AR|ODY)|RROD|MPC|CON(M[12]|ROD)|C(ELAS|MASS|DAMP)[1-4]|C(BUSH|GAP|WELD|FAST|SHEAR|BEND|TRIAX6?|QUADX)");

    /** The comments in which HyperMesh, ANSA and Femap name a property. */
    private static final Pattern NAME = Pattern.compile(
            "\\$(?:HMNAME PROP\\s*(\\d{1,9})\\s*\"([^\"]+)\"|ANSA_NAME_COMMENT;(\\d{1,9});P\\w+;([^;]+);"
                    + "|\\s*Femap [\\w ]{0,30}Property (\\d{1,9}) : (.+))");

    private final Notes notes;
    private final NastranGrids grids = new NastranGrids();
    private final Map<Integer, Double> thicknesses = new HashMap<>();
    private final Map<Integer, String> names = new HashMap<>();
    private final Set<String> leftOut = new TreeSet<>();
    private final List<Members> sets = new ArrayList<>();
    private final List<CellType> types = new ArrayList<>();

    /** Each element's number, its property and then its grid points. */
    private final IntList elements = new IntList();

    /** Two for each element: its own thickness, and the share of its property's that is added to that. */
    private final DoubleList walls = new DoubleList();

    /** The last three are the fields of a shell's offset, its flag for relative thickness and its first corner's. */
    private record Kind(CellType linear, CellType full, int offset, int relative, int thickness) {}

    /** The ranges are pairs of a first and a last number. */
    private record Members(String name, boolean ofNodes, IntList ranges) {}

    private NastranReader(Notes notes) {
        this.notes = notes;
    }

    static RawMesh read(Path file, byte[] content, Notes notes) {
        NastranReader reader = new NastranReader(notes);
        new NastranCards(reader::wants, reader::add, reader::readComment).read(file, content);
        if (!reader.leftOut.isEmpty()) {
            notes.warn(
                    "These cards are left out: " + String.join(", ", reader.leftOut) + ".",
                    "Add joints or masses to the case in their place.");
        }
        return reader.build();
    }

    private boolean wants(String name) {
        if (ELEMENTS.containsKey(name) || NastranGrids.takes(name) || OTHERS.contains(name)) {
            return true;
        }
        if (LEFT_OUT.matcher(name).matches()) {
            leftOut.add(name);
        }
        return false;
    }

    private void readComment(String comment) {
        Matcher found = NAME.matcher(comment);
        for (int group = 1; group < 6 && found.lookingAt(); group += 2) {
            if (found.group(group) != null && !names.containsValue(found.group(group + 1))) {
                names.put(Integer.parseInt(found.group(group)), found.group(group + 1));
            }
        }
    }

    private void add(NastranCard card) {
        Kind kind = ELEMENTS.get(card.name());
        if (kind != null) {
            addElement(card, kind);
            return;
        }
        switch (card.name()) {
            case "PSHELL" -> thicknesses.put(card.integer(0), card.real(2));
            case "PCOMP" -> thicknesses.put(card.integer(0), laminate(card));
            case "SET1" -> addSet(card, true, 1);
            case "SET3" -> {
                if (Stream.of("GRID", "ELEM").anyMatch(card.word(1)::equals)) {
                    addSet(card, card.word(1).equals("GRID"), 2);
                }
            }
            default -> grids.add(card);
        }
    }

    private void addElement(NastranCard card, Kind kind) {
        MeshLimits.check(types.size() + 1L, MeshLimits.MAX_CELLS, "elements");
        int listed = 0;
        for (int local = 0; local < kind.full().nodeCount(); local++) {
            if (card.integer(2 + local) > 0) {
                listed++;
            } else if (local < kind.linear().nodeCount()) {
                throw card.refusal("lacks its grid point " + (local + 1));
            }
        }
        CellType type = listed == kind.full().nodeCount() ? kind.full() : kind.linear();
        if (listed > type.nodeCount()) {
            notes.droppedNodes(listed, type);
        }
        types.add(type);
        elements.add(card.integer(0));
        elements.add(card.integer(card.isNumber(1) ? 1 : 0));
        for (int local = 0; local < type.nodeCount(); local++) {
            elements.add(card.integer(2 + position(type, local)));
        }
        addWall(card, kind);
    }

    /** Nastran lists the middles of the upright edges before those of the top, and VTK after them. */
    private static int position(CellType type, int local) {
        int ring = type.cornerCount() / 2;
        boolean swaps = (type == CellType.HEX20 || type == CellType.WEDGE15) && local >= 3 * ring;
        return !swaps ? local : local < 4 * ring ? local + ring : local - ring;
    }

    private void addWall(NastranCard card, Kind kind) {
        double own = 0;
        double share = 0;
        int corners = kind.thickness() == NONE ? 0 : kind.linear().nodeCount();
        for (int field = kind.thickness(); field < kind.thickness() + corners; field++) {
            if (!card.isNumber(field)) {
                share++;
            } else if (card.integer(kind.relative()) == 1) {
                share += card.real(field);
            } else {
                own += card.real(field);
            }
        }
        walls.add(corners == 0 ? 0 : own / corners);
        walls.add(corners == 0 ? 1 : share / corners);
        if (corners > 0 && (!card.word(kind.offset()).isEmpty() || card.real(kind.offset()) != 0)) {
            notes.warn("The offsets of shells (ZOFFS) are left out.", "Mesh the middle of each wall.");
        }
    }

    /** A ply takes four fields, and the thickness of the one before if it gives none. */
    private static double laminate(NastranCard card) {
        double sum = 0;
        double ply = 0;
        for (int field = 8; field < card.size(); field += 4) {
            if (card.isNumber(field) || card.isNumber(field + 1) || card.isNumber(field + 2)) {
                ply = card.isNumber(field + 1) ? card.real(field + 1) : ply;
                sum += ply;
            }
        }
        return card.word(7).startsWith("SYM") ? 2 * sum : sum;
    }

    private void addSet(NastranCard card, boolean ofNodes, int first) {
        IntList ranges = new IntList();
        boolean through = false;
        for (int field = first; field < card.size(); field++) {
            if (card.isNumber(field)) {
                ranges.add(through && ranges.size() > 0 ? ranges.get(ranges.size() - 1) : card.integer(field));
                ranges.add(card.integer(field));
            }
            through = !card.isNumber(field) && (through || card.word(field).equals("THRU"));
        }
        sets.add(new Members("set-" + card.integer(0), ofNodes, ranges));
    }

    private RawMesh build() {
        RawMeshBuilder mesh = new RawMeshBuilder();
        grids.addTo(mesh);
        NumberIndex cells = new NumberIndex();
        int[] nodes = new int[CellType.HEX20.nodeCount()];
        for (int cell = 0, at = 0; cell < types.size(); cell++) {
            int number = elements.get(at++);
            int property = elements.get(at++);
            for (int local = 0; local < types.get(cell).nodeCount(); local++) {
                int grid = elements.get(at++);
                int node = grids.find(grid);
                nodes[local] = node == NumberIndex.ABSENT ? grids.index(grid, "Element " + number) : node;
            }
            double thickness = walls.get(2 * cell) + walls.get(2 * cell + 1) * thicknesses.getOrDefault(property, 0.0);
            String part = names.computeIfAbsent(property, _ -> "property-" + property);
            mesh.addCell(types.get(cell), part, number, nodes, thickness, false);
            if (!sets.isEmpty()) {
                cells.putIfAbsent(number, cell);
            }
        }
        addSets(mesh, cells);
        return mesh.build();
    }

    private void addSets(RawMeshBuilder mesh, NumberIndex cells) {
        long spanned = 0;
        for (Members set : sets) {
            IntUnaryOperator find = set.ofNodes() ? grids::find : cells::get;
            for (int range = 0; range < set.ranges().size(); range += 2) {
                int first = set.ranges().get(range);
                long count = Math.max(0, set.ranges().get(range + 1) - (long) first + 1);
                spanned += count;
                MeshLimits.check(spanned, MeshLimits.MAX_SET_MEMBERS, "numbers in the ranges of its sets");
                for (int step = 0; step < count; step++) {
                    int member = find.applyAsInt(first + step);
                    if (member != NumberIndex.ABSENT && set.ofNodes()) {
                        mesh.addToNodeSet(set.name(), member);
                    } else if (member != NumberIndex.ABSENT) {
                        mesh.addToCellSet(set.name(), member);
                    }
                }
            }
        }
    }
}
