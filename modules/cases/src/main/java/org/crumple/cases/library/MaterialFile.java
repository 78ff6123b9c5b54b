package org.crumple.cases.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crumple.cases.json.JsonLayout;
import org.crumple.cases.json.JsonText;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.io.AtomicFiles;
import org.crumple.core.io.TextFiles;
import org.crumple.core.parameters.Cursor;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.units.Display;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.material.spec.Material;
import org.crumple.material.spec.Materials;

/** A file that holds one material, to keep or to share. Every method that refuses throws an {@link InputException}. */
public final class MaterialFile {
    public static final String ENDING = ".material.json";
    public static final int MAX_BYTES = 2 << 20;

    private static final int NEWEST_FORMAT = 1;

    private static final Parameter<Integer> FORMAT =
            Parameter.of("format", new Numeric.Count(1, NEWEST_FORMAT), "The version of this file's format: 1.");
    private static final Parameter<String> NAME =
            Parameter.of("name", new Literal.Text(), "What lists and cases call the material.");
    private static final Parameter<String> DESCRIPTION = Parameter.of(
                    "description", new Literal.Text(), "What it is, in a few words.")
            .byDefault("");
    private static final Parameter<Material> MATERIAL =
            Parameter.of("material", Materials.declaration(), "Its model and constants, as a case holds them.");

    private MaterialFile() {}

    /** Checks every key. Doubtful constants go to the warnings. */
    public static CatalogueEntry read(Path file, Findings warnings) {
        return read(load(file), warnings);
    }

    /** The text of a material file, or of a case. */
    static JsonText load(Path file) {
        try {
            String text = TextFiles.read(file, MAX_BYTES);
            if (text.isBlank()) {
                throw new IOException("The file is empty.");
            }
            return new JsonText(file.toString(), text);
        } catch (IOException e) {
            throw new InputException(
                    Place.of(file.toString()), String.valueOf(e.getMessage()), "Give the path of a material file.");
        }
    }

    static CatalogueEntry read(JsonText json, Findings warnings) {
        Node root = json.root();
        if (root.find(FORMAT.key()).orElse(null) instanceof Node.Numeral(double format) && format > NEWEST_FORMAT) {
            throw new InputException(
                    json.place(FORMAT.key()),
                    "This material file has format " + Display.number(format)
                            + ", and this version of Crumple reads up to format " + NEWEST_FORMAT + ".",
                    "Open it with a newer version.");
        }
        Schema<CatalogueEntry> schema =
                new Schema<>("Material file", "", List.of(FORMAT, NAME, DESCRIPTION, MATERIAL), values -> {
                    try {
                        Named.checkedName(values.get(NAME));
                    } catch (InputException refusal) {
                        throw refusal.at(json.place(NAME.key()));
                    }
                    return new CatalogueEntry(values.get(NAME), values.get(DESCRIPTION), (Node.Fields)
                            root.find(MATERIAL.key()).orElseThrow());
                });
        return schema.read(Cursor.atRoot(root, json::place, warnings));
    }

    public static String text(CatalogueEntry entry) {
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put(FORMAT.key(), new Node.Numeral(NEWEST_FORMAT));
        keys.put(NAME.key(), new Node.Text(Named.checkedName(entry.name())));
        keys.put(DESCRIPTION.key(), new Node.Text(entry.description()));
        keys.put(MATERIAL.key(), entry.declaration());
        return JsonLayout.write(new Node.Fields(keys), 0) + "\n";
    }

    /** Writes the file whole or not at all, over any that is there. A material that would not read back is refused. */
    public static void write(Path file, CatalogueEntry entry) {
        String text = text(entry);
        entry.material();
        try {
            AtomicFiles.writeString(file, text);
        } catch (IOException e) {
            throw new InputException(
                    Place.of(file.toString()),
                    "This file cannot be written.",
                    "Check that its folder exists and is yours to write in.");
        }
    }
}
