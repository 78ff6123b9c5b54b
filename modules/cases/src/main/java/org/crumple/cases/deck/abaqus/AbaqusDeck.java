package org.crumple.cases.deck.abaqus;

import java.nio.file.Path;
import java.util.List;
import org.crumple.cases.deck.Deck;
import org.crumple.cases.deck.Step;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.abaqus.AbaqusMesh;
import org.crumple.meshing.formats.abaqus.AbaqusModel;
import org.crumple.meshing.raw.RawMesh;

/** Reads a whole Abaqus or CalculiX deck. */
public final class AbaqusDeck {
    private AbaqusDeck() {}

    /** What is unsupported is listed in the deck's report. What is faulty is refused. */
    public static Deck read(Path file) {
        AbaqusModel model = AbaqusModel.read(file);
        Reading reading = new Reading(model);
        try {
            Deck deck = read(reading);
            reading.grader.finish(model);
            return deck;
        } catch (InputException fault) {
            // A fault often follows from a keyword that was not understood, which is then the thing to name.
            reading.grader.finish(model);
            reading.grader.report.throwIfUnsupported();
            throw fault.at(Place.of(file.toString()));
        }
    }

    private static Deck read(Reading reading) {
        Sections sections = new Sections(reading);
        Bodies bodies = new Bodies(reading);
        Regions regions = new Regions(reading, bodies);
        int[] cells = new int[reading.model.elements().size()];
        RawMesh mesh =
                AbaqusMesh.of(reading.model, element -> sections.partOf(element, bodies.nameOfElement(element)), cells);
        sections.addItems(cells, bodies);
        bodies.addItems(cells);
        Materials materials = new Materials(reading, sections);
        new Constraints(reading, regions, bodies).read();
        new Contacts(reading, regions).read();
        new Velocities(reading, regions).read();
        new MassScaling(reading, sections, materials).read();
        new Outputs(reading, regions).read();
        List<Step> steps = new Steps(reading, new Conditions(reading, regions)).read();
        String title = reading.all("HEADING").stream()
                .filter(heading -> heading.card().rowCount() > 0)
                .map(heading -> heading.card().line(0))
                .findFirst()
                .orElse("");
        return new Deck(title, mesh, List.copyOf(reading.items), steps, reading.grader.report);
    }
}
