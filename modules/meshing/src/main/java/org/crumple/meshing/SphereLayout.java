package org.crumple.meshing;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;

/** An O-grid: a bulged cube inside shells. */
record SphereLayout(Shape.Sphere sphere) implements Layout {
    private static final double CORE = 0.55;

    @Override
    public double preferredSize() {
        return Math.PI * sphere.diameter() / 40;
    }

    @Override
    public MeshPlan plan(Sizing sizing) {
        int side = sizing.multiple(Math.PI * sphere.diameter() / 4, 2, 2);
        int shells = (side + 2) / 4;
        double quads = 6.0 * side * side;
        return new MeshPlan(
                sizing.size(),
                ElementType.HEX8,
                shells,
                0,
                Math.pow(side + 1, 3) + (quads + 2) * shells,
                Math.pow(side, 3) + quads * shells,
                () -> build(side, shells));
    }

    private Mesh build(int side, int shells) {
        Mesh cube = new BoxLayout(new Shape.Box(new Vec3(2, 2, 2)))
                .plan(new Sizing(2.0 / side, MeshOptions.DEFAULT))
                .build();
        List<Boundary.Face> faces = Boundary.of(cube).faces();
        int[] skin = faces.stream()
                .flatMapToInt(face -> IntStream.of(face.nodes()))
                .sorted()
                .distinct()
                .toArray();
        int coreNodes = cube.nodeCount();
        IntStream.Builder hexahedra = IntStream.builder();
        IntStream.of(cube.blocks().getFirst().nodes()).forEach(hexahedra);
        for (Boundary.Face face : faces) {
            for (int corner = 0; corner < 8 * shells; corner++) {
                int node = face.nodes()[corner % 4];
                int shell = corner / 8 + corner % 8 / 4;
                hexahedra.add(
                        shell == 0 ? node : coreNodes + (shell - 1) * skin.length + Arrays.binarySearch(skin, node));
            }
        }
        double[] coordinates = coordinates(cube, skin, shells);
        int[] outer = IntStream.range(coordinates.length / 3 - skin.length, coordinates.length / 3)
                .toArray();
        List<Integer> byHeight = IntStream.of(outer)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> coordinates[3 * node + 2]))
                .toList();
        Map<String, int[]> sets = Map.of(
                "outer", outer, "bottom", new int[] {byHeight.getFirst()}, "top", new int[] {byHeight.getLast()});
        return new Mesh(
                coordinates,
                List.of(new ElementBlock(ElementType.HEX8, hexahedra.build().toArray())),
                Collections.unmodifiableMap(new TreeMap<>(sets)));
    }

    private double[] coordinates(Mesh cube, int[] skin, int shells) {
        double[] coordinates = new double[3 * (cube.nodeCount() + shells * skin.length)];
        int count = 0;
        for (int node = 0; node < cube.nodeCount(); node++) {
            place(cube.node(node).minus(Vec3.Z), 0).store(coordinates, count++);
        }
        for (int shell = 1; shell <= shells; shell++) {
            for (int node : skin) {
                place(cube.node(node).minus(Vec3.Z), (double) shell / shells).store(coordinates, count++);
            }
        }
        return coordinates;
    }

    /** A point of the cube, carried a fraction of the way from the core to the surface, where angles are evenly spaced. */
    private Vec3 place(Vec3 point, double fraction) {
        Vec3 inBall = Circles.bulged(point).times(CORE * (1 - fraction));
        if (fraction > 0) {
            Vec3 ray = new Vec3(slope(point.x()), slope(point.y()), slope(point.z()));
            inBall = inBall.plus(ray.unit().times(fraction));
        }
        return inBall.plus(Vec3.Z).times(sphere.diameter() / 2);
    }

    private static double slope(double coordinate) {
        return StrictMath.tan(Math.PI / 4 * coordinate);
    }
}
