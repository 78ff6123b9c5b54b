package org.crumple.cases.deck.dyna;

import java.nio.file.Path;
import java.util.List;
import org.crumple.cases.deck.Deck;
import org.crumple.cases.deck.Step;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.dyna.DynaModel;

/** An LS-DYNA keyword file as a deck. */
public final class DynaDeck {
    private DynaDeck() {}

    /** Refuses a faulty file. What is sound but unsupported is listed in the deck's report. */
    public static Deck read(Path file) {
        try {
            return read(DynaModel.read(file), file);
        } catch (InputException e) {
            throw e.at(Place.of(file.toString()));
        }
    }

    private static Deck read(DynaModel model, Path file) {
        Reading reading = new Reading(model);
        Timeline timeline = new Controls(reading).read(Place.of(file.toString()));
        Curves curves = new Curves(reading);
        Directions directions = new Directions(reading);
        Parts parts = new Parts(reading, new Materials(reading, curves));
        Regions regions = new Regions(model, parts);
        Bodies bodies = new Bodies(reading, parts, regions);
        new Joints(reading, regions, bodies, timeline).read();
        bodies.write();
        new Supports(reading, regions, directions, timeline).read(curves, bodies);
        Walls walls = new Walls(reading, regions, timeline, curves);
        walls.read();
        new Contacts(reading, regions, timeline).read();
        new Loads(reading, regions, directions, timeline, curves).read(walls.masses());
        new Masses(reading, regions).read(curves);
        new Velocities(reading, regions, directions).read(bodies);
        String stated = new Outputs(reading, regions).read();
        String title = stated.isEmpty() ? String.valueOf(file.getFileName()) : stated;
        List<Step> steps = timeline.steps();
        return new Deck(title, model.mesh(), reading.items(), steps, reading.finish());
    }
}
