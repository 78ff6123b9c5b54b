package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crumple.runs.Bars.ONE;
import static org.crumple.runs.Bars.TWO;
import static org.crumple.runs.Bars.assertEnds;
import static org.crumple.runs.Bars.solve;
import static org.crumple.runs.Histories.last;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.engine.explicit.ExplicitSimulation;
import org.crumple.engine.model.Solver;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.stepping.Simulation;
import org.crumple.results.History;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferencePointsTest {
    private static final String FOOT = "'foot': {'type': 'fixed', 'set': 'bar.bottom'}";
    private static final String PROBES = """
            'probes': {'cap': {'type': 'displacement', 'set': 'cap'}, 'on cap': {'type': 'total-reaction', 'set': 'cap', 'label': 'cap'},
                       'foot': {'type': 'total-reaction', 'set': 'bar.bottom'}}""";
    private static final String RIGID =
            "'masses': {'cap': {'type': 'rigid', 'mass': '0 kg', 'carries': 'bar.top', 'centre': '0 0 40 mm'}}";
    private static final String COUPLED =
            "'joints': {'cap': {'type': 'coupling', 'set': 'bar.top', 'point': '0 0 40 mm'}}";

    static Stream<Arguments> caps() {
        return Stream.of("implicit", "explicit")
                .flatMap(scheme -> Stream.of(RIGID, COUPLED).map(cap -> Arguments.of(scheme, cap)));
    }

    private static History capped(String scheme, String cap, String supports, String loads) throws SolverFailure {
        return solve(
                scheme,
                ONE,
                "%s, %s, 'contact': 'listed', 'supports': {%s%s}, 'loads': {%s}"
                        .formatted(cap, PROBES, FOOT, supports, loads));
    }

    @ParameterizedTest
    @MethodSource("caps")
    void pulls(String scheme, String cap) throws SolverFailure {
        History history = capped(
                scheme, cap, ", 'pull': {'type': 'moved', 'set': 'cap', 'direction': 'z', 'travel': '0.04 mm'}", "");
        assertEnds(history, "displacement cap z", 4e-5, 2);
        double force = 2.5e6 * last(history, "displacement cap z");
        assertEnds(history, "reaction cap z", force, 2);
        assertEnds(history, "reaction foot z", -force, 2);
        assertEnds(history, "force", force, 2);
        assertEnds(history, "base force", force, 2);
    }

    @ParameterizedTest
    @MethodSource("caps")
    void aMomentUndoesATurn(String scheme, String cap) throws SolverFailure {
        History turned =
                capped(scheme, cap, ", 'bend': {'type': 'turned', 'set': 'cap', 'axis': 'x', 'angle': '0.01 rad'}", "");
        assertEnds(turned, "rotation cap x", 0.01, 2 * 2);
        double angle = last(turned, "rotation cap x");
        // Pure bending moves the end by half its turn times the length.
        assertEnds(turned, "displacement cap y", -0.02 * angle, 3);
        History loaded = capped(
                scheme,
                cap,
                "",
                "'bend': {'type': 'moment', 'set': 'cap', 'moment': '%s 0 0 N m'}"
                        .formatted(last(turned, "moment cap x")));
        assertEnds(loaded, "rotation cap x", angle, 4);
    }

    @ParameterizedTest
    @MethodSource("caps")
    void takesAForce(String scheme, String cap) throws SolverFailure {
        History history = capped(scheme, cap, "", "'pull': {'type': 'force', 'set': 'cap', 'force': '0 0 100 N'}");
        assertEnds(history, "stroke", 4e-5, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void turnsAFreeBarThroughARightAngle(String scheme) throws SolverFailure {
        History history = solve(scheme, ONE, """
                'masses': {'cap': {'type': 'rigid', 'mass': '1 g', 'carries': 'bar', 'centre': '0 0 0 mm', 'inertia': '1 1 1 kg mm^2'}},
                'steps': {'swing': {'duration': '1 ms', 'inertia': true}}, 'contact': 'listed',
                'curves': {'ease': {'time': '0 0.2 0.4 1 ms', 'factor': [0, 0.05, 0.25, 1]}},
                'supports': {'pin': {'type': 'fixed', 'set': 'cap', 'about': ['y', 'z']},
                             'swing': {'type': 'turned', 'set': 'cap', 'axis': 'x', 'angle': '90 deg', 'curve': 'ease'}},
                'probes': {'cap': {'type': 'displacement', 'set': 'cap'}, 'tip': {'type': 'displacement', 'set': 'bar.top'},
                           'pin': {'type': 'total-reaction', 'set': 'cap'}}""");
        assertEnds(history, "rotation cap x", Math.PI / 2, 1e-6);
        assertEnds(history, "displacement tip y", -0.04, 1e-6);
        double spin = 0.75 * Math.PI / 2 / 0.6e-3;
        assertEnds(history, "reaction pin y", 0.004 * 0.02 * spin * spin, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void aSupportedToolPressesAndCountsOnce(String scheme) throws SolverFailure {
        History history = solve(scheme, ONE, """
                'tools': {'cap': {'type': 'plane', 'point': '0 0 40 mm', 'normal': '-z', 'body': {'mass': '1 g'}}},
                'supports': {%s, 'push': {'type': 'moved', 'set': 'cap', 'direction': '-z', 'travel': '0.4 mm'}}, %s""".formatted(FOOT, PROBES));
        assertEnds(history, "reaction cap z", -1000, 3);
        assertEnds(history, "base force", -last(history, "reaction cap z"), 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void anEquationIsALever(String scheme) throws SolverFailure {
        History history = solve(scheme, TWO, """
                'contact': 'listed', 'sets': {'feet': {'type': 'union', 'of': ['bar.bottom', 'twin.bottom']}},
                'supports': {'feet': {'type': 'fixed', 'set': 'feet'}, 'pull': {'type': 'moved', 'set': 'bar.top', 'direction': 'z', 'travel': '0.04 mm'}},
                'joints': {'lever': {'type': 'equation', 'terms': [{'of': 'twin.top', 'direction': 'z'}, {'of': 'bar.top', 'direction': 'z', 'weight': -2}]}},
                'probes': {'twin': {'type': 'displacement', 'set': 'twin.top'}}""");
        assertEnds(history, "displacement twin z", 8e-5, 0.1);
        assertEnds(history, "force", 100 + 2 * 2.5e6 * last(history, "displacement twin z"), 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void resumesBitForBit(String scheme) throws SolverFailure {
        Job job = Bars.job(scheme, ONE, RIGID + ", " + """
                'joints': {'foot': {'type': 'coupling', 'set': 'bar.bottom', 'point': '0 0 0 mm'}},
                'steps': {'go': {'duration': '0.6 ms', 'inertia': true, 'maxTimeStep': '0.01 ms'}},
                'supports': {'foot': {'type': 'fixed', 'set': 'foot'}, 'twist': {'type': 'turned', 'set': 'cap', 'axis': 'z', 'angle': '5 deg'}},
                'loads': {'bend': {'type': 'moment', 'set': 'cap', 'moment': '1 0 0 N m'}}""");
        Supplier<Solver> solvers = () ->
                scheme.equals("explicit") ? new ExplicitSimulation(job.model(), 1) : new Simulation(job.model(), 1);
        try (Solver whole = solvers.get();
                Solver resumed = solvers.get()) {
            do {
                assertThat(whole.advance(() -> false).timeStep()).isLessThan(1.001e-5);
            } while (!whole.atCheckpoint());
            assertThat(whole.finished()).isFalse();
            resumed.restore(whole.state());
            for (Solver solver : List.of(whole, resumed)) {
                while (!solver.finished()) {
                    solver.advance(() -> false);
                }
            }
            assertThat(resumed.positions(0)).isEqualTo(whole.positions(0));
            assertThat(resumed.sample().reactions()).isEqualTo(whole.sample().reactions());
            assertThat(resumed.sample().energies()).isEqualTo(whole.sample().energies());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'supports': {'s': {'type': 'turned', 'set': 'bar.top', 'axis': 'z', 'angle': '1 deg'}} | Only a rigid body or a coupling
            'loads': {'m': {'type': 'moment', 'set': 'bar.top', 'moment': '1 0 0 N m'}} | cannot take a moment
            'tools': {'t': {'type': 'plane', 'normal': 'z'}}, 'supports': {'s': {'type': 'fixed', 'set': 't'}} | is not a rigid body
            'tools': {'t': {'type': 'plane', 'normal': 'z', 'body': {'mass': '0 kg'}}} | needs a mass
            'tools': {'t': {'type': 'plane', 'normal': 'z', 'body': {'mass': '1 kg'}}}, 'supports': {'s': {'type': 'moved', 'set': 't', 'direction': 'x', 'travel': '1 mm'}} | contradicts "slides"
            'joints': {'e': {'type': 'equation', 'terms': [{'of': 'bar.top', 'direction': 'z'}, {'of': 'bar', 'direction': 'z'}]}} | the same number
            'joints': {'c': {'type': 'coupling', 'set': 'bar.top', 'point': '0 0 0 mm'}, 'e': {'type': 'equation', 'terms': []}} | holds nothing
            'sets': {'u': {'type': 'union', 'of': 'u'}} | a union itself
            'sets': {'u': {'type': 'union', 'of': ['bar', 'twin']}}, 'loads': {'p': {'type': 'pressure', 'set': 'u', 'pressure': '1 Pa'}} | spans several parts
            'probes': {'a': {'type': 'displacement', 'set': 'bar'}, 'b': {'type': 'displacement', 'set': 'bar', 'label': 'a'}} | Another probe
            'probes': {'a': {'type': 'displacement', 'set': 'bar', 'label': 'a [m]'}} | cannot name a channel
            """)
    void refuses(String test, String message) {
        assertThatThrownBy(() -> Bars.job("implicit", TWO, "'contact': 'listed', " + test))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
