package org.crumple.meshing;

import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;

/** A regular grid, swept across the box's thinnest side. */
record BoxLayout(Shape.Box box) implements Layout {
    private static final String[][] FACES = {{"x-min", "x-max"}, {"y-min", "y-max"}, {"bottom", "top"}};

    @Override
    public double preferredSize() {
        double thickness = side(0);
        double area = side(1) * side(2);
        double cubesOfThickness = area / (thickness * thickness);
        if (cubesOfThickness * 8 * 8 * 8 <= 3000) {
            return thickness / 8;
        }
        if (!thin() || cubesOfThickness * 6 * 6 * 6 <= 3000) {
            return thickness / 6;
        }
        return Math.max(StrictMath.cbrt(area * thickness / 1500), Math.sqrt(area / 1600));
    }

    @Override
    public MeshPlan plan(Sizing sizing) {
        int layers = thin() || sizing.shells() ? sizing.wallLayers(side(0)) : sizing.layersOr(sizing.along(side(0), 2));
        int columns = sizing.along(side(1), 2);
        int rows = sizing.along(side(2), 2);
        ElementType element = sizing.element(thin(), layers);
        return sizing.swept(
                element,
                layers,
                0,
                (columns + 1.0) * (rows + 1),
                (double) columns * rows,
                () -> build(columns, rows, layers).mesh(element));
    }

    private Sweep build(int columns, int rows, int layers) {
        Sweep sweep = new Sweep(layers);
        sweep.wall(side(0));
        int stride = columns + 1;
        for (int row = 0; row <= rows; row++) {
            for (int column = 0; column <= columns; column++) {
                double across = (double) column / columns;
                double up = (double) row / rows;
                int fibre = sweep.fibre(point(0, across, up), point(1, across, up));
                if (row > 0 && column > 0) {
                    sweep.quad(fibre - stride - 1, fibre - stride, fibre, fibre - 1);
                }
            }
        }
        sweep.nameFaces(FACES[axis(0)][0], FACES[axis(0)][1]);
        for (int end = 0; end < 2; end++) {
            int column = end * columns;
            int row = end * rows;
            sweep.nameWhole(FACES[axis(1)][end], IntStream.rangeClosed(0, rows).map(i -> i * stride + column));
            sweep.nameWhole(FACES[axis(2)][end], IntStream.range(row * stride, (row + 1) * stride));
        }
        return sweep;
    }

    /** The point at these fractions of the sides, in the order of {@link #axis}. */
    private Vec3 point(double... fractions) {
        double[] point = new double[3];
        for (int turn = 0; turn < 3; turn++) {
            point[axis(turn)] = side(turn) * (fractions[turn] - (axis(turn) == 2 ? 0 : 0.5));
        }
        return Vec3.at(point, 0);
    }

    /** Plate-like or beam-like: bulk hexahedra would lock in shear unless there were many through it. */
    private boolean thin() {
        return 5 * side(0) < Math.max(side(1), side(2)) * (1 - 1e-9);
    }

    private double side(int turn) {
        return box.size().component(axis(turn));
    }

    /** The thinnest axis, then the others in right-handed order. */
    private int axis(int turn) {
        Vec3 size = box.size();
        int thinnest = size.z() <= Math.min(size.x(), size.y()) ? 2 : size.y() <= size.x() ? 1 : 0;
        return (thinnest + turn) % 3;
    }
}
