package org.crumple.cases.deck.dyna;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Step;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.dyna.Card;
import org.crumple.meshing.formats.dyna.Cards;
import org.crumple.meshing.formats.dyna.Keyword;
import org.jspecify.annotations.Nullable;

/** The keywords that steer the solution. */
final class Controls {
    private static final String OWN_METHODS = "Crumple's own numerical methods and their settings apply.";
    private static final Map<String, String> UNITS = Map.of(
            "m",
            "m",
            "cm",
            "cm",
            "mm",
            "mm",
            "sec",
            "s",
            "ms",
            "ms",
            "micro_s",
            "us",
            "kg",
            "kg",
            "g",
            "g",
            "mtrc_ton",
            "t");

    private final Reading reading;
    private Step.Procedure procedure = Step.Procedure.EXPLICIT;
    private double longestIncrement;
    private boolean largeStrain = true;

    Controls(Reading reading) {
        this.reading = reading;
    }

    Timeline read(Place whole) {
        reading.take(keyword -> keyword.isA("KEYWORD") || keyword.isA("PARAMETER") || keyword.isA("INCLUDE"));
        for (Keyword keyword : reading.take(keyword -> keyword.isA("CASE"))) {
            if (keyword.name().startsWith("CASE_END")) {
                continue;
            }
            reading.approximated(keyword, "Only the deck's first case is run.");
        }
        reading.take(
                        "HOURGLASS",
                        "CONTROL_HOURGLASS",
                        "CONTROL_ACCURACY",
                        "CONTROL_BULK_VISCOSITY",
                        "CONTROL_CONTACT",
                        "CONTROL_RIGID",
                        "CONTROL_SHELL",
                        "CONTROL_SOLID",
                        "CONTROL_SUBCYCLE",
                        "CONTROL_IMPLICIT_SOLVER")
                .forEach(keyword -> reading.approximated(keyword, OWN_METHODS));
        firstCards("CONTROL_SOLUTION").forEach(card -> reading.requireZero(card, 0, "SOLN"));
        firstCards("CONTROL_UNITS").forEach(this::readUnits);
        readImplicit();
        firstCards("CONTROL_TIMESTEP").forEach(this::readTimeStep);
        List<Card> endings = firstCards("CONTROL_TERMINATION");
        if (endings.isEmpty() || !(endings.getLast().real(0) > 0)) {
            Place place = endings.isEmpty() ? whole : endings.getLast().place();
            reading.unsupported(place, "A deck without an end time", "Give ENDTIM in *CONTROL_TERMINATION.");
            return timeline(place, 1);
        }
        Card ending = endings.getLast();
        if (ending.real(1) > 0) {
            reading.warn(ending, "ENDCYC", "The run goes on to the end time, whatever the count of cycles.");
        }
        return timeline(ending.place(), ending.real(0));
    }

    private Timeline timeline(Place place, double end) {
        return new Timeline(
                reading, new Step(place, "", procedure, end, largeStrain, false, longestIncrement, List.of()));
    }

    private List<Card> firstCards(String name) {
        return reading.take(name).stream()
                .map(keyword -> keyword.cards().next())
                .toList();
    }

    private void readUnits(Card card) {
        List<@Nullable String> units = Stream.of(0, 2, 1)
                .<@Nullable String>map(field -> UNITS.get(card.text(field).toLowerCase(Locale.ROOT)))
                .toList();
        if (units.contains(null)) {
            reading.ignored(card.keyword(), "The units are inferred, unless --units names them.");
        } else {
            reading.add(new Item.StatedUnits(card.place(), String.join("-", units)));
        }
    }

    private void readImplicit() {
        for (Card card : firstCards("CONTROL_IMPLICIT_GENERAL")) {
            if (card.integer(0) == 1) {
                procedure = Step.Procedure.STATIC;
                longestIncrement = Math.max(0, card.real(1));
            } else if (card.integer(0) != 0) {
                reading.unsupported(card, "IMFLAG", "Give 0 or 1: a run cannot switch between the schemes.");
            }
        }
        boolean implicit = procedure != Step.Procedure.EXPLICIT;
        for (Card card : firstCards("CONTROL_IMPLICIT_DYNAMICS")) {
            if (implicit && card.integer(0) == 1) {
                procedure = Step.Procedure.IMPLICIT;
                reading.approximated(card.keyword(), "Inertia acts throughout, by Crumple's own integrator.");
            } else if (implicit) {
                reading.requireZero(card, 0, "IMASS");
            }
        }
        for (Card card : firstCards("CONTROL_IMPLICIT_AUTO")) {
            longestIncrement = card.integer(0) == 0 ? longestIncrement : Math.max(0, card.real(4));
            reading.approximated(card.keyword(), OWN_METHODS);
        }
        for (Card card : firstCards("CONTROL_IMPLICIT_SOLUTION")) {
            largeStrain = !implicit || Math.abs(card.integer(0)) != 1;
            reading.approximated(card.keyword(), OWN_METHODS);
        }
    }

    private void readTimeStep(Card card) {
        reading.approximated(
                card.keyword(), "Crumple finds its own stable step. DT2MS sets the least, as it does there.");
        if (card.real(3) != 0) {
            reading.unsupported(card, "TSLIMT", "It softens small shells. Add mass with DT2MS instead.");
        }
        if (card.real(4) != 0 && procedure == Step.Procedure.EXPLICIT) {
            // A negative TSSFAC names a curve.
            double factor = card.real(1) > 0 ? card.real(1) : 0.9;
            reading.add(new Item.MassScaling(card.place(), factor * Math.abs(card.real(4))));
            Cards cards = card.keyword().cards();
            cards.skip(1);
            Card second = cards.next();
            if (second.real(2) != 0) {
                reading.warn(second, "IMSCL", "The mass is added plainly, so it carries momentum.");
            }
        }
        if (card.real(4) > 0) {
            reading.warn(card, "A positive DT2MS", "Mass is added where the step needs it, and taken from nowhere.");
        }
        if (card.real(6) != 0) {
            reading.approximated(
                    card, "ERODE", "No element is deleted for its step. One that turns over stops the run.");
        }
    }
}
