package org.crumple.meshing.quality;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.RawMesh;

/** The shape of each element. Cells are indexed through the blocks in order; points and lines measure as NaN. */
public final class MeshQuality {
    /** A cell is flat if its height is less than this share of its longest edge. */
    private static final double FLAT = 1e-6;

    /** Nodes between the corners, and their small share of the mass, cut the step to about this share. */
    private static final double QUADRATIC_STEP = 0.4;

    private final RawMesh mesh;

    /**
     * One element, for a user to find.
     *
     * @param cell its index
     * @param number what the file calls it
     */
    public record Located(int cell, int number, Vec3 centre, double value) {}

    private MeshQuality(RawMesh mesh) {
        this.mesh = mesh;
    }

    public static MeshQuality of(RawMesh mesh) {
        return new MeshQuality(mesh);
    }

    public static MeshQuality of(Mesh mesh) {
        return of(Cells.raw(mesh));
    }

    /** A value for each cell, measured anew. */
    public double[] values(Metric metric) {
        return each(type -> {
            double share = metric == Metric.STEP_LENGTH && type.nodeCount() > type.cornerCount() ? QUADRATIC_STEP : 1;
            return corners -> share * corners.measure(metric);
        });
    }

    public Histogram histogram(Metric metric, int bins) {
        return Histogram.of(values(metric), bins);
    }

    /** Up to so many cells, the worst first. */
    public List<Located> worst(Metric metric, int count) {
        double[] values = values(metric);
        double sign = metric.lowIsBad() ? 1 : -1;
        double[] sorted = DoubleStream.of(values).map(value -> sign * value).toArray();
        Arrays.sort(sorted);
        double limit = count > 0 && count < sorted.length ? sorted[count - 1] : Double.NaN;
        return IntStream.range(0, values.length)
                .filter(cell -> !Double.isNaN(values[cell]) && !(sign * values[cell] > limit))
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> sign * values[cell]))
                .limit(count)
                .map(cell -> locate(cell, values[cell]))
                .toList();
    }

    /** The cells with next to no volume or area, each with its height over its longest edge. */
    public List<Located> flat() {
        double[] values = each(_ -> Corners::stoutness);
        return IntStream.range(0, values.length)
                .filter(cell -> values[cell] < FLAT)
                .mapToObj(cell -> locate(cell, values[cell]))
                .toList();
    }

    /** An estimate of each cell's stable explicit step: its step length over the speed of sound in a solid or a plate. */
    public double[] timeSteps(double density, double youngsModulus, double poissonsRatio) {
        double plate = youngsModulus / (1 - poissonsRatio * poissonsRatio);
        double bulk = youngsModulus * (1 - poissonsRatio) / ((1 + poissonsRatio) * (1 - 2 * poissonsRatio));
        double[] steps = values(Metric.STEP_LENGTH);
        int index = 0;
        for (CellBlock block : mesh.blocks()) {
            double speed = Math.sqrt((block.type().dimension() == 2 ? plate : bulk) / density);
            for (int cell = 0; cell < block.size(); cell++) {
                steps[index++] /= speed;
            }
        }
        return steps;
    }

    private double[] each(Function<CellType, ToDoubleFunction<Corners>> measures) {
        double[] values = new double[mesh.cellCount()];
        int index = 0;
        for (CellBlock block : mesh.blocks()) {
            ToDoubleFunction<Corners> measure = measures.apply(block.type());
            for (int cell = 0; cell < block.size(); cell++) {
                values[index++] = block.type().dimension() < 2
                        ? Double.NaN
                        : measure.applyAsDouble(Corners.of(mesh.coordinates(), block, cell));
            }
        }
        return values;
    }

    private Located locate(int index, double value) {
        int cell = index;
        int at = 0;
        while (cell >= mesh.blocks().get(at).size()) {
            cell -= mesh.blocks().get(at++).size();
        }
        CellBlock block = mesh.blocks().get(at);
        Vec3[] points = Corners.of(mesh.coordinates(), block, cell).points();
        Vec3 centre = Stream.of(points).reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.length);
        return new Located(index, block.numbers()[cell], centre, value);
    }
}
