package org.crumple.cases.deck.abaqus;

import java.util.ArrayList;
import java.util.List;
import org.crumple.cases.deck.Form;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.formats.abaqus.Card;
import org.crumple.meshing.formats.abaqus.Frame;
import org.crumple.meshing.formats.abaqus.Row;

/** Reads analytical rigid surfaces: a line of straight and curved pieces, drawn out or turned. */
final class Profiles {
    /** Chords of 3 degrees lie within 0.04% of an arc's radius. */
    private static final double CHORD_ANGLE = Math.toRadians(3);

    private static final int PARABOLA_PIECES = 24;
    private static final int MAX_POINTS = 20_000;

    private Profiles() {}

    /** In a part, the line lies in x and y, and is drawn along z or turned about y. Elsewhere, points give its axes. */
    static Form read(Card card, Frame placement, Grader grader) {
        boolean drawn =
                Unsupported.choice(card, "TYPE", "CYLINDER", "REVOLUTION").equals("CYLINDER");
        List<Row> axes = new ArrayList<>();
        List<Vec3> line = new ArrayList<>();
        for (Row row : card.rows()) {
            if (line.isEmpty() && !row.word(0).equals("START")) {
                axes.add(row);
            } else {
                extend(line, row);
            }
        }
        if (line.size() < 2) {
            throw card.refusal("The surface has no line.", "Give START, and then LINE or CIRCL.");
        }
        if (card.number("FILLETRADIUS", 0) > 0) {
            grader.warn(card, ", FILLET RADIUS", "The corners stay sharp.");
        }
        if (drawn) {
            Frame local = axes.isEmpty() ? Frame.GLOBAL : drawnAxes(axes);
            return new Form.Extruded(
                    line.stream().map(local::point).map(placement::point).toList(), placement.direction(local.z()));
        }
        Vec3 origin = axes.isEmpty() ? Vec3.ZERO : axes.getFirst().vector(0);
        Vec3 axis =
                axes.isEmpty() ? Vec3.Y : Frame.unit(axes.getFirst().vector(3).minus(origin), axes.getFirst());
        return new Form.Revolved(
                line.stream().mapToDouble(point -> Math.max(0, point.x())).toArray(),
                line.stream().mapToDouble(Vec3::y).toArray(),
                placement.point(origin),
                placement.direction(axis));
    }

    /** The origin, a point on the x axis, and on the next line one on the negative z axis. */
    private static Frame drawnAxes(List<Row> rows) {
        Row first = rows.getFirst();
        Vec3 origin = first.vector(0);
        Vec3 back = rows.size() > 1 ? rows.get(1).vector(0).minus(origin) : Vec3.Z.times(-1);
        return Frame.through(
                origin,
                first.vector(3),
                origin.plus(first.vector(3).minus(origin).cross(back)),
                first);
    }

    private static void extend(List<Vec3> line, Row row) {
        if (line.size() > MAX_POINTS) {
            throw row.refusal("The surface's line has over " + MAX_POINTS + " points, the limit.", "Simplify it.");
        }
        Vec3 end = point(row, 1);
        switch (row.word(0)) {
            case "START", "LINE" -> {}
            case "CIRCL", "CIRCLE" -> addArc(line, end, point(row, 3));
            case "PARAB" -> {
                Vec3 start = line.getLast();
                Vec3 middle = end;
                end = point(row, 3);
                for (int piece = 1; piece < PARABOLA_PIECES; piece++) {
                    double share = (double) piece / PARABOLA_PIECES;
                    line.add(start.times((1 - share) * (1 - 2 * share))
                            .plus(middle.times(4 * share * (1 - share)))
                            .plus(end.times(share * (2 * share - 1))));
                }
            }
            default -> throw row.unexpected(0, "LINE, CIRCL or PARAB");
        }
        if (line.isEmpty() || end.minus(line.getLast()).length() > 0) {
            line.add(end);
        }
    }

    /** The points inside the shorter arc. */
    private static void addArc(List<Vec3> line, Vec3 end, Vec3 centre) {
        Vec3 from = line.getLast().minus(centre);
        Vec3 to = end.minus(centre);
        double angle = StrictMath.atan2(from.cross(to).z(), from.dot(to));
        int pieces = (int) Math.ceil(Math.abs(angle) / CHORD_ANGLE - 1e-6);
        for (int piece = 1; piece < pieces; piece++) {
            line.add(centre.plus(Frame.turned(from, Vec3.Z, angle * piece / pieces)));
        }
    }

    private static Vec3 point(Row row, int field) {
        return new Vec3(row.number(field, 0), row.number(field + 1, 0), 0);
    }
}
