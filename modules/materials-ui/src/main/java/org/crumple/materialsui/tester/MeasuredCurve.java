package org.crumple.materialsui.tester;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.crumple.material.fit.StressStrain;
import org.crumple.material.measured.Channel;
import org.crumple.material.measured.Role;
import org.crumple.material.measured.TestRecord;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.crumple.materialsui.testdata.Fitting;
import org.crumple.materialsui.testdata.Reading;
import org.crumple.post.Graph;
import org.openide.util.NbBundle.Messages;

/**
 * A test to draw under the tester's curves, in engineering stress and strain.
 *
 * @param loading the curve without its toe and its unloading, where those could be told
 */
public record MeasuredCurve(String name, TestRecord record, StressStrain loading, boolean compression) {
    /** The test that a fit rests on, or else the first. Its file must be clear. */
    public static MeasuredCurve of(Fitting.Outcome outcome) {
        Reading reading = outcome.readings()
                .get(outcome.fit()
                        .map(fit -> Math.max(fit.tests().indexOf(fit.reference()), 0))
                        .orElse(0));
        TestRecord record = reading.record().orElseThrow();
        return new MeasuredCurve(
                reading.source().name(),
                record,
                outcome.fit()
                        .map(fit -> fit.reference().corrected())
                        .orElseGet(() -> new StressStrain(record.values(Role.STRAIN), record.values(Role.STRESS))),
                record.compression() || outcome.inputs().options().foam());
    }

    LoadPath path() {
        return compression ? LoadPath.COMPRESSION : LoadPath.TENSION;
    }

    /** The true strain that covers it; empty if the tester cannot reach that. */
    Optional<Double> reach() {
        double largest = DoubleStream.of(loading.strains())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return Optional.of(compression ? -Math.log1p(-largest) : Math.log1p(largest))
                .filter(strain -> strain > 0 && strain <= Loading.MOST_STRAIN);
    }

    /** A relaxation is drawn against time, and so needs that column. */
    @Messages("measuredLine=measured")
    Optional<Graph.Line> lineFor(LoadPath path) {
        Optional<double[]> across = switch (path) {
            case RELAXATION -> record.channel(Role.TIME).map(Channel::values);
            case CYCLIC -> Optional.of(record.values(Role.STRAIN));
            default -> Optional.of(loading.strains());
        };
        double[] up = path == LoadPath.RELAXATION || path == LoadPath.CYCLIC
                ? record.values(Role.STRESS)
                : loading.stresses();
        return across.map(x -> new Graph.Line(Bundle.measuredLine(), x, up, true));
    }
}
