package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.cases.model.Fittings;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.engine.model.Joint;

/** Turns an equation between sets into one sum for each of their nodes. */
final class Equations {
    private Equations() {}

    static Joint of(Assembly assembly, String name, Fittings.Joint.Equation equation) {
        // Those on bodies come first, since the first books the energy.
        List<List<Joint.Term>> columns = equation.terms().stream()
                .map(term -> column(assembly, term))
                .sorted(Comparator.comparing(column -> isTool(assembly, column)))
                .toList();
        if (isTool(assembly, columns.getFirst())) {
            throw new InputException(
                    "This equation has only tools, whose motion is given.", "Add a term for some nodes.");
        }
        if (columns.size() > PointSupports.MOST_TIED) {
            throw new InputException(
                    "There are " + columns.size() + " terms.", "The limit is " + PointSupports.MOST_TIED + ".");
        }
        int count = columns.stream().mapToInt(List::size).max().orElseThrow();
        for (List<Joint.Term> column : columns) {
            if (column.size() != 1 && column.size() != count) {
                throw new InputException(
                        "One term has " + count + " nodes, and another " + column.size() + ".",
                        "Give each the same number, or one.");
            }
        }
        return new Joint.Equations(
                name,
                IntStream.range(0, count)
                        .mapToObj(row -> columns.stream()
                                .map(column -> column.get(row % column.size()))
                                .toList())
                        .toList());
    }

    private static boolean isTool(Assembly assembly, List<Joint.Term> column) {
        return column.getFirst().owner() >= assembly.parts().size();
    }

    private static List<Joint.Term> column(Assembly assembly, Fittings.Joint.Term term) {
        List<Joint.Term> all = new ArrayList<>();
        List<Vec3> places = new ArrayList<>();
        for (NodeSet set : assembly.pieces(term.of())) {
            int body = assembly.indexOf(set.part());
            for (int node : set.nodes()) {
                all.add(new Joint.Term(body, node, term.weight()));
                places.add(assembly.part(set.part()).node(node));
            }
        }
        if (all.isEmpty()) {
            int tool = List.copyOf(assembly.setup().tools().keySet()).indexOf(term.of());
            return List.of(new Joint.Term(assembly.parts().size() + tool, 0, term.weight()));
        }
        if (term.near().isEmpty()) {
            return all;
        }
        Nearest nearest = new Nearest(places);
        return term.near().stream().map(point -> all.get(nearest.to(point))).toList();
    }
}
