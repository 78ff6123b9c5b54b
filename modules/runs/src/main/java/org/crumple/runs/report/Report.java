package org.crumple.runs.report;

import java.nio.file.Path;
import java.util.Optional;
import org.crumple.core.units.Display;
import org.crumple.core.units.UnitSystem;
import org.crumple.post.lab.Comparison;
import org.crumple.post.lab.LabOptions;
import org.crumple.runs.Run;
import org.crumple.runs.RunLog;

/**
 * The report on a run, whether it is over or not.
 *
 * @param html a whole page, with its pictures inside it
 * @param verdict how far to trust the run, in a few sentences
 */
public record Report(String html, String verdict) {
    /** A folder that holds no run is refused with an {@link InputException}. */
    public static Report of(Path folder, UnitSystem units) {
        return of(StoredRun.read(folder), Optional.empty(), units);
    }

    /** With a comparison, once the run has a curve. A laboratory's file that cannot be compared is refused too. */
    public static Report of(Path folder, UnitSystem units, Path labFile, LabOptions options) {
        StoredRun run = StoredRun.read(folder);
        String name = String.valueOf(labFile.getFileName());
        if (run.history().rows().size() < 2) {
            run.gaps().add("The run has no curve to compare with " + name + ".");
            return of(run, Optional.empty(), units);
        }
        return of(run, Optional.of(new LabSection(name, Comparison.of(run.history(), labFile, options), units)), units);
    }

    private static Report of(StoredRun run, Optional<LabSection> lab, UnitSystem units) {
        Page page = new Page(run.title());
        page.note(origin(run));
        Trust trust = new Trust(run, units);
        lab.ifPresent(trust::weigh);
        trust.writeTo(page);
        new FiguresSection(run, units).writeTo(page);
        lab.ifPresent(section -> section.writeTo(page));
        new PictureSections(run, units).writeTo(page);
        new CaseSections(run, units).writeTo(page);
        run.importReport().ifPresent(text -> {
            page.section("Import report");
            page.verbatim(text);
        });
        return new Report(page.finish(), trust.conclusion());
    }

    private static String origin(StoredRun run) {
        return "A simulation, reported by Crumple " + Run.version() + " from " + run.name() + "."
                + run.status()
                        .summary()
                        .filter(summary -> summary.steps() > 0)
                        .map(summary -> " It took " + RunLog.effort(summary) + ", in "
                                + Display.duration(summary.wallTime()) + ".")
                        .orElse("");
    }
}
