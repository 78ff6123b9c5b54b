package org.crumple.engine.explicit.shell;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Controls;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Friction;
import org.crumple.engine.model.Model;
import org.crumple.material.law.MaterialLaw;

/** Shells whose nodes a test moves, with their loads and the work done against those. */
final class Sheet {
    static final double DENSITY = 7850;

    final Nodes nodes;
    final List<Batch> batches;
    final double[] loads;
    double work;
    double materialStep = Double.POSITIVE_INFINITY;

    /** What the last step returned. */
    int unsound = -1;

    Sheet(Mesh mesh, MaterialLaw law) {
        Body body = new Body("sheet", mesh, law, DENSITY);
        nodes = new Nodes(new Model(
                List.of(body), List.of(), List.of(), List.of(), Friction.everywhere(0), List.of(), Controls.EXPLICIT));
        batches = Shells.batches(0, body, nodes, 1);
        batches.forEach(batch -> batch.lump(nodes));
        loads = new double[Batch.STRIDE * nodes.count];
        findLoads(0);
    }

    /** A surface over the unit square, with node i + (across + 1) j at (i/across, j/along). */
    static Mesh grid(
            ElementType type, int across, int along, double thickness, BiFunction<Double, Double, Vec3> surface) {
        int row = across + 1;
        double[] coordinates = new double[3 * row * (along + 1)];
        for (int node = 0; node < coordinates.length / 3; node++) {
            int j = node / row;
            surface.apply((double) (node % row) / across, (double) j / along).store(coordinates, node);
        }
        int[] pattern =
                type == ElementType.TRI3 ? new int[] {0, 1, row + 1, 0, row + 1, row} : new int[] {0, 1, row + 1, row};
        int[] connectivity = IntStream.range(0, across * along)
                .flatMap(cell -> Arrays.stream(pattern).map(offset -> cell + cell / across + offset))
                .toArray();
        return new Mesh(coordinates, List.of(ElementBlock.shells(type, connectivity, thickness)), Map.of());
    }

    static Mesh square(ElementType type, double side, double thickness) {
        return grid(type, 1, 1, thickness, (u, v) -> new Vec3(side * u, side * v, 0));
    }

    /** A curved patch whose elements are all skewed, tapered and warped. */
    static Mesh crumpled(ElementType type, int cells, double size, double thickness, SplittableRandom random) {
        return grid(
                type,
                cells,
                cells,
                thickness,
                (u, v) -> new Vec3(u, v, 0.3 * u * u).times(cells * size).plus(random(random, 0.2 * size)));
    }

    static Vec3 random(SplittableRandom random, double size) {
        return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1)).times(size);
    }

    /** The same elements, each with nodes of its own. */
    static Mesh apart(Mesh mesh) {
        ElementBlock block = mesh.blocks().getFirst();
        double[] coordinates = new double[3 * block.nodes().length];
        Arrays.setAll(coordinates, k -> mesh.coordinates()[3 * block.nodes()[k / 3] + k % 3]);
        int[] own = IntStream.range(0, block.nodes().length).toArray();
        return new Mesh(coordinates, List.of(new ElementBlock(block.type(), own, block.thickness())), Map.of());
    }

    Vec3 position(int node) {
        return Vec3.at(nodes.positions, node);
    }

    Vec3 force(int node) {
        return load(Batch.STRIDE * node);
    }

    Vec3 moment(int node) {
        return load(Batch.STRIDE * node + Batch.MOMENT);
    }

    private Vec3 load(int at) {
        return new Vec3(loads[at], loads[at + 1], loads[at + 2]);
    }

    double stiffness(int node) {
        return loads[Batch.STRIDE * node + Batch.STIFFNESS];
    }

    /** One step of unit time, to the image of the rest shape, with rotations that also depend on the rest position. */
    void moveTo(UnaryOperator<Vec3> place, UnaryOperator<Vec3> turn) {
        move(
                node -> place.apply(Vec3.at(nodes.rest, node)).minus(position(node)),
                node -> turn.apply(Vec3.at(nodes.rest, node)));
    }

    void move(IntFunction<Vec3> displacement, IntFunction<Vec3> rotation) {
        for (int node = 0; node < nodes.count; node++) {
            displacement.apply(node).store(nodes.velocities, node);
            rotation.apply(node).store(nodes.spins, node);
        }
        step(1);
    }

    void step(double step) {
        for (int k = 0; k < nodes.positions.length; k++) {
            nodes.positions[k] += step * nodes.velocities[k];
        }
        work -= power() * step / 2;
        findLoads(step);
        work -= power() * step / 2;
    }

    /** The other half of a cycle of central differences. */
    void accelerate(double step) {
        for (int node = 0; node < nodes.count; node++) {
            force(node).times(step / nodes.masses[node]).addTo(nodes.velocities, node);
            moment(node).times(step / nodes.inertias[node]).addTo(nodes.spins, node);
        }
    }

    double stableStep() {
        return IntStream.range(0, nodes.count)
                .mapToDouble(node -> 2 * Math.sqrt(nodes.masses[node] / stiffness(node)))
                .min()
                .orElseThrow();
    }

    private double power() {
        double power = 0;
        for (int node = 0; node < nodes.count; node++) {
            power += force(node).dot(Vec3.at(nodes.velocities, node))
                    + moment(node).dot(Vec3.at(nodes.spins, node));
        }
        return power;
    }

    void findLoads(double step) {
        Arrays.fill(loads, 0);
        unsound = -1;
        for (Batch batch : batches) {
            int index = batch.advance(nodes, step, materialStep, 0);
            unsound = index < 0 ? unsound : batch.elements[index];
            for (int k = 0; k < batch.loads.length; k++) {
                loads[Batch.STRIDE * batch.nodes[k / Batch.STRIDE] + k % Batch.STRIDE] += batch.loads[k];
            }
        }
    }

    Energies energies() {
        return batches.stream().map(Batch::energies).reduce(Energies.ZERO, Energies::plus);
    }

    double internalEnergy() {
        return -energies().residual();
    }

    Batch.Reading reading() {
        return batches.getFirst().read(0);
    }
}
