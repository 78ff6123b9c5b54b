package org.crumple.meshing.formats.abaqus;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.MeshLimits;

/** The cards with which decks written by hand make rows of nodes and elements. */
final class Generators {
    /** Far below the limits of a mesh, since one short line could otherwise ask for all the memory. */
    private static final int MAX_GENERATED = 500_000;

    private final AbaqusModel model;
    private final Scope scope;
    private final Assembler assembler;

    Generators(AbaqusModel model, Scope scope, Assembler assembler) {
        this.model = model;
        this.scope = scope;
        this.assembler = assembler;
    }

    /** *NGEN: nodes between two others, along a straight line or, with LINE=C, an arc. */
    void line(Card card, Frame system) {
        String form = card.word("LINE", "L");
        if (!form.matches("[LC]") || !card.word("SYSTEM", "RC").matches("RC?")) {
            throw card.refusal("*NGEN is supported only for lines and arcs in rectangular axes.", "List the nodes.");
        }
        IntConsumer set = assembler.setOf(card, true);
        for (Row row : card.rows()) {
            int first = row.integer(0);
            int stride = row.integer(2, 1);
            long span = (long) row.integer(1) - first;
            if (stride == 0 || span % stride != 0 || span / stride < 1) {
                throw row.refusal("The increment does not lead from the first node to the last.", "Correct it.");
            }
            int intervals = count(span / stride, model.nodeCount());
            Vec3 from = point(row, 0);
            Vec3 to = point(row, 1);
            for (int i = 0; i <= intervals; i++) {
                double share = (double) i / intervals;
                Vec3 point = form.equals("C") ? onArc(row, system, share) : between(from, to, share);
                set.accept(assembler.addNode(first + i * stride, i == 0 ? from : i == intervals ? to : point));
            }
        }
    }

    private Vec3 onArc(Row row, Frame system, double share) {
        Vec3 centre = row.integer(3, 0) != 0 ? point(row, 3) : scope.frame().point(system.point(row.vector(4)));
        Vec3 from = point(row, 0).minus(centre);
        Vec3 to = point(row, 1).minus(centre);
        Vec3 given = scope.frame().direction(system.direction(row.vector(7)));
        Vec3 axis = Frame.unit(given.dot(given) > 0 ? given : from.cross(to), row);
        double angle = StrictMath.atan2(axis.dot(from.cross(to)), from.dot(to));
        return centre.plus(Frame.turned(from, axis, share * (angle > 0 ? angle : angle + 2 * Math.PI)));
    }

    /** *NFILL: nodes between the matching nodes of two sets. BIAS is each interval over the next. */
    void fill(Card card, List<Piece> pieces) {
        if (card.has("SINGULAR") || card.has("TWOSTEP")) {
            throw card.refusal("*NFILL is not supported with SINGULAR or TWO STEP.", "List the nodes.");
        }
        double growth = 1 / card.number("BIAS", 1);
        IntConsumer set = assembler.setOf(card, true);
        for (Row row : card.rows()) {
            int[] starts = bound(row, 0, card, pieces);
            int[] ends = bound(row, 1, card, pieces);
            int intervals = Math.max(1, row.integer(2));
            int lines = Math.min(starts.length, ends.length);
            count((long) intervals * lines, model.nodeCount());
            for (int line = 0; line < lines; line++) {
                set.accept(starts[line]);
                set.accept(ends[line]);
                for (int i = 1; i < intervals; i++) {
                    double share = growth == 1
                            ? (double) i / intervals
                            : (StrictMath.pow(growth, i) - 1) / (StrictMath.pow(growth, intervals) - 1);
                    set.accept(assembler.addNode(
                            model.nodeNumber(starts[line]) + i * row.integer(3, 1),
                            between(model.point(starts[line]), model.point(ends[line]), share)));
                }
            }
        }
    }

    /** A set as it stands when a *NFILL is reached, in the order of its nodes' numbers. */
    private int[] bound(Row row, int field, Card fill, List<Piece> pieces) {
        IntList members = new IntList();
        pieces.stream()
                .flatMap(piece -> piece.entries.stream())
                .map(Piece.Entry::card)
                .takeWhile(card -> !card.equals(fill))
                .filter(card ->
                        card.keyword().equals("NSET") && card.word("NSET", "").equals(row.word(field)))
                .forEach(card -> assembler.readSet(card, true, members::add));
        if (members.size() == 0 || scope.find(row.text(field), true) != null) {
            Arrays.stream(scope.nodes(row.text(field), row.place())).forEach(members::add);
        }
        return scope.byNumber(members.toSet());
    }

    /** *ELGEN: copies of an element in rows, layers and blocks, each with its count and its steps of number. */
    void elements(Card card) {
        IntConsumer set = assembler.setOf(card, false);
        Elements elements = model.elements();
        for (Row row : card.rows()) {
            int master = scope.elements(String.valueOf(row.integer(0)), row.place())[0];
            int[] counts = new int[3];
            int total = 1;
            for (int level = 0; level < 3; level++) {
                counts[level] = Math.max(1, row.integer(1 + 3 * level, 1));
                total = count((long) total * counts[level], elements.size());
            }
            set.accept(master);
            for (int copy = 1; copy < total; copy++) {
                int nodeShift = shift(row, 2, copy, counts);
                int[] nodes = Arrays.stream(elements.nodes(master))
                        .map(node -> model.nodeNumber(node) + nodeShift)
                        .toArray();
                int number = elements.number(master) + shift(row, 3, copy, counts);
                set.accept(assembler.addElement(elements.group(master), number, nodes, _ -> scope));
            }
        }
    }

    private static int shift(Row row, int field, int copy, int[] counts) {
        return copy % counts[0] * row.integer(field, 1)
                + copy / counts[0] % counts[1] * row.integer(field + 3, 1)
                + copy / (counts[0] * counts[1]) * row.integer(field + 6, 1);
    }

    private static int count(long more, int present) {
        MeshLimits.check(more + present, MAX_GENERATED, "nodes or elements where they are generated");
        return (int) more;
    }

    private Vec3 point(Row row, int field) {
        return model.point(scope.node(row.text(field), row.place()));
    }

    private static Vec3 between(Vec3 from, Vec3 to, double share) {
        return from.plus(to.minus(from).times(share));
    }
}
