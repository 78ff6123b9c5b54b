package org.crumple.cases.deck.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Region;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.units.Dimension;

/** Writes ties, welds, couplings and equations. */
final class JointWriter {
    /** Two sides of a tie may touch if their boxes come within this share of their size. */
    private static final double NEAR = 0.05;

    /** Of a weld that joins two nodes, in metres, unless they are further apart. */
    private static final double NUGGET = 0.005;

    private final Draft draft;
    private final Layout layout;

    /** A term without its node. The owner is the name of a part or of a tool. */
    private record Column(String owner, int axis, double factor) {}

    JointWriter(Draft draft) {
        this.draft = draft;
        layout = draft.layout;
    }

    void write() {
        draft.deck.all(Item.Tie.class).forEach(this::tie);
        layout.welds.forEach(this::weld);
        draft.deck.all(Item.Coupling.class).forEach(this::coupling);
        draft.deck.all(Item.Equation.class).stream()
                .collect(Collectors.groupingBy(this::columns, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::equations);
    }

    private Tree add(String wish, String type, Place place) {
        return draft.add("joints", layout.names.claim(wish, type), place).put("type", type);
    }

    /** One for each two parts that the sides bring together. The layout has already dealt with a side on a rigid body. */
    private void tie(Item.Tie tie) {
        Map<Part, int[]> secondary = layout.byPart(tie.secondary().nodes());
        Map<Part, int[]> main = layout.byPart(tie.main().nodes());
        if (secondary.isEmpty() && main.isEmpty()) {
            draft.report.unsupported(tie.place(), "A tie between rigid bodies", "Make them one body.");
        }
        boolean single = secondary.size() * main.size() == 1;
        secondary.forEach((first, followers) -> main.forEach((second, leaders) -> {
            if (single || areNear(followers, leaders)) {
                add(tie.name(), "tie", tie.place())
                        .put(
                                "between",
                                List.of(
                                        draft.group(
                                                first,
                                                draft.withMiddles(first, followers, tie.secondary()),
                                                tie.secondary().name()),
                                        draft.group(
                                                second,
                                                draft.withMiddles(second, leaders, tie.main()),
                                                tie.main().name())));
            }
        }));
    }

    private boolean areNear(int[] first, int[] second) {
        Bounds one = Cells.bounds(layout.cells.points(first));
        Bounds other = Cells.bounds(layout.cells.points(second));
        double slack = NEAR * Math.min(one.size().length(), other.size().length());
        return IntStream.range(0, 3)
                .allMatch(axis -> one.min().component(axis) <= other.max().component(axis) + slack
                        && other.min().component(axis) <= one.max().component(axis) + slack);
    }

    private void weld(Item.SpotWeld weld) {
        Optional<Part> first = layout.partOf(weld.first());
        Optional<Part> second = layout.partOf(weld.second());
        if (first.isEmpty() || second.isEmpty()) {
            draft.report.unsupported(
                    weld.place(),
                    "A spot weld on a node of no deformable part",
                    "Add the other node to the rigid body instead.");
            return;
        }
        List<Vec3> ends = layout.cells.points(new int[] {weld.first(), weld.second()});
        double diameter = Math.max(
                NUGGET / draft.units.factor(Dimension.LENGTH),
                ends.getFirst().minus(ends.getLast()).length());
        draft.report.approximated(
                weld.place(),
                "A spot weld between two nodes",
                "A nugget joins the surfaces there, 5 mm across or as wide as the gap.");
        Tree entry = add(weld.name(), "spot-weld", weld.place())
                .put("between", List.of(first.get().name, second.get().name))
                .put("point", draft.units.write(Dimension.LENGTH, Cells.middle(ends)))
                .put("diameter", draft.units.write(Dimension.LENGTH, diameter));
        if (weld.normalStrength() > 0) {
            entry.put("normalStrength", draft.units.write(Dimension.FORCE, weld.normalStrength()));
        }
        if (weld.shearStrength() > 0) {
            entry.put("shearStrength", draft.units.write(Dimension.FORCE, weld.shearStrength()));
        }
    }

    private void coupling(Item.Coupling coupling) {
        Region region = coupling.region();
        Map<Part, int[]> pieces = layout.byPart(region.nodes());
        if (pieces.size() != 1) {
            draft.report.unsupported(
                    coupling.place(),
                    "A distributing coupling that is not on one deformable part",
                    "Use one for each part, or a kinematic coupling.");
            return;
        }
        Rigid point = layout.rigidAt(coupling.reference()).orElseThrow();
        pieces.forEach((part, nodes) -> draft.add("joints", point.name, coupling.place())
                .put("type", "coupling")
                .put("set", draft.group(part, draft.withMiddles(part, nodes, region), region.name()))
                .put("point", draft.units.write(Dimension.LENGTH, point.centre)));
    }

    private List<Column> columns(Item.Equation equation) {
        return equation.terms().stream()
                .map(term -> new Column(
                        layout.partOf(term.node())
                                .map(part -> part.name)
                                .orElseGet(() -> layout.rigidAt(term.node()).orElseThrow().name),
                        term.axis(),
                        term.factor()))
                .toList();
    }

    /** Equations that differ only in their nodes make one joint. */
    private void equations(List<Column> columns, List<Item.Equation> alike) {
        List<Tree> terms = new ArrayList<>();
        for (Column column : columns) {
            int[] nodes = alike.stream()
                    .mapToInt(equation -> equation.terms().get(terms.size()).node())
                    .toArray();
            int[] distinct = Arrays.stream(nodes).sorted().distinct().toArray();
            Optional<Part> part = layout.partOf(nodes[0]);
            Tree term = new Tree()
                    .put(
                            "of",
                            part.map(found -> draft.group(found, distinct, "")).orElse(column.owner));
            if (part.isPresent() && distinct.length > 1) {
                term.put(
                        "near",
                        layout.cells.points(nodes).stream()
                                .map(point -> draft.units.write(Dimension.LENGTH, point))
                                .toList());
            }
            terms.add(term.put("direction", Tree.axis(column.axis)).put("weight", column.factor));
        }
        add("", "equation", alike.getFirst().place()).putObjects("terms", terms);
    }
}
