package org.crumple.post;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crumple.results.Channel;
import org.crumple.results.History;

/** The energies in a history, added up row by row. A channel that the history lacks counts as zero. */
public record Books(History history) {
    public static final String KINETIC = "kinetic energy";
    public static final String DAMPING = "damping loss";
    public static final String HOURGLASS = "hourglass energy";
    static final String EXTERNAL_WORK = "external work";
    static final String RESIDUAL = "energy residual";

    /** Every place that energy can go. */
    static final List<String> TERMS = List.of(
            "plastic work",
            "elastic energy",
            "friction work",
            KINETIC,
            "contact energy",
            DAMPING,
            HOURGLASS,
            "eroded energy",
            "fluid energy");

    /** What deforming a part has taken. */
    private static final List<String> INTERNAL = List.of("plastic work", "elastic energy", HOURGLASS, "eroded energy");

    /** The name of a part's or rigid body's own channel. */
    public static String ofPart(String channel, String part) {
        return channel + " of " + part;
    }

    /** The parts and rigid bodies that have books of their own; none if there is just one. */
    public List<String> parts() {
        String prefix = ofPart(KINETIC, "");
        return history.channels().stream()
                .map(Channel::name)
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .toList();
    }

    public double[] internal(String part) {
        return sum(INTERNAL.stream().map(term -> ofPart(term, part)));
    }

    /** The largest size that a channel reaches. */
    public double largest(String channel) {
        return LinePlot.size(Stream.of(sum(Stream.of(channel))));
    }

    /** The largest size of a channel, over the largest energy put in. */
    public double share(String channel) {
        return shareOf(largest(channel));
    }

    /**
     * The largest size of the energy put in less all that is held, over the largest energy put in. It is added up from the
     * channels, so it checks the {@code energy residual} channel rather than trusting it.
     */
    public double residual() {
        if (!history.has(EXTERNAL_WORK)) {
            return 0;
        }
        double[] missing = given();
        double[] held = held();
        Arrays.setAll(missing, row -> missing[row] - held[row]);
        return shareOf(LinePlot.size(Stream.of(missing)));
    }

    public double starting() {
        return history.rows().isEmpty() ? 0 : held()[0];
    }

    /** The sum of the {@link #TERMS}. */
    double[] held() {
        return sum(TERMS.stream());
    }

    /** The starting energy plus external work. */
    double[] given() {
        double starting = starting();
        return DoubleStream.of(sum(Stream.of(EXTERNAL_WORK)))
                .map(work -> starting + work)
                .toArray();
    }

    /** With nothing put in, any energy is the whole of it. */
    private double shareOf(double energy) {
        double given = DoubleStream.of(given()).max().orElse(0);
        return given > 0 ? energy / given : Math.signum(energy);
    }

    private double[] sum(Stream<String> channels) {
        double[] sum = new double[history.rows().size()];
        channels.filter(history::has)
                .map(history::column)
                .forEach(term -> Arrays.setAll(sum, row -> sum[row] + term[row]));
        return sum;
    }
}
