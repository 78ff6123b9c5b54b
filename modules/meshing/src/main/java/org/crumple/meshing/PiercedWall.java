package org.crumple.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;

/**
 * An outline drawn along z, as a grid in the distance along it and the height. Each hole replaces a block of the grid by
 * rings of elements that shrink towards it.
 *
 * @param closed whether it is a tube; otherwise a plate
 * @param breadth the outline's length
 */
record PiercedWall(boolean closed, double breadth, List<Opening> openings, WallOffset offset, Rows rows) {
    /** How far a hole's rings reach, in radii, if no other hole is near. */
    private static final double REACH = 1.6;

    private static final int MOST_HOLES = 200;

    /** A hole, by its distance along the outline, and the stretch of the outline that its rings must keep to. */
    record Opening(double along, double height, double radius, double from, double to) {}

    /** The grid lines that bound a hole's rings. On a tube, columns may count on past either end. */
    private record Block(Opening opening, int left, int right, int low, int high, int rings) {
        int border() {
            return 2 * (right - left + high - low);
        }
    }

    /** About 28 elements round the smallest hole. */
    static double sizeFor(List<Hole> holes, double otherwise) {
        return holes.stream().mapToDouble(hole -> hole.diameter() / 4).reduce(otherwise, Math::min);
    }

    /** The outline has so many points, and is drawn only if it is needed. */
    MeshPlan plan(Sizing sizing, int points, double wall, Supplier<Outline> outline) {
        check();
        int layers = sizing.wallLayers(wall);
        ElementType element = sizing.element(true, layers);
        double fibres = points * (rows.count() + 1.0);
        double quads = (points - (closed ? 0.0 : 1.0)) * rows.count();
        if (!openings.isEmpty() && fibres <= 2 * Mesher.MAX_NODES) {
            for (Block block : new Grid(outline.get(), layers).blocks) {
                int wide = block.right() - block.left();
                int tall = block.high() - block.low();
                fibres += block.rings() * block.border() - (wide - 1) * (tall - 1);
                quads += block.rings() * block.border() - wide * tall;
            }
        }
        return sizing.swept(
                element,
                layers,
                offset.amplitude(),
                fibres,
                quads,
                () -> new Grid(outline.get(), layers).build().mesh(element));
    }

    /** Refuses holes that run off the wall or into each other. */
    private void check() {
        if (openings.size() > MOST_HOLES) {
            throw new InputException(
                    "The wall has over " + MOST_HOLES + " holes, the limit.", "Mesh it in another program.");
        }
        for (Opening hole : openings) {
            double room = Math.min(
                    Math.min(hole.along() - hole.from(), hole.to() - hole.along()),
                    Math.min(hole.height(), rows.length() - hole.height()));
            if (!(room > 1.05 * hole.radius() && gap(hole) > 0.1 * hole.radius())) {
                throw new InputException(
                        "The hole at a height of " + Sizing.length(hole.height()) + " is too near to "
                                + (room > 1.05 * hole.radius()
                                        ? "another hole."
                                        : "an edge or a corner, or too large for the wall."),
                        "Move it, or make it smaller.");
            }
        }
    }

