package org.crumple.meshing.formats;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.raw.DoubleList;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.MeshLimits;
import org.crumple.meshing.raw.NumberIndex;
import org.crumple.meshing.raw.RawMeshBuilder;

/** Nastran's grid points, and the coordinate systems that they are given in. Either may be defined by the other. */
final class NastranGrids {
    private static final int DEFAULT_SYSTEM = -1;
    private static final int DEEPEST = 100;

    private final NumberIndex indices = new NumberIndex();
    private final IntList numbers = new IntList();
    private final IntList systems = new IntList();
    private final DoubleList local = new DoubleList();
    private final Map<Integer, Definition> definitions = new HashMap<>();
    private final Map<Integer, Frame> frames =
            new HashMap<>(Map.of(0, new Frame('R', Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z)));
    private int defaultSystem;
    private int depth;

    /** Its points are the origin, one on the z axis and one in the xz plane. */
    private record Definition(Place place, char kind, IntFunction<Vec3> points) {}

    /** Rectangular, cylindrical (r, θ, z) or spherical (r, θ from z, φ), with angles in degrees. */
    private record Frame(char kind, Vec3 origin, Vec3 x, Vec3 y, Vec3 z) {
        Vec3 basic(Vec3 given) {
            Vec3 point = switch (kind) {
                case 'C' -> polar(given.x(), given.y(), given.z());
                case 'S' -> {
                    Vec3 meridian = polar(given.x(), given.y(), 0);
                    yield polar(meridian.y(), given.z(), meridian.x());
                }
                default -> given;
            };
            return origin.plus(x.times(point.x())).plus(y.times(point.y())).plus(z.times(point.z()));
        }

        private static Vec3 polar(double radius, double degrees, double height) {
            double angle = Math.toRadians(degrees);
            return new Vec3(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle), height);
        }
    }

    static boolean takes(String name) {
        return name.equals("GRID")
                || name.equals("GRDSET")
                || (name.startsWith("CORD") && name.matches("CORD[12][RCS]"));
    }

    void add(NastranCard card) {
        switch (card.name()) {
            case "GRID" -> addGrid(card);
            case "GRDSET" -> defaultSystem = card.integer(1);
            case "CORD2R", "CORD2C", "CORD2S" -> {
                int reference = card.integer(1);
                Vec3[] points = {card.point(2), card.point(5), card.point(8)};
                define(card, 0, point -> frame(reference).basic(points[point]));
            }
            default -> {
                for (int first = 0; first < 8 && card.isNumber(first); first += 4) {
                    int[] grids = {card.integer(first + 1), card.integer(first + 2), card.integer(first + 3)};
                    define(card, first, point -> position(index(grids[point], "A coordinate system")));
                }
            }
        }
    }

    /** The node of a grid point, or {@link NumberIndex#ABSENT}. */
    int find(int number) {
        return indices.get(number);
    }

    int index(int number, String user) {
        if (find(number) == NumberIndex.ABSENT) {
            throw new InputException(
                    user + " uses GRID " + number + ", which is not defined.", "Export the whole mesh again.");
        }
        return find(number);
    }

    void addTo(RawMeshBuilder mesh) {
        for (int node = 0; node < numbers.size(); node++) {
            Vec3 point = position(node);
            mesh.addNode(numbers.get(node), point.x(), point.y(), point.z());
        }
    }

    private void addGrid(NastranCard card) {
        int system = card.isNumber(1) ? card.integer(1) : DEFAULT_SYSTEM;
        Vec3 point = card.point(2);
        if (card.integer(0) <= 0) {
            throw card.refusal("has no number");
        }
        int earlier = indices.putIfAbsent(card.integer(0), numbers.size());
        if (earlier == NumberIndex.ABSENT) {
            MeshLimits.check(numbers.size() + 1L, MeshLimits.MAX_NODES, "nodes");
            numbers.add(card.integer(0));
            systems.add(system);
            for (int axis = 0; axis < 3; axis++) {
                local.add(point.component(axis));
            }
        } else if (systems.get(earlier) != system || !given(earlier).equals(point)) {
            throw card.refusal("defines point " + card.integer(0) + " again, somewhere else");
        }
    }

    private void define(NastranCard card, int field, IntFunction<Vec3> points) {
        if (card.integer(field) > 0) {
            definitions.put(
                    card.integer(field),
                    new Definition(card.place(), card.name().charAt(5), points));
        }
    }

    private Vec3 given(int node) {
        return new Vec3(local.get(3 * node), local.get(3 * node + 1), local.get(3 * node + 2));
    }

    private Vec3 position(int node) {
        return frame(systems.get(node) == DEFAULT_SYSTEM ? defaultSystem : systems.get(node))
                .basic(given(node));
    }

    private Frame frame(int number) {
        Frame known = frames.get(number);
        if (known != null) {
            return known;
        }
        Definition definition = definitions.get(number);
        String subject = "Coordinate system " + number;
        if (definition == null) {
            throw new InputException(subject + " is used but not defined.", "Add its CORD1 or CORD2 card.");
        }
        if (++depth > DEEPEST) {
            throw new InputException(
                    definition.place(),
                    subject + " is defined by way of itself, or of over " + DEEPEST + " others.",
                    "Define it in the basic system.");
        }
        Vec3 origin = definition.points().apply(0);
        Vec3 z = definition.points().apply(1).minus(origin).unit();
        Vec3 y = z.cross(definition.points().apply(2).minus(origin)).unit();
        depth--;
        if (!Double.isFinite(y.length())) {
            throw new InputException(
                    definition.place(), subject + " has its three points in a line.", "Correct its points.");
        }
        Frame frame = new Frame(definition.kind(), origin, y.cross(z), y, z);
        frames.put(number, frame);
        return frame;
    }
}
