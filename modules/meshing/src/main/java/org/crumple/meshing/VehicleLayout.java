package org.crumple.meshing;

import static org.crumple.meshing.VehicleForm.ARCH;
import static org.crumple.meshing.VehicleForm.AXLE_LEVEL;
import static org.crumple.meshing.VehicleForm.BELT;
import static org.crumple.meshing.VehicleForm.EAVES;
import static org.crumple.meshing.VehicleForm.FRONT_AXLE;
import static org.crumple.meshing.VehicleForm.HOUSING;
import static org.crumple.meshing.VehicleForm.NOSE;
import static org.crumple.meshing.VehicleForm.REAR_AXLE;
import static org.crumple.meshing.VehicleForm.ROOF;
import static org.crumple.meshing.VehicleForm.ROOF_BACK;
import static org.crumple.meshing.VehicleForm.ROOF_FRONT;
import static org.crumple.meshing.VehicleForm.SIDE;
import static org.crumple.meshing.VehicleForm.WINDSCREEN;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;

/** The panels of a car's left half, on the lattice of {@link VehicleForm}. A finer mesh divides every cell alike. */
record VehicleLayout(Shape.Vehicle vehicle) implements Layout {
    /** The frame and the wheels are this many walls thick. */
    static final double FRAME = 2;

    private static final int REAR_BULKHEAD = REAR_AXLE + ARCH;
    private static final int FRONT_BULKHEAD = FRONT_AXLE - ARCH;
    private static final int ARCH_TOP = AXLE_LEVEL + ARCH;
    private static final int PILLAR_BACK = 20;
    private static final int PILLAR_FRONT = 22;
    private static final int SILL_TOP = 2;
    private static final int LINING = SIDE - 1;
    private static final int RAIL_INSIDE = 3;
    private static final int RAIL_OUTSIDE = 5;
    private static final int RAIL_BOTTOM = 2;
    private static final int RAIL_TOP = 4;

    private static final Counts COARSEST = Counts.of(new VehicleLayout(new Shape.Vehicle(1, 1, 1, 0)).build(1));

    private record Counts(double nodes, double edges, double quads) {
        static Counts of(Mesh mesh) {
            long edges = Meshes.elements(mesh.blocks().getFirst())
                    .flatMap(quad -> IntStream.range(0, 4).mapToObj(k -> Set.of(quad[k], quad[(k + 1) % 4])))
                    .distinct()
                    .count();
            return new Counts(mesh.nodeCount(), (double) edges, mesh.elementCount());
        }
    }

    @Override
    public double preferredSize() {
        return vehicle.length() / NOSE;
    }

    @Override
    public MeshPlan plan(Sizing sizing) {
        int divisions = sizing.multiple(preferredSize(), 1, 1);
        double inside = divisions - 1.0;
        return new MeshPlan(
                preferredSize() / divisions,
                ElementType.QUAD4,
                0,
                0,
                COARSEST.nodes + inside * (COARSEST.edges + inside * COARSEST.quads),
                COARSEST.quads * divisions * divisions,
                () -> build(divisions));
    }

    private Mesh build(int divisions) {
        Sweep sweep = new Sweep(0);
        VehicleForm form = new VehicleForm(vehicle);
        Panels panels = new Panels(sweep, divisions, form::place);
        sweep.wall(vehicle.wall());
        skin(panels);
        sweep.wall(FRAME * vehicle.wall());
        pillars(panels);
        frame(panels);
        name(panels);
        List<int[][]> treads = IntStream.range(0, 4)
                .mapToObj(
                        wheel -> new Wheel(form, wheel < 2 ? REAR_AXLE : FRONT_AXLE, wheel % 2 == 0 ? 1 : -1, divisions)
                                .add(sweep, panels))
                .toList();
        List<int[]> rings = treads.stream().flatMap(Arrays::stream).toList();
        sweep.nameEnds("wheels", rings.stream().flatMapToInt(IntStream::of));
        sweep.nameEnds("bottom", rings.stream().mapToInt(ring -> ring[3 * ring.length / 4]));
        return sweep.mesh(ElementType.QUAD4);
    }

