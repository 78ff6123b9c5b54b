package org.crumple.cases.deck.lowering;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.crumple.cases.deck.Deck;
import org.crumple.cases.deck.DeckReport;
import org.crumple.cases.deck.abaqus.AbaqusDeck;
import org.crumple.cases.deck.dyna.DynaDeck;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.file.Origin;
import org.crumple.cases.json.JsonLayout;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.io.AtomicFiles;
import org.crumple.meshing.formats.MeshFormats;
import org.jspecify.annotations.Nullable;

/** A deck as a case and its meshes. Every method that refuses throws an {@link InputException}. */
public final class Conversion {
    private static final List<String> ABAQUS = List.of("inp");
    private static final List<String> LS_DYNA = List.of("k", "key", "dyn");

    private final Path deck;
    private final CaseWriter written;
    private final Origin origin;
    private final DeckReport report;
    private final UnitInference units;

    private Conversion(Path path, Deck deck, @Nullable DeckUnits given) {
        this.deck = path;
        Place whole = Place.of(path.toString());
        report = deck.report();
        report.throwIfUnsupported();
        units = given != null ? new UnitInference(given, "as given", true) : UnitInference.of(deck);
        try {
            written = new CaseWriter(deck, units.units(), path);
        } catch (InputException refusal) {
            throw refusal.at(whole);
        }
        report.throwIfUnsupported();
        String stated = units();
        List<Finding> findings = new ArrayList<>(report.findings());
        if (!units.clear()) {
            findings.add(Finding.warning(
                    whole,
                    "The deck's units are unclear: " + stated + ".",
                    "Name them with --units, as in --units m-kg-s."));
        }
        origin = new Origin(
                written::placeOf,
                "units: " + stated,
                List.copyOf(findings),
                "Converted from " + path.getFileName() + "\nUnits: " + stated + "\n" + report.text());
    }

    /** Whether a file's name is that of an Abaqus, CalculiX or LS-DYNA deck. */
    public static boolean isDeck(Path file) {
        return ABAQUS.contains(extension(file)) || LS_DYNA.contains(extension(file));
    }

    /**
     * Reads a deck and converts it in memory.
     *
     * @param units a system such as {@code mm-t-s}, or null to infer it
     */
    public static Conversion of(Path deck, @Nullable String units) {
        if (!isDeck(deck)) {
            throw new InputException(
                    Place.of(deck.toString()), "This is not named as a deck.", "Give an .inp, .k, .key or .dyn file.");
        }
        DeckUnits given;
        try {
            given = units == null ? null : DeckUnits.parse(units);
        } catch (InputException refusal) {
            throw refusal.at(Place.of("--units"));
        }
        return new Conversion(deck, read(deck), given);
    }

    private static Deck read(Path deck) {
        return ABAQUS.contains(extension(deck)) ? AbaqusDeck.read(deck) : DynaDeck.read(deck);
    }

    /** The units, the warnings and the report. */
    public Origin origin() {
        return origin;
    }

    /** The system of units, and the reason for it. */
    public String units() {
        return units.units().name() + ", " + units.reason();
    }

    public boolean hasClearUnits() {
        return units.clear();
    }

    /** What became of each keyword, the gravest first. */
    public List<DeckReport.Entry> entries() {
        return report.entries();
    }

    /** The folder beside a case in which {@link #writeTo} puts its meshes. */
    public static Path meshFolder(Path caseFile) {
        return caseFile.resolveSibling(stem(caseFile) + "-meshes");
    }

    /** Writes the meshes and then the case, which opens with the report as a comment. It replaces files of those names. */
    public CaseFile writeTo(Path caseFile) throws IOException {
        Path folder = meshFolder(caseFile);
        CaseFile file = caseAt(caseFile, String.valueOf(folder.getFileName()));
        writeMeshes(folder);
        AtomicFiles.writeString(caseFile, file.json().text());
        return file;
    }

    /** The case as a means of running the deck, whose faults are shown at the deck's lines. Its meshes go in a folder. */
    public CaseFile stageIn(Path folder) throws IOException {
        writeMeshes(folder.resolve("meshes"));
        return caseAt(folder.resolve(stem(deck) + ".json"), "meshes").convertedFrom(origin);
    }

    private CaseFile caseAt(Path caseFile, String meshFolder) {
        String comment = origin.report()
                .lines()
                .map(line -> "// " + line.replaceAll("\\p{Cntrl}", " ") + "\n")
                .collect(Collectors.joining());
        String text = comment + JsonLayout.write(written.node(meshFolder), 0) + "\n";
        if (text.getBytes(StandardCharsets.UTF_8).length > CaseFile.MAX_BYTES) {
            throw new InputException(
                    Place.of(deck.toString()),
                    "The converted case would be over " + (CaseFile.MAX_BYTES >> 20) + " MB, the limit.",
                    "Shorten the deck's longest curves or lists of equations.");
        }
        return CaseFile.of(caseFile, text);
    }

    private void writeMeshes(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, Draft.Stored> mesh : written.files().entrySet()) {
            MeshFormats.write(mesh.getValue().mesh(), folder.resolve(mesh.getKey()));
        }
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }
}
