package org.crumple.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.crumple.cases.deck.lowering.Conversion;
import org.crumple.cases.file.CaseFile;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.jspecify.annotations.Nullable;

/** A deck's case, with its meshes in a temporary folder that lasts until it is closed. A run keeps its own copies. */
public final class StagedDeck implements AutoCloseable {
    private final Path deck;
    private final Path folder;

    public StagedDeck(Path deck) throws IOException {
        this.deck = deck;
        folder = Files.createTempDirectory("crumple-deck");
    }

    /**
     * Converts the deck and checks its case. No fault names the temporary folder.
     *
     * @param units null to infer them
     * @param settings each as {@code KEY=VALUE}
     */
    public Job prepare(@Nullable String units, List<String> settings) throws IOException {
        CaseFile file = Conversion.of(deck, units).stageIn(folder);
        try {
            return Job.prepare(file.with(settings));
        } catch (InputException refusal) {
            throw new InputException(refusal.findings().stream()
                    .map(found -> found.place().file().startsWith(folder.toString())
                            ? new Finding(found.severity(), Place.of(deck.toString()), found.message(), found.remedy())
                            : found)
                    .toList());
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
