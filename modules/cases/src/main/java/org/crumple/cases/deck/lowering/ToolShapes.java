package org.crumple.cases.deck.lowering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.deck.Form;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.units.Dimension;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;

/** Writes the surface of a tool: a smooth one where the case has it, and otherwise a mesh. */
final class ToolShapes {
    private static final int FACETS_ROUND = 96;

    /** A surface without a thickness gets a wall behind it, of at most this share of its size and twice its shortest edge. */
    private static final double WALL = 0.02;

    /** Of nodes or of cells, in judging which side of a surface the parts are on. */
    private static final int MOST_SAMPLED = 1000;

    private final Draft draft;
    private final Cells cells;
    private final List<Vec3> ofParts;
    private final Vec3 middle;
    private final double size;

    ToolShapes(Draft draft) {
        this.draft = draft;
        cells = draft.layout.cells;
        ofParts = cells.points(draft.layout.deformableNodes());
        Bounds bounds = Cells.bounds(ofParts);
        middle = bounds.min().plus(bounds.max()).times(0.5);
        size = bounds.size().length();
    }

    /** Across all the parts. */
    double size() {
        return size;
    }

    static Vec3 middle(Form form) {
        return switch (form) {
            case Form.Plane plane -> plane.point();
            case Form.Cylinder cylinder -> cylinder.centre();
            case Form.Sphere sphere -> sphere.centre();
            case Form.Box box ->
                box.corner()
                        .plus(box.first().plus(box.second()).plus(box.third()).times(0.5));
            case Form.Extruded extruded -> Cells.middle(extruded.line());
            case Form.Revolved revolved -> revolved.origin();
        };
    }

    void write(Rigid rigid, Tree entry) {
        switch (rigid.given.form()) {
            case null -> {
                if (rigid.canTouch()) {
                    ofCells(rigid, entry);
                } else {
                    plane(entry, rigid.centre, Vec3.Z);
                }
            }
            case Form.Plane plane -> plane(entry, plane.point(), plane.normal());
            case Form.Cylinder cylinder -> {
                boolean endless = cylinder.length() <= 0;
                entry.put("type", "roller")
                        .put(
                                "centre",
                                length(endless ? abreast(cylinder.centre(), cylinder.axis()) : cylinder.centre()))
                        .putDirection("along", cylinder.axis())
                        .put("diameter", draft.units.write(Dimension.LENGTH, 2 * cylinder.radius()))
                        .put("length", draft.units.write(Dimension.LENGTH, endless ? 2 * size : cylinder.length()));
            }
            case Form.Sphere sphere -> {
                Vec3 towards = middle.minus(sphere.centre());
                Vec3 normal = towards.length() > 0 ? towards.unit() : Vec3.Z;
                entry.put("type", "indenter")
                        .in("tip")
                        .put("type", "sphere")
                        .put("diameter", draft.units.write(Dimension.LENGTH, 2 * sphere.radius()));
                entry.put("point", length(sphere.centre().plus(normal.times(sphere.radius()))))
                        .putDirection("normal", normal);
            }
            case Form.Box box -> draft.putMesh(entry.put("type", "solid"), rigid.name, box(box));
            case Form.Extruded extruded ->
                sheet(
                        rigid,
                        entry,
                        extruded.line().stream()
                                .map(point -> abreast(point, extruded.along()))
                                .map(point -> List.of(
                                        point.plus(extruded.along().times(size)),
                                        point.minus(extruded.along().times(size))))
                                .toList());
            case Form.Revolved revolved -> {
                draft.report.approximated(
                        rigid.given.place(),
                        "A surface of revolution",
                        "It has " + FACETS_ROUND + " flat faces round its axis.");
                sheet(
                        rigid,
                        entry,
                        IntStream.range(0, revolved.radii().length)
                                .mapToObj(row -> ring(revolved, row))
                                .toList());
            }
        }
    }

    private void plane(Tree entry, Vec3 point, Vec3 normal) {
        entry.put("type", "plane").put("point", length(point)).putDirection("normal", normal);
    }

    private String length(Vec3 point) {
        return draft.units.write(Dimension.LENGTH, point);
    }

    /** The point of a line that is nearest to the middle of the parts. */
    private Vec3 abreast(Vec3 point, Vec3 direction) {
        return point.plus(direction.times(middle.minus(point).dot(direction)));
    }

    private static RawMesh box(Form.Box box) {
        RawMeshBuilder mesh = new RawMeshBuilder();
        for (Vec3 base : List.of(box.corner(), box.corner().plus(box.third()))) {
            for (Vec3 point : List.of(
                    base, base.plus(box.first()), base.plus(box.first()).plus(box.second()), base.plus(box.second()))) {
                mesh.addNode(mesh.nodeCount() + 1, point.x(), point.y(), point.z());
            }
        }
        mesh.addCell(CellType.HEX8, "", 1, IntStream.range(0, 8).toArray());
        return mesh.build();
    }

