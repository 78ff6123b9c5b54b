package org.crumple.engine.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.EnergyTerm;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.linalg.BlockMatrix;
import org.crumple.engine.model.Body;
import org.crumple.engine.parallel.Workers;

/** The strain energy of every body, plastic dissipation of the step included. Holds the bodies' history and mass. */
public final class StrainEnergy implements EnergyTerm {
    private final List<List<ElementAssembler>> byBody = new ArrayList<>();
    private final List<ElementAssembler> assemblers = new ArrayList<>();
    private final CornerBarrier corners;
    private final BlockMatrix pattern;
    private final double[] masses;

    /** What a commit found, over all bodies. Energies are in J; the work and the increment are the step's. */
    public record Totals(double elasticEnergy, double plasticWork, double largestPlasticIncrement) {}

    /** {@code rest} holds the nodes of each body in turn. */
    public StrainEnergy(List<Body> bodies, double[] rest, Workers workers) {
        masses = new double
                [bodies.stream().mapToInt(body -> body.mesh().nodeCount()).sum()];
        List<List<Elements>> blocks = new ArrayList<>();
        int firstNode = 0;
        for (Body body : bodies) {
            blocks.add(elementsOf(body, firstNode, rest));
            blocks.getLast().forEach(elements -> lumpMass(elements, body.density()));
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
                    .map(elements -> new ElementAssembler(elements, pattern, workers))
                    .toList());
            assemblers.addAll(byBody.getLast());
        }
        corners = new CornerBarrier(all, rest);
    }

    private static List<Elements> elementsOf(Body body, int firstNode, double[] rest) {
        List<Elements> blocks = new ArrayList<>();
        for (ElementBlock block : body.mesh().blocks()) {
            int[] nodes =
                    Arrays.stream(block.nodes()).map(node -> firstNode + node).toArray();
            blocks.add(
                    switch (block.type()) {
                        case HEX8 -> BulkElements.hexahedra(nodes, body.law(), rest);
                        case TET10 -> BulkElements.tetrahedra(nodes, body.law(), rest);
                        case SOLID_SHELL8 -> new SolidShells(nodes, body.law(), rest);
                        case TRI3, QUAD4 -> throw new IllegalArgumentException("Shells need the explicit scheme.");
                        case TET4 -> throw new IllegalArgumentException("Promote 4-node tetrahedra first: they lock.");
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
        for (int k = 0; k < assemblers.size() && Double.isFinite(energy); k++) {
            energy += assemblers.get(k).evaluate(positions, assembly);
        }
        return Double.isFinite(energy) ? energy : Double.POSITIVE_INFINITY;
    }

    @Override
    public double safeFraction(double[] positions, double[] move) {
        return corners.safeFraction(positions, move);
    }

    /** Accepts the positions as the end of a step. */
    public Totals commit(double[] positions) {
        assemblers.forEach(assembler -> assembler.commit(positions));
        return new Totals(
                measure(assemblers, Elements.ELASTIC_ENERGY).sum(),
                measure(assemblers, Elements.PLASTIC_WORK).sum(),
                measure(assemblers, Elements.PLASTIC_INCREMENT).max().orElse(0));
    }

    public double[] vonMises(int body) {
        return measure(byBody.get(body), Elements.VON_MISES).toArray();
    }

    public double[] plasticStrain(int body) {
        return measure(byBody.get(body), Elements.PLASTIC_STRAIN).toArray();
    }

    private static DoubleStream measure(List<ElementAssembler> blocks, int which) {
        return blocks.stream()
                .map(block -> block.elements)
                .flatMapToDouble(elements -> IntStream.range(0, elements.count)
                        .mapToDouble(element -> elements.measures[element * Elements.MEASURES + which]));
    }

    public void exchange(StateExchange state) {
        for (int k = 0; k < assemblers.size(); k++) {
            assemblers.get(k).elements.exchange(state, "block " + k);
        }
    }
}
