package org.crumple.runs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Crash;
import org.crumple.cases.model.Geometry;
import org.crumple.cases.model.Press;
import org.crumple.cases.model.Template;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.crumple.material.tester.Measure;
import org.crumple.material.tester.Response;
import org.crumple.material.tester.Tester;
import org.crumple.meshing.Folds;
import org.crumple.meshing.Shape;
import org.crumple.post.TubeFormula;
import org.crumple.results.Summary;

/**
 * A lone round or square tube, crushed lengthwise by more than half a fold.
 *
 * @param width its diameter or side, at mid-wall
 * @param plain whether it has no holes, as the formulas assume
 * @param speed of the blow or the ram; 0 if the test has no time scale
 */
record CrushedTube(
        boolean round, double width, double wall, boolean plain, MaterialLaw law, double speed, double meanForce) {
    private static final double PROOF_STRAIN = 0.002;

    /** Past the necking of any tube's metal. */
    private static final double TESTED_STRAIN = 0.6;

    /** The test, if it is one that crushes its specimen. */
    static Optional<Template> crushing(Case source) {
        return source.test() instanceof Template test
                        && (test instanceof Press || test instanceof Crash.Drop || test instanceof Crash.Impact)
                ? Optional.of(test)
                : Optional.empty();
    }

    static Optional<CrushedTube> in(Case source, Summary.Crush crush) {
        if (source.parts().size() != 1
                || crushing(source).filter(test -> test.axis() == 2).isEmpty()) {
            return Optional.empty();
        }
        Map.Entry<String, Case.Part> part = source.parts().entrySet().iterator().next();
        Geometry geometry = part.getValue().geometry();
        if (!(geometry.source() instanceof Geometry.Source.Drawn(Shape shape))
                || geometry.rotation().length() > 0
                || crush.maxStroke() < Folds.halfOf(shape)) {
            return Optional.empty();
        }
        MaterialLaw law = source.materialOf(part.getKey()).law();
        double speed = switch (source.test()) {
            case Crash.Drop drop -> drop.speed();
            case Crash.Impact impact -> impact.speed();
            case Press press -> press.speed().orElse(0.0);
            default -> 0;
        };
        return switch (shape) {
            case Shape.RoundTube tube ->
                Optional.of(new CrushedTube(
                        true,
                        tube.outerDiameter() - tube.wall(),
                        tube.wall(),
                        tube.holes().isEmpty(),
                        law,
                        speed,
                        crush.meanForce()));
            case Shape.SquareTube tube ->
                Optional.of(new CrushedTube(
                        false,
                        tube.outerWidth() - tube.wall(),
                        tube.wall(),
                        tube.holes().isEmpty(),
                        law,
                        speed,
                        crush.meanForce()));
            default -> Optional.empty();
        };
    }

    /** Writes nothing for a tube that the formulas do not cover. */
    void writeFormulas(Page page, UnitSystem units) {
        if (!plain || !Double.isFinite(law.yieldStress())) {
            return;
        }
        // The mean strain rate in the folds, as recalled from Abramowicz and Jones.
        double rate = (round ? 0.5 : 0.33) * speed / width;
        Response pull =
                Tester.run(law, Loading.of(LoadPath.TENSION, TESTED_STRAIN).atRate(rate));
        double[] strain = pull.column(Measure.PLASTIC_STRAIN);
        double[] stress = pull.column(Measure.ENGINEERING_STRESS);
        int past = IntStream.range(1, strain.length)
                .filter(row -> strain[row] >= PROOF_STRAIN)
                .findFirst()
                .orElse(0);
        if (past == 0) {
            return;
        }
        double proof = stress[past]
                - (stress[past] - stress[past - 1]) * (strain[past] - PROOF_STRAIN) / (strain[past] - strain[past - 1]);
        double strength = DoubleStream.of(stress).max().orElseThrow();
        double flow = (proof + strength) / 2;
        List<TubeFormula> formulas =
                round ? TubeFormula.round(width, wall, flow, proof) : TubeFormula.square(width, wall, flow);
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("This run", "", units.format(meanForce, Dimension.FORCE), ""));
        formulas.forEach(formula -> rows.add(List.of(
                formula.name(),
                formula.expression(),
                units.format(formula.meanForce(), Dimension.FORCE),
                String.format(Locale.ROOT, "%.2f", meanForce / formula.meanForce()))));
        page.subsection("Classical formulas (recalled, unverified)");
        page.table(List.of("Source", "Formula", "Mean force", "Run / formula"), rows);
        page.note((round ? "D = " : "c = ") + units.format(width, Dimension.LENGTH) + " and t = "
                + units.format(wall, Dimension.LENGTH)
                + ". σ₀ = " + units.format(flow, Dimension.STRESS)
                + " is the mean of the material's proof stress, σ₀.₂ = "
                + units.format(proof, Dimension.STRESS) + ", and its tensile strength, "
                + units.format(strength, Dimension.STRESS)
                + (rate > 0 ? ", at a strain rate of " + units.format(rate, Dimension.RATE) : "")
                + ". The formulas are recalled, and were not checked against the papers. They assume many folds, and differ"
                + " among themselves by 20% or more.");
    }
}
