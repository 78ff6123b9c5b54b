package org.crumple.material.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.parameters.Cursor;
import org.crumple.core.parameters.Node;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.measured.TestRecord;
import org.crumple.material.spec.Materials;

/** Makes a material from evaluated tests, and says in its source what was not measured. */
final class Fitter {
    /** A formula whose proof stress misses the test's by more than this share gets a warning. */
    private static final double YIELD_MISS = 0.05;

    private final FitOptions options;
    private final Findings findings = new Findings();
    private final Notes notes = new Notes(Place.NOWHERE, findings);
    private final List<String> source = new ArrayList<>();

    Fitter(FitOptions options) {
        this.options = options;
    }

    MaterialFit fit(List<TestRecord> records) {
        checkOptions(records.size());
        List<Evaluation> tests = IntStream.range(0, records.size())
                .mapToObj(k -> evaluate(records.get(k), k))
                .toList();
        List<Evaluation> distinct = Rates.distinct(tests, notes);
        Evaluation reference = distinct.getFirst();
        source.add("Fitted to " + distinct.stream().map(Evaluation::name).collect(Collectors.joining(", ")));
        boolean metal = !options.foam() && reference.flow().size() > 0;
        List<LawFit> laws = metal ? Formulas.ranked(reference) : List.of();
        List<RateFit> rateLaws = distinct.size() > 1
                ? new Rates(distinct).ranked(metal && options.law() == Law.TABLE, notes)
                : List.of();
        Optional<RateFit> rate = chooseRate(rateLaws, distinct);
        double slowing = 1 / rate.map(RateFit::factorOnSlowest).orElse(1.0);
        StressStrain table = options.foam() ? foamTable(reference) : FlowCurves.thinned(reference.flow());

        Keys material = elastic(options.foam() ? "crushable-foam" : metal ? "von-mises" : "hencky", reference);
        if (options.foam()) {
            material.curve("strain", table.scaled(slowing));
        } else if (metal) {
            material.put(
                    "hardening",
                    options.law() == Law.TABLE ? table(reference, slowing) : formula(reference, laws, slowing));
        } else {
            notes.warn(
                    "The curve never leaves its elastic line by 0.2%, so there is no proof stress, and the material is elastic.",
                    "");
        }
        rate.ifPresent(chosen -> addRate(material, chosen, distinct));
        material.text("source", String.join("; ", source));
        check(material.node());
        return new MaterialFit(
                tests,
                reference,
                table,
                metal ? FlowCurves.extrapolation(reference) : StressStrain.EMPTY,
                laws,
                rateLaws,
                rate.map(RateFit::law),
                material.node(),
                findings.all());
    }

    private void checkOptions(int files) {
        if (files == 0) {
            throw new InputException("There is no test to fit.", "Give at least one file.");
        }
        if (!options.rates().isEmpty() && options.rates().size() != files) {
            throw new InputException(
                    Place.of("--rates"),
                    "The number of rates, " + options.rates().size() + ", is not that of the files, " + files + ".",
                    "Give one rate for each file, in the same order.");
        }
        if (options.foam() && options.law() != Law.TABLE) {
            throw new InputException(Place.of("--law"), "A foam's curve is always a table.", "Leave out --law.");
        }
    }

    private Evaluation evaluate(TestRecord record, int index) {
        record.choices().forEach(findings::add);
        return new Evaluator(record, options, new Notes(Place.of(record.table().source()), findings))
                .evaluate(
                        options.rates().isEmpty()
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(options.rates().get(index)));
    }

