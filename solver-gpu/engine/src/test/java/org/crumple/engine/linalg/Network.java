package org.crumple.engine.linalg;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** Coupled nodes in space, from which test matrices are made. */
record Network(double[] coordinates, long[] couplings) {
    /** A tube of hexahedra, numbered through the wall, then around, then along. */
    static Network tube(int around, int along, int through) {
        double[] coordinates = new double[3 * around * along * through];
        LongStream.Builder couplings = LongStream.builder();
        for (int node = 0; node < coordinates.length / 3; node++) {
            int layer = node % through;
            int step = node / through % around;
            int ring = node / through / around;
            double radius = around / (2 * Math.PI) + 0.5 * layer;
            coordinates[3 * node] = radius * Math.cos(2 * Math.PI * step / around);
            coordinates[3 * node + 1] = radius * Math.sin(2 * Math.PI * step / around);
            coordinates[3 * node + 2] = ring;
            for (int near = 0; near < 27; near++) {
                int otherLayer = layer + near % 3 - 1;
                int otherRing = ring + near / 9 - 1;
                if (otherLayer >= 0 && otherLayer < through && otherRing >= 0 && otherRing < along) {
                    int otherStep = Math.floorMod(step + near / 3 % 3 - 1, around);
                    couplings.add(BlockMatrix.coupling(node, (otherRing * around + otherStep) * through + otherLayer));
                }
            }
        }
        return new Network(coordinates, couplings.build().toArray());
    }

    /** Uncoupled nodes at random places. */
    static Network cloud(int nodeCount, SplittableRandom random) {
        return new Network(random.doubles(3L * nodeCount).toArray(), new long[0]);
    }

    int nodeCount() {
        return coordinates.length / 3;
    }

    Network with(LongStream more) {
        return new Network(
                coordinates, LongStream.concat(Arrays.stream(couplings), more).toArray());
    }

    Network withRandomCouplings(int count, SplittableRandom random) {
        return with(LongStream.generate(
                        () -> BlockMatrix.coupling(random.nextInt(nodeCount()), random.nextInt(nodeCount())))
                .limit(count));
    }

    /** This network and an uncoupled copy in the same place. */
    Network doubled() {
        double[] both = Arrays.copyOf(coordinates, 2 * coordinates.length);
        System.arraycopy(coordinates, 0, both, coordinates.length, coordinates.length);
        long shift = BlockMatrix.coupling(nodeCount(), nodeCount());
        return new Network(both, couplings).with(Arrays.stream(couplings).map(coupling -> coupling + shift));
    }

    BlockMatrix pattern() {
        return BlockMatrix.of(nodeCount(), couplings);
    }

    /** A random matrix with a dominant diagonal, so that it has as many negative eigenvalues as diagonal entries. */
    BlockMatrix matrix(double negativeShare, SplittableRandom random) {
        BlockMatrix matrix = pattern();
        double[] values = matrix.values();
        double[] rowSums = new double[coordinates.length];
        for (int node = 0; node < nodeCount(); node++) {
            for (int at = 9 * matrix.rowStart()[node]; at < 9 * matrix.rowStart()[node + 1]; at++) {
                int row = 3 * node + at % 9 / 3;
                int column = 3 * matrix.columns()[at / 9] + at % 3;
                if (column < row) {
                    values[at] = random.nextDouble(-1, 1);
                    rowSums[row] += Math.abs(values[at]);
                    rowSums[column] += Math.abs(values[at]);
                    if (column / 3 == node) {
                        values[at + 2 * (column - row)] = values[at];
                    }
                }
            }
        }
        for (int row = 0; row < rowSums.length; row++) {
            double sign = random.nextDouble() < negativeShare ? -1 : 1;
            values[9 * matrix.diagonalSlot(row / 3) + 4 * (row % 3)] = sign * (rowSums[row] + 0.1);
        }
        return matrix;
    }
}
