package org.crumple.runs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.results.Channel;
import org.crumple.results.History;
import org.crumple.results.RunWriter;
import org.crumple.runs.model.Gauges;

/** Writes the history, and keeps it at hand. */
final class Recorder {
    private final RunWriter writer;
    private final Gauges gauges;
    private final List<double[]> rows = new ArrayList<>();
    private List<Channel> channels;

    /** The gauge that each column shows. */
    private int[] columns;

    Recorder(RunWriter writer, Gauges gauges) {
        this.writer = writer;
        this.gauges = gauges;
        channels = gauges.channels();
        columns = IntStream.range(0, channels.size()).toArray();
    }

    void begin() throws IOException {
        writer.startHistory(channels);
    }

    /**
     * Takes up the folder's rows to a checkpoint's time. A run that an earlier version began keeps the channels it had.
     *
     * @throws IllegalArgumentException if the history is another run's
     */
    void resume(double time) {
        History stored = writer.reader().history();
        channels = stored.channels();
        columns = channels.stream().mapToInt(gauges.channels()::indexOf).toArray();
        stored.rows().stream().filter(row -> row[0] <= time).forEach(rows::add);
        if (IntStream.of(columns).anyMatch(gauge -> gauge < 0) || rows.isEmpty() || rows.getLast()[0] != time) {
            throw new IllegalArgumentException("Its history does not match its checkpoint.");
        }
    }

    void add(Gauges.Moment moment) throws IOException {
        double[] readings = gauges.read(moment);
        double[] row =
                IntStream.of(columns).mapToDouble(gauge -> readings[gauge]).toArray();
        writer.addRow(row);
        rows.add(row);
    }

    /** A view, which grows with the run. */
    History history() {
        return new History(channels, Collections.unmodifiableList(rows));
    }
}
