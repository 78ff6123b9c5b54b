package org.crumple.meshing.formats.abaqus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crumple.core.findings.InputException;
import org.crumple.meshing.raw.MeshLimits;
import org.jspecify.annotations.Nullable;

/** A deck sorted into its parts, its instances and the rest. */
final class Outline {
    private static final int MAX_CARDS = 500_000;

    final Piece rest = new Piece();
    final List<Instance> instances = new ArrayList<>();

    /** The cards that open and close parts, instances and the assembly. */
    final List<Card> brackets = new ArrayList<>();

    String assembly = "";

    private final Map<String, Part> parts = new LinkedHashMap<>();
    private Piece current = rest;
    private @Nullable Card unclosed;

    private record Part(String name, Piece piece) {}

    /** Its pieces are the part's and its own. */
    record Instance(String name, Frame frame, List<Piece> pieces) {}

    Outline(Path deck) {
        CardReader reader = new CardReader(deck);
        int count = 0;
        for (Card card = reader.nextCard(); card != null; card = reader.nextCard()) {
            try {
                MeshLimits.check(++count, MAX_CARDS, "keywords");
                read(card, reader);
            } catch (InputException e) {
                throw e.at(card.place());
            }
        }
        if (unclosed != null) {
            throw unclosed.refusal(unclosed.title() + " is never ended.", "End it. The file may be cut short.");
        }
        if (instances.isEmpty()) {
            parts.values()
                    .forEach(part -> instances.add(new Instance(part.name(), Frame.GLOBAL, List.of(part.piece()))));
        }
    }

    /** Whether there is one part and no assembly, so that the rest of the deck names its sets directly. */
    boolean isLonePart() {
        return instances.size() == 1
                && brackets.stream().noneMatch(card -> card.keyword().equals("INSTANCE"));
    }

    private void read(Card card, CardReader reader) {
        switch (card.keyword()) {
            case "PART" -> {
                String name = card.required("NAME");
                if (parts.put(Card.key(name), new Part(name, open(card))) != null) {
                    throw card.refusal("The part " + Card.quoted(name) + " is defined twice.", "Rename one.");
                }
            }
            case "INSTANCE" -> {
                reader.fill(card);
                Part part = parts.get(Card.key(card.required("PART")));
                if (part == null) {
                    throw card.refusal(
                            "The part " + Card.quoted(card.text("PART")) + " is not defined.", "Define it first.");
                }
                instances.add(
                        new Instance(card.required("NAME"), Frame.ofInstance(card), List.of(part.piece(), open(card))));
            }
            case "ENDPART", "ENDINSTANCE" -> {
                current = rest;
                unclosed = null;
            }
            case "ASSEMBLY" -> assembly = card.text("NAME");
            case "ENDASSEMBLY" -> {}
            default -> {
                current.read(card, reader);
                return;
            }
        }
        brackets.add(card);
    }

    private Piece open(Card card) {
        if (unclosed != null) {
            throw card.refusal(
                    card.title() + " stands inside the " + unclosed.title() + " at " + unclosed.place() + ".",
                    "End that first.");
        }
        unclosed = card;
        current = new Piece();
        return current;
    }
}
