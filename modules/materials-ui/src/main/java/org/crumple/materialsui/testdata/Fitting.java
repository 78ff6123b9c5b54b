package org.crumple.materialsui.testdata;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.crumple.core.findings.InputException;
import org.crumple.core.table.Table;
import org.crumple.material.fit.FitOptions;
import org.crumple.material.fit.Law;
import org.crumple.material.fit.MaterialFit;
import org.crumple.material.measured.TestRecord;
import org.crumple.widgets.forms.Background;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Watched;
import org.openide.util.ChangeSupport;
import org.openide.util.NbBundle.Messages;

/** The files and choices of one fit, which is made again in the background after every change. Use it on the event thread. */
@Messages("someRates=Give the strain rate of every file, or of none.")
public final class Fitting {
    public record Inputs(List<Source> sources, FitOptions options) {}

    /** The problem says why there is no fit although every file is clear, and is otherwise empty. */
    public record Outcome(Inputs inputs, List<Reading> readings, Optional<MaterialFit> fit, String problem) {}

    public final Watched<Inputs> inputs = new Watched<>(new Inputs(List.of(), FitOptions.DEFAULT));

    /** The latest to have finished, which may be of earlier inputs. */
    public final Watched<Outcome> outcome = new Watched<>(new Outcome(inputs.get(), List.of(), Optional.empty(), ""));

    /** Tells of everything that may change whether a page is finished. */
    public final ChangeSupport changes = new ChangeSupport(this);

    private final Background worker = new Background();
    private final Map<Path, Table> tables = new ConcurrentHashMap<>();

    /** The laws that were chosen for other data may not exist for these, so those choices are dropped. */
    public void setSources(List<Source> sources) {
        revise(new Inputs(List.copyOf(sources), withUsualLaws(inputs.get().options)));
    }

    public void choose(UnaryOperator<FitOptions> change) {
        revise(new Inputs(inputs.get().sources, change.apply(inputs.get().options)));
    }

    public static FitOptions withUsualLaws(FitOptions old) {
        return new FitOptions(
                Law.TABLE,
                old.foam(),
                old.youngsModulus(),
                old.density(),
                old.poissonsRatio(),
                old.rates(),
                Optional.empty());
    }

    /** Whether there are files, and each passes a test in its present reading. */
    public boolean everyReading(Predicate<Reading> test) {
        return current()
                .filter(done ->
                        !done.readings.isEmpty() && done.readings.stream().allMatch(test))
                .isPresent();
    }

    /** The fit of the present inputs, once there is one. */
    public Optional<MaterialFit> fit() {
        return current().flatMap(Outcome::fit);
    }

    private Optional<Outcome> current() {
        return Optional.of(outcome.get()).filter(done -> done.inputs.equals(inputs.get()));
    }

    private void revise(Inputs next) {
        if (!next.equals(inputs.get())) {
            inputs.set(next);
            worker.ask(
                    () -> read(next),
                    this::finish,
                    refusal -> finish(new Outcome(next, List.of(), Optional.empty(), Wording.of(refusal))));
        }
        changes.fireChange();
    }

    private void finish(Outcome done) {
        outcome.set(done);
        changes.fireChange();
    }

    private Outcome read(Inputs given) {
        tables.keySet().retainAll(given.sources.stream().map(Source::file).toList());
        List<Reading> readings = given.sources.stream()
                .map(source -> Reading.of(source, file -> tables.computeIfAbsent(file, Table::read)))
                .toList();
        if (readings.isEmpty() || !readings.stream().allMatch(Reading::isComplete)) {
            return new Outcome(given, readings, Optional.empty(), "");
        }
        List<Double> rates =
                given.sources.stream().flatMap(source -> source.rate().stream()).toList();
        if (!rates.isEmpty() && rates.size() < readings.size()) {
            return new Outcome(given, readings, Optional.empty(), Bundle.someRates());
        }
        try {
            List<TestRecord> records = readings.stream()
                    .map(reading -> reading.record().orElseThrow())
                    .toList();
            return new Outcome(
                    given, readings, Optional.of(MaterialFit.of(records, given.options.withRates(rates))), "");
        } catch (InputException refusal) {
            return new Outcome(given, readings, Optional.empty(), Advice.of(refusal.findings().stream()));
        }
    }
}
