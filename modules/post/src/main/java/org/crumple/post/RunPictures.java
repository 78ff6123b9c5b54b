package org.crumple.post;

import java.awt.AWTError;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.post.HistoryPlot.Kind;
import org.crumple.render.Cutaway;
import org.crumple.render.Pictures;
import org.crumple.results.Channel;
import org.crumple.results.Frame;
import org.crumple.results.History;
import org.crumple.results.RunWriter;

/** Puts the charts and the picture of the final shape into a run folder. */
public final class RunPictures {
    /** A channel under this share of the largest of its dimension is round-off. */
    private static final double NEGLIGIBLE = 1e-4;

    private static final List<Ready> READY = List.of(
            new Ready(Kind.FORCE, "force-time.png", "Forces against time"),
            new Ready(
                    Kind.PART_ENERGY,
                    "part-energy.png",
                    "Energy by part; internal energy is elastic, plastic, hourglass and eroded"),
            new Ready(Kind.MOMENTUM, "momentum.png", "Linear momentum"),
            new Ready(Kind.ANGULAR_MOMENTUM, "angular-momentum.png", "Angular momentum about the origin"),
            new Ready(Kind.ACCELERATION, "acceleration.png", "Accelerations, unfiltered"),
            new Ready(Kind.SECTION_FORCE, "section-force.png", "Forces through sections"));

    private record Ready(Kind kind, String file, String subtitle) {}

    private RunPictures() {}

    /**
     * Draws what the folder holds so far: each chart that has something to show, and the last shape.
     *
     * @param warnings told, in a sentence, of a picture that this system cannot draw
     * @return the files written
     */
    public static List<Path> write(RunWriter run, String title, Consumer<String> warnings) throws IOException {
        History history = run.reader().history();
        Optional<Frame> last = run.reader().lastFrame();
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
            double reach = last.map(RunPictures::reach).orElse(0.0);
            for (Ready ready : READY) {
                HistoryPlot.of(ready.kind, history)
                        .filter(plot -> worthDrawing(plot, reach))
                        .ifPresent(plot ->
                                pictures.put(ready.file, () -> Charts.draw(Charts.alone(plot, title, ready.subtitle))));
            }
        }
        last.ifPresent(frame -> pictures.put("shape.png", () -> shape(frame, history, title)));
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

    /** The plots of a history that have something to show, and that repeat no other. */
    public static List<HistoryPlot> tellingPlots(History history, Optional<Frame> frame) {
        double reach = frame.map(RunPictures::reach).orElse(0.0);
        boolean stroked = history.has(Figures.STROKE);
        return HistoryPlot.allOf(history).stream()
                .filter(plot -> switch (plot.kind()) {
                    case DISPLACEMENT ->
                        size(plot) > 0 && !(stroked && plot.channels().size() == 1);
                    case FORCE -> stroked ? worthDrawing(plot, reach) : size(plot) > 0;
                    default -> worthDrawing(plot, reach);
                })
                .toList();
    }

    /** Without inertia, force against time says no more than against stroke. */
    private static boolean worthDrawing(HistoryPlot plot, double reach) {
        History history = plot.history();
        double least = switch (plot.kind()) {
            case FORCE ->
                new Books(history).largest(Books.KINETIC) > 0 && history.has(Figures.FORCE)
                        ? 0
                        : Double.POSITIVE_INFINITY;
            case ANGULAR_MOMENTUM ->
                NEGLIGIBLE
                        * reach
                        * HistoryPlot.of(Kind.MOMENTUM, history)
                                .map(RunPictures::size)
                                .orElse(0.0);
            default -> 0;
        };
        return size(plot) > least;
    }

    private static double size(HistoryPlot plot) {
        return Lines.size(plot.graph().lines());
    }

    /** How far the parts start from the origin: the longest arm that their momentum can have. */
    private static double reach(Frame frame) {
        return LinePlot.size(frame.parts().stream().map(Frame.Part::undeformed));
    }

    /** The forces and displacements that do something. */
    private static List<Channel> telling(History history) {
        Books books = new Books(history);
        return Stream.of(Kind.DISPLACEMENT, Kind.FORCE)
                .flatMap(kind -> HistoryPlot.of(kind, history).stream())
                .flatMap(plot -> {
                    double least = NEGLIGIBLE * size(plot);
                    return plot.channels().stream().filter(channel -> books.largest(channel.name()) > least);
                })
                .limit(Lines.MOST)
                .toList();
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
