package org.crumple.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.io.AtomicFiles;
import org.crumple.core.io.TextFiles;

/**
 * The sole right to write in a run folder. One marker file shows that the folder is a run's, carries the lock, which the
 * system frees however the process ends, and lists the run's files that have no fixed name.
 */
final class FolderClaim implements Closeable {
    static final String MARKER = ".crumple-run";

    private static final int MAX_MARKER_BYTES = 1 << 20;
    private static final int LOCK_ATTEMPTS = 10;
    private static final long NANOS_BETWEEN_ATTEMPTS = 20_000_000;

    /** Closing any channel to a file frees the whole process's lock on it, so a second one is never opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel marker;

    private FolderClaim(Path folder, FileChannel marker) {
        this.folder = folder;
        this.marker = marker;
    }

    /** Locks a folder that exists, or throws an {@link InputException} if another run has it. */
    static synchronized FolderClaim take(Path given) throws IOException {
        Path folder = given.toRealPath();
        if (HELD.add(folder)) {
            boolean locked = false;
            try {
                FileChannel marker = FileChannel.open(
                        folder.resolve(MARKER),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        LinkOption.NOFOLLOW_LINKS);
                try {
                    locked = lock(marker);
                } finally {
                    if (!locked) {
                        marker.close();
                    }
                }
                if (locked) {
                    return new FolderClaim(folder, marker);
                }
            } finally {
                if (!locked) {
                    HELD.remove(folder);
                }
            }
        }
        throw new InputException(
                Place.of(given.toString()),
                "Another run is writing to this folder.",
                "Wait for it to end, or choose another folder.");
    }

    /** Whether a run, in any process, is writing to a folder now. */
    static synchronized boolean isHeld(Path given) {
        try {
            Path folder = given.toRealPath();
            if (HELD.contains(folder)) {
                return true;
            }
            try (FileChannel marker = FileChannel.open(folder.resolve(MARKER), StandardOpenOption.READ)) {
                return marker.tryLock(0, Long.MAX_VALUE, true) == null;
            }
        } catch (IOException noMarker) {
            return false;
        }
    }

    /** Another process that asks {@link #isHeld} has the lock for an instant, so one refusal is not the last word. */
    private static boolean lock(FileChannel marker) throws IOException {
        for (int attempt = 0; attempt < LOCK_ATTEMPTS; attempt++) {
            if (marker.tryLock() != null) {
                return true;
            }
            LockSupport.parkNanos(NANOS_BETWEEN_ATTEMPTS);
        }
        return false;
    }

    /** Notes a file as the run's own. */
    void list(String name) throws IOException {
        if (!isInside(name) || name.contains("\n")) {
            throw new IllegalArgumentException(name + " is not a name within the run folder");
        }
        if (!listed().contains(name)) {
            marker.write(StandardCharsets.UTF_8.encode(name + "\n"), marker.size());
        }
    }

    /** Removes every file of the run, and nothing else. */
    void clear() throws IOException {
        Set<String> own = new TreeSet<>(listed());
        own.addAll(RunFiles.FIXED);
        remove(own, name -> own.contains(name) || RunFiles.isFrame(name));
        marker.truncate(0);
    }

    /** Removes the frames that are not named. */
    void clearFramesExcept(Set<String> kept) throws IOException {
        remove(Set.of(), name -> RunFiles.isFrame(name) && !kept.contains(name));
    }

    @Override
    public void close() throws IOException {
        if (marker.isOpen()) {
            try {
                marker.close();
            } finally {
                HELD.remove(folder);
            }
        }
    }

    /** Looks among the frames and beside the given files, and also takes what a killed writer left of a doomed file. */
    private void remove(Set<String> beside, Predicate<String> doomed) throws IOException {
        Set<String> prefixes = new TreeSet<>(Comparator.reverseOrder());
        prefixes.add(RunFiles.FRAMES + "/");
        beside.forEach(name -> prefixes.add(name.substring(0, name.lastIndexOf('/') + 1)));
        for (String prefix : prefixes) {
            Path directory = folder.resolve(prefix);
            if (!Files.isDirectory(directory) || !directory.toRealPath().startsWith(folder)) {
                continue;
            }
            for (Path entry : entries(directory)) {
                String name =
                        prefix + AtomicFiles.intendedName(entry.getFileName().toString());
                if (doomed.test(name) && !Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    Files.delete(entry);
                }
            }
            if (entries(directory).isEmpty()) {
                Files.delete(directory);
            }
        }
    }

    static List<Path> entries(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.toList();
        }
    }

    private List<String> listed() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(marker.size(), MAX_MARKER_BYTES));
        marker.read(bytes, 0);
        return TextFiles.decode(bytes.array())
                .lines()
                .filter(FolderClaim::isInside)
                .toList();
    }

    private static boolean isInside(String name) {
        return !name.equals(MARKER)
                && name.indexOf(0) < 0
                && Stream.of(name.split("/", -1)).noneMatch(step -> step.isEmpty() || step.equals(".."));
    }
}
