package org.crumple.meshing;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;

/** An O-grid, swept along the axis. */
record CylinderLayout(Shape.Cylinder cylinder) implements Layout {
    static final double CORE = 0.55;

    @Override
    public double preferredSize() {
        int around = thin() ? 80 : cylinder.length() < cylinder.diameter() ? 40 : 32;
        return Math.PI * cylinder.diameter() / around;
    }

    @Override
    public MeshPlan plan(Sizing sizing) {
        int around = sizing.multiple(Math.PI * cylinder.diameter(), 8, 8);
        Disc disc = new Disc(around, Math.max(1, (around + 8) / 16), CORE);
        int layers =
                thin() ? sizing.wallLayers(cylinder.length()) : sizing.layersOr(sizing.along(cylinder.length(), 8));
        ElementType element = sizing.element(thin(), layers);
        return sizing.swept(
                element,
                layers,
                0,
                disc.innerPointCount() + around,
                disc.quadCount(),
                () -> build(disc, layers).mesh(element));
    }

    private Sweep build(Disc disc, int layers) {
        Sweep sweep = new Sweep(layers);
        Function<Vec3, Integer> fibreAt = point -> {
            Vec3 foot = point.times(cylinder.diameter() / 2);
            return sweep.fibre(foot, foot.plus(Vec3.Z.times(cylinder.length())));
        };
        int around = disc.around();

        int[] rim = new int[around];
        for (int k = 0; k < around; k++) {
            rim[k] = fibreAt.apply(rimPoint(k, around));
        }
        disc.fill(sweep, rim, fibreAt, true);
        sweep.nameFaces("bottom", "top");
        sweep.nameWhole("side", IntStream.of(rim));
        return sweep;
    }

    /** A point of the unit disc's rim, counted as in {@link Circles#direction}. */
    static Vec3 rimPoint(int index, int around) {
        return Circles.direction(index, around).times(index % (around / 4) == 0 ? 1 : swell(around));
    }

    /**
     * An inscribed polygon is short of area, and so of force. The four rim points on the axes stay on the circle, and the
     * others move to the radius s that solves sin(2 pi / n) (8 s + (n - 8) s^2) / 2 = pi.
     */
    private static double swell(int around) {
        double sum = 2 * Math.PI / StrictMath.sin(2 * Math.PI / around);
        return sum / (4 + Math.sqrt(16 + (around - 8) * sum));
    }

    private boolean thin() {
        return 10 * cylinder.length() < cylinder.diameter() * (1 - 1e-9);
    }
}
