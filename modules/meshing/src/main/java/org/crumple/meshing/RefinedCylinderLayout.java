package org.crumple.meshing;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;

/** A fine O-grid on the axis, inside rings that widen towards the rim. */
record RefinedCylinderLayout(Shape.Cylinder cylinder, Refinement zone) implements Layout {
    /** The O-grid takes no more of the radius than this. */
    private static final double WIDEST = 0.7;

    @Override
    public double preferredSize() {
        return Math.max(zone.size(), cylinder.bounds().size().length() / 8);
    }

    @Override
    public MeshPlan plan(Sizing sizing) {
        double radius = cylinder.diameter() / 2;
        double inner = Math.min(zone.radius(), WIDEST * radius);
        Sizing fine = new Sizing(Math.min(zone.size(), sizing.size()), sizing.options());
        int around = fine.multiple(5 * inner, 8, 24);
        Disc disc = new Disc(around, fine.multiple((1 - CylinderLayout.CORE) * inner, 1, 1), CylinderLayout.CORE);
        double[] rings = zone.marks(radius - inner, 0, fine.size(), sizing.size());
        double[] depths = zone.depths(cylinder.length(), sizing);
        int layers = depths.length - 1;
        return sizing.swept(
                ElementType.HEX8,
                layers,
                0,
                disc.innerPointCount() + (double) around * rings.length,
                disc.quadCount() + around * (rings.length - 1.0),
                () -> Refinement.layered(build(disc, inner, rings, layers), depths));
    }

    private Mesh build(Disc disc, double inner, double[] rings, int layers) {
        Sweep sweep = new Sweep(layers);
        Function<Vec3, Integer> fibreAt = foot -> sweep.fibre(foot, foot.plus(Vec3.Z.times(cylinder.length())));
        int[] inside = ring(inner, disc.around(), fibreAt);
        disc.fill(sweep, inside, point -> fibreAt.apply(point.times(inner)), true);
        for (int ring = 1; ring < rings.length; ring++) {
            int[] outside = ring(inner + rings[ring], disc.around(), fibreAt);
            sweep.band(outside, inside);
            inside = outside;
        }
        sweep.nameFaces("bottom", "top");
        sweep.nameWhole("side", IntStream.of(inside));
        return sweep.mesh(ElementType.HEX8);
    }

    private static int[] ring(double radius, int around, Function<Vec3, Integer> fibreAt) {
        return IntStream.range(0, around)
                .map(index ->
                        fibreAt.apply(CylinderLayout.rimPoint(index, around).times(radius)))
                .toArray();
    }
}
