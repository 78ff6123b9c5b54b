package org.crumple.meshing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;

/** Flat cross-sections, closest together in the middle, where the neck draws them apart. */
record DogBoneLayout(Shape.DogBone bone) implements Layout {
    /** How far each side moves in at the middle, over the width. It costs a flat bar 0.1% of its force. */
    private static final double WAIST = 0.0005;

    // The mean spacing of the sections, in element sizes.
    private static final double GAUGE_SPACING = 1.5;
    private static final double GRIP_SPACING = 3;

    /** The spacing at the very middle, over the mean of the parallel length. */
    private static final double CLOSEST = 1 / 3.0;

    /** The rows of elements in each stretch of one half. */
    private record Rows(int parallel, int shoulder, int grip) {
        int half() {
            return parallel + shoulder + grip;
        }
    }

    /** A cross-section: its height, and its width over that of the parallel length. */
    private record Station(double height, double scale) {}

    @Override
    public double preferredSize() {
        return bone.thickness() == null ? Math.PI * bone.width() / 24 : bone.width() / 8;
    }

    @Override
    public MeshPlan plan(Sizing sizing) {
        Rows rows = new Rows(
                sizing.multiple(bone.parallelLength() / 2 / GAUGE_SPACING, 1, 4),
                sizing.multiple(bone.radius() * bone.shoulderAngle() / GAUGE_SPACING, 1, 3),
                sizing.multiple(bone.gripLength() / GRIP_SPACING, 1, 2));
        double waist = Objects.requireNonNullElse(sizing.options().imperfection(), WAIST * bone.width());
        Double thickness = bone.thickness();
        return thickness != null ? flat(sizing, rows, waist, thickness) : round(sizing, rows, waist);
    }

    private MeshPlan flat(Sizing sizing, Rows rows, double waist, double thickness) {
        boolean thin = 5 * thickness < bone.width() * (1 - 1e-9);
        int layers = sizing.shells() ? 0 : sizing.layersOr(sizing.multiple(thickness, 2, thin ? 2 : 4));
        int columns = sizing.multiple(bone.width(), 2, 2);
        ElementType element = sizing.element(thin, layers);
        return sizing.swept(
                element,
                layers,
                waist,
                (columns + 1.0) * (2.0 * rows.half() + 1),
                2.0 * columns * rows.half(),
                () -> sheet(stations(rows, waist), columns, layers, thickness).mesh(element));
    }

    private Sweep sheet(List<Station> stations, int columns, int layers, double thickness) {
        Sweep sweep = new Sweep(layers);
        sweep.wall(thickness);
        int stride = columns + 1;
        for (int row = 0; row < stations.size(); row++) {
            Station station = stations.get(row);
            for (int column = 0; column <= columns; column++) {
                double x = station.scale * bone.width() * (2 * column - columns) / (2 * columns);
                int fibre = sweep.fibre(
                        new Vec3(x, -thickness / 2, station.height), new Vec3(x, thickness / 2, station.height));
                if (row > 0 && column > 0) {
                    sweep.quad(fibre - stride - 1, fibre - 1, fibre, fibre - stride);
                }
            }
        }
        sweep.nameWhole("bottom", IntStream.range(0, stride));
        sweep.nameWhole("top", IntStream.range((stations.size() - 1) * stride, stations.size() * stride));
        return sweep;
    }

    /** A cylinder whose layers are one diameter high, each then moved to its station. */
    private MeshPlan round(Sizing sizing, Rows rows, double waist) {
        int layers = 2 * rows.half();
        MeshOptions options = new MeshOptions(null, layers, ElementChoice.SOLID, null, true);
        MeshPlan bar = new CylinderLayout(new Shape.Cylinder(bone.width(), layers * bone.width()))
                .plan(new Sizing(sizing.size(), options));
        return new MeshPlan(sizing.size(), bar.element(), layers, waist, bar.nodeCount(), bar.elementCount(), () -> {
            List<Station> stations = stations(rows, waist);
            return Meshes.moved(bar.build(), node -> {
                Station station = stations.get((int) Math.round(node.z() / bone.width()));
                return new Vec3(station.scale * node.x(), station.scale * node.y(), station.height);
            });
        });
    }

    /** From the bottom to the top. */
    private List<Station> stations(Rows rows, double waist) {
        List<Station> fromMiddle = new ArrayList<>();
        double parallel = bone.parallelLength() / 2;
        double middle = bone.length() / 2;
        for (int row = 0; row <= rows.parallel; row++) {
            double even = (double) row / rows.parallel;
            double share = even * (CLOSEST + (1 - CLOSEST) * even);
            fromMiddle.add(new Station(
                    share * parallel, 1 - waist * (1 + StrictMath.cos(Math.PI * share)) / bone.width()));
        }
        for (int row = 1; row <= rows.shoulder; row++) {
            double angle = bone.shoulderAngle() * row / rows.shoulder;
            fromMiddle.add(new Station(
                    parallel + bone.radius() * StrictMath.sin(angle),
                    1 + 2 * bone.radius() * (1 - StrictMath.cos(angle)) / bone.width()));
        }
        for (int left = rows.grip - 1; left >= 0; left--) {
            fromMiddle.add(new Station(middle - bone.gripLength() * left / rows.grip, bone.gripWidth() / bone.width()));
        }
        return IntStream.rangeClosed(-rows.half(), rows.half())
                .mapToObj(row -> {
                    Station station = fromMiddle.get(Math.abs(row));
                    return new Station(middle + Integer.signum(row) * station.height, station.scale);
                })
                .toList();
    }
}
