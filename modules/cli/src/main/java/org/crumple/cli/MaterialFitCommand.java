package org.crumple.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crumple.cases.library.MaterialFile;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.findings.Spelling;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Quantities;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.material.fit.FitOptions;
import org.crumple.material.fit.Law;
import org.crumple.material.fit.MaterialFit;
import org.crumple.material.fit.RateLaw;
import org.crumple.material.measured.ReadOptions;
import org.crumple.material.measured.Role;
import org.crumple.material.measured.TestRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "fit",
        description = "Make a material from a testing machine's export.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class MaterialFitCommand implements Callable<Integer> {
    private static final int MOST_FILES = 50;

    private final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A tensile or compression test, or several at different rates.")
    List<Path> files = new ArrayList<>();

    @Mixin
    TableArguments table = new TableArguments();

    @Option(
            names = "--law",
            paramLabel = "LAW",
            description = "table (the default), linear, power, swift or voce.",
            order = 10)
    String law = Law.TABLE.key();

    @Option(names = "--foam", description = "Make a crushable foam from a compression test.", order = 11)
    boolean foam;

    @Option(
            names = "--youngs-modulus",
            paramLabel = "STRESS",
            description = "Use this modulus, and correct the strains to it.",
            order = 12)
    @Nullable
    String youngsModulus;

    @Option(names = "--density", paramLabel = "DENSITY", description = "Default: assumed from the modulus.", order = 13)
    @Nullable
    String density;

    @Option(
            names = "--poissons-ratio",
            paramLabel = "RATIO",
            description = "Default: assumed from the modulus.",
            order = 14)
    @Nullable
    String poissonsRatio;

    @Option(
            names = "--rates",
            paramLabel = "RATES",
            description = "Each file's strain rate, as in \"0.001 0.1 10 1/s\". Default: from the time columns.",
            order = 15)
    @Nullable
    String rates;

    @Option(
            names = "--rate-law",
            paramLabel = "LAW",
            description = "cowper-symonds, logarithmic or curves. Default: a formula if one fits.",
            order = 16)
    @Nullable
    String rateLaw;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write a material file, such as steel" + MaterialFile.ENDING + ".",
            order = 20)
    @Nullable
    Path out;

    @Option(names = "--picture", paramLabel = "FILE", description = "Draw the fit as a PNG.", order = 21)
    @Nullable
    Path picture;

    @Option(names = "--overwrite", description = "Replace those files if they exist.", order = 22)
    boolean overwrite;

    @Option(names = "--json", description = "Print one JSON object, and nothing else.", order = 23)
    boolean json;

    MaterialFitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try {
            fit();
            return Crumple.DONE;
        } catch (InputException refusal) {
            if (json) {
                FindingsJson.print(FindingsJson.status("refused"), refusal.findings(), terminal.out());
            }
            throw refusal;
        }
    }

    private void fit() {
        FitOptions options = options();
        List<TestRecord> records = read();
        Stream.of(out, picture)
                .filter(file -> file != null)
                .forEach(file -> OutputFiles.requireFree(file, files, overwrite));
        MaterialFit fit = MaterialFit.of(records, options);
        if (out != null) {
            MaterialFile.write(
                    out,
                    new CatalogueEntry(
                            nameOf(out), "Fitted to " + fit.reference().name(), fit.material()));
        }
        if (picture != null) {
            OutputFiles.draw(picture, () -> FitPicture.draw(fit));
        }
        FitReport report = new FitReport(fit, records);
        if (json) {
            JsonObject answer = report.json();
            FindingsJson.print(answer, fit.notes(), terminal.out());
        } else {
            report.text().forEach(terminal.out()::println);
            Stream.of(out, picture)
                    .filter(file -> file != null)
                    .forEach(file -> terminal.out().println("Wrote " + file + "."));
            terminal.out().flush();
            Crumple.show(fit.notes(), terminal.err());
        }
    }

    private FitOptions options() {
        return new FitOptions(
                choice("--law", law, Law.values(), Law::key),
                foam,
                TableArguments.quantity("--youngs-modulus", youngsModulus, Dimension.STRESS),
                TableArguments.quantity("--density", density, Dimension.DENSITY),
                TableArguments.quantity("--poissons-ratio", poissonsRatio, Dimension.NONE),
                rates(),
                Optional.ofNullable(rateLaw).map(key -> choice("--rate-law", key, RateLaw.values(), RateLaw::key)));
    }

    private List<Double> rates() {
        try {
            return rates == null
                    ? List.of()
                    : Arrays.stream(Quantities.parseList(rates, Dimension.RATE))
                            .boxed()
                            .toList();
        } catch (InputException refusal) {
            throw refusal.at(Place.of("--rates"));
        }
    }

    private static <T> T choice(String option, String given, T[] all, Function<T, String> key) {
        return Stream.of(all)
                .filter(each -> key.apply(each).equals(given))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.of(option),
                        "There is no law \"" + given + "\".",
                        Spelling.remedy(given, Stream.of(all).map(key).toList())));
    }

    /** Reads every file before it refuses any, so that one pass asks all the questions. */
    private List<TestRecord> read() {
        if (files.size() > MOST_FILES) {
            throw new InputException("There are " + files.size() + " files.", "The limit is " + MOST_FILES + ".");
        }
        ReadOptions options = table.options(command);
        Findings faults = new Findings();
        List<TestRecord> records = new ArrayList<>();
        for (Path file : files) {
            faults.attempt(Place.of(file.toString()), () -> {
                        TestRecord record = TestRecord.read(file, options);
                        record.require(Role.STRESS, Role.STRAIN);
                        return record;
                    })
                    .ifPresent(records::add);
        }
        faults.throwIfErrors();
        return records;
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName())
                .replaceFirst("(\\.material)?\\.json$", "")
                .replaceAll("[.=\\[\\]]", "-");
    }
}
