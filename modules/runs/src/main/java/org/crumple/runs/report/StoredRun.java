package org.crumple.runs.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.io.TextFiles;
import org.crumple.core.parameters.Node;
import org.crumple.material.spec.Material;
import org.crumple.post.Headline;
import org.crumple.results.Frame;
import org.crumple.results.FrameFile;
import org.crumple.results.History;
import org.crumple.results.RunReader;
import org.crumple.results.RunState;
import org.crumple.results.RunStatus;
import org.crumple.results.Summary;

/**
 * All that a report takes from a run folder. What cannot be read is left out, and told of in {@code gaps}.
 *
 * @param written the case as its user wrote it, which may be there when {@code source} is not, as without its plug-in
 * @param frames a few, from the first to the last
 */
record StoredRun(
        String name,
        RunStatus status,
        History history,
        List<Frame> frames,
        Optional<Node> written,
        Optional<Case> source,
        Optional<Logged> log,
        Optional<String> importReport,
        List<String> gaps) {
    private static final int FRAMES_SHOWN = 4;
    private static final int MOST_IMPORT_BYTES = 4 << 20;

    static StoredRun read(Path folder) {
        RunStatus status = RunStatus.of(folder);
        if (status.state() == RunState.NOT_STARTED) {
            throw new InputException(
                    Place.of(folder.toString()),
                    "There is no run here.",
                    "Give the folder that \"crumple run\" wrote.");
        }
        List<String> gaps = new ArrayList<>();
        RunReader reader = new RunReader(folder);
        History history = attempt("The history", reader::history, gaps).orElse(new History(List.of(), List.of()));
        List<Frame> frames = spread(
                        attempt("The list of frames", reader::frames, gaps).orElse(List.of()))
                .stream()
                .flatMap(file -> attempt(file.name(), () -> reader.frame(file), gaps).stream())
                .toList();
        Optional<CaseFile> file = attempt("The case", () -> CaseFile.load(folder.resolve("case.json")), gaps);
        Optional<Case> source = file.flatMap(found -> attempt("The case", () -> found.read(new Findings()), gaps));
        Optional<Logged> log = Logged.in(folder);
        if (log.isEmpty()) {
            gaps.add("The log is missing, and with it the run's warnings.");
        }
        return new StoredRun(
                String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
                status,
                history,
                frames,
                file.map(found -> found.json().root()),
                source,
                log,
                importReport(folder.resolve("import-report.txt"), gaps),
                gaps);
    }

    String title() {
        return status.summary()
                .map(Summary::title)
                .filter(title -> !title.isBlank())
                .orElse(name);
    }

    Headline headline() {
        return Headline.of(history, status.summary());
    }

    /** The materials that the parts are made of, by name. */
    Map<String, Material> materials() {
        Map<String, Material> used = new LinkedHashMap<>();
        source.ifPresent(found -> found.materials().forEach((material, constants) -> {
            if (found.parts().values().stream()
                    .anyMatch(part -> part.materials().contains(material))) {
                used.put(material, constants);
            }
        }));
        return used;
    }

    private static List<FrameFile> spread(List<FrameFile> all) {
        return all.size() <= FRAMES_SHOWN
                ? all
                : IntStream.range(0, FRAMES_SHOWN)
                        .mapToObj(shown -> all.get(shown * (all.size() - 1) / (FRAMES_SHOWN - 1)))
                        .toList();
    }

    private static Optional<String> importReport(Path file, List<String> gaps) {
        try {
            return Files.exists(file) ? Optional.of(TextFiles.read(file, MOST_IMPORT_BYTES)) : Optional.empty();
        } catch (IOException e) {
            gaps.add("The import report cannot be read. " + e.getMessage());
            return Optional.empty();
        }
    }

    private static <T> Optional<T> attempt(String what, Supplier<T> reading, List<String> gaps) {
        try {
            return Optional.of(reading.get());
        } catch (InputException damage) {
            gaps.add(what + " cannot be read. " + damage.findings().getFirst().message());
            return Optional.empty();
        }
    }
}
