package org.crumple.post;

import java.awt.AWTError;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.render.Cutaway;
import org.crumple.render.Pictures;
import org.crumple.results.Channel;
import org.crumple.results.Frame;
import org.crumple.results.History;
import org.crumple.results.RunWriter;

/** Puts the charts and the picture of the final shape into a run folder. */
public final class RunPictures {
    /** More lines than this on one chart cannot be told apart. */
    private static final int MOST_CHANNELS = 12;

    /** A channel under this share of the largest of its dimension is round-off. */
    private static final double NEGLIGIBLE = 1e-4;

    private RunPictures() {}

    /**
     * Draws what the folder holds so far: {@code force-stroke.png} if the test has such a curve and otherwise
     * {@code channels.png}, {@code energy.png} and {@code shape.png}.
     *
     * @param warnings told, in a sentence, of a picture that this system cannot draw
     * @return the files written
     */
    public static List<Path> write(RunWriter run, String title, Consumer<String> warnings) throws IOException {
        History history = run.reader().history();
        Map<String, Supplier<BufferedImage>> pictures = new LinkedHashMap<>();
        if (!Pictures.canDrawText()) {
            warnings.accept(
                    "There are no charts, because Java finds no fonts. Install fontconfig and a font such as DejaVu.");
        } else if (history.rows().size() > 1) {
            List<Channel> channels = telling(history);
            if (Figures.crush(history).isPresent()) {
                pictures.put("force-stroke.png", () -> Charts.draw(Charts.forceStroke(history, title)));
            } else if (!channels.isEmpty()) {
                pictures.put("channels.png", () -> Charts.draw(Charts.againstTime(history, channels, title)));
            }
            pictures.put("energy.png", () -> Charts.draw(Charts.energy(history, title)));
        }
        run.reader().lastFrame().ifPresent(frame -> pictures.put("shape.png", () -> shape(frame, history, title)));
        List<Path> written = new ArrayList<>();
        for (Map.Entry<String, Supplier<BufferedImage>> picture : pictures.entrySet()) {
            try {
                written.add(run.keep(
                        picture.getKey(), Pictures.png(picture.getValue().get())));
            } catch (LinkageError | AWTError e) {
                warnings.accept(
                        picture.getKey() + " cannot be drawn, because Java's graphics do not load: " + e.getMessage());
            }
        }
        return written;
    }

    /** The channels that the energy chart does not show and that do something; momentum only if nothing else does. */
    private static List<Channel> telling(History history) {
        ToDoubleFunction<Channel> size = channel -> LinePlot.size(Stream.of(history.column(channel.name())));
        Map<Dimension, Double> largest = history.channels().stream()
                .collect(Collectors.toMap(Channel::dimension, size::applyAsDouble, Math::max));
        List<Channel> active = history.channels().stream()
                .filter(channel -> !Set.of(Dimension.TIME, Dimension.ENERGY, Dimension.ANGULAR_MOMENTUM)
                        .contains(channel.dimension()))
                .filter(channel ->
                        size.applyAsDouble(channel) > NEGLIGIBLE * largest.getOrDefault(channel.dimension(), 0.0))
                .toList();
        List<Channel> measured = active.stream()
                .filter(channel -> channel.dimension() != Dimension.MOMENTUM)
                .toList();
        return (measured.isEmpty() ? active : measured)
                .stream().limit(MOST_CHANNELS).toList();
    }

    private static BufferedImage shape(Frame frame, History history, String title) {
        Cutaway cutaway = ShapePicture.cutawayFor(frame);
        String subtitle = moment(frame, history) + (cutaway == Cutaway.NONE ? "" : ", with a quarter cut away");
        return ShapePicture.draw(frame, cutaway, title, subtitle);
    }

    private static String moment(Frame frame, History history) {
        if (history.has(Figures.STROKE)) {
            double[] time = history.column(Figures.TIME);
            double[] stroke = history.column(Figures.STROKE);
            double reached = IntStream.range(0, time.length)
                    .filter(row -> time[row] <= frame.time())
                    .mapToDouble(row -> stroke[row])
                    .reduce(0, Math::max);
            return "After a stroke of " + Display.format(reached, Dimension.LENGTH);
        }
        return "After " + Display.format(frame.time(), Dimension.TIME);
    }
}
