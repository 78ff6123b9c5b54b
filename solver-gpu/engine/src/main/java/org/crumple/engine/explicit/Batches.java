package org.crumple.engine.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.explicit.shell.Shells;
import org.crumple.engine.explicit.solid.Solids;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.BodyFields;
import org.crumple.engine.model.ElementField;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Model;
import org.crumple.engine.parallel.Workers;
import org.jspecify.annotations.Nullable;

/** The elements of every body. */
final class Batches {
    private final Model model;
    private final Nodes nodes;
    private final List<Batch> all = new ArrayList<>();
    private final int[] faults;
    private final int[] erodedCounts;

    /** An element, by its body and its number in that body's mesh. */
    record Element(int body, int number) {}

    Batches(Model model, Nodes nodes, int workerCount) {
        this.model = model;
        this.nodes = nodes;
        for (int body = 0; body < model.bodies().size(); body++) {
            all.addAll(Solids.batches(body, model.bodies().get(body), nodes, workerCount));
            all.addAll(Shells.batches(body, model.bodies().get(body), nodes, workerCount));
        }
        all.forEach(batch -> batch.lump(nodes));
        faults = new int[all.size()];
        erodedCounts = new int[model.bodies().size()];
        spreadThickness();
    }

    List<Batch> all() {
        return all;
    }

    void advance(int index, double step, double materialStep, int worker) {
        faults[index] = all.get(index).advance(nodes, step, materialStep, worker);
    }

    /** The first element that the last step turned inside out, if any. */
    @Nullable
    Element fault() {
        for (int index = 0; index < faults.length; index++) {
            if (faults[index] >= 0) {
                return new Element(all.get(index).body, all.get(index).elements[faults[index]]);
            }
        }
        return null;
    }

    /** An element that has the node as a corner, and is still there if any is. */
    Element beside(int node) {
        Element found = new Element(nodes.bodyOf(node), 0);
        for (Batch batch : all) {
            int cornerCount = batch.corners.length / batch.elements.length;
            for (int k = 0; k < batch.corners.length; k++) {
                if (batch.nodes[batch.corners[k]] == node) {
                    found = new Element(batch.body, batch.elements[k / cornerCount]);
                    if (!batch.eroded[k / cornerCount]) {
                        return found;
                    }
                }
            }
        }
        return found;
    }

    void spreadThickness() {
        Arrays.fill(nodes.thickness, 0);
        for (int index = 0; index < all.size(); index++) {
            all.get(index).spreadThickness(nodes.thickness);
        }
    }

    /** Whether a body's deleted elements have changed since this was last asked. */
    boolean erosionChanged(int body) {
        int count = 0;
        for (int index = 0; index < all.size(); index++) {
            count += all.get(index).body == body ? all.get(index).erodedCount() : 0;
        }
        boolean changed = count != erodedCounts[body];
        erodedCounts[body] = count;
        return changed;
    }

    boolean[] deleted(int body) {
        boolean[] deleted = new boolean[model.bodies().get(body).mesh().elementCount()];
        of(body).forEach(batch -> IntStream.range(0, batch.elements.length)
                .forEach(index -> deleted[batch.elements[index]] = batch.eroded[index]));
        return deleted;
    }

    int erodedCount() {
        return all.stream().mapToInt(Batch::erodedCount).sum();
    }

    double erodedMass() {
        return all.stream()
                .filter(batch -> batch.erodedCount() > 0)
                .flatMapToDouble(batch -> IntStream.range(0, batch.elements.length)
                        .filter(index -> batch.eroded[index])
                        .mapToDouble(batch::mass))
                .sum();
    }

    /** The energies of each body's elements. */
    Energies[] energies(Workers workers) {
        Energies[] each = new Energies[all.size()];
        workers.forEach(each.length, (index, _) -> each[index] = all.get(index).energies());
        Energies[] byBody = new Energies[model.bodies().size()];
        Arrays.fill(byBody, Energies.ZERO);
        for (int index = 0; index < each.length; index++) {
            byBody[all.get(index).body] = byBody[all.get(index).body].plus(each[index]);
        }
        return byBody;
    }

    BodyFields fields(int index) {
        Body body = model.bodies().get(index);
        Batch.Reading[] readings = new Batch.Reading[body.mesh().elementCount()];
        of(index)
                .forEach(batch -> IntStream.range(0, batch.elements.length)
                        .forEach(element -> readings[batch.elements[element]] = batch.read(element)));
        Function<ToDoubleFunction<Batch.Reading>, double[]> column =
                entry -> Arrays.stream(readings).mapToDouble(entry).toArray();
        Map<ElementField, double[]> others = new EnumMap<>(ElementField.class);
        if (body.mesh().hasShells()) {
            others.put(ElementField.THICKNESS, column.apply(Batch.Reading::thickness));
        }
        if (body.heats()) {
            others.put(ElementField.TEMPERATURE, column.apply(Batch.Reading::temperature));
        }
        if (body.canFail()) {
            boolean[] deleted = deleted(index);
            others.put(ElementField.DAMAGE, column.apply(reading -> Math.min(1, reading.damage())));
            others.put(
                    ElementField.ERODED,
                    IntStream.range(0, deleted.length)
                            .mapToDouble(element -> deleted[element] ? 1 : 0)
                            .toArray());
        }
        double[] positions = slice(nodes.positions, index);
        double[] displacements = new double[positions.length];
        Arrays.setAll(displacements, k -> positions[k] - body.mesh().coordinates()[k]);
        return new BodyFields(
                positions,
                displacements,
                slice(nodes.velocities, index),
                column.apply(Batch.Reading::vonMises),
                column.apply(Batch.Reading::plasticStrain),
                others);
    }

    /** A copy of a body's part of a nodal vector. */
    double[] slice(double[] vector, int body) {
        return Arrays.copyOfRange(vector, 3 * nodes.first[body], 3 * nodes.first[body + 1]);
    }

    private Stream<Batch> of(int body) {
        return all.stream().filter(batch -> batch.body == body);
    }

    void exchange(StateExchange state) {
        for (int index = 0; index < all.size(); index++) {
            all.get(index).exchange(state, "batch " + index);
        }
    }
}