    private static void skin(Panels panels) {
        panels.acrossZ(0, NOSE, 0, 0, HOUSING);
        panels.acrossY(SIDE, 0, NOSE, ARCH_TOP, BELT);
        int[] stations = {0, REAR_AXLE - ARCH, REAR_BULKHEAD, FRONT_BULKHEAD, FRONT_AXLE + ARCH, NOSE};
        for (int bay = 0; bay + 1 < stations.length; bay++) {
            int back = stations[bay];
            int front = stations[bay + 1];
            boolean arch = bay % 2 == 1;
            panels.acrossY(arch ? HOUSING : SIDE, back, front, 0, ARCH_TOP);
            panels.acrossZ(arch ? ARCH_TOP : 0, front, back, HOUSING, SIDE);
        }
        panels.acrossX(REAR_AXLE - ARCH, HOUSING, SIDE, 0, ARCH_TOP);
        panels.acrossX(FRONT_AXLE + ARCH, SIDE, HOUSING, 0, ARCH_TOP);
        panels.acrossX(0, SIDE, 0, 0, BELT);
        panels.acrossX(REAR_BULKHEAD, SIDE, 0, 0, BELT);
        panels.acrossX(FRONT_BULKHEAD, 0, SIDE, 0, BELT);
        panels.acrossX(NOSE, 0, SIDE, 0, BELT);
        // The boot with the shelf behind the seats, the tops of the doors, and the bonnet.
        panels.acrossZ(BELT, 0, REAR_BULKHEAD, 0, SIDE);
        panels.acrossZ(BELT, REAR_BULKHEAD, WINDSCREEN, LINING, SIDE);
        panels.acrossZ(BELT, WINDSCREEN, NOSE, 0, SIDE);
        panels.acrossZ(ROOF, ROOF_BACK, ROOF_FRONT, 0, SIDE);
    }

    /** The three pillars, and the roof's edge that they carry. */
    private static void pillars(Panels panels) {
        int rise = EAVES - BELT;
        Vec3 backwards = new Vec3(-rise, 0, rise);
        panels.add(new Vec3(WINDSCREEN - 1, SIDE, BELT), backwards, Vec3.X);
        panels.add(new Vec3(WINDSCREEN, LINING, BELT), Vec3.Y, backwards);
        Vec3 forwards = new Vec3(rise, 0, rise);
        panels.add(new Vec3(ROOF_BACK - rise, SIDE, BELT), forwards, Vec3.X.times(3));
        panels.add(new Vec3(ROOF_BACK - rise, LINING, BELT), forwards, Vec3.Y);

        panels.acrossY(SIDE, PILLAR_BACK, PILLAR_FRONT, BELT, EAVES);
        panels.acrossY(LINING, PILLAR_FRONT, PILLAR_BACK, SILL_TOP, EAVES);
        panels.acrossX(PILLAR_BACK, SIDE, LINING, SILL_TOP, EAVES);
        panels.acrossX(PILLAR_FRONT, LINING, SIDE, SILL_TOP, EAVES);

        panels.acrossY(SIDE, ROOF_BACK, ROOF_FRONT, EAVES, ROOF);
        panels.acrossX(ROOF_BACK, SIDE, 0, EAVES, ROOF);
        panels.acrossX(ROOF_FRONT, 0, SIDE, EAVES, ROOF);
    }

    /** The sill, the member across the floor between the middle pillars, and the front rail. */
    private static void frame(Panels panels) {
        panels.acrossY(LINING, FRONT_BULKHEAD, REAR_BULKHEAD, 0, SILL_TOP);
        panels.acrossZ(SILL_TOP, REAR_BULKHEAD, FRONT_BULKHEAD, LINING, SIDE);

        panels.acrossX(PILLAR_BACK, LINING, 0, 0, 1);
        panels.acrossX(PILLAR_FRONT, 0, LINING, 0, 1);
        panels.acrossZ(1, PILLAR_BACK, PILLAR_FRONT, 0, LINING);

        panels.acrossY(RAIL_INSIDE, NOSE, FRONT_BULKHEAD, RAIL_BOTTOM, RAIL_TOP);
        panels.acrossY(RAIL_OUTSIDE, FRONT_BULKHEAD, NOSE, RAIL_BOTTOM, RAIL_TOP);
        panels.acrossZ(RAIL_BOTTOM, NOSE, FRONT_BULKHEAD, RAIL_INSIDE, RAIL_OUTSIDE);
        panels.acrossZ(RAIL_TOP, FRONT_BULKHEAD, NOSE, RAIL_INSIDE, RAIL_OUTSIDE);
    }

