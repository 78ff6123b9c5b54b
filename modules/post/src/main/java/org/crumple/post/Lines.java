package org.crumple.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.crumple.results.Channel;
import org.crumple.results.History;

/**
 * Chooses the lines of each ready plot. There is always one at least, and the first has a point for each row from the
 * first on.
 *
 * @param along the value on the x axis in each row
 */
record Lines(History history, double[] along) {
    /** A line that stays under this share of the largest would only lie on the axis. */
    static final double VISIBLE = 1e-3;

    /** More lines than this on one chart cannot be told apart. */
    static final int MOST = 12;

    static final List<String> AXES = List.of(" x", " y", " z");

    /** Momentum across the line of a crash is seldom quite zero, and would crowd the legend. */
    private static final double VISIBLE_MOMENTUM = 0.02;

    Lines(History history, String against) {
        this(history, history.column(against));
    }

    List<Graph.Line> plain(List<Channel> channels) {
        return visible(channels.stream().map(channel -> line(channel.name())).toList());
    }

    /** Leaves out the flight of a hammer or specimen that has rebounded past its start for good. */
    List<Graph.Line> forceAndMean() {
        double[] force = history.column(Figures.FORCE);
        double slight = VISIBLE * LinePlot.size(Stream.of(force));
        int end = force.length;
        while (end > 2
                && along[end - 2] < 0
                && Math.abs(force[end - 2]) <= slight
                && Math.abs(force[end - 1]) <= slight) {
            end--;
        }
        return List.of(
                new Graph.Line(Figures.FORCE, Arrays.copyOf(along, end), Arrays.copyOf(force, end)),
                Figures.crush(history)
                        .map(crush -> new Graph.Line(
                                "mean force",
                                new double[] {0, crush.maxStroke()},
                                new double[] {crush.meanForce(), crush.meanForce()},
                                true))
                        .orElseThrow());
    }

    /** The energy put in and the total held, which should lie on each other, and then every term. */
    List<Graph.Line> balance() {
        Books books = new Books(history);
        boolean starts = books.starting() > VISIBLE * books.largest(Books.EXTERNAL_WORK);
        boolean worked = books.share(Books.EXTERNAL_WORK) >= VISIBLE;
        String given = !starts ? Books.EXTERNAL_WORK : worked ? "starting energy + external work" : "starting energy";
        List<Graph.Line> lines = new ArrayList<>(List.of(
                new Graph.Line(given, along, books.given(), true), new Graph.Line("total", along, books.held(), true)));
        Stream.concat(Books.TERMS.stream(), Stream.of(Books.RESIDUAL))
                .filter(history::has)
                .forEach(term -> lines.add(line(term)));
        return visible(lines);
    }

    List<Graph.Line> energyByPart() {
        Books books = new Books(history);
        return largest(visible(books.parts().stream()
                .flatMap(part -> Stream.of(
                        line(Books.ofPart(Books.KINETIC, part)),
                        new Graph.Line(Books.ofPart("internal energy", part), along, books.internal(part))))
                .toList()));
    }

    /**
     * Each axis on which anything moves has its total, even where that is zero, and its moving parts. A channel that is
     * not along an axis is an impulse. That is a guide, and so is a lone total, which would otherwise hide a heavy part.
     */
    List<Graph.Line> momentum(String quantity, List<Channel> channels) {
        List<Graph.Line> all =
                channels.stream().map(channel -> line(channel.name())).toList();
        double least = VISIBLE_MOMENTUM * size(all);
        List<Graph.Line> totals = new ArrayList<>();
        List<Graph.Line> parts = new ArrayList<>();
        for (String axis : AXES) {
            String total = quantity + axis;
            List<Graph.Line> moving = all.stream()
                    .filter(line -> line.name().startsWith(total) && size(List.of(line)) >= least)
                    .toList();
            if (!moving.isEmpty() && history.has(total)) {
                totals.add(line(total));
            }
            moving.stream().filter(line -> !line.name().equals(total)).forEach(parts::add);
        }
        List<Graph.Line> impulses = all.stream()
                .filter(line -> !line.name().startsWith(quantity + " "))
                .map(Lines::asGuide)
                .toList();
        List<List<Graph.Line>> inOrder = totals.size() == 1 && !parts.isEmpty()
                ? List.of(largest(parts), impulses, List.of(asGuide(totals.getFirst())))
                : List.of(totals, largest(parts), impulses);
        return inOrder.stream().flatMap(List::stream).toList();
    }

    private static Graph.Line asGuide(Graph.Line line) {
        return new Graph.Line(line.name(), line.x(), line.y(), true);
    }

    private Graph.Line line(String channel) {
        return new Graph.Line(channel, along, history.column(channel));
    }

    private static List<Graph.Line> visible(List<Graph.Line> lines) {
        double least = VISIBLE * size(lines);
        return lines.stream().filter(line -> size(List.of(line)) >= least).toList();
    }

    /** They keep their order. */
    private static List<Graph.Line> largest(List<Graph.Line> lines) {
        List<Graph.Line> kept = lines.stream()
                .sorted(Comparator.comparingDouble(line -> -size(List.of(line))))
                .limit(MOST)
                .toList();
        return lines.stream().filter(kept::contains).toList();
    }

    static double size(List<Graph.Line> lines) {
        return LinePlot.size(lines.stream().map(Graph.Line::y));
    }
}
