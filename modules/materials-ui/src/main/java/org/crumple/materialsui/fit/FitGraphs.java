package org.crumple.materialsui.fit;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.fit.Evaluation;
import org.crumple.material.fit.FitOptions;
import org.crumple.material.fit.Law;
import org.crumple.material.fit.LawFit;
import org.crumple.material.fit.MaterialFit;
import org.crumple.material.fit.StressStrain;
import org.crumple.post.Graph;
import org.crumple.widgets.parameters.Wording;
import org.openide.util.NbBundle.Messages;

/** Draws a test as it was evaluated, and the laws that were fitted to it. */
@Messages({
    "strainAxis=Engineering strain",
    "stressAxis=Engineering stress",
    "plasticAxis=Plastic strain",
    "flowAxis=True stress",
    "evaluatedLine=evaluated",
    "modulusLine=modulus",
    "asReadLine=as read",
    "proofLine=proof stress",
    "strengthLine=strength",
    "measuredLine=measured",
    "extrapolatedLine=extrapolated, not measured"
})
final class FitGraphs {
    private static final double PROOF_STRAIN = 0.002;

    private FitGraphs() {}

    static Graph evaluated(Evaluation test) {
        double modulus = test.youngsModulus();
        double strength = test.strength();
        double peak = test.uniformElongation();
        List<Graph.Line> lines = new ArrayList<>();
        lines.add(line(Bundle.evaluatedLine(), test.corrected(), false));
        lines.add(new Graph.Line(
                Bundle.modulusLine(),
                new double[] {0, Math.min(strength / modulus, peak)},
                new double[] {0, Math.min(strength, peak * modulus)},
                true));
        test.proofStress()
                .ifPresent(proof -> lines.add(new Graph.Line(
                        Bundle.proofLine(),
                        new double[] {PROOF_STRAIN, PROOF_STRAIN + proof / modulus, 0},
                        new double[] {0, proof, proof})));
        lines.add(new Graph.Line(Bundle.strengthLine(), new double[] {peak, peak}, new double[] {0, strength}));
        lines.add(line(Bundle.asReadLine(), test.measured(), true));
        return engineering(lines);
    }

    /** The area around first yield, in SI. */
    static Rectangle2D aroundYield(Evaluation test) {
        double stress = test.proofStress().orElse(test.strength());
        return new Rectangle2D.Double(0, 0, 2.5 * (PROOF_STRAIN + stress / test.youngsModulus()), 1.25 * stress);
    }

    /** The chosen law, which is dashed where it goes on past the data, over the curves that were measured. */
    static Graph fitted(MaterialFit fit, FitOptions options) {
        boolean flows = !options.foam() && fit.table().size() > 0;
        List<Graph.Line> lines = new ArrayList<>(fit.table().size() > 0 ? lawLines(fit, options.law()) : List.of());
        boolean single = fit.tests().size() == 1;
        for (int index = 0; index < fit.tests().size(); index++) {
            Evaluation test = fit.tests().get(index);
            String rate =
                    test.rate().isPresent() ? ", " + Display.format(test.rate().getAsDouble(), Dimension.RATE) : "";
            String name = single ? Bundle.measuredLine() : (index + 1) + ": " + test.name() + rate;
            lines.add(line(name, flows ? test.flow() : test.corrected(), single));
        }
        return flows
                ? new Graph(
                        new Graph.Axis(Bundle.plasticAxis(), Dimension.NONE),
                        new Graph.Axis(Bundle.flowAxis(), Dimension.STRESS),
                        lines)
                : engineering(lines);
    }

    private static List<Graph.Line> lawLines(MaterialFit fit, Law law) {
        Optional<StressStrain> formula = fit.laws().stream()
                .filter(each -> each.law() == law)
                .map(LawFit::curve)
                .findFirst();
        double necking = fit.table().strains()[fit.table().size() - 1];
        Graph.Line within = line(
                Wording.label(law.key()),
                formula.map(curve -> between(curve, 0, necking)).orElse(fit.table()),
                false);
        StressStrain beyond = formula.map(curve -> between(curve, necking, Double.POSITIVE_INFINITY))
                .orElse(fit.extrapolation());
        return beyond.size() == 0 ? List.of(within) : List.of(within, line(Bundle.extrapolatedLine(), beyond, true));
    }

    private static StressStrain between(StressStrain curve, double from, double to) {
        double[] strains = DoubleStream.of(curve.strains())
                .map(strain -> Math.clamp(strain, from, to))
                .distinct()
                .toArray();
        return new StressStrain(strains, DoubleStream.of(strains).map(curve::at).toArray());
    }

    private static Graph engineering(List<Graph.Line> lines) {
        return new Graph(
                new Graph.Axis(Bundle.strainAxis(), Dimension.NONE),
                new Graph.Axis(Bundle.stressAxis(), Dimension.STRESS),
                lines);
    }

    private static Graph.Line line(String name, StressStrain curve, boolean guide) {
        return new Graph.Line(name, curve.strains(), curve.stresses(), guide);
    }
}
