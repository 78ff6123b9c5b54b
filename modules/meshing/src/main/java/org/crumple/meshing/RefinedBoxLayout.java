package org.crumple.meshing;

import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;

/** A grid whose lines crowd towards the middle of the top. */
record RefinedBoxLayout(Shape.Box box, Refinement zone) implements Layout {
    @Override
    public double preferredSize() {
        return Math.max(zone.size(), box.size().length() / 8);
    }

    @Override
    public MeshPlan plan(Sizing sizing) {
        double[] xs = across(box.size().x(), sizing);
        double[] ys = across(box.size().y(), sizing);
        double[] depths = zone.depths(box.size().z(), sizing);
        int layers = depths.length - 1;
        return sizing.swept(
                ElementType.HEX8,
                layers,
                0,
                (double) xs.length * ys.length,
                (xs.length - 1.0) * (ys.length - 1),
                () -> Refinement.layered(build(xs, ys, layers), depths));
    }

    private double[] across(double side, Sizing sizing) {
        double[] half = zone.marks(side / 2, zone.radius(), zone.size(), sizing.size());
        return IntStream.range(1 - half.length, half.length)
                .mapToDouble(mark -> Integer.signum(mark) * half[Math.abs(mark)])
                .toArray();
    }

    private Mesh build(double[] xs, double[] ys, int layers) {
        Sweep sweep = new Sweep(layers);
        int stride = xs.length;
        for (int row = 0; row < ys.length; row++) {
            for (int column = 0; column < stride; column++) {
                int fibre = sweep.fibre(
                        new Vec3(xs[column], ys[row], 0),
                        new Vec3(xs[column], ys[row], box.size().z()));
                if (row > 0 && column > 0) {
                    sweep.quad(fibre - stride - 1, fibre - stride, fibre, fibre - 1);
                }
            }
        }
        sweep.nameFaces("bottom", "top");
        sweep.nameWhole("x-min", IntStream.range(0, ys.length).map(row -> row * stride));
        sweep.nameWhole("x-max", IntStream.range(0, ys.length).map(row -> row * stride + stride - 1));
        sweep.nameWhole("y-min", IntStream.range(0, stride));
        sweep.nameWhole("y-max", IntStream.range((ys.length - 1) * stride, ys.length * stride));
        return sweep.mesh(ElementType.HEX8);
    }
}
