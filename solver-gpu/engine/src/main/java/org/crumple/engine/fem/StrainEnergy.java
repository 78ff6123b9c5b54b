package org.crumple.engine.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.EnergyTerm;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.linalg.BlockMatrix;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.ElementField;
import org.crumple.engine.parallel.Workers;
import org.crumple.material.law.MaterialLaw;

/** The strain energy of every body, plastic dissipation of the step included. Holds the bodies' history and mass. */
public final class StrainEnergy implements EnergyTerm {
    /** Steps aim to end at no more damage than this. */
    private static final double JUST_PAST_FAILURE = 1.03;

    private final List<List<ElementAssembler>> byBody = new ArrayList<>();
    private final List<ElementAssembler> assemblers = new ArrayList<>();
    private final CornerBarrier corners;
    private final BlockMatrix pattern;
    private final double[] masses;
    private final StrainScale scale;
    private final double[] rest;
    private final double[] shown;

    /**
     * What a commit found in one body. Energies are in J; the work and the increment are the step's.
     *
     * @param damagePace the most that an element's damage grew, over what now parts it from just past failure
     */
    public record Totals(
            double elasticEnergy,
            double plasticWork,
            double largestPlasticIncrement,
            double largestDamage,
            double damagePace) {}

    /** {@code rest} holds the nodes of each body in turn. */
    public StrainEnergy(List<Body> bodies, double[] rest, StrainScale scale, Workers workers) {
        this.scale = scale;
        this.rest = rest;
        shown = new double[scale.isSmall() ? rest.length : 0];
        masses = new double
                [bodies.stream().mapToInt(body -> body.mesh().nodeCount()).sum()];
        List<List<Elements>> blocks = new ArrayList<>();
        int firstNode = 0;
        for (Body body : bodies) {
            blocks.add(elementsOf(body, firstNode));
            for (int block = 0; block < blocks.getLast().size(); block++) {
                lumpMass(blocks.getLast().get(block), body.asBlock(block).density());
            }
            firstNode += body.mesh().nodeCount();
        }
        List<Elements> all = blocks.stream().flatMap(List::stream).toList();
        pattern = BlockMatrix.of(
                masses.length,
                all.stream()
                        .map(ElementAssembler::couplings)
                        .flatMapToLong(Arrays::stream)
                        .toArray());
        for (List<Elements> ofBody : blocks) {
            byBody.add(ofBody.stream()
                    .map(elements -> new ElementAssembler(elements, pattern, 1 / scale.share(), workers))
                    .toList());
            assemblers.addAll(byBody.getLast());
        }
        corners = new CornerBarrier(scale.isSmall() ? List.of() : all, rest);
        // This reads the starting temperatures.
        assemblers.stream().filter(block -> block.elements.law.heats()).forEach(block -> block.commit(rest));
    }

    private List<Elements> elementsOf(Body body, int firstNode) {
        List<Elements> blocks = new ArrayList<>();
        for (ElementBlock block : body.mesh().blocks()) {
            int[] nodes =
                    Arrays.stream(block.nodes()).map(node -> firstNode + node).toArray();
            MaterialLaw law = scale.shrink(body.asBlock(blocks.size()).law());
            blocks.add(
                    switch (block.type()) {
                        case TET4, TET10, PYRAMID5, WEDGE6, HEX8, HEX20 ->
                            new BulkElements(block.type().parent(), nodes, law, rest);
                        case BENDING_HEX8 -> new BendingHexahedra(nodes, law, rest);
                        case SOLID_SHELL8 -> new SolidShells(nodes, law, rest);
                        case TRI3, QUAD4 -> throw new IllegalArgumentException("Shells need the explicit scheme.");
                    });
        }
        return blocks;
    }

    private void lumpMass(Elements elements, double density) {
        int nodeCount = elements.table.nodeCount;
        for (int k = 0; k < elements.nodes.length; k++) {
            int element = k / nodeCount;
            masses[elements.nodes[k]] +=
                    density * elements.volume(element) * elements.massShare(element, k % nodeCount);
        }
    }

    /** The matrix that an {@link Assembly} given to this term must hold. */
    public BlockMatrix pattern() {
        return pattern;
    }

    /** The lumped mass of each body node, in kg. */
    public double[] masses() {
        return masses;
    }

    @Override
    public double evaluate(double[] positions, Assembly assembly) {
        double energy = corners.evaluate(positions, assembly);
        double[] seen = scale.show(positions, rest, shown);
        for (int k = 0; k < assemblers.size() && Double.isFinite(energy); k++) {
            energy += assemblers.get(k).evaluate(seen, assembly);
        }
        return Double.isFinite(energy) ? energy : Double.POSITIVE_INFINITY;
    }

    @Override
    public double safeFraction(double[] positions, double[] move) {
        return corners.safeFraction(positions, move);
    }

