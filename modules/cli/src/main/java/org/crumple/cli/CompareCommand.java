package org.crumple.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.Unit;
import org.crumple.post.Charts;
import org.crumple.post.Graph;
import org.crumple.post.lab.Comparison;
import org.crumple.post.lab.Rating;
import org.crumple.results.RunReader;
import org.crumple.results.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Compare a run with a laboratory's curve.", sortOptions = false)
final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "RUN", description = "A run folder, finished or not.")
    Path run = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "LABFILE",
            description = "A press's or sled's table, an NHTSA or ISO-MME channel, or another run.")
    Path labFile = Path.of("");

    @Mixin
    LabArguments lab = new LabArguments();

    @Option(names = "--picture", paramLabel = "PNG", description = "Draw both curves.")
    @Nullable
    Path picture;

    @Option(names = "--overwrite", description = "Replace that file if it exists.")
    boolean overwrite;

    @Option(names = "--json", description = "Print one JSON object, in SI, and nothing else.")
    boolean json;

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return Answer.give(terminal, json, this::answer);
    }

    private Answer answer() {
        if (picture != null) {
            OutputFiles.requireFree(picture, List.of(labFile), overwrite);
        }
        RunReader reader = new RunReader(run);
        Summary summary = reader.summary();
        Comparison comparison = Comparison.of(reader.history(), labFile, lab.options());
        List<Finding> findings = new ArrayList<>(comparison.findings());
        if (summary.status() != Summary.Status.FINISHED) {
            findings.add(Finding.warning(
                    Place.of(run.toString()), "This run has not finished. What it has reached is compared.", ""));
        }
        if (picture != null) {
            String errors = comparison.figures().stream()
                    .map(figure -> figure.name() + " " + figure.errorText())
                    .collect(Collectors.joining(", "));
            OutputFiles.draw(
                    picture,
                    () -> Charts.draw(Charts.alone(
                            comparison.overlay(),
                            run.toAbsolutePath().normalize().getFileName() + " beside " + labFile.getFileName(),
                            "Errors for " + range(comparison) + ": " + errors)));
        }
        return new Answer(report(comparison), lines(comparison), findings);
    }

    private static List<String> lines(Comparison comparison) {
        List<String> lines = new ArrayList<>();
        lines.add(Answer.line("compared", comparison.overlay().y().name() + ", for " + range(comparison)));
        String columns = "%-14s %-14s %s";
        lines.add(Answer.line("", columns.formatted("simulation", "laboratory", "error")));
        for (Comparison.Figure figure : comparison.figures()) {
            lines.add(Answer.line(
                    figure.name(),
                    columns.formatted(
                            shown(figure.run(), figure.dimension()),
                            shown(figure.lab(), figure.dimension()),
                            figure.errorText())));
        }
        Rating rating = comparison.rating();
        lines.add(Answer.line(
                "rating",
                String.format(
                        Locale.ROOT,
                        "%.2f, %s: corridor %.2f, phase %.2f, magnitude %.2f, slope %.2f",
                        rating.overall(),
                        rating.grade(),
                        rating.corridor(),
                        rating.phase(),
                        rating.magnitude(),
                        rating.slope())));
        lines.add(Answer.line("", Rating.CAVEAT));
        comparison.assumptions().forEach(assumption -> lines.add(Answer.line("assumed", assumption)));
        return lines;
    }

    private static String shown(double si, Dimension dimension) {
        return dimension == Dimension.ACCELERATION
                ? Display.number(Unit.parse("g", dimension).fromSi(si)) + " g"
                : Display.format(si, dimension);
    }

    private static String range(Comparison comparison) {
        Graph.Axis axis = comparison.overlay().x();
        return axis.name() + " from " + shown(comparison.from(), axis.dimension()) + " to "
                + shown(comparison.to(), axis.dimension());
    }

    private static JsonObject report(Comparison comparison) {
        JsonObject report = new JsonObject();
        report.addProperty("channel", comparison.overlay().y().name());
        report.addProperty("against", comparison.overlay().x().name());
        report.addProperty("from", comparison.from());
        report.addProperty("to", comparison.to());
        for (Comparison.Figure figure : comparison.figures()) {
            JsonObject both = new JsonObject();
            both.addProperty("run", figure.run());
            both.addProperty("lab", figure.lab());
            if (Double.isFinite(figure.error())) {
                both.addProperty("error", figure.error());
            }
            report.add(
                    Pattern.compile(" (.)")
                            .matcher(figure.name())
                            .replaceAll(gap -> gap.group(1).toUpperCase(Locale.ROOT)),
                    both);
        }
        Rating rating = comparison.rating();
        JsonObject scores = new JsonObject();
        scores.addProperty("overall", rating.overall());
        scores.addProperty("grade", rating.grade());
        scores.addProperty("corridor", rating.corridor());
        scores.addProperty("phase", rating.phase());
        scores.addProperty("magnitude", rating.magnitude());
        scores.addProperty("slope", rating.slope());
        report.add("rating", scores);
        JsonArray assumptions = new JsonArray();
        comparison.assumptions().forEach(assumptions::add);
        report.add("assumptions", assumptions);
        return report;
    }
}