    private Optional<RateFit> chooseRate(List<RateFit> ranked, List<Evaluation> tests) {
        if (options.rateLaw().isEmpty() || (ranked.isEmpty() && tests.size() > 1)) {
            return Rates.preferred(ranked);
        }
        Place place = Place.of("--rate-law");
        if (ranked.isEmpty()) {
            throw new InputException(
                    place, "A rate law needs tests at different rates.", "Give more files, or leave out --rate-law.");
        }
        return Optional.of(ranked.stream()
                .filter(fit -> fit.law() == options.rateLaw().get())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        place,
                        "Curves by rate are tables of a solid.",
                        "Choose another rate law, or leave out --law and --foam.")));
    }

    private Keys elastic(String model, Evaluation test) {
        Kin kin = Kin.of(test, options.foam());
        if (options.density().isEmpty()) {
            notes.warn(
                    "The density of " + Display.format(kin.density(), Dimension.DENSITY) + " is assumed: it is that of "
                            + kin.name() + ", which the curve suggests.",
                    "Give the real one with --density.");
            source.add("the density is assumed");
        }
        if (options.poissonsRatio().isEmpty()) {
            notes.note(
                    "Poisson's ratio is assumed to be " + Display.number(kin.poissonsRatio()) + ".",
                    "Change it with --poissons-ratio.");
            source.add("Poisson's ratio is assumed");
        }
        if (options.youngsModulus().isPresent()) {
            source.add("the modulus was given");
        } else if (!test.modulusTrusted()) {
            source.add("the modulus is from crosshead travel and not to be trusted");
        }
        return new Keys()
                .text("model", model)
                .quantity("density", options.density().orElse(kin.density()), Dimension.DENSITY)
                .quantity("youngsModulus", test.youngsModulus(), Dimension.STRESS)
                .quantity("poissonsRatio", options.poissonsRatio().orElse(kin.poissonsRatio()), Dimension.NONE);
    }

    private StressStrain foamTable(Evaluation test) {
        StressStrain all = FlowCurves.thinned(test.flow());
        StressStrain table = all.size() < 2 ? all : FlowCurves.whileCrushing(all, test.youngsModulus());
        if (table.size() < 2) {
            throw new InputException(
                    Place.of(test.name()),
                    "The curve shows no collapse after its straight part, so this is no crushable foam.",
                    "Leave out --foam, or use a test that crushes it further.");
        }
        if (table.size() < all.size()) {
            notes.warn(
                    "Past a strain of " + Display.percent(table.lastStrain())
                            + " the curve is steeper than the foam's elasticity, so the table ends there.",
                    "To keep more of it, raise the modulus with --youngs-modulus.");
        }
        return table;
    }

    private Node table(Evaluation test, double factor) {
        noteExtrapolation(
                test,
                test.necked()
                        ? "a power law that meets Considère's condition there"
                        : "a power law no steeper than their end");
        return tableOf(FlowCurves.wholeTable(test).scaled(factor));
    }

    private static Node tableOf(StressStrain curve) {
        return Keys.law(Law.TABLE.key(), List.of())
                .curve("plasticStrain", curve)
                .node();
    }

    private Node formula(Evaluation test, List<LawFit> laws, double factor) {
        LawFit fit = laws.stream()
                .filter(law -> law.law() == options.law())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.of("--law"), "The specimen flowed too little to fit a formula.", "Leave out --law."));
        double proof = fit.curve().at(ElasticLine.PROOF_OFFSET);
        double measured = test.flow().at(ElasticLine.PROOF_OFFSET);
        if (Math.abs(proof / measured - 1) > YIELD_MISS) {
            notes.warn(
                    "This formula yields at " + Notes.stress(proof) + ", and the specimen at " + Notes.stress(measured)
                            + ".",
                    "Where first yield matters, use the table.");
        }
        noteExtrapolation(test, "the formula");
        List<Constant> constants = fit.constants().stream()
                .map(constant -> constant.dimension() == Dimension.STRESS
                        ? new Constant(constant.key(), factor * constant.value(), Dimension.STRESS)
                        : constant)
                .toList();
        return Keys.law(fit.law().key(), constants).node();
    }

    private void noteExtrapolation(Evaluation test, String how) {
        String past = "a plastic strain of " + Display.number(test.flow().lastStrain());
        notes.note(
                "Past " + past + ", where " + (test.necked() ? "necking starts" : "the data end")
                        + ", the hardening is an extrapolation by " + how + ".",
                "");
        source.add("extrapolated past " + past);
    }

    private void addRate(Keys material, RateFit fit, List<Evaluation> tests) {
        Keys rate = Keys.law(fit.law().key(), fit.constants());
        if (fit.law() == RateLaw.CURVES) {
            List<StressStrain> tables = new Rates(tests).tables();
            material.put("hardening", tableOf(tables.getFirst()));
            rate.quantity("referenceRate", Rates.of(tests.getFirst()), Dimension.RATE)
                    .put(
                            "curves",
                            new Node.Items(IntStream.range(1, tests.size())
                                    .<Node>mapToObj(k -> new Keys()
                                            .quantity("rate", Rates.of(tests.get(k)), Dimension.RATE)
                                            .put("hardening", tableOf(tables.get(k)))
                                            .node())
                                    .toList()));
        } else if (fit.law() == RateLaw.COWPER_SYMONDS) {
            notes.note(
                    "Cowper and Symonds' law already raises the slowest test by "
                            + Display.percent(fit.factorOnSlowest() - 1)
                            + ", so the hardening curve lies that much under it, and so will a step without inertia."
                            + (tests.size() == 2 ? " Two rates cannot settle its exponent, which is assumed." : ""),
                    "");
        }
        String range = "rates from " + Display.number(Rates.of(tests.getFirst())) + " to "
                + Display.format(Rates.of(tests.getLast()), Dimension.RATE);
        notes.note("The rate law rests on " + range + ", and says little about others.", "");
        source.add(range);
        material.put("rate", rate.node());
    }

    /** Reads the material as a case would, which also finds sizes that suggest a wrong unit or area. */
    private void check(Node material) {
        Findings doubts = new Findings();
        doubts.attempt(
                Place.NOWHERE, () -> Materials.declaration().read(Cursor.atRoot(material, _ -> Place.NOWHERE, doubts)));
        for (Finding doubt : doubts.all()) {
            findings.add(new Finding(
                    doubt.severity(),
                    Place.NOWHERE,
                    doubt.message(),
                    "Check the area, the gauge length and the columns' units."));
        }
        findings.throwIfErrors();
    }
}
