package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crumple.cases.file.CaseFile;
import org.crumple.engine.model.SolverFailure;
import org.crumple.results.History;

/** Custom tests of elastic bars along z: 10 mm square, 40 mm long and of 4 g, with a stiffness of 2.5 N/µm. */
final class Bars {
    static final String BAR = """
            {"shape": {"type": "box", "size": "10 10 40 mm"}, "material": "soft", "mesh": {"size": "5 mm", "element": "solid"}}""";
    static final String ONE = "\"bar\": " + BAR;

    /** They fill the same space. */
    static final String TWO = ONE + ", \"twin\": " + BAR;

    private Bars() {}

    /** The parts and the test are the insides of their objects. Single quotes stand for double ones. */
    static CaseFile file(Path folder, String scheme, String parts, String test) {
        String text = """
                {"format": 1, "solver": {"scheme": "%s"},
                 "materials": {"soft": {"model": "hencky", "density": "1000 kg/m^3", "youngsModulus": "1 GPa", "poissonsRatio": 0},
                               "hard": {"model": "hencky", "density": "3000 kg/m^3", "youngsModulus": "3 GPa", "poissonsRatio": 0}},
                 "parts": {%s}, "test": {"type": "custom", %s}}""".formatted(scheme, parts, test);
        return CaseFile.of(folder.resolve("case.json"), text.replace('\'', '"'));
    }

    static Job job(String scheme, String parts, String test) {
        return Job.prepare(file(Path.of(""), scheme, parts, test));
    }

    /** Also checks that the energies balance. */
    static History solve(Job job) throws SolverFailure {
        History history = Histories.solve(job);
        double most = Stream.of("external work", "kinetic energy")
                .flatMapToDouble(channel -> DoubleStream.of(history.column(channel)))
                .map(Math::abs)
                .max()
                .orElseThrow();
        assertThat(Math.abs(Histories.last(history, "energy residual"))).isLessThanOrEqualTo(0.01 * most + 1e-20);
        return history;
    }

    static History solve(String scheme, String parts, String test) throws SolverFailure {
        return solve(job(scheme, parts, test));
    }

    static void assertEnds(History history, String channel, double expected, double percent) {
        assertThat(Histories.last(history, channel)).as(channel).isCloseTo(expected, withinPercentage(percent));
    }
}
