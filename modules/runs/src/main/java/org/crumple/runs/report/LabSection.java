package org.crumple.runs.report;

import java.util.List;
import java.util.Locale;
import org.crumple.core.findings.Severity;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.post.Graph;
import org.crumple.post.lab.Comparison;
import org.crumple.post.lab.Rating;
import org.crumple.render.Pictures;

/** The run beside a laboratory's curve, with all that was assumed to put it there. */
record LabSection(String fileName, Comparison comparison, UnitSystem units) {
    /** Such as {@code 0.91, good}. */
    String rating() {
        return score(comparison.rating().overall()) + ", " + comparison.rating().grade();
    }

    boolean agrees() {
        return List.of("excellent", "good").contains(comparison.rating().grade());
    }

    void writeTo(Page page) {
        Graph overlay = comparison.overlay();
        Dimension along = overlay.x().dimension();
        page.section("Comparison with the laboratory");
        if (Pictures.canDrawText()) {
            page.chart(overlay, units, "The run beside " + fileName);
        }
        page.paragraph(
                "The " + overlay.y().name() + " is compared for " + overlay.x().name() + " from "
                        + units.format(comparison.from(), along) + " to " + units.format(comparison.to(), along) + ".");
        page.table(
                List.of("Figure", "Simulation", "Laboratory", "Error"),
                comparison.figures().stream()
                        .map(figure -> List.of(
                                figure.name(),
                                units.format(figure.run(), figure.dimension()),
                                units.format(figure.lab(), figure.dimension()),
                                figure.errorText()))
                        .toList());
        Rating rating = comparison.rating();
        page.table(
                List.of("Rating", "Corridor", "Phase", "Magnitude", "Slope"),
                List.of(List.of(
                        rating(),
                        score(rating.corridor()),
                        score(rating.phase()),
                        score(rating.magnitude()),
                        score(rating.slope()))));
        page.note("Scores run from 0 to 1. " + Rating.CAVEAT);
        page.subsection("How " + fileName + " was read");
        page.bullets(comparison.assumptions());
    }

    /** What is doubtful about the file or the comparison, in sentences. */
    List<String> warnings() {
        return comparison.findings().stream()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .map(finding -> (finding.message() + " " + finding.remedy()).strip())
                .toList();
    }

    private static String score(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
