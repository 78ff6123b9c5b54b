package org.crumple.material.fit;

import java.util.List;
import java.util.Optional;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Node;
import org.crumple.material.measured.TestRecord;

/**
 * A material fitted to one test, or to several at different rates.
 *
 * @param tests in the order given
 * @param reference the test that gives the modulus and the hardening: the slowest, or the middle one of its repeats
 * @param table the reference's flow curve, thinned; empty if the specimen did not yield
 * @param extrapolation goes on from the table's last point, and was not measured; empty for a foam
 * @param laws the formulas, best first; none for a foam or a specimen that did not yield
 * @param rateLaws best first; none unless there are tests at different rates
 * @param rateLaw the one that the material has
 * @param material its keys, as a case holds them
 * @param notes every choice and doubt, those of the reader first
 */
public record MaterialFit(
        List<Evaluation> tests,
        Evaluation reference,
        StressStrain table,
        StressStrain extrapolation,
        List<LawFit> laws,
        List<RateFit> rateLaws,
        Optional<RateLaw> rateLaw,
        Node.Fields material,
        List<Finding> notes) {

    /**
     * Fits one or more records, each of which needs a stress and a strain.
     *
     * @throws InputException that says what is missing, or why a curve cannot be used
     */
    public static MaterialFit of(List<TestRecord> records, FitOptions options) {
        return new Fitter(options).fit(records);
    }
}
