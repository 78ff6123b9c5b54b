package org.crumple.post.signal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.jspecify.annotations.Nullable;

/** An ISO-MME test: NAME.mme, and in the folder Channel the list NAME.chn with the files NAME.001 and so on. */
final class MmeContainer {
    private static final Pattern ENTRY = Pattern.compile("(?i)\\h*+name of channel\\h*+(\\d{1,6})\\h*+:(.*)");

    private MmeContainer() {}

    static boolean isOne(Path path) {
        return Files.isDirectory(path) || endsWith(path, ".mme") || endsWith(path, ".chn");
    }

    /** Reads the channel whose code or name holds these letters. None need be given if only one file is there. */
    static Recording read(Path path, @Nullable String wanted) {
        Place place = Place.of(path.toString());
        Path list = endsWith(path, ".chn") ? path : listOf(path);
        String listName = String.valueOf(list.getFileName());
        String stem = listName.substring(0, listName.lastIndexOf('.') + 1);
        Map<Path, String> channels = new TreeMap<>();
        Recording.text(list)
                .lines()
                .map(ENTRY::matcher)
                .filter(Matcher::matches)
                .forEach(entry ->
                        channels.put(list.resolveSibling(stem + entry.group(1)), MmeChannel.tidy(entry.group(2))));
        channels.keySet().removeIf(file -> !Files.isRegularFile(file));
        if (channels.isEmpty()) {
            throw new InputException(
                    place,
                    "None of the channel files that " + listName + " lists is beside it.",
                    "Copy the whole test.");
        }
        String letters = wanted == null ? "" : wanted.strip().toLowerCase(Locale.ROOT);
        List<Path> chosen = channels.entrySet().stream()
                .filter(channel -> channel.getValue().toLowerCase(Locale.ROOT).contains(letters))
                .map(Map.Entry::getKey)
                .toList();
        if (chosen.size() != 1) {
            throw new InputException(
                    place,
                    wanted == null ? "This test has several channels." : "There is no one channel \"" + wanted + "\".",
                    "Name one by its code, or give its file: " + Recording.listed(List.copyOf(channels.values()))
                            + ".");
        }
        Path file = chosen.getFirst();
        return asListed(MmeChannel.parse(file.toString(), Recording.text(file)), channels.getOrDefault(file, ""));
    }

    /** A channel goes by its entry in the list, by which it was chosen; by both if its own file has another code. */
    private static Recording asListed(Recording channel, String entry) {
        Trace values = channel.traces().getLast();
        List<Finding> findings = new ArrayList<>(channel.findings());
        String name = entry;
        if (!entry.contains(values.name().split(" ", -1)[0])) {
            name = values.name() + ", listed as " + entry;
            findings.add(Finding.warning(
                    channel.place(),
                    "This channel is " + name + ".",
                    "Check that the list and the file are of one test."));
        }
        Trace named = new Trace(values.number(), name, values.unit(), values.values());
        return new Recording(channel.place(), List.of(channel.traces().getFirst(), named), findings);
    }

    private static Path listOf(Path path) {
        Path folder = Files.isDirectory(path) ? path : path.toAbsolutePath().resolveSibling("");
        List<Path> lists = Stream.concat(
                        Stream.of(folder),
                        entries(folder).stream()
                                .filter(entry -> endsWith(entry, "channel") && Files.isDirectory(entry)))
                .flatMap(inside -> entries(inside).stream())
                .filter(entry -> endsWith(entry, ".chn"))
                .toList();
        if (lists.size() != 1 || !Files.exists(path)) {
            throw new InputException(
                    Place.of(path.toString()),
                    "This is neither a run folder nor an ISO-MME test with one .chn list of channels.",
                    "Give the channel's own file.");
        }
        return lists.getFirst();
    }

    private static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        } catch (IOException e) {
            throw new InputException(Place.of(folder.toString()), "This folder cannot be read.", "Check its name.");
        }
    }

    private static boolean endsWith(Path path, String ending) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}
