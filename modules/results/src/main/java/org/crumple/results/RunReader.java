package org.crumple.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.io.TextFiles;

/**
 * Reads a run folder, whether its run is over or not. A missing or damaged file is refused with an
 * {@link InputException}.
 */
public record RunReader(Path folder) {
    private static final int MAX_SUMMARY_BYTES = 16 << 20;
    private static final int MAX_TEXT_BYTES = 256 << 20;

    public Summary summary() {
        return SummaryJson.parse(place(RunFiles.SUMMARY), text(RunFiles.SUMMARY, MAX_SUMMARY_BYTES));
    }

    /** The whole rows so far; no channels and no rows before the first is written. */
    public History history() {
        return has(RunFiles.HISTORY)
                ? HistoryCsv.parse(place(RunFiles.HISTORY).file(), text(RunFiles.HISTORY, MAX_TEXT_BYTES))
                : new History(List.of(), List.of());
    }

    /** The frames so far, in order of time. */
    public List<FrameFile> frames() {
        return has(RunFiles.FRAME_INDEX)
                ? FrameIndex.parse(place(RunFiles.FRAME_INDEX), text(RunFiles.FRAME_INDEX, MAX_SUMMARY_BYTES))
                : List.of();
    }

    public Frame frame(FrameFile file) {
        return VtuReader.parse(place(file.name()), text(file.name(), MAX_TEXT_BYTES));
    }

    public Optional<Frame> lastFrame() {
        List<FrameFile> frames = frames();
        return frames.isEmpty() ? Optional.empty() : Optional.of(frame(frames.getLast()));
    }

    public Optional<Checkpoint> checkpoint() {
        return has(RunFiles.CHECKPOINT)
                ? Optional.of(CheckpointFile.parse(
                        place(RunFiles.CHECKPOINT), bytes(RunFiles.CHECKPOINT, RunFiles.MAX_BYTES)))
                : Optional.empty();
    }

    /** The name of the case file that the folder belongs to, if it was noted. */
    public Optional<String> origin() {
        return has(RunFiles.ORIGIN)
                ? text(RunFiles.ORIGIN, MAX_SUMMARY_BYTES).lines().findFirst()
                : Optional.empty();
    }

    private boolean has(String name) {
        return Files.exists(folder.resolve(name));
    }

    private Place place(String name) {
        return Place.of(folder.resolve(name).toString());
    }

    private String text(String name, int maxBytes) {
        return TextFiles.decode(bytes(name, maxBytes));
    }

    private byte[] bytes(String name, int maxBytes) {
        try {
            return TextFiles.readBytes(folder.resolve(name), maxBytes);
        } catch (IOException e) {
            throw new InputException(place(name), String.valueOf(e.getMessage()), "Give the folder of a run.");
        }
    }
}
