package org.crumple.cli;

import java.nio.file.Path;
import java.util.List;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.material.fit.FitOptions;
import org.crumple.material.fit.MaterialFit;
import org.crumple.material.fit.StressStrain;
import org.crumple.material.measured.ReadOptions;
import org.crumple.material.measured.Role;
import org.crumple.material.measured.TestRecord;
import org.crumple.post.Graph;

/** A lab's engineering curve, to draw beside the tester's. */
record MeasuredCurve(Graph.Line line, boolean compression) {
    /** Corrects it as a fit would, so that a fitted material lies on it. A curve that cannot be fitted stays as recorded. */
    static MeasuredCurve read(Path file, ReadOptions options, Findings findings) {
        TestRecord test = TestRecord.read(file, options);
        test.require(Role.STRAIN, Role.STRESS);
        test.choices().forEach(findings::add);
        Graph.Line line;
        try {
            StressStrain curve = MaterialFit.of(List.of(test), FitOptions.DEFAULT)
                    .reference()
                    .corrected();
            line = new Graph.Line("measured, and corrected", curve.strains(), curve.stresses());
        } catch (InputException unfit) {
            findings.add(Finding.note(
                    Place.of(file.toString()),
                    "The curve is drawn as recorded. "
                            + unfit.findings().getLast().message(),
                    ""));
            line = new Graph.Line("measured", test.values(Role.STRAIN), test.values(Role.STRESS));
        }
        return new MeasuredCurve(line, test.compression());
    }
}
