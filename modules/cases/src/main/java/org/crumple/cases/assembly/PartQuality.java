package org.crumple.cases.assembly;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.material.spec.Material;
import org.crumple.meshing.quality.Histogram;
import org.crumple.meshing.quality.MeshQuality;
import org.crumple.meshing.quality.Metric;

/**
 * One measure of the elements of a part that are solved, in SI. A step length becomes a stable step, by the part's materials.
 *
 * @param values one for each element
 */
public record PartQuality(Metric metric, double[] values, Histogram histogram) {
    private static final int BINS = 10;

    /** Warpage below this many radians is rounding. */
    private static final double LEAST_WARPAGE = 1e-6;

    public static PartQuality of(Assembly assembly, String part, Metric metric) {
        Mesh mesh = assembly.part(part);
        double[] values = metric == Metric.STEP_LENGTH
                ? mesh.blocks().stream()
                        .flatMapToDouble(
                                block -> steps(mesh, block, assembly.source().materialOf(part, block)))
                        .toArray()
                : DoubleStream.of(MeshQuality.of(mesh).values(metric))
                        .map(value -> metric == Metric.WARPAGE && value < LEAST_WARPAGE ? 0 : value)
                        .toArray();
        return new PartQuality(metric, values, Histogram.of(values, BINS));
    }

    public Dimension dimension() {
        return switch (metric) {
            case JACOBIAN, ASPECT_RATIO -> Dimension.NONE;
            case WARPAGE -> Dimension.ANGLE;
            case STEP_LENGTH -> Dimension.TIME;
        };
    }

    /** The histogram's bins, the worst first. Elements that are all alike have one. */
    public List<Integer> bins() {
        return histogram.binOf(histogram.most()) == 0
                ? List.of(0)
                : IntStream.range(0, BINS)
                        .mapToObj(bin -> metric.lowIsBad() ? bin : BINS - 1 - bin)
                        .toList();
    }

    public BitSet elementsIn(List<Integer> bins) {
        BitSet elements = new BitSet();
        IntStream.range(0, values.length)
                .filter(element -> bins.contains(histogram.binOf(values[element])))
                .forEach(elements::set);
        return elements;
    }

    private static DoubleStream steps(Mesh mesh, ElementBlock block, Material material) {
        double modulus = material.law().youngsModulus();
        double poissonsRatio = 0.5 - modulus / (6 * material.law().bulkModulus());
        return DoubleStream.of(MeshQuality.of(new Mesh(mesh.coordinates(), List.of(block), Map.of()))
                .timeSteps(material.density(), modulus, poissonsRatio));
    }
}
