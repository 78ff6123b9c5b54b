package org.crumple.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.meshing.MeshSource;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.RawMesh;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Count and measure a mesh, and look for its faults.", sortOptions = false)
final class MeshInfoCommand implements Callable<Integer> {
    /** Judging more than this takes longer than reading them. */
    private static final int MOST_JUDGED_UNASKED = 100_000;

    private static final int MOST_NAMES_SHOWN = 40;

    private final Terminal terminal;
    private final JsonObject report = new JsonObject();

    @Parameters(paramLabel = "FILE", description = "A mesh, deck, surface, STEP or IGES file.")
    Path file = Path.of("");

    @Option(names = "--quality", description = "Judge the elements even if there are over 100,000.")
    boolean quality;

    @Option(names = "--json", description = "Print one JSON object, in the file's unit, and nothing else.")
    boolean json;

    MeshInfoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Findings findings = new Findings();
        try {
            describe(MeshSource.load(file, null, findings), findings);
        } catch (InputException refusal) {
            if (json) {
                FindingsJson.print(FindingsJson.status("refused"), refusal.findings(), terminal.out());
            }
            throw refusal;
        }
        if (json) {
            FindingsJson.print(report, findings.all(), terminal.out());
        } else {
            Crumple.show(findings.all(), terminal.out());
        }
        return Crumple.DONE;
    }

    private void describe(MeshSource source, Findings findings) {
        RawMesh mesh = source.mesh();
        Vec3 size = Bounds.of(mesh.coordinates()).size();
        double volume = MeshSource.volume(mesh);
        if (!Double.isFinite(volume + size.length())) {
            throw new InputException(
                    Place.of(file.toString()), "Its coordinates are too large to measure.", "Save the mesh again.");
        }
        report.addProperty("format", source.format());
        show("format", source.format());
        source.unit().ifPresent(unit -> {
            report.addProperty("unit", unit.symbol());
            show("unit", unit.symbol());
        });
        report.addProperty("nodes", mesh.nodeCount());
        show("nodes", String.valueOf(mesh.nodeCount()));
        countElements(mesh);
        report.add("size", MeshFaults.json(size));
        show("size", Display.format(size, Dimension.NONE));
        report.addProperty("volume", volume);
        show("volume", Display.number(volume));
        names("parts", mesh.blocks().stream().map(CellBlock::part).filter(part -> !part.isEmpty()));
        names("sets", Stream.concat(mesh.nodeSets().keySet().stream(), mesh.cellSets().keySet().stream()));
        if (quality || mesh.cellCount() <= MOST_JUDGED_UNASKED) {
            new MeshFaults(source, Place.of(file.toString()), findings).addTo(report, this::show);
        } else {
            findings.add(Finding.note(Place.of(file.toString()), "The elements were not judged.", "Add --quality."));
        }
    }

    private void countElements(RawMesh mesh) {
        Map<CellType, Integer> counts = new EnumMap<>(CellType.class);
        mesh.blocks().forEach(block -> counts.merge(block.type(), block.size(), Integer::sum));
        JsonObject elements = new JsonObject();
        counts.forEach((type, count) -> elements.addProperty(type.key(), count));
        report.add("elements", elements);
        show(
                "elements",
                counts.entrySet().stream()
                        .map(kind -> kind.getValue() + " " + kind.getKey().key())
                        .collect(Collectors.joining(", ")));
    }

    private void names(String key, Stream<String> all) {
        List<String> names = all.distinct().toList();
        JsonArray list = new JsonArray();
        names.forEach(list::add);
        report.add(key, list);
        int hidden = names.size() - MOST_NAMES_SHOWN;
        show(
                key,
                names.stream().limit(MOST_NAMES_SHOWN).collect(Collectors.joining(", "))
                        + (hidden > 0 ? " and " + hidden + " more" : ""));
    }

    private void show(String label, String value) {
        if (!json) {
            terminal.out().printf("%-14s %s%n", label, value.isEmpty() ? "none" : value.replaceAll("\\p{Cc}", "?"));
        }
    }
}
