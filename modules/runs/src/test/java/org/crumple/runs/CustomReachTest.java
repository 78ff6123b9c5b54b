package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.crumple.runs.Bars.ONE;
import static org.crumple.runs.Bars.TWO;
import static org.crumple.runs.Bars.assertEnds;
import static org.crumple.runs.Bars.solve;
import static org.crumple.runs.Histories.last;

import java.util.List;
import org.crumple.engine.model.SolverFailure;
import org.crumple.results.History;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Contact that is limited to some pairs, and loads, velocities and reactions node by node. */
class CustomReachTest {
    private static final String PRESSED = """
            'sets': {'feet': {'type': 'union', 'of': ['bar.bottom', 'twin.bottom']}}, 'supports': {'feet': {'type': 'fixed', 'set': 'feet'}},
            'probes': {'bar': {'type': 'total-reaction', 'set': 'bar'}, 'twin': {'type': 'total-reaction', 'set': 'twin'}, 'ram': {'type': 'total-reaction', 'set': 'ram'}},
            'tools': {'ram': {%s, 'motion': {'direction': '-z', 'travel': '0.4 mm'}}}, %s""";
    private static final String PLANE = "'type': 'plane', 'point': '0 0 40 mm', 'normal': '-z'";
    private static final String BOX =
            "'type': 'solid', 'shape': {'type': 'box', 'size': '30 30 10 mm'}, 'mesh': {'size': '30 mm'}, 'position': '0 0 40 mm'";
    private static final String LISTED = "'contact': 'listed', 'contacts': {'c': {'between': ['ram', 'bar']}}";
    private static final String EXCEPTED =
            "'contacts': {'a': {'between': ['ram', 'twin'], 'touch': false}, 'b': {'between': ['bar', 'twin'], 'touch': false}}";

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void onlyPairsThatMeetPush(String scheme) throws SolverFailure {
        for (String test : List.of(PRESSED.formatted(PLANE, EXCEPTED), PRESSED.formatted(BOX, LISTED))) {
            History history = solve(scheme, TWO, test);
            assertEnds(history, "reaction bar z", 1000, 10);
            assertEnds(history, "reaction ram z", -last(history, "reaction bar z"), 2);
            assertThat(last(history, "reaction twin z")).isCloseTo(0, within(1e-3));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void partsThatMeetMayNotOverlap(String scheme) {
        assertThatThrownBy(() ->
                        Bars.job(scheme, TWO, "'contact': 'listed', 'contacts': {'c': {'between': ['twin', 'bar']}}"))
                .hasMessageContaining("overlap");
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void aReactionIsThatOfItsNodesAlone(String scheme) throws SolverFailure {
        History history = solve(scheme, ONE, """
                'sets': {'corner': {'type': 'nearest', 'point': '5 5 0 mm'}}, 'supports': {'all': {'type': 'fixed', 'set': 'bar'}},
                'loads': {'f': {'type': 'force', 'set': 'bar.bottom', 'force': '0 0 90 N', 'spread': 'equally'}},
                'steps': {'s': {'duration': '0.1 ms', 'inertia': true}},
                'probes': {'corner': {'type': 'total-reaction', 'set': 'corner', 'label': 'Part-1.CORNER'}}""");
        assertEnds(history, "reaction Part-1.CORNER z", -10, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void pressureSparesFaces(String scheme) throws SolverFailure {
        History history = solve(scheme, ONE, """
                'supports': {'foot': {'type': 'fixed', 'set': 'bar.bottom'}}, 'probes': {'foot': {'type': 'total-reaction', 'set': 'bar'}},
                'loads': {'p': {'type': 'pressure', 'set': 'bar.top', 'pressure': '1 MPa', 'except': ['2.5 2.5 40 mm', '-2.5 -2.5 40 mm']}}""");
        assertEnds(history, "reaction foot z", 50, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void eachNodeTakesTheNearestVelocity(String scheme) throws SolverFailure {
        History history = Histories.solve(Bars.job(scheme, ONE, """
                'steps': {'s': {'duration': '0.01 ms', 'inertia': true}},
                'velocities': {'v': {'velocity': '1 0 0 m/s', 'field': [{'point': '0 0 0 mm', 'velocity': '0 0 0 m/s'}, {'point': '0 0 25 mm', 'velocity': '0 0 2 m/s'}]}}"""));
        assertEnds(history, "momentum x", 0.004, 1e-3);
        assertEnds(history, "momentum z", 0.004 * 27.5 / 40 * 2, 1e-3);
    }
}
