package org.crumple.results;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.io.AtomicFiles;

/**
 * Writes a run folder so that it can be read at any moment, and after a kill. It holds the folder's lock until it is
 * closed. One thread uses it at a time.
 */
public final class RunWriter implements Closeable {
    private final Path folder;
    private final FolderClaim claim;
    private final List<FrameFile> frames = new ArrayList<>();
    private List<Channel> channels = List.of();

    /** Makes a folder ready, once it is locked. */
    @FunctionalInterface
    private interface Preparation {
        void prepare(RunWriter writer) throws IOException;
    }

    private RunWriter(Path folder, FolderClaim claim) {
        this.folder = folder;
        this.claim = claim;
    }

    /** Whether a run has written to this folder. */
    public static boolean holdsRun(Path folder) {
        if (Files.isRegularFile(folder.resolve(FolderClaim.MARKER))) {
            return true;
        }
        // A copy may have lost its hidden files.
        try {
            new RunReader(folder).summary();
            return true;
        } catch (InputException notARun) {
            return false;
        }
    }

    /**
     * Starts a run in a new or empty folder.
     *
     * @param replace whether to remove an earlier run's files; that includes its copies of the case and meshes, so read
     *     those first
     * @throws InputException if the folder is in use, holds something else or cannot be written
     */
    public static RunWriter create(Path folder, boolean replace) {
        Place place = Place.of(folder.toString());
        try {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new InputException(place, "This is a file, not a folder.", "Choose another folder for the run.");
            }
            Files.createDirectories(folder);
            if (holdsResults(folder) && !holdsRun(folder)) {
                throw new InputException(
                        place, "This folder holds files that are not a run's.", "Choose a new or empty folder.");
            }
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
        return open(folder, writer -> {
            if (!replace && holdsResults(folder)) {
                throw new InputException(
                        place,
                        "This folder already holds a run.",
                        "Choose another folder, or ask to overwrite or resume the run.");
            }
            writer.claim.clear();
        });
    }

    /**
     * Opens an earlier run to go on with it. Nothing changes until {@link #rewind}.
     *
     * @throws InputException if the folder holds no run or is in use
     */
    public static RunWriter resume(Path folder) {
        if (!holdsRun(folder)) {
            throw new InputException(
                    Place.of(folder.toString()),
                    "There is no run here to resume.",
                    "Give the folder of a stopped run.");
        }
        return open(folder, _ -> {});
    }

    /**
     * Removes a run's own files, and then its folder unless that holds others.
     *
     * @throws InputException if the folder holds no run or is in use
     */
    public static void delete(Path folder) throws IOException {
        if (!holdsRun(folder)) {
            throw new InputException(Place.of(folder.toString()), "There is no run here to delete.", "");
        }
        open(folder, writer -> writer.claim.clear()).close();
        Files.deleteIfExists(folder.resolve(RunFiles.ORIGIN));
        Files.delete(folder.resolve(FolderClaim.MARKER));
        if (FolderClaim.entries(folder).isEmpty()) {
            Files.delete(folder);
        }
    }

    public Path folder() {
        return folder;
    }

    public RunReader reader() {
        return new RunReader(folder);
    }

    /** Drops the rows and frames after a checkpoint's time. Rows and frames then follow on from those that are left. */
    public void rewind(double time) throws IOException {
        History history = reader().history();
        frames.clear();
        reader().frames().stream().filter(frame -> frame.time() <= time).forEach(frames::add);
        writeHistory(history.channels(), history.rows().stream().filter(row -> row[0] <= time));
        writeFrameIndex();
        claim.clearFramesExcept(frames.stream().map(FrameFile::name).collect(Collectors.toSet()));
    }

    /** Starts an empty history, whose first channel is the time. */
    public void startHistory(List<Channel> channels) throws IOException {
        writeHistory(channels, Stream.empty());
    }

