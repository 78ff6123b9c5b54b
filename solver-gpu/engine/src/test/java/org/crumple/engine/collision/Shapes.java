package org.crumple.engine.collision;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Controls;
import org.crumple.engine.model.Friction;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.Tool;

/** Meshes and models that have a shape and nothing else. */
public final class Shapes {
    private Shapes() {}

    /** Hexahedra over the image of the unit cube; a closed grid joins its two ends in y. */
    public static Mesh grid(int nx, int ny, int nz, boolean closed, UnaryOperator<Vec3> map) {
        int rows = closed ? ny : ny + 1;
        double[] x = new double[3 * (nx + 1) * rows * (nz + 1)];
        IntStream.Builder nodes = IntStream.builder();
        for (int node = 0; node < x.length / 3; node++) {
            int i = node % (nx + 1);
            int j = node / (nx + 1) % rows;
            int k = node / (nx + 1) / rows;
            map.apply(new Vec3((double) i / nx, (double) j / ny, (double) k / nz))
                    .store(x, node);
            for (int layer = k; layer <= k + 1 && i < nx && j < ny && k < nz; layer++) {
                int near = (layer * rows + j) * (nx + 1) + i;
                int far = (layer * rows + (j + 1) % rows) * (nx + 1) + i;
                nodes.add(near).add(near + 1).add(far + 1).add(far);
            }
        }
        return new Mesh(
                x, List.of(new ElementBlock(ElementType.HEX8, nodes.build().toArray())), Map.of());
    }

    public static Mesh block(Vec3 corner, Vec3 size, int divisions) {
        return grid(
                divisions,
                divisions,
                divisions,
                false,
                at -> corner.plus(new Vec3(at.x() * size.x(), at.y() * size.y(), at.z() * size.z())));
    }

    public static Mesh cube(Vec3 corner, double side, int divisions) {
        return block(corner, new Vec3(side, side, side), divisions);
    }

    public static Mesh tube(double bore, double wall, double length, int around, int along) {
        return grid(1, around, along, true, at -> {
            double radius = bore + wall * at.x();
            double angle = 2 * Math.PI * at.y();
            return new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), length * at.z());
        });
    }

    public static Mesh mapped(Mesh mesh, UnaryOperator<Vec3> map) {
        double[] x = new double[mesh.coordinates().length];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            map.apply(mesh.node(node)).store(x, node);
        }
        return mesh.withCoordinates(x);
    }

    /** The mesh must have no inner nodes. */
    public static Tool.Meshed tool(String name, Mesh mesh) {
        return new Tool.Meshed(name, mesh.coordinates(), Boundary.of(mesh).triangles(), Motion.FIXED);
    }

    /** The bodies are called "body 0", "body 1" and so on. */
    public static Model model(List<Mesh> meshes, Tool... tools) {
        List<Body> bodies = IntStream.range(0, meshes.size())
                .mapToObj(i -> new Body("body " + i, meshes.get(i), null, 1))
                .toList();
        return new Model(
                bodies, List.of(tools), List.of(), List.of(), Friction.everywhere(0), List.of(), Controls.AUTOMATIC);
    }

    public static double[] noise(SplittableRandom random, int length, double amplitude) {
        return random.doubles(length, -amplitude, amplitude).toArray();
    }

    public static double[] along(double[] x, double[] move, double time) {
        return IntStream.range(0, x.length)
                .mapToDouble(k -> x[k] + time * move[k])
                .toArray();
    }
}
