package org.crumple.runs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.UnitSystem;
import org.crumple.post.CrushFigures;
import org.crumple.post.Figures;
import org.crumple.post.FoldCount;
import org.crumple.post.Headline;
import org.crumple.render.Pictures;
import org.crumple.results.Summary;

/** The crush figures, each with what it means. */
final class FiguresSection {
    private final StoredRun run;
    private final UnitSystem units;
    private final List<List<String>> rows = new ArrayList<>();

    FiguresSection(StoredRun run, UnitSystem units) {
        this.run = run;
        this.units = units;
    }

    void writeTo(Page page) {
        Optional<CrushFigures> figures =
                CrushFigures.of(run.history()).filter(found -> found.crush().maxStroke() > 0);
        figures.ifPresent(this::crush);
        Optional<CrushedTube> tube =
                figures.flatMap(found -> run.source().flatMap(source -> CrushedTube.in(source, found.crush())));
        if (tube.isPresent() && !run.frames().isEmpty()) {
            int folds = FoldCount.of(
                    run.frames().getLast().parts().getFirst(), tube.get().wall());
            rows.add(List.of("Folds", Integer.toString(folds), "outward crests along the wall, in the last picture"));
        }
        row("Rebound speed", Figures.reboundSpeed(run.history()), Dimension.SPEED, "the greatest, in free flight");
        row("Mass", run.headline().mass(), Dimension.MASS, "of all the parts");
        run.status().summary().map(Summary::health).ifPresent(this::failures);
        if (!rows.isEmpty()) {
            page.section("Figures");
            page.table(List.of("Figure", "Value", "Meaning"), rows);
            tube.ifPresent(found -> found.writeFormulas(page, units));
        }
    }

    private void crush(CrushFigures figures) {
        row("First peak", figures.firstPeak(), Dimension.FORCE, "before the force first falls by a tenth");
        headline("Peak force", Headline.Figure.PEAK_FORCE, "the greatest, unfiltered");
        headline("Mean force", Headline.Figure.MEAN_FORCE, "absorbed energy over stroke");
        headline("Stroke", Headline.Figure.STROKE, "the greatest");
        headline("Absorbed energy", Headline.Figure.ABSORBED_ENERGY, "the area under the curve, up to that stroke");
        headline("Specific energy", Headline.Figure.ENERGY_PER_MASS, "absorbed energy over the whole mass");
        crushedLength().ifPresent(length -> {
            figures.forceEfficiency()
                    .ifPresent(share -> rows.add(
                            List.of("Crush-force efficiency", Display.percent(share), "mean force over peak force")));
            rows.add(List.of(
                    "Stroke efficiency",
                    Display.percent(figures.strokeEfficiency(length)),
                    "stroke over the first length, " + units.format(length, Dimension.LENGTH)));
        });
        row("Spring-back", figures.springBack(), Dimension.LENGTH, "the stroke given back until the force is gone");
    }

    /** Along the axis of a test that crushes the specimen. */
    private Optional<Double> crushedLength() {
        return run.source()
                .flatMap(CrushedTube::crushing)
                .filter(_ -> !run.frames().isEmpty())
                .map(test -> Bounds.of(run.frames().getFirst().parts().stream()
                                .flatMapToDouble(part -> DoubleStream.of(part.mesh()
                                        .withCoordinates(part.undeformed())
                                        .outline()))
                                .toArray())
                        .size()
                        .component(test.axis()));
    }

    private void failures(Summary.Health health) {
        if (health.erodedElements() > 0) {
            rows.add(List.of("Eroded elements", Long.toString(health.erodedElements()), "deleted when they failed"));
        }
        if (!health.brokenWelds().isEmpty()) {
            rows.add(List.of(
                    "Broken welds",
                    Integer.toString(health.brokenWelds().size()),
                    Pictures.oneLine(String.join(", ", health.brokenWelds()))));
        }
    }

    private void headline(String name, Headline.Figure figure, String meaning) {
        run.headline().text(figure, units).ifPresent(text -> rows.add(List.of(name, text, meaning)));
    }

    private void row(String name, OptionalDouble value, Dimension dimension, String meaning) {
        value.ifPresent(si -> rows.add(List.of(name, units.format(si, dimension), meaning)));
    }
}
