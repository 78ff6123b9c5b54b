package org.crumple.post.signal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.io.TextFiles;
import org.crumple.core.table.Table;
import org.crumple.results.Channel;
import org.crumple.results.History;
import org.crumple.results.RunReader;
import org.jspecify.annotations.Nullable;

/** The columns of numbers in a table, an NHTSA or ISO-MME channel, or a run folder. All are equally long. */
public record Recording(Place place, List<Trace> traces, List<Finding> findings) {
    private static final int MAX_BYTES = 128 << 20;
    private static final int MOST_LISTED = 20;

    /**
     * Reads a file or folder.
     *
     * @param channel chooses among the channels of an ISO-MME container; anything else is read whole
     * @throws InputException if it cannot be read
     */
    public static Recording read(Path path, @Nullable String channel) {
        if (Files.isDirectory(path) && Files.exists(path.resolve("summary.json"))) {
            return ofRun(path);
        }
        if (MmeContainer.isOne(path)) {
            return MmeContainer.read(path, channel);
        }
        String text = text(path);
        if (MmeChannel.isOne(text)) {
            return MmeChannel.parse(path.toString(), text);
        }
        Table table = Table.parse(path.toString(), text);
        List<Trace> traces = table.columns().stream()
                .filter(column -> column.hasNumbers())
                .map(column -> new Trace(column.number(), column.name(), column.unit(), column.values()))
                .toList();
        return new Recording(Place.of(path.toString()), Nhtsa.labelled(path, traces), table.findings());
    }

    /** The column with this heading or number, or the only one whose heading holds these letters. */
    public Trace trace(String wanted) {
        String letters = wanted.strip().toLowerCase(Locale.ROOT);
        List<Trace> partly = traces.stream()
                .filter(trace -> trace.name().toLowerCase(Locale.ROOT).contains(letters))
                .toList();
        return traces.stream()
                .filter(trace -> trace.name().equalsIgnoreCase(letters)
                        || String.valueOf(trace.number()).equals(letters))
                .findFirst()
                .or(() -> partly.size() == 1 ? Optional.of(partly.getFirst()) : Optional.empty())
                .orElseThrow(() -> new InputException(
                        place, "There is no one column \"" + wanted + "\".", "Choose from " + listed() + "."));
    }

    /** The columns, for a message. */
    public String listed() {
        return listed(traces.stream().map(Trace::toString).toList());
    }

    static String listed(List<String> names) {
        return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    static String text(Path file) {
        try {
            return TextFiles.read(file, MAX_BYTES);
        } catch (IOException e) {
            throw new InputException(Place.of(file.toString()), String.valueOf(e.getMessage()), "");
        }
    }

    private static Recording ofRun(Path folder) {
        History history = new RunReader(folder).history();
        List<Trace> traces = new ArrayList<>();
        for (Channel channel : history.channels()) {
            traces.add(new Trace(
                    traces.size() + 1, channel.name(), channel.dimension().siSymbol(), history.column(channel.name())));
        }
        return new Recording(Place.of(folder.toString()), traces, List.of());
    }
}
