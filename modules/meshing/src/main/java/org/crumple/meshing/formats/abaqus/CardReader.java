package org.crumple.meshing.formats.abaqus;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.scan.Lines;
import org.jspecify.annotations.Nullable;

/** Steps through a deck's cards and their data lines, with the values of its *PARAMETER cards put in. */
final class CardReader {
    /** The parameters without a value that may start a continuation line. */
    private static final Set<String> FLAGS = Set.of(
            "GENERATE",
            "INTERNAL",
            "UNSORTED",
            "NLGEOM",
            "EXPLICIT",
            "DIRECT",
            "ADIABATIC",
            "SMALLSLIDING",
            "TIED",
            "PERTURBATION",
            "FOLLOWER",
            "ROUGH",
            "NOSEPARATION",
            "NEOHOOKE",
            "MOONEY-RIVLIN",
            "RIKS",
            "STABILIZE",
            "ELEMENTBYELEMENT",
            "NOTHICKNESS",
            "NOROTATION",
            "COMPOSITE",
            "NODALTHICKNESS");

    private static final int LONGEST_KEYWORD_LINE = 10_000;

    private final Path deck;
    private final Source source;
    private @Nullable Parameters parameters;
    private Lines line;
    private boolean literal;

    CardReader(Path deck) {
        this.deck = deck;
        source = new Source(deck);
        line = source.lines();
    }

    /** The next card without its data, or null at the end. What is left of the last one's data is passed over. */
    @Nullable
    Card nextCard() {
        while (source.next()) {
            if (source.isKeyword()) {
                Place place = place();
                Card card = new Card(substitute(keywordLine(), place), place);
                literal = isLiteral(card);
                if (card.has("INPUT")) {
                    source.include(card, false);
                }
                return card;
            }
        }
        return null;
    }

    /** Moves to the card's next data line; false if there is none. */
    boolean nextLine() {
        if (!source.next()) {
            return false;
        }
        if (source.isKeyword()) {
            source.hold();
            return false;
        }
        line = source.lines();
        if (!literal && line.find('<', 0) < line.length()) {
            line = new Lines(place().file(), substitute(line.text(), place()).getBytes(StandardCharsets.UTF_8));
            line.next();
        }
        return true;
    }

    /** The current data line. Its place is {@link #place}. */
    Lines line() {
        return line;
    }

    Place place() {
        return source.lines().place();
    }

    Row row() {
        return Row.of(line.text(), place());
    }

    /** Gives a card the rest of its data lines. */
    void fill(Card card) {
        while (nextLine()) {
            card.add(line.text(), place());
        }
    }

    /** A comma at the end continues the line only if parameters follow, since many decks have idle ones. */
    private String keywordLine() {
        Lines file = source.lines();
        Place place = place();
        String text = file.text();
        while (text.endsWith(",") && !isLiteral(new Card(text, place)) && !namesFile(text, place) && source.next()) {
            String following = source.lines().text();
            if (source.isKeyword() || !startsWithParameter(following)) {
                source.hold();
                break;
            }
            text += following;
            if (text.length() > LONGEST_KEYWORD_LINE) {
                throw new InputException(place, "The keyword line goes on without end.", "Remove its last comma.");
            }
        }
        return text;
    }

    /** Whether INPUT is there and the card is whole without a further line, which would be the next card's. */
    private static boolean namesFile(String text, Place place) {
        Card card = new Card(text, place);
        return card.has("INPUT")
                && (card.has("TYPE") || card.has("NAME") || !card.keyword().equals("ELEMENT"));
    }

    private static boolean startsWithParameter(String text) {
        String first = Card.key(text.split(",", 2)[0]);
        return first.indexOf('=') > 0 || FLAGS.contains(first);
    }

    private static boolean isLiteral(Card card) {
        return card.keyword().equals("HEADING") || card.keyword().equals("PARAMETER");
    }

    private String substitute(String text, Place place) {
        if (text.indexOf('<') < 0) {
            return text;
        }
        if (parameters == null) {
            parameters = Parameters.of(deck);
        }
        return parameters.substitute(text, place);
    }
}
