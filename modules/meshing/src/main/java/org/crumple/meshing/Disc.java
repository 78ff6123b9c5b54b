package org.crumple.meshing;

import java.util.function.Function;
import org.crumple.core.math.Vec3;

/**
 * An O-grid of quadrilaterals on the unit disc: a square core inside rings.
 *
 * @param around segments of the rim, a multiple of eight so that the axes are mesh lines
 * @param core the core's half-width
 */
record Disc(int around, int rings, double core) {
    /** Points inside the rim. */
    double innerPointCount() {
        return (side() + 1.0) * (side() + 1) + (rings - 1.0) * around;
    }

    double quadCount() {
        return (double) side() * side() + (double) rings * around;
    }

    /**
     * Fills a rim, and returns the core's fibres by their steps along x and y.
     *
     * @param rim fibres in the order of {@link Circles#direction}
     * @param fibreAt adds the fibre at a point of the unit disc
     * @param upwards whether fibres point along +z
     */
    int[][] fill(Sweep sweep, int[] rim, Function<Vec3, Integer> fibreAt, boolean upwards) {
        int side = side();
        int[][] grid = new int[side + 1][side + 1];
        for (int j = 0; j <= side; j++) {
            for (int i = 0; i <= side; i++) {
                grid[i][j] = fibreAt.apply(corePoint(i, j));
                if (i > 0 && j > 0) {
                    int turn = upwards ? grid[i][j - 1] : grid[i - 1][j];
                    int back = upwards ? grid[i - 1][j] : grid[i][j - 1];
                    sweep.quad(grid[i - 1][j - 1], turn, grid[i][j], back);
                }
            }
        }
        int[] inside = new int[around];
        Vec3[] edge = new Vec3[around];
        for (int k = 0; k < around; k++) {
            int[] cell = edgeCell(k);
            inside[k] = grid[cell[0]][cell[1]];
            edge[k] = corePoint(cell[0], cell[1]);
        }
        for (int ring = 1; ring <= rings; ring++) {
            int[] outside = ring == rings ? rim : ring(edge, (double) ring / rings, fibreAt);
            sweep.band(upwards ? outside : inside, upwards ? inside : outside);
            inside = outside;
        }
        return grid;
    }

    private int[] ring(Vec3[] edge, double fraction, Function<Vec3, Integer> fibreAt) {
        int[] ring = new int[around];
        for (int k = 0; k < around; k++) {
            ring[k] = fibreAt.apply(edge[k].times(1 - fraction)
                    .plus(Circles.direction(k, around).times(fraction)));
        }
        return ring;
    }

    /** The grid position of a point of the core's edge, counted anticlockwise from the x axis. */
    private int[] edgeCell(int index) {
        int side = side();
        int fromCorner = (index + side / 2) % around;
        int step = fromCorner % side;
        return switch (fromCorner / side) {
            case 0 -> new int[] {side, step};
            case 1 -> new int[] {side - step, side};
            case 2 -> new int[] {0, side - step};
            default -> new int[] {step, 0};
        };
    }

    private Vec3 corePoint(int i, int j) {
        return Circles.bulged(new Vec3((2.0 * i - side()) / side(), (2.0 * j - side()) / side(), 0))
                .times(core);
    }

    private int side() {
        return around / 4;
    }
}
