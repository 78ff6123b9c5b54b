package org.crumple.cli;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Display;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.material.spec.Material;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.crumple.material.tester.Measure;
import org.crumple.material.tester.Response;
import org.crumple.material.tester.Tester;
import org.crumple.post.Charts;
import org.crumple.post.Graph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "test",
        description = "Strain one point of a material, and give its curve.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class MaterialTestCommand extends OneMaterialCommand {
    @Mixin
    LoadingArguments loading = new LoadingArguments();

    @Option(names = "--engineering", description = "Show engineering strain and stress, and not true ones.")
    boolean engineering;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write every point and measure, in SI units.")
    @Nullable
    Path csv;

    @Option(names = "--picture", paramLabel = "FILE", description = "Draw the curve as a PNG.")
    @Nullable
    Path picture;

    @Option(
            names = "--measured",
            paramLabel = "FILE",
            description = "A testing machine's export, to draw with the curve in --picture.")
    @Nullable
    Path measured;

    @Option(names = "--overwrite", description = "Replace those files if they exist.")
    boolean overwrite;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    TableArguments table = new TableArguments();

    MaterialTestCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Report handle(CatalogueEntry entry, Findings findings) {
        checkFiles();
        Material tested = entry.material();
        Optional<MeasuredCurve> lab =
                Optional.ofNullable(measured).map(file -> MeasuredCurve.read(file, table.options(command), findings));
        List<Response> responses = loading.appliedTo(usual(tested, lab)).stream()
                .map(each -> Tester.run(tested.law(), each))
                .toList();
        responses.forEach(response -> warn(response, tested, findings));

        TestedCurves curves = new TestedCurves(responses, engineering || lab.isPresent());
        String conditions = curves.conditions() + (entry.verified() ? "" : "; the constants are unverified");
        List<String> lines = new ArrayList<>(List.of(entry.name() + ": " + conditions));
        lines.addAll(curves.text());
        if (csv != null) {
            OutputFiles.write(csv, stream -> stream.write(curves.csv().getBytes(StandardCharsets.UTF_8)));
            lines.add("Wrote " + csv + ".");
        }
        if (picture != null) {
            Graph graph = curves.graph(lab.stream().map(MeasuredCurve::line).toList());
            OutputFiles.draw(
                    picture, () -> Charts.draw(Charts.alone(graph, entry.name(), "One point in " + conditions)));
            lines.add("Wrote " + picture + ".");
        }
        JsonObject json = FindingsJson.status("finished");
        json.addProperty("name", entry.name());
        json.addProperty("path", responses.getFirst().loading().path().key());
        json.add("curves", curves.json());
        return new Report(json, lines);
    }

    /** Beside a measured curve, the test goes the same way and as far. */
    private Loading usual(Material tested, Optional<MeasuredCurve> lab) {
        boolean pressed = lab.filter(MeasuredCurve::compression).isPresent();
        LoadPath path = loading.path().orElse(pressed ? LoadPath.COMPRESSION : LoadPath.TENSION);
        Loading usual = Loading.usual(path, tested.law());
        if (lab.isEmpty()) {
            return usual;
        }
        if (path != LoadPath.TENSION && path != LoadPath.COMPRESSION) {
            throw new InputException(
                    Place.of("--measured"),
                    "A measured curve cannot be drawn with the path " + path.key() + ".",
                    "Use --path tension or --path compression.");
        }
        double furthest = DoubleStream.of(lab.get().line().x())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double reach = path == LoadPath.TENSION ? Math.log1p(furthest) : -Math.log1p(-furthest);
        return reach > 0 && reach <= Loading.MOST_STRAIN ? usual.to(reach) : usual;
    }

    private static void warn(Response response, Material tested, Findings findings) {
        String where = " at a true strain of " + Display.number(response.last(Measure.TRUE_STRAIN)) + " ("
                + TestedCurves.pace(response) + ").";
        switch (response.ending()) {
            case BROKE -> findings.add(Finding.note(Place.NOWHERE, "The material fails" + where, ""));
            case UNSTABLE ->
                findings.warning(
                        Place.NOWHERE,
                        "The material finds no balance" + where,
                        "Confine a loose material with --pressure, or use a smaller --strain.");
            case FINISHED -> {}
        }
        if (response.last(Measure.PLASTIC_STRAIN) > tested.strainLimit()) {
            findings.warning(
                    Place.NOWHERE,
                    "The test goes past the material's data, which end at a strain of "
                            + Display.number(tested.strainLimit()) + ".",
                    "");
        }
    }

    private void checkFiles() {
        if (measured != null && picture == null) {
            throw new InputException(Place.of("--measured"), "A measured curve is only drawn.", "Add --picture FILE.");
        }
        List<Path> inputs = Stream.concat(Stream.of(Path.of(material)), Stream.ofNullable(measured))
                .toList();
        Stream.concat(Stream.ofNullable(csv), Stream.ofNullable(picture))
                .forEach(file -> OutputFiles.requireFree(file, inputs, overwrite));
    }
}