    private static void name(Panels panels) {
        panels.name("front", at -> at.x() == NOSE);
        panels.name("rear", at -> at.x() == 0);
        panels.name("left", at -> at.y() == SIDE);
        panels.name("right", at -> at.y() == -SIDE);
        panels.name("top", at -> at.z() == ROOF);
        panels.name("floor", at -> at.z() == 0 && within(at.x(), REAR_BULKHEAD, FRONT_BULKHEAD));
        panels.name(
                "rails",
                at -> within(at.x(), FRONT_BULKHEAD, FRONT_AXLE + 2)
                        && within(Math.abs(at.y()), RAIL_INSIDE, RAIL_OUTSIDE)
                        && within(at.z(), RAIL_BOTTOM, RAIL_TOP));
        panels.name("centre", at -> at.z() == 1 && within(at.x(), PILLAR_BACK, PILLAR_FRONT) && within(at.y(), -1, 1));
    }

    private static boolean within(double value, int least, int most) {
        return value >= least && value <= most;
    }

    /**
     * A closed drum, held to its housing by a square stub of an axle.
     *
     * @param side 1 on the left, and -1 on the right
     */
    private record Wheel(VehicleForm form, int axle, int side, int divisions) {
        /** Returns the rings of the tread. */
        int[][] add(Sweep sweep, Panels panels) {
            Disc disc = new Disc(16 * divisions, divisions, 0.58);
            int[][] tread = new int[2 * divisions + 1][disc.around()];
            for (int ring = 0; ring < tread.length; ring++) {
                Function<Vec3, Integer> plane = plane(sweep, HOUSING + 1 + (double) ring / divisions);
                Arrays.setAll(tread[ring], k -> plane.apply(Circles.direction(k, disc.around())));
                if (ring > 0) {
                    join(sweep, tread[ring - 1], tread[ring]);
                }
            }
            // The disc's own z axis points to the car's right.
            int[][] hub = disc.fill(sweep, tread[0], plane(sweep, HOUSING + 1), side > 0);
            disc.fill(sweep, tread[tread.length - 1], plane(sweep, SIDE), side < 0);
            stub(sweep, panels, hub);
            return tread;
        }

        private void stub(Sweep sweep, Panels panels, int[][] hub) {
            int[][] rings = new int[divisions + 1][8 * divisions];
            for (int k = 0; k < 8 * divisions; k++) {
                Vec3 step =
                        Circles.turned(new Vec3(divisions, k % (2 * divisions) - divisions, 0), k / (2 * divisions));
                int root = panels.node(
                        new Vec3(axle + step.x() / divisions, side * HOUSING, AXLE_LEVEL + step.y() / divisions));
                int tip = hub[2 * divisions + (int) step.x()][2 * divisions + (int) step.y()];
                rings[0][k] = root;
                rings[divisions][k] = tip;
                for (int ring = 1; ring < divisions; ring++) {
                    rings[ring][k] = sweep.between(root, tip, (double) ring / divisions);
                }
            }
            for (int ring = 1; ring <= divisions; ring++) {
                join(sweep, rings[ring - 1], rings[ring]);
            }
        }

        private void join(Sweep sweep, int[] inboard, int[] outboard) {
            sweep.band(side > 0 ? outboard : inboard, side > 0 ? inboard : outboard);
        }

        private Function<Vec3, Integer> plane(Sweep sweep, double outwards) {
            return onDisc -> sweep.point(form.onWheel(axle, onDisc, side * outwards));
        }
    }
}
