package org.crumple.cases.deck.abaqus;

import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Region;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.formats.abaqus.Frame;
import org.crumple.meshing.formats.abaqus.Row;

/** Reads initial velocities. Initial temperatures belong to the materials. */
final class Velocities {
    private final Reading reading;
    private final Regions regions;

    Velocities(Reading reading, Regions regions) {
        this.reading = reading;
        this.regions = regions;
    }

    void read() {
        reading.each("INITIALCONDITIONS", block -> {
            block.card().required("TYPE");
            switch (Unsupported.choice(block.card(), "TYPE", "VELOCITY", "ROTATING VELOCITY", "TEMPERATURE")) {
                case "VELOCITY" -> readComponents(block);
                case "ROTATINGVELOCITY" -> readSpins(block);
                default -> {}
            }
        });
    }

    private void readComponents(Block block) {
        NodeValues values = new NodeValues(
                regions,
                false,
                (place, region, freedom, value) ->
                        reading.items.add(new Item.VelocityComponent(place, region, freedom, value)));
        for (Row row : block.card().rows()) {
            values.put(block.scope(), row, NodeValues.freedom(block.card(), row, 1), row.number(2, 0));
        }
        values.flush();
    }

    /** Pairs of lines: the set, its spin and its velocity, and then two points on the axis. */
    private void readSpins(Block block) {
        for (int line = 0; line < block.card().rowCount(); line += 2) {
            Row row = block.card().row(line);
            Row axis = block.card().row(line + 1);
            double rate = row.number(1, 0);
            Vec3 spin = rate == 0
                    ? Vec3.ZERO
                    : Frame.unit(axis.vector(3).minus(axis.vector(0)), axis).times(rate);
            Region region = regions.nodes(block.scope(), row.text(0), row.place());
            reading.items.add(new Item.Velocity(row.place(), region, row.vector(2), spin, axis.vector(0)));
        }
    }
}
