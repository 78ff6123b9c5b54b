package org.crumple.cases.deck.abaqus;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crumple.cases.deck.Item;
import org.crumple.meshing.formats.abaqus.Card;
import org.crumple.meshing.formats.abaqus.Elements;

/** Turns each way of asking for added mass into the least step that the mass is to keep. */
final class MassScaling {
    /** About the share of a wave's time across an element that an explicit step takes. */
    private static final double COURANT = 0.8;

    private final Reading reading;
    private final Sections sections;
    private final Materials materials;

    MassScaling(Reading reading, Sections sections, Materials materials) {
        this.reading = reading;
        this.sections = sections;
        this.materials = materials;
    }

    void read() {
        reading.each("FIXEDMASSSCALING|VARIABLEMASSSCALING", this::readCard);
        reading.each("DYNAMIC", block -> {
            double least = block.card().row(0).number(2, 0);
            if (reading.isCalculix() && Reading.isExplicit(block.card()) && least > 0) {
                reading.items.add(new Item.MassScaling(block.place(), least));
            }
        });
    }

    private void readCard(Block block) {
        Card card = block.card();
        double factor = card.number("FACTOR", 1);
        double step = Math.max(card.number("DT", 0), factor > 1 ? Math.sqrt(factor) * stableStep(block) : 0);
        if (factor < 1) {
            throw new Unsupported(card, " that removes mass", "Lower the density instead.");
        }
        if (step > 0) {
            reading.items.add(new Item.MassScaling(block.place(), step));
        }
        if (factor > 1
                || step == 0
                || card.has("ELSET")
                || !card.word("TYPE", "BELOWMIN").equals("BELOWMIN")) {
            reading.grader.warn(
                    card,
                    "",
                    "Mass is added, in all steps, only to the elements that need it for as long a time step.");
        } else {
            reading.grader.approximated(card, "", "The added mass follows Crumple's own stable step, in all steps.");
        }
    }

    /** An estimate, from the closest corners of each element; 0 if no material has a density. */
    private double stableStep(Block block) {
        Elements elements = reading.model.elements();
        IntStream scaled =
                block.card().has("ELSET") ? Arrays.stream(block.elements()) : IntStream.range(0, elements.size());
        return scaled.mapToDouble(
                        element -> COURANT * shortestEdge(element) / materials.waveSpeed(sections.materialOf(element)))
                .filter(step -> step > 0 && Double.isFinite(step))
                .min()
                .orElse(0);
    }

    private double shortestEdge(int element) {
        int[] nodes = reading.model.elements().nodes(element);
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < nodes.length; i++) {
            for (int j = 0; j < i; j++) {
                double length = reading.model
                        .point(nodes[i])
                        .minus(reading.model.point(nodes[j]))
                        .length();
                shortest = length > 0 ? Math.min(shortest, length) : shortest;
            }
        }
        return shortest;
    }
}
