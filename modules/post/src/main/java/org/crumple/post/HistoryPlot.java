package org.crumple.post;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crumple.core.io.AtomicFiles;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.render.Pictures;
import org.crumple.results.Channel;
import org.crumple.results.History;
import org.jfree.chart.JFreeChart;

/** One of the plots that a history offers: channels of one dimension, against the extension, the stroke or the time. */
public record HistoryPlot(Kind kind, History history, Channel against, List<Channel> channels) {
    /** In the order in which they are offered. */
    public enum Kind {
        FORCE_EXTENSION(Dimension.FORCE, "force"),
        FORCE_STROKE(Dimension.FORCE, "force"),
        FORCE(Dimension.FORCE, "force"),
        DISPLACEMENT(Dimension.LENGTH, "displacement"),
        SPEED(Dimension.SPEED, "speed"),
        ENERGY(Dimension.ENERGY, "energy"),
        PART_ENERGY(Dimension.ENERGY, "energy"),
        MOMENTUM(Dimension.MOMENTUM, "momentum"),
        ANGULAR_MOMENTUM(Dimension.ANGULAR_MOMENTUM, "angular momentum"),
        ACCELERATION(Dimension.ACCELERATION, "acceleration"),
        SECTION_FORCE(Dimension.FORCE, "section force");

        private final Dimension dimension;
        private final String quantity;

        Kind(Dimension dimension, String quantity) {
            this.dimension = dimension;
            this.quantity = quantity;
        }

        private boolean takes(Channel channel) {
            String name = channel.name();
            return channel.dimension() == dimension
                    && switch (this) {
                        case FORCE_EXTENSION, FORCE_STROKE -> name.equals(Figures.FORCE);
                        case FORCE -> !SECTION_FORCE.takes(channel);
                        case SECTION_FORCE -> name.startsWith(quantity + " ");
                        case DISPLACEMENT -> !name.equals("penetration");
                        case ENERGY -> !PART_ENERGY.takes(channel);
                        case PART_ENERGY -> name.contains(Books.ofPart("", ""));
                        case SPEED, MOMENTUM, ANGULAR_MOMENTUM, ACCELERATION -> true;
                    };
        }
    }

    /** Every plot that the history has channels for; none before its first row. */
    public static List<HistoryPlot> allOf(History history) {
        return history.rows().isEmpty()
                ? List.of()
                : Stream.of(Kind.values())
                        .flatMap(kind -> of(kind, history).stream())
                        .toList();
    }

    static Optional<HistoryPlot> of(Kind kind, History history) {
        List<Channel> channels = history.channels().stream().filter(kind::takes).toList();
        Optional<Channel> against = switch (kind) {
            case FORCE_EXTENSION -> history.channel(Figures.EXTENSION);
            case FORCE_STROKE -> history.channel(Figures.STROKE);
            default -> history.channels().stream().findFirst();
        };
        return against.filter(_ -> !channels.isEmpty()).map(x -> new HistoryPlot(kind, history, x, channels));
    }

    /** Adds the totals that the plot is read against, and leaves out lines that would only lie on the axis. */
    public Graph graph() {
        Lines lines = new Lines(history, against.name());
        return new Graph(
                new Graph.Axis(against.name(), against.dimension()),
                new Graph.Axis(kind.quantity, kind.dimension),
                switch (kind) {
                    case FORCE_STROKE -> lines.forceAndMean();
                    case ENERGY -> lines.balance();
                    case PART_ENERGY -> lines.energyByPart();
                    case MOMENTUM, ANGULAR_MOMENTUM -> lines.momentum(kind.quantity, channels);
                    case FORCE_EXTENSION, FORCE, DISPLACEMENT, SPEED, ACCELERATION, SECTION_FORCE ->
                        lines.plain(channels);
                });
    }

    /** The first line of this plot's graph, with the time of each point. */
    public Track track(Graph graph) {
        Graph.Line first = graph.lines().getFirst();
        double[] time = history.column(history.channels().getFirst().name());
        return new Track(Arrays.copyOf(time, first.x().length), first.x(), first.y());
    }

    /** Writes the time and the plot's channels, with each unit in its heading. */
    public void writeCsv(Path file, UnitSystem units) throws IOException {
        List<Channel> columns = Stream.concat(Stream.of(history.channels().getFirst(), against), channels.stream())
                .distinct()
                .toList();
        AtomicFiles.writeString(file, history.toCsv(columns, units));
    }

    /**
     * Writes a picture for a report, on white whatever the theme.
     *
     * @param zoom the area to show, in SI
     */
    public void writePng(Path file, UnitSystem units, String title, Optional<Rectangle2D> zoom) throws IOException {
        Graph graph = graph();
        JFreeChart chart = Charts.captioned(Charts.of(graph, units, ChartLook.PRINT), title, "");
        zoom.ifPresent(area -> Charts.zoom(chart, graph, units, area));
        AtomicFiles.write(file, Pictures.png(Charts.draw(chart)));
    }
}
