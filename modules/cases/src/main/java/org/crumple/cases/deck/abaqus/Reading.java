package org.crumple.cases.deck.abaqus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crumple.cases.deck.Item;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.abaqus.AbaqusModel;
import org.crumple.meshing.formats.abaqus.Card;

/** A deck's cards by keyword and by step, and what has been made of them so far. */
final class Reading {
    private static final int MAX_STEPS = 1000;

    final AbaqusModel model;
    final Grader grader = new Grader();
    final List<Item> items = new ArrayList<>();

    private final List<Block> blocks = new ArrayList<>();
    private final Map<String, List<Block>> byKeyword = new HashMap<>();
    private final Map<Integer, List<Block>> byStep = new HashMap<>();

    Reading(AbaqusModel model) {
        this.model = model;
        int step = -1;
        for (AbaqusModel.Scoped scoped : model.cards()) {
            Card card = scoped.card();
            String parent = Keywords.parent(card);
            if (parent.isEmpty()) {
                step += card.keyword().equals("STEP") ? 1 : 0;
                if (step >= MAX_STEPS) {
                    throw card.refusal("The deck has over " + MAX_STEPS + " steps, the limit.", "Join some.");
                }
                Block block = new Block(card, scoped.scope(), step, new ArrayList<>());
                blocks.add(block);
                byKeyword
                        .computeIfAbsent(card.keyword(), _ -> new ArrayList<>())
                        .add(block);
                byStep.computeIfAbsent(step, _ -> new ArrayList<>()).add(block);
            } else if (has(parent) && all(parent).getLast().step() == step) {
                all(parent).getLast().options().add(card);
            } else {
                grader.unsupported(
                        new Unsupported(card, " in this place", "Put it under the card that it is an option of."));
            }
        }
    }

    List<Block> all(String keyword) {
        return byKeyword.getOrDefault(keyword, List.of());
    }

    boolean has(String keyword) {
        return byKeyword.containsKey(keyword);
    }

    /** The cards from a step's *STEP up to the next, or with -1 those before the first. */
    List<Block> inStep(int step) {
        return byStep.getOrDefault(step, List.of());
    }

    /** Reads the cards whose keywords are among some, written with bars between them, in the file's order. */
    void each(String keywords, Consumer<Block> reader) {
        Set<String> wanted = Set.of(keywords.split("\\|"));
        blocks.stream()
                .filter(block -> wanted.contains(block.card().keyword()))
                .forEach(block -> grader.attempt(() -> reader.accept(block)));
    }

    /** Whether the deck asks for output as CalculiX does, and has nothing that only Abaqus reads. */
    boolean isCalculix() {
        return Stream.of("NODEPRINT", "ELPRINT", "NODEFILE", "ELFILE").anyMatch(this::has)
                && Stream.of("PART", "PREPRINT", "BULKVISCOSITY", "CONTACT", "FILEOUTPUT", "FIXEDMASSSCALING")
                        .noneMatch(this::has)
                && all("OUTPUT").stream()
                        .noneMatch(output ->
                                output.card().has("FIELD") || output.card().has("HISTORY"));
    }

    boolean isAdiabatic() {
        return Stream.concat(all("STATIC").stream(), all("DYNAMIC").stream())
                .anyMatch(procedure -> procedure.card().has("ADIABATIC"));
    }

    boolean hasExplicitStep() {
        return all("DYNAMIC").stream().anyMatch(procedure -> isExplicit(procedure.card()));
    }

    /** In CalculiX, EXPLICIT=0 and 1 leave the structure implicit. */
    static boolean isExplicit(Card procedure) {
        return procedure.has("EXPLICIT") && !procedure.text("EXPLICIT").matches("[01]");
    }

    /** The cards of a keyword by the keys of their names. */
    Map<String, Block> byName(String keyword) {
        Map<String, Block> named = new LinkedHashMap<>();
        all(keyword).forEach(block -> named.put(Card.key(block.card().required("NAME")), block));
        return named;
    }

    static InputException undefined(Place place, String thing, String name) {
        return new InputException(
                place,
                "The " + thing + " " + Card.quoted(name) + " is not defined.",
                "Define it, or correct the name.");
    }
}
