package org.crumple.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.UnitSystem;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.crumple.material.tester.Measure;
import org.crumple.material.tester.Response;
import org.crumple.post.Graph;
import org.crumple.results.Channel;
import org.crumple.results.History;

/**
 * The tester's answers, as text, CSV, JSON and a graph.
 *
 * @param responses of one path, at different rates
 * @param engineering whether the text and the graph show engineering measures, and not true ones
 */
record TestedCurves(List<Response> responses, boolean engineering) {
    private static final int ROWS_SHOWN = 20;

    /** Such as {@code tension, at 45 deg to the rolling direction}. */
    String conditions() {
        Loading loading = responses.getFirst().loading();
        return loading.path().key()
                + (loading.angle() == 0
                        ? ""
                        : ", at " + Display.format(loading.angle(), Dimension.ANGLE) + " to the rolling direction")
                + (loading.confiningPressure() == 0
                        ? ""
                        : ", confined by " + Display.format(loading.confiningPressure(), Dimension.STRESS));
    }

    static String pace(Response response) {
        double rate = response.loading().rate();
        return rate > 0 ? "at " + Display.number(rate) + "/s" : "slow";
    }

    /** A short table for each rate. */
    List<String> text() {
        List<Measure> shown = List.of(along(), stress(), Measure.PLASTIC_STRAIN);
        List<String> lines = new ArrayList<>();
        for (Response response : responses) {
            lines.addAll(List.of("", pace(response), row(shown.stream().map(Measure::label))));
            int last = response.column(along()).length - 1;
            IntStream.rangeClosed(0, ROWS_SHOWN)
                    .map(share -> share * last / ROWS_SHOWN)
                    .distinct()
                    .forEach(index -> lines.add(row(shown.stream()
                            .map(measure -> Display.format(response.column(measure)[index], measure.dimension())))));
        }
        return lines;
    }

    /** In SI. The rates follow one another, and the first column tells them apart. */
    String csv() {
        List<Measure> measures = Stream.of(Measure.values())
                .filter(measure ->
                        responses.stream().allMatch(each -> each.columns().containsKey(measure)))
                .toList();
        List<Channel> channels = new ArrayList<>(List.of(new Channel("strain rate", Dimension.RATE)));
        measures.forEach(measure -> channels.add(new Channel(measure.label(), measure.dimension())));
        List<double[]> rows = responses.stream()
                .flatMap(response -> IntStream.range(0, response.column(stress()).length)
                        .mapToObj(index -> DoubleStream.concat(
                                        DoubleStream.of(response.loading().rate()),
                                        measures.stream().mapToDouble(measure -> response.column(measure)[index]))
                                .toArray()))
                .toList();
        return new History(channels, rows).toCsv(channels, UnitSystem.SI);
    }

    JsonArray json() {
        JsonArray curves = new JsonArray();
        for (Response response : responses) {
            JsonObject curve = new JsonObject();
            curve.addProperty("rate", response.loading().rate());
            curve.addProperty("ending", response.ending().name().toLowerCase(Locale.ROOT));
            response.columns().forEach((measure, values) -> {
                JsonArray column = new JsonArray();
                DoubleStream.of(values).forEach(column::add);
                curve.add(measure.label().replace(" s", "S"), column);
            });
            curves.add(curve);
        }
        return curves;
    }

    Graph graph(List<Graph.Line> measured) {
        Stream<Graph.Line> lines = responses.stream()
                .map(response -> new Graph.Line(
                        "model, " + pace(response), response.column(along()), response.column(stress())));
        return new Graph(
                axis(along()),
                axis(stress()),
                Stream.concat(lines, measured.stream()).toList());
    }

    private Graph.Axis axis(Measure measure) {
        LoadPath path = responses.getFirst().loading().path();
        boolean strain = measure.dimension() == Dimension.NONE;
        String name = switch (path) {
            case SHEAR -> strain ? "shear strain" : "shear stress";
            case HYDROSTATIC -> strain ? measure.label() + " of volume" : "pressure";
            default -> measure.label();
        };
        return new Graph.Axis(name, measure.dimension());
    }

    private Measure along() {
        if (responses.getFirst().loading().path() == LoadPath.RELAXATION) {
            return Measure.TIME;
        }
        return engineering ? Measure.ENGINEERING_STRAIN : Measure.TRUE_STRAIN;
    }

    private Measure stress() {
        return engineering ? Measure.ENGINEERING_STRESS : Measure.TRUE_STRESS;
    }

    private static String row(Stream<String> cells) {
        return cells.map("%20s"::formatted).collect(Collectors.joining());
    }
}
