package org.crumple.results;

import java.util.List;
import java.util.Optional;
import org.crumple.core.units.UnitSystem;

/**
 * The channels of a run against time.
 *
 * @param channels the first is the time
 * @param rows in order of time, each with a value for every channel
 */
public record History(List<Channel> channels, List<double[]> rows) {
    public Optional<Channel> channel(String name) {
        return channels.stream().filter(channel -> channel.name().equals(name)).findFirst();
    }

    public boolean has(String name) {
        return channel(name).isPresent();
    }

    /** The values of a channel that the history {@link #has}. */
    public double[] column(String name) {
        int index = channels.indexOf(
                channel(name).orElseThrow(() -> new IllegalArgumentException("There is no channel " + name)));
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    /** Some of the channels, laid out like history.csv but in display units. */
    public String toCsv(List<Channel> columns, UnitSystem units) {
        return HistoryCsv.export(this, columns, units);
    }
}
