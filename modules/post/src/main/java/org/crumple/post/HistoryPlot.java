package org.crumple.post;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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

/** One of the plots that a history offers: channels of one dimension, against the stroke or the time. */
public record HistoryPlot(Kind kind, History history, Channel against, List<Channel> channels) {
    /** In the order in which they are offered. */
    public enum Kind {
        FORCE_STROKE(Dimension.FORCE, "force"),
        FORCE(Dimension.FORCE, "force"),
        DISPLACEMENT(Dimension.LENGTH, "displacement"),
        ENERGY(Dimension.ENERGY, "energy"),
        MOMENTUM(Dimension.MOMENTUM, "momentum"),
        ANGULAR_MOMENTUM(Dimension.ANGULAR_MOMENTUM, "angular momentum");

        private final Dimension dimension;
        private final String quantity;

        Kind(Dimension dimension, String quantity) {
            this.dimension = dimension;
            this.quantity = quantity;
        }
    }

    /** Every plot that the history has channels for; none before its first row. */
    public static List<HistoryPlot> allOf(History history) {
        return history.rows().isEmpty()
                ? List.of()
                : Stream.of(Kind.values())
                        .map(kind -> of(kind, history))
                        .filter(plot -> !plot.channels.isEmpty())
                        .toList();
    }

    private static HistoryPlot of(Kind kind, History history) {
        Channel time = history.channels().getFirst();
        Optional<Channel> stroke = history.channel(Figures.STROKE);
        if (kind == Kind.FORCE_STROKE) {
            return new HistoryPlot(
                    kind,
                    history,
                    stroke.orElse(time),
                    stroke.flatMap(_ -> history.channel(Figures.FORCE)).stream().toList());
        }
        return new HistoryPlot(
                kind,
                history,
                time,
                history.channels().stream()
                        .filter(channel -> channel.dimension() == kind.dimension)
                        .toList());
    }

    /** Leaves out the channels that would only lie on the axis, which the CSV keeps. */
    public Graph graph() {
        double[] along = history.column(against.name());
        List<Graph.Line> lines = new ArrayList<>(Charts.visible(channels.stream()
                .map(Channel::name)
                .map(name -> new Graph.Line(name, along, history.column(name), name.equals(Figures.EXTERNAL_WORK)))
                .toList()));
        if (kind == Kind.FORCE_STROKE) {
            lines.add(Charts.meanForce(Figures.crush(history).orElseThrow()));
        }
        return new Graph(
                new Graph.Axis(against.name(), against.dimension()),
                new Graph.Axis(kind.quantity, kind.dimension),
                List.copyOf(lines));
    }

    /** The first line of this plot's graph, with the time of each point. */
    public Track track(Graph graph) {
        Graph.Line first = graph.lines().getFirst();
        return new Track(history.column(history.channels().getFirst().name()), first.x(), first.y());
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
