package org.crumple.runs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crumple.cases.file.CaseFile;
import org.crumple.core.findings.InputException;
import org.crumple.results.FileStamp;
import org.crumple.results.RunReader;
import org.crumple.results.RunState;
import org.crumple.results.RunStatus;
import org.crumple.results.RunWriter;

/**
 * The runs beside a case file: CASE.run, CASE-2.run and so on. CASE-2.run could also be the first run of a case called
 * CASE-2: the folder's note of its origin decides, and without one it is that case's. One thread uses it at a time.
 */
public final class CaseRuns {
    private static final String SUFFIX = ".run";

    private final Path caseFile;
    private final Pattern folderName;

    /** Meshes can be large, so they are compared again only when a file or the text has changed. */
    private final Map<Stored, Boolean> changed = new HashMap<>();

    private List<Object> comparedWith = List.of();

    private record Stored(Path folder, FileStamp copy) {}

    public CaseRuns(Path caseFile) {
        this.caseFile = caseFile.toAbsolutePath();
        folderName = Pattern.compile(Pattern.quote(stem(caseFile)) + "(?:-([1-9]\\d{0,8}))?" + Pattern.quote(SUFFIX));
    }

    /** The name of a case's run folder, by its number from 1. */
    public static String folderName(Path caseFile, int number) {
        return stem(caseFile) + (number == 1 ? "" : "-" + number) + SUFFIX;
    }

    /** A run folder's copy of its case. */
    public static Path caseIn(Path folder) {
        return folder.resolve(CaseCopy.NAME);
    }

    /** Removes a folder that was staged, if no solver has used it. */
    public static void discardIfNotStarted(Path folder) {
        try {
            if (RunStatus.of(folder).state() == RunState.NOT_STARTED) {
                RunWriter.delete(folder);
            }
        } catch (IOException | InputException kept) {
            // It stays listed as a run that has not started, and can be deleted later.
        }
    }

    /**
     * Copies the case and its meshes into a new folder, numbered after the last, so that edits made while the run waits
     * do not reach it.
     *
     * @throws InputException if the case is faulty or the folder cannot be made
     */
    public Path stage(String text) throws IOException {
        CaseCopy copy = CaseCopy.of(CaseFile.of(caseFile, text));
        int number = folders().stream().mapToInt(this::numberOf).max().orElse(0) + 1;
        while (Files.exists(folder(number), LinkOption.NOFOLLOW_LINKS)) {
            number++;
        }
        try (RunWriter writer = RunWriter.create(folder(number), false)) {
            writer.writeOrigin(String.valueOf(caseFile.getFileName()));
            copy.writeTo(writer);
            return writer.folder();
        }
    }

    /** The runs, the last first, each compared with a text of the case. A text that cannot be read differs from all. */
    public List<PastRun> list(String text) {
        Optional<CaseFile> file = unlessRefused(() -> CaseFile.of(caseFile, text));
        List<Object> inputs = List.of(
                text,
                file.flatMap(found -> unlessRefused(() -> CaseCopy.meshFiles(found))).stream()
                        .flatMap(files -> files.values().stream())
                        .map(FileStamp::of)
                        .toList());
        if (!inputs.equals(comparedWith)) {
            comparedWith = inputs;
            changed.clear();
        }
        return folders().stream()
                .map(folder -> new Stored(folder, FileStamp.of(caseIn(folder))))
                .map(stored -> new PastRun(
                        stored.folder,
                        numberOf(stored.folder),
                        RunStatus.of(stored.folder),
                        stored.copy.modified().toInstant(),
                        changed.computeIfAbsent(stored, _ -> differs(file, stored.folder))))
                .toList();
    }

    private static boolean differs(Optional<CaseFile> file, Path folder) {
        return !file.flatMap(found -> unlessRefused(() -> CaseCopy.of(found).isSameAs(folder)))
                .orElse(false);
    }

    private List<Path> folders() {
        try (Stream<Path> entries = Files.list(caseFile.resolveSibling(""))) {
            return entries.filter(entry -> numberOf(entry) > 0 && !belongsToAnother(entry))
                    .filter(RunWriter::holdsRun)
                    .sorted(Comparator.comparingInt(this::numberOf).reversed())
                    .toList();
        } catch (IOException | UncheckedIOException unreachable) {
            return List.of();
        }
    }

    private Path folder(int number) {
        return caseFile.resolveSibling(folderName(caseFile, number));
    }

    /** Zero if the name is not that of one of this case's runs. */
    private int numberOf(Path entry) {
        Matcher match = folderName.matcher(String.valueOf(entry.getFileName()));
        return !match.matches() ? 0 : match.group(1) == null ? 1 : Integer.parseInt(match.group(1));
    }

    private boolean belongsToAnother(Path folder) {
        String name = String.valueOf(caseFile.getFileName());
        String namesake = stem(folder) + name.substring(stem(caseFile).length());
        return unlessRefused(new RunReader(folder)::origin)
                .flatMap(origin -> origin)
                .flatMap(this::caseNamed)
                .or(() -> caseNamed(namesake))
                .filter(owner -> !owner.equals(caseFile))
                .isPresent();
    }

    private Optional<Path> caseNamed(String name) {
        try {
            return Optional.of(caseFile.resolveSibling(name)).filter(Files::isRegularFile);
        } catch (InvalidPathException notAName) {
            return Optional.empty();
        }
    }

    private static String stem(Path caseFile) {
        return String.valueOf(caseFile.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private static <T> Optional<T> unlessRefused(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException refusal) {
            return Optional.empty();
        }
    }
}
