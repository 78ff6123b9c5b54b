package org.crumple.cases.deck.abaqus;

import java.util.ArrayList;
import java.util.List;
import org.crumple.cases.deck.Step;
import org.crumple.meshing.formats.abaqus.Card;
import org.crumple.meshing.formats.abaqus.Row;

/** Reads each step's procedure, with the defaults of the program that the deck was written for. */
final class Steps {
    private final Reading reading;
    private final Conditions conditions;
    private final List<Step> steps = new ArrayList<>();

    Steps(Reading reading, Conditions conditions) {
        this.reading = reading;
        this.conditions = conditions;
    }

    List<Step> read() {
        reading.each("STEP", this::read);
        reading.each("BULKVISCOSITY", block -> {
            Row row = block.card().row(0);
            if (row.number(0, 0.06) != 0.06 || row.number(1, 1.2) != 1.2) {
                reading.grader.warn(block.card(), "", "The solver keeps its own bulk viscosity.");
            } else {
                reading.grader.approximated(block.card(), "", "The solver keeps its own bulk viscosity.");
            }
        });
        return List.copyOf(steps);
    }

    private void read(Block block) {
        Card step = block.card();
        List<Card> cards =
                reading.inStep(block.step()).stream().map(Block::card).toList();
        if (cards.stream().noneMatch(card -> card.keyword().equals("ENDSTEP"))) {
            throw step.refusal("The step has no *END STEP.", "End it. The file may be cut short.");
        }
        List<Card> procedures = cards.stream()
                .filter(card -> card.keyword().matches("STATIC|DYNAMIC"))
                .toList();
        if (procedures.size() != 1) {
            throw step.refusal(
                    "The step has " + procedures.size() + " procedures.", "Give it one *STATIC or *DYNAMIC.");
        }
        if (step.has("PERTURBATION") && reading.all("STEP").size() > 1) {
            throw new Unsupported(step, ", PERTURBATION beside other steps", "Run it as a deck of its own.");
        }
        Card card = procedures.getFirst();
        Step.Procedure procedure = card.keyword().equals("STATIC")
                ? Step.Procedure.STATIC
                : Reading.isExplicit(card) ? Step.Procedure.EXPLICIT : Step.Procedure.IMPLICIT;
        Row times = card.row(0);
        double duration = times.number(1, 0) == 0 && procedure == Step.Procedure.STATIC ? 1 : times.number(1);
        if (!(duration > 0)) {
            throw times.unexpected(1, "a time above 0");
        }
        boolean fixed = (card.has("DIRECT") && !card.word("DIRECT", "").equals("NO")) || card.has("DIRECTUSERCONTROL");
        boolean slow = procedure == Step.Procedure.STATIC
                || card.word("APPLICATION", "").equals("QUASI-STATIC");
        boolean ramped = step.has("AMPLITUDE")
                ? Unsupported.choice(step, "AMPLITUDE", "RAMP", "STEP").equals("RAMP")
                : slow;
        grade(card, procedure);
        steps.add(new Step(
                step.place(),
                step.text("NAME"),
                procedure,
                duration,
                isLargeStrain(step, procedure),
                ramped,
                Math.max(0, times.number(fixed ? 0 : 3, 0)),
                conditions.read(block.step())));
    }

    /** NLGEOM carries over from step to step. It starts on only in Abaqus/Explicit, and for CalculiX's rubber. */
    private boolean isLargeStrain(Card step, Step.Procedure procedure) {
        if (reading.isCalculix()
                && reading.all("MATERIAL").stream().anyMatch(material -> material.option("HYPERELASTIC") != null)) {
            return true;
        }
        if (step.has("NLGEOM")) {
            return Unsupported.choice(step, "NLGEOM", "YES", "NO").equals("YES");
        }
        return steps.isEmpty()
                ? procedure == Step.Procedure.EXPLICIT && !reading.isCalculix()
                : steps.getLast().largeStrain();
    }

    private void grade(Card card, Step.Procedure procedure) {
        if (card.has("STABILIZE")) {
            reading.grader.warn(card, ", STABILIZE", "No artificial damping is added.");
        }
        if (procedure == Step.Procedure.IMPLICIT) {
            reading.grader.approximated(
                    card, "", "Time is stepped by Crumple's own rule of second order, whatever ALPHA is.");
        }
    }
}