    /**
     * Adds a row to the history in one write.
     *
     * @throws NotFiniteException if a value is not finite
     */
    public void addRow(double[] values) throws IOException {
        if (values.length != channels.size()) {
            throw new IllegalArgumentException(values.length + " values for " + channels.size() + " channels");
        }
        for (int column = 0; column < values.length; column++) {
            if (!Double.isFinite(values[column])) {
                throw new NotFiniteException(channels.get(column).name());
            }
        }
        append(RunFiles.HISTORY, HistoryCsv.row(values), false);
    }

    /**
     * Writes a frame, and only then lists it.
     *
     * @throws NotFiniteException if a value is not finite
     */
    public void addFrame(Frame frame) throws IOException {
        String name = RunFiles.frame(frames.size());
        Files.createDirectories(folder.resolve(RunFiles.FRAMES));
        AtomicFiles.writeString(folder.resolve(name), VtuWriter.write(frame));
        frames.add(new FrameFile(frame.time(), name));
        writeFrameIndex();
    }

    public void log(String line) throws IOException {
        append(RunFiles.LOG, line + "\n", false);
    }

    /** Notes the name of the case file beside the folder that it belongs to. The note outlasts a replaced run. */
    public void writeOrigin(String caseName) throws IOException {
        AtomicFiles.writeString(folder.resolve(RunFiles.ORIGIN), caseName + "\n");
    }

    public void writeSummary(Summary summary) throws IOException {
        AtomicFiles.writeString(folder.resolve(RunFiles.SUMMARY), summary.toJson());
    }

    /** Replaces the checkpoint. Add the row and frame of its time first: they reach the disk before it does. */
    public void writeCheckpoint(Checkpoint checkpoint) throws IOException {
        append(RunFiles.HISTORY, "", true);
        AtomicFiles.write(folder.resolve(RunFiles.CHECKPOINT), stream -> CheckpointFile.write(checkpoint, stream));
    }

    /**
     * Writes any other file of the run, such as {@code case.json}, {@code meshes/part.msh} or a chart, and notes that it
     * goes when the run is replaced.
     */
    public Path keep(String name, byte[] content) throws IOException {
        claim.list(name);
        Files.createDirectories(folder.resolve(name.substring(0, name.lastIndexOf('/') + 1)));
        AtomicFiles.write(folder.resolve(name), content);
        return folder.resolve(name);
    }

    @Override
    public void close() throws IOException {
        claim.close();
    }

    private static RunWriter open(Path folder, Preparation preparation) {
        try {
            RunWriter writer = new RunWriter(folder, FolderClaim.take(folder));
            try {
                preparation.prepare(writer);
                return writer;
            } catch (IOException | RuntimeException e) {
                writer.close();
                throw e;
            }
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    private static boolean holdsResults(Path folder) throws IOException {
        return FolderClaim.entries(folder).stream().anyMatch(entry -> !entry.endsWith(FolderClaim.MARKER));
    }

    private static InputException unwritable(Path folder, IOException cause) {
        String reason = switch (cause) {
            case AccessDeniedException _ -> "permission denied";
            case FileSystemException fault -> Objects.requireNonNullElse(fault.getReason(), "its path is not usable");
            default -> String.valueOf(cause.getMessage());
        };
        return new InputException(
                Place.of(folder.toString()),
                "The run cannot be written here: " + reason + ".",
                "Choose another folder.");
    }

    private void writeHistory(List<Channel> channels, Stream<double[]> rows) throws IOException {
        this.channels = channels;
        AtomicFiles.writeString(
                folder.resolve(RunFiles.HISTORY),
                HistoryCsv.header(channels) + rows.map(HistoryCsv::row).collect(Collectors.joining()));
    }

    private void writeFrameIndex() throws IOException {
        AtomicFiles.writeString(folder.resolve(RunFiles.FRAME_INDEX), FrameIndex.write(frames));
    }

    private void append(String name, String text, boolean sync) throws IOException {
        try (FileOutputStream stream = new FileOutputStream(folder.resolve(name).toFile(), true)) {
            stream.write(text.getBytes(StandardCharsets.UTF_8));
            if (sync) {
                stream.getFD().sync();
            }
        }
    }
}
