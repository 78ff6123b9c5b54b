package org.crumple.cases.deck.abaqus;

import java.util.HashSet;
import java.util.Set;
import org.crumple.cases.deck.DeckReport;
import org.crumple.meshing.formats.abaqus.AbaqusModel;
import org.crumple.meshing.formats.abaqus.Card;

/** Sees that every card and each of its parameters ends in the report. A card that nobody remarks on was used. */
final class Grader {
    final DeckReport report = new DeckReport();

    private final Set<Card> graded = new HashSet<>();
    private final Set<Card> dismissed = new HashSet<>();

    void approximated(Card card, String feature, String how) {
        report.approximated(card.place(), subject(card, feature), how);
    }

    void warn(Card card, String feature, String how) {
        report.approximatedWithWarning(card.place(), subject(card, feature), how);
    }

    /** Of no effect, whatever its parameters are. */
    void ignored(Card card, String why) {
        if (dismissed.add(card)) {
            report.ignored(card.place(), card.title(), why);
        }
    }

    void ignoredWithWarning(Card card, String why) {
        if (dismissed.add(card)) {
            report.ignoredWithWarning(card.place(), card.title(), why);
        }
    }

    void unsupported(Unsupported refusal) {
        report.unsupported(refusal.place, subject(refusal.card, refusal.feature), refusal.remedy);
    }

    /** Runs a reader, and lists what it cannot take. */
    void attempt(Runnable reader) {
        try {
            reader.run();
        } catch (Unsupported refusal) {
            unsupported(refusal);
        }
    }

    void finish(AbaqusModel model) {
        model.remarks().forEach((card, remark) -> report.ignored(card.place(), "Part of " + card.title(), remark));
        model.cards().stream()
                .map(AbaqusModel.Scoped::card)
                .distinct()
                .filter(card -> !dismissed.contains(card))
                .forEach(this::grade);
    }

    private void grade(Card card) {
        String idle = Keywords.whyIdle(card);
        Keywords.Rule rule = Keywords.rule(card);
        if (idle != null) {
            report.ignored(card.place(), card.title(), idle);
        } else if (rule == null) {
            report.unsupported(card.place(), card.title(), Keywords.remedy(card));
        } else {
            card.parameters().forEach(parameter -> grade(card, parameter, rule));
            if (!graded.contains(card)) {
                report.used(card.place(), card.title());
            }
        }
    }

    private void grade(Card card, String parameter, Keywords.Rule rule) {
        String subject = card.title(parameter);
        if (rule.idle().contains(parameter)) {
            report.ignored(card.place(), subject, "It steers only the other solver's numerics or output.");
        } else if (!rule.read().contains(parameter) && !parameter.equals("INPUT")) {
            report.unsupported(card.place(), subject, "Remove the parameter if the model can do without it.");
        }
    }

    private String subject(Card card, String feature) {
        graded.add(card);
        return card.title() + feature;
    }
}