    /** From the square round a hole to the nearest other such square. */
    @SuppressWarnings("ReferenceEquality") // A hole that is given twice is in its own way.
    private double gap(Opening hole) {
        return openings.stream()
                .filter(other -> other != hole)
                .mapToDouble(other -> {
                    double aside = closed
                            ? Math.IEEEremainder(other.along() - hole.along(), breadth)
                            : other.along() - hole.along();
                    return Math.max(Math.abs(aside), Math.abs(other.height() - hole.height()))
                            - other.radius()
                            - hole.radius();
                })
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private final class Grid {
        private final Outline outline;
        private final Sweep sweep;
        private final int width;
        private final double[] heights = rows.heights();
        private final List<Block> blocks;

        Grid(Outline outline, int layers) {
            this.outline = outline;
            sweep = new Sweep(layers);
            width = outline.points().size();
            blocks = openings.stream().map(this::block).toList();
        }

        Sweep build() {
            sweep.wall(outline.wall());
            BitSet cutCells = new BitSet();
            BitSet cutPoints = new BitSet();
            blocks.forEach(block -> cut(block, cutCells, cutPoints));
            int[] fibres = new int[width * heights.length];
            for (int at = 0; at < fibres.length; at++) {
                fibres[at] = cutPoints.get(at)
                        ? -1
                        : outline.fibre(sweep, outline.points().get(at % width), offset, heights[at / width]);
            }
            for (int row = 0; row < rows.count(); row++) {
                for (int column = 0; column < (closed ? width : width - 1); column++) {
                    if (!cutCells.get(index(column, row))) {
                        sweep.quad(
                                fibres[index(column, row)],
                                fibres[index(column + 1, row)],
                                fibres[index(column + 1, row + 1)],
                                fibres[index(column, row + 1)]);
                    }
                }
            }
            int[] rims = blocks.stream()
                    .flatMapToInt(block -> IntStream.of(fill(block, fibres)))
                    .toArray();
            name(fibres, rims);
            return sweep;
        }

        private void name(int[] fibres, int[] rims) {
            sweep.nameWhole("bottom", Arrays.stream(fibres, 0, width));
            sweep.nameWhole("top", Arrays.stream(fibres, fibres.length - width, fibres.length));
            sweep.nameFaces(closed ? "inner" : "y-min", closed ? "outer" : "y-max");
            if (!closed) {
                sweep.nameWhole("x-max", IntStream.range(0, heights.length).map(row -> fibres[index(0, row)]));
                sweep.nameWhole("x-min", IntStream.range(0, heights.length).map(row -> fibres[index(width - 1, row)]));
            }
            if (rims.length > 0) {
                sweep.nameWhole("holes", IntStream.of(rims));
            }
        }

        private Block block(Opening hole) {
            double reach = Math.min(REACH * hole.radius(), hole.radius() + gap(hole) / 4);
            double slack = 1e-9 * breadth;
            int left = columnAt(Math.max(hole.from(), hole.along() - reach) + slack);
            int right = columnAt(Math.min(hole.to(), hole.along() + reach) - slack) + 1;
            int low = (int) DoubleStream.of(heights)
                    .skip(1)
                    .filter(z -> z <= hole.height() - reach + slack)
                    .count();
            int high = Math.min(rows.count(), (int) DoubleStream.of(heights)
                    .filter(z -> z < hole.height() + reach - slack)
                    .count());
            double room = Math.min(
                    Math.min(hole.along() - along(left), along(right) - hole.along()),
                    Math.min(hole.height() - heights[low], heights[high] - hole.height()));
            double spacing = Math.PI * hole.radius() / (right - left + high - low);
            return new Block(hole, left, right, low, high, (int)
                    Math.max(1, Math.round((room - hole.radius()) / spacing)));
        }

        private void cut(Block block, BitSet cells, BitSet points) {
            for (int row = block.low(); row < block.high(); row++) {
                for (int column = block.left(); column < block.right(); column++) {
                    if (cells.get(index(column, row))) {
                        throw new InputException(
                                "The elements are too large to pass between the hole at a height of "
                                        + Sizing.length(block.opening().height()) + " and its neighbour.",
                                "Use a size of " + Sizing.length(gap(block.opening()) / 5)
                                        + " or less, or move the holes apart.");
                    }
                    cells.set(index(column, row));
                    points.set(index(column, row), row > block.low() && column > block.left());
                }
            }
        }

        /** Adds a block's rings, and returns the fibres on the hole. */
        private int[] fill(Block block, int[] fibres) {
            List<int[]> border = new ArrayList<>();
            IntStream.range(block.left(), block.right()).forEach(column -> border.add(new int[] {column, block.low()}));
            IntStream.range(block.low(), block.high()).forEach(row -> border.add(new int[] {block.right(), row}));
            IntStream.range(-block.right(), -block.left())
                    .forEach(column -> border.add(new int[] {-column, block.high()}));
            IntStream.range(-block.high(), -block.low()).forEach(row -> border.add(new int[] {block.left(), -row}));
            Opening hole = block.opening();
            int[] outer =
                    border.stream().mapToInt(at -> fibres[index(at[0], at[1])]).toArray();
            for (int ring = 1; ring <= block.rings(); ring++) {
                double share = (double) ring / block.rings();
                int[] inner = border.stream()
                        .mapToInt(at -> {
                            Vec3 spoke = new Vec3(along(at[0]) - hole.along(), 0, heights[at[1]] - hole.height());
                            Vec3 place = spoke.times(StrictMath.pow(hole.radius() / spoke.length(), share));
                            return outline.fibre(
                                    sweep, pointAt(hole.along() + place.x()), offset, hole.height() + place.z());
                        })
                        .toArray();
                sweep.band(outer, inner);
                outer = inner;
            }
            return outer;
        }

        /** Between two points of the outline, on the arc that their directors are normal to. */
        private Outline.Point pointAt(double distance) {
            int column = columnAt(distance);
            double span = along(column + 1) - along(column);
            double share = (distance - along(column)) / span;
            Outline.Point first = outline.points().get(index(column, 0));
            Outline.Point second = outline.points().get(index(column + 1, 0));
            Vec3 turn = second.director().minus(first.director());
            Vec3 chord = second.position().minus(first.position());
            Vec3 director = first.director().plus(turn.times(share));
            boolean curved = Math.abs(first.director().plus(second.director()).dot(chord)) < 1e-9 * span;
            double bulge = curved ? share * (1 - share) * turn.dot(chord) / 2 : 0;
            return new Outline.Point(
                    first.position().plus(chord.times(share)).plus(director.times(bulge)),
                    curved ? director.unit() : director,
                    2 * Math.PI * distance / breadth,
                    first.triggerShare() + share * (second.triggerShare() - first.triggerShare()));
        }

        /** The last column that is no further along. */
        private int columnAt(double distance) {
            int low = closed ? -width : 0;
            int high = closed ? 2 * width : width - 1;
            while (high - low > 1) {
                int middle = Math.floorDiv(low + high, 2);
                if (along(middle) <= distance) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        private double along(int column) {
            return breadth
                    * (Math.floorDiv(column, width)
                            + outline.points().get(index(column, 0)).angle() / (2 * Math.PI));
        }

        private int index(int column, int row) {
            return row * width + Math.floorMod(column, width);
        }
    }
}