    /** It runs anticlockwise about the axis, and ends where it starts. */
    private static List<Vec3> ring(Form.Revolved revolved, int row) {
        Vec3 axis = revolved.axis();
        Vec3 first = axis.cross(Math.abs(axis.x()) < 0.5 ? Vec3.X : Vec3.Y).unit();
        Vec3 centre = revolved.origin().plus(axis.times(revolved.heights()[row]));
        double widest = Arrays.stream(revolved.radii()).max().orElseThrow();
        double radius = revolved.radii()[row] > 1e-9 * widest ? revolved.radii()[row] : 0;
        return IntStream.rangeClosed(0, FACETS_ROUND)
                .mapToDouble(facet -> Math.TAU * (facet % FACETS_ROUND) / FACETS_ROUND)
                .mapToObj(angle -> centre.plus(first.times(radius * StrictMath.cos(angle)))
                        .plus(axis.cross(first).times(radius * StrictMath.sin(angle))))
                .toList();
    }

    /** The faces between rows of points. Their front is the way from row to row, crossed with the way along a row. */
    private void sheet(Rigid rigid, Tree entry, List<List<Vec3>> rows) {
        RawMeshBuilder mesh = new RawMeshBuilder();
        Map<Vec3, Integer> nodes = new HashMap<>();
        double shortest = Double.POSITIVE_INFINITY;
        for (int row = 1; row < rows.size(); row++) {
            double apart =
                    rows.get(row).getFirst().minus(rows.get(row - 1).getFirst()).length();
            shortest = apart > 0 ? Math.min(shortest, apart) : shortest;
        }
        double wall = Math.min(
                2 * shortest,
                WALL
                        * Cells.bounds(rows.stream().flatMap(List::stream).toList())
                                .size()
                                .length());
        for (int row = 1; row < rows.size(); row++) {
            List<Vec3> before = rows.get(row - 1);
            List<Vec3> after = rows.get(row);
            for (int at = 1; at < after.size(); at++) {
                int[] corners = Stream.of(before.get(at - 1), after.get(at - 1), after.get(at), before.get(at))
                        .mapToInt(point -> nodes.computeIfAbsent(
                                point.plus(Vec3.ZERO),
                                _ -> mesh.addNode(mesh.nodeCount() + 1, point.x(), point.y(), point.z())))
                        .distinct()
                        .toArray();
                if (corners.length > 2) {
                    mesh.addCell(
                            corners.length == 3 ? CellType.TRI3 : CellType.QUAD4,
                            "",
                            mesh.cellCount() + 1,
                            corners,
                            wall,
                            false);
                }
            }
        }
        draft.putMesh(entry.put("type", "solid"), rigid.name, mesh.build());
        entry.put("surface", "front");
    }

    private void ofCells(Rigid rigid, Tree entry) {
        int[] own = Arrays.stream(rigid.given.cells())
                .filter(cell -> cells.block(cell).type().dimension() >= 2)
                .toArray();
        int[] bare = Arrays.stream(own)
                .filter(cell -> cells.block(cell).type().dimension() == 2 && cells.thickness(cell) == 0)
                .toArray();
        double wall = bare.length == 0
                ? 0
                : Math.min(
                        WALL
                                * Cells.bounds(cells.points(cells.nodesOf(bare)))
                                        .size()
                                        .length(),
                        2
                                * Arrays.stream(bare)
                                        .mapToDouble(cells::shortestEdge)
                                        .min()
                                        .orElseThrow());
        draft.putMesh(
                entry.put("type", "solid"),
                rigid.name,
                cells.mesh(own, _ -> "", cell -> cells.thickness(cell) > 0 ? cells.thickness(cell) : wall, Map.of()));
        if (bare.length > 0) {
            draft.report.approximated(
                    rigid.given.place(),
                    "A rigid surface without a thickness",
                    "It gets a thin wall, on the side away from the parts.");
            entry.put("surface", facesTheParts(bare) ? "front" : "back");
        }
    }

    /** By the sign of the solid angle that the surface fills, summed over the parts' nodes. */
    private boolean facesTheParts(int[] surface) {
        double angle = 0;
        for (int at = 0; at < surface.length; at += 1 + surface.length / MOST_SAMPLED) {
            List<Vec3> corners = cells.corners(surface[at]);
            Vec3 area = Cells.area(corners);
            Vec3 centre = Cells.middle(corners);
            for (int node = 0; node < ofParts.size(); node += 1 + ofParts.size() / MOST_SAMPLED) {
                Vec3 sight = ofParts.get(node).minus(centre);
                // The face's own size keeps a node that lies on it from deciding alone.
                double squared = sight.dot(sight) + area.length();
                angle += squared > 0 ? area.dot(sight) / (squared * Math.sqrt(squared)) : 0;
            }
        }
        return angle >= 0;
    }
}