    /** Sets the step that rate laws feel, in s; infinite in slow loading. */
    public void setTimeStep(double step) {
        assemblers.forEach(assembler -> assembler.elements.timeStep = scale.share() * step);
    }

    /** Whether any law holds something frozen, so that a step must be solved until that has settled. */
    public boolean iterates() {
        return assemblers.stream().anyMatch(block -> block.elements.law.iterates());
    }

    /** Brings what is frozen up to date with the positions. */
    public void refresh(double[] positions) {
        assemblers.stream().filter(block -> block.elements.law.iterates()).forEach(block -> block.refresh(positions));
    }

    /** Accepts the positions as the end of a step. Returns the totals of each body. */
    public List<Totals> commit(double[] positions) {
        double[] seen = scale.show(positions, rest, shown);
        assemblers.forEach(assembler -> assembler.commit(seen));
        return byBody.stream().map(this::totals).toList();
    }

    private Totals totals(List<ElementAssembler> blocks) {
        double[] damage = condition(blocks, Elements.DAMAGE);
        double[] earlier = condition(blocks, Elements.EARLIER_DAMAGE);
        return new Totals(
                measure(blocks, Elements.ELASTIC_ENERGY).sum() / scale.share(),
                measure(blocks, Elements.PLASTIC_WORK).sum() / scale.share(),
                measure(blocks, Elements.PLASTIC_INCREMENT).max().orElse(0),
                Arrays.stream(damage).max().orElse(0),
                IntStream.range(0, damage.length)
                        .filter(element -> damage[element] < 1)
                        .mapToDouble(
                                element -> (damage[element] - earlier[element]) / (JUST_PAST_FAILURE - damage[element]))
                        .max()
                        .orElse(0));
    }

    /** Deletes a body's elements whose damage has reached 1, and returns the elastic energy that they held. */
    public double deleteFailed(int body) {
        return byBody.get(body).stream()
                .mapToDouble(block -> block.elements.deleteFailed())
                .sum();
    }

    /** Call once elements have been deleted, or brought back by a restore. */
    public void noteDeletions() {
        corners.chooseCorners();
    }

    /** By element of the body's mesh. */
    public boolean[] deleted(int body) {
        double[] flags = condition(byBody.get(body), Elements.DELETED);
        boolean[] deleted = new boolean[flags.length];
        for (int element = 0; element < flags.length; element++) {
            deleted[element] = flags[element] > 0;
        }
        return deleted;
    }

    /** In kg. */
    public double deletedMass(int index, Body body) {
        double mass = 0;
        for (int block = 0; block < byBody.get(index).size(); block++) {
            Elements elements = byBody.get(index).get(block).elements;
            mass += body.asBlock(block).density()
                    * IntStream.range(0, elements.count)
                            .filter(elements::isDeleted)
                            .mapToDouble(elements::volume)
                            .sum();
        }
        return mass;
    }

    /** The fields that a body has only if its law heats or can fail. */
    public Map<ElementField, double[]> otherFields(int body) {
        List<ElementAssembler> blocks = byBody.get(body);

        Map<ElementField, double[]> fields = new EnumMap<>(ElementField.class);
        if (blocks.stream().anyMatch(block -> block.elements.law.heats())) {
            fields.put(ElementField.TEMPERATURE, condition(blocks, Elements.TEMPERATURE));
        }
        if (blocks.stream().anyMatch(block -> block.elements.law.canFail())) {
            fields.put(ElementField.DAMAGE, condition(blocks, Elements.DAMAGE));
            fields.put(ElementField.ERODED, condition(blocks, Elements.DELETED));
        }
        return fields;
    }

    private static double[] condition(List<ElementAssembler> blocks, int which) {
        return blocks.stream()
                .map(block -> block.elements)
                .flatMapToDouble(elements -> IntStream.range(0, elements.count)
                        .mapToDouble(element -> elements.conditions[element * Elements.CONDITIONS + which]))
                .toArray();
    }

    public double[] vonMises(int body) {
        return measure(byBody.get(body), Elements.VON_MISES).toArray();
    }

    public double[] plasticStrain(int body) {
        return measure(byBody.get(body), Elements.PLASTIC_STRAIN).toArray();
    }

    /** Stresses and strains are at full size, and energies need dividing by the share once more. */
    private DoubleStream measure(List<ElementAssembler> blocks, int which) {
        return blocks.stream()
                .map(block -> block.elements)
                .flatMapToDouble(elements -> IntStream.range(0, elements.count)
                        .mapToDouble(
                                element -> elements.measures[element * Elements.MEASURES + which] / scale.share()));
    }

    public void exchange(StateExchange state) {
        for (int k = 0; k < assemblers.size(); k++) {
            assemblers.get(k).elements.exchange(state, "block " + k);
        }
    }
}
