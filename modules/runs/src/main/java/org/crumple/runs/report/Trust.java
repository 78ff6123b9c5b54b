package org.crumple.runs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.UnitSystem;
import org.crumple.post.Books;
import org.crumple.post.Headline;
import org.crumple.results.RunState;
import org.crumple.results.Summary;
import org.crumple.runs.Tolerated;

/** How far to trust a run: each check with its figure, and one plain conclusion. */
final class Trust {
    private enum Result {
        PASSED("Passed"),
        DOUBTFUL("Doubtful"),
        UNVERIFIED("Unverified"),
        UNCHECKED("Unchecked");

        private final String word;

        Result(String word) {
            this.word = word;
        }
    }

    private record Check(String name, Result result, String detail) {}

    private final StoredRun run;
    private final UnitSystem units;
    private final List<Check> checks = new ArrayList<>();

    /** The warnings that no check has taken as its own. */
    private final List<String> others;

    Trust(StoredRun run, UnitSystem units) {
        this.run = run;
        this.units = units;
        others = new ArrayList<>(run.log().map(Logged::warnings).orElse(List.of()));
        if (run.history().rows().size() > 1) {
            energies(new Books(run.history()));
            addedMass();
            penetration();
        }
        add(
                "Mesh",
                Result.UNCHECKED,
                "Only a second run with smaller elements can show that the mesh is fine enough.",
                "too coarse");
        constants();
        others.addAll(run.gaps());
    }

    void weigh(LabSection lab) {
        checks.add(new Check(
                "Laboratory comparison",
                lab.agrees() ? Result.PASSED : Result.DOUBTFUL,
                "The curve is rated " + lab.rating() + "."));
        others.addAll(lab.warnings());
    }

    String conclusion() {
        String outcome = switch (run.status().state()) {
            case FINISHED -> "";
            case RUNNING, NOT_STARTED -> "The run is still going, so this is only what it has reached. ";
            case CANCELLED -> "The run was stopped before its end, so this is only what it reached. ";
            case FAILED, KILLED -> "The run failed before its end, so this is only what it reached. ";
            case DAMAGED -> "The run's summary is damaged, so it may not have reached its end. ";
        };
        List<String> doubts = new ArrayList<>(named(Result.DOUBTFUL));
        if (!others.isEmpty()) {
            doubts.add(others.size() == 1 ? "the warning below" : "the " + others.size() + " warnings below");
        }
        String solve = !doubts.isEmpty()
                ? "Use these results with caution, because of " + String.join(" and ", doubts) + "."
                : outcome.isEmpty() ? "The solve passed its checks, but one run cannot prove its mesh." : "";
        String constants = named(Result.UNVERIFIED).isEmpty()
                ? ""
                : " Some material constants are unverified, and the forces are only as good as they are.";
        return (outcome + solve).strip() + constants;
    }

    void writeTo(Page page) {
        page.section("Verdict");
        page.banner(
                conclusion(),
                run.status().state() != RunState.FINISHED
                        || !others.isEmpty()
                        || !named(Result.DOUBTFUL).isEmpty());
        if (!run.status().message().isEmpty()) {
            page.paragraph(run.status().message());
        }
        page.table(
                List.of("Check", "Result", "Finding"),
                checks.stream()
                        .map(check -> List.of(check.name, check.result.word, check.detail))
                        .toList());
        if (!others.isEmpty()) {
            page.subsection("Warnings");
            page.bullets(others);
        }
    }

    private List<String> named(Result result) {
        return checks.stream()
                .filter(check -> check.result == result)
                .map(check -> "the " + check.name.toLowerCase(Locale.ROOT))
                .toList();
    }

    private void energies(Books books) {
        String energy = "the energy put in";
        share(
                "Energy balance",
                "Within ",
                Headline.shown(books.residual()),
                energy,
                Tolerated.ENERGY_SHARE,
                "miss their balance");
        share(
                "Hourglass energy",
                "",
                books.share(Books.HOURGLASS),
                energy,
                Tolerated.ENERGY_SHARE,
                "Hourglass energy reached");
    }

    private void addedMass() {
        double added = greatest("added mass", Summary.Health::addedMass);
        double mass = run.headline().mass().orElse(0);
        if (mass > 0) {
            share("Added mass", "", added / mass, "the specimen's mass", Tolerated.ADDED_MASS, "Mass scaling added");
        }
    }

    /** The limit depends on the mesh, so it is left to the solver's own warning. */
    private void penetration() {
        double depth = greatest("penetration", Summary.Health::deepestPenetration);
        add(
                "Penetration",
                depth > 0 && run.log().isEmpty() ? Result.UNCHECKED : Result.PASSED,
                depth > 0 ? "Up to " + units.format(depth, Dimension.LENGTH) + "." : "No surfaces overlapped.",
                "Surfaces in contact overlapped");
    }

    private void constants() {
        List<String> unverified = run.materials().entrySet().stream()
                .filter(material -> !material.getValue().verified())
                .map(material -> "\"" + material.getKey() + "\"")
                .toList();
        String name = "Material constants";
        if (run.source().isEmpty()) {
            checks.add(new Check(name, Result.UNCHECKED, "The case cannot be read."));
        } else if (unverified.isEmpty()) {
            checks.add(new Check(name, Result.PASSED, "All are marked as checked against their sources."));
        } else {
            checks.add(new Check(
                    name,
                    Result.UNVERIFIED,
                    "Not marked as checked against a source: " + String.join(", ", unverified) + "."));
        }
    }

    /** The summary has the figure once the run is over, and the history has it before. */
    private double greatest(String channel, ToDoubleFunction<Summary.Health> figure) {
        return run.status()
                .summary()
                .map(Summary::health)
                .map(figure::applyAsDouble)
                .orElseGet(() -> new Books(run.history()).largest(channel));
    }

    private void share(String name, String prefix, double share, String whole, double limit, String phrase) {
        add(
                name,
                share > limit ? Result.DOUBTFUL : Result.PASSED,
                prefix + Display.percent(share) + " of " + whole + "; the limit is " + Display.percent(limit) + ".",
                phrase);
    }

    /** A logged warning with the phrase in it makes the check doubtful, and speaks for it. */
    private void add(String name, Result result, String detail, String phrase) {
        List<String> own =
                others.stream().filter(warning -> warning.contains(phrase)).toList();
        others.removeAll(own);
        checks.add(
                own.isEmpty()
                        ? new Check(name, result, detail)
                        : new Check(name, Result.DOUBTFUL, String.join(" ", own)));
    }
}
