package org.crumple.cases.file;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crumple.cases.json.JsonText;
import org.crumple.cases.model.Case;
import org.crumple.cases.schema.CaseKeys;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.io.TextFiles;
import org.crumple.core.parameters.Cursor;
import org.crumple.core.parameters.Node;
import org.crumple.core.units.Display;

/** A case file's text, with any settings applied. Every method that refuses throws an {@link InputException}. */
public final class CaseFile {
    public static final int MAX_BYTES = 2 << 20;

    private static final String SET_OPTION = "--set";

    private final Path path;
    private final JsonText written;
    private final JsonText current;
    private final List<String> keysSet;
    private final Optional<Origin> origin;

    private CaseFile(Path path, JsonText written, JsonText current, List<String> keysSet, Optional<Origin> origin) {
        this.path = path;
        this.written = written;
        this.current = current;
        this.keysSet = keysSet;
        this.origin = origin;
    }

    public static CaseFile load(Path path) {
        try {
            return of(path, TextFiles.read(path, MAX_BYTES));
        } catch (IOException e) {
            throw new InputException(
                    Place.of(path.toString()), String.valueOf(e.getMessage()), "Give the path of a case file.");
        }
    }

    /** A case whose text is in memory; the path names it and anchors the paths inside it. */
    public static CaseFile of(Path path, String text) {
        JsonText json = new JsonText(path.toString(), text);
        return new CaseFile(path, json, json, List.of(), Optional.empty());
    }

    /** The same case as a means of running a deck, whose lines then stand for the case's own. */
    public CaseFile convertedFrom(Origin deck) {
        return new CaseFile(path, written, current, keysSet, Optional.of(deck));
    }

    public Optional<Origin> origin() {
        return origin;
    }

    /** Applies each setting in turn. */
    public CaseFile with(List<String> settings) {
        CaseFile file = this;
        for (String setting : settings) {
            file = file.with(setting);
        }
        return file;
    }

    /** Applies a setting of the form {@code KEY=VALUE}. The value is JSON, or else text that needs no quotes. */
    public CaseFile with(String setting) {
        int equals = setting.indexOf('=');
        String key = setting.substring(0, Math.max(equals, 0)).strip();
        Place place = new Place(SET_OPTION, 0, 0, key);
        if (List.of(key.split("\\.", -1)).contains("")) {
            throw new InputException(
                    place,
                    "\"" + setting + "\" is not a setting.",
                    "Write KEY=VALUE with a dotted key, as in \"test.stroke=5 mm\".");
        }
        try {
            String json = asJson(key, setting.substring(equals + 1).strip());
            List<String> keys = new ArrayList<>(keysSet);
            keys.add(key);
            return new CaseFile(path, written, current.with(key, json), List.copyOf(keys), origin);
        } catch (InputException refusal) {
            // Its line and column would be those of a text that the user never sees.
            throw new InputException(
                    place,
                    refusal.findings().getFirst().message(),
                    refusal.findings().getFirst().remedy());
        }
    }

    private String asJson(String key, String value) {
        if (value.startsWith("{") || value.startsWith("[") || value.startsWith("\"")) {
            return new JsonText(SET_OPTION, value).valueText();
        }
        boolean wasText = current.root()
                .find(key)
                .filter(node -> node instanceof Node.Text)
                .isPresent();
        boolean literal = List.of("true", "false", "null").contains(value) || (JsonText.isNumber(value) && !wasText);
        return literal ? value : JsonText.quote(value);
    }

    /** Checks every key against its declaration. Warnings go to the findings; errors are thrown together. */
    public Case read(Findings warnings) {
        if (current.root().find("format").orElse(null) instanceof Node.Numeral(double format)
                && format > CaseKeys.NEWEST_FORMAT) {
            throw new InputException(
                    place("format"),
                    "This case has format " + Display.number(format)
                            + ", and this version of Crumple reads up to format " + CaseKeys.NEWEST_FORMAT + ".",
                    "Open it with a newer version.");
        }
        return CaseKeys.CASE.read(Cursor.atRoot(current.root(), this::place, warnings));
    }

    /** Where the user wrote a key: in a setting, or on a line of the file. */
    public Place place(String key) {
        boolean absent = written.root().find(key).isEmpty();
        boolean set = keysSet.stream()
                .anyMatch(given -> (key + ".").startsWith(given + ".") || (absent && given.startsWith(key + ".")));
        return set
                ? new Place(SET_OPTION, 0, 0, key)
                : origin.map(deck -> deck.places().apply(key)).orElseGet(() -> written.place(key));
    }

    /** A file that the case names. Backslashes count as slashes, so that a case written on Windows opens anywhere. */
    public Path resolve(String relative) {
        try {
            return path.resolveSibling(relative.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new InputException("This is not a usable path: " + e.getReason() + ".", "Rename the file.");
        }
    }

    public Path path() {
        return path;
    }

    /** The text with the settings applied. */
    public JsonText json() {
        return current;
    }
}
