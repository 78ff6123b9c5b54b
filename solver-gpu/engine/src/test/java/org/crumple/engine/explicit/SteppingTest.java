package org.crumple.engine.explicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.engine.model.Account;
import org.crumple.engine.model.Controls;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Integrator;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.PointMass;
import org.crumple.engine.model.Sensor;
import org.crumple.engine.model.Solver;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Velocity;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.VonMises;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SteppingTest {
    private static final VonMises STEEL = new VonMises(Hencky.of(200e9, 0.3), Hardening.linear(250e6, 1e9));

    /** One cube on its foot: half its mass, 4 g, on a spring EA/L of 2 GN/m. */
    private static final double FREQUENCY = Math.sqrt(2e9 / 0.004);

    /** A mass on one cube swings slowly against the cube's own step. */
    private static Bench oscillator(double duration) {
        Bench bench = new Bench(duration)
                .bar(Vec3.ZERO, 1, 1, Bench.ELASTIC)
                .holdFoot()
                .launch(0, Velocity.of(Vec3.Z.times(1e-3)), 0);
        bench.pointMasses.add(new PointMass(bench.level(0.01), 0.396));
        return bench;
    }

    /** Within the first stretch, where no bulk viscosity acts. */
    @Test
    void centralDifferencesAreOfSecondOrder() throws SolverFailure {
        double[] heights = new double[3];
        for (int halvings = 0; halvings < 3; halvings++) {
            Bench bench = oscillator(2e-5);
            bench.controls = new Controls(1, 1e-6 / (1 << halvings)).with(Integrator.CENTRAL_DIFFERENCES);
            heights[halvings] =
                    Arrays.stream(bench.run().fields().displacements()).sum();
        }
        assertThat(Math.log((heights[0] - heights[1]) / (heights[1] - heights[2])) / Math.log(2))
                .isCloseTo(2, within(0.1));
    }

    /** After whole periods the energy has fallen by exp(−(α + βω²) t). */
    @ParameterizedTest
    @CsvSource({"2000, 0", "0, 4e-7"})
    void rayleighDampingDecaysAtItsRateAndIsBooked(double alpha, double beta) throws SolverFailure {
        double frequency = FREQUENCY / 10;
        double duration = 5 * Math.TAU / frequency;
        Bench bench = oscillator(duration);
        bench.massDamping = alpha;
        bench.stiffnessDamping = beta;
        Bench.Result damped = bench.run();
        Energies plain = oscillator(duration).run().last().energies();
        Energies end = damped.last().energies();
        assertThat((end.kinetic() + end.elastic()) / (plain.kinetic() + plain.elastic()))
                .isCloseTo(Math.exp(-(alpha + beta * frequency * frequency) * duration), withinPercentage(2));
        assertThat(damped.imbalance()).isLessThan(0.01);
    }

    @Test
    void slowLoadingGivesTheStaticForce() throws SolverFailure {
        Bench bench = new Bench(1).bar(Vec3.ZERO, 2, 2, STEEL).holdFoot();
        bench.move(bench.level(0.01), Vec3.Z, Curve.ramp(1, -0.95163e-3));
        bench.stages = List.of(new Stage("press", 1, false));
        Bench.Result result = bench.run();
        assertThat(result.last().time()).isEqualTo(1);
        assertThat(result.last().reactions().getFirst().z()).isCloseTo(38488, withinPercentage(0.5));
        assertThat(result.last().health().kineticShare()).isLessThan(0.01);
        assertThat(result.imbalance()).isLessThan(0.002);
    }

    @Test
    void fastLoadingShowsInTheKineticShare() throws SolverFailure {
        Bench bench = new Bench(1e-5).bar(Vec3.ZERO, 2, 2, STEEL).holdFoot();
        bench.move(bench.level(0.01), Vec3.Z, Curve.ramp(1e-5, -1e-3));
        assertThat(bench.run().last().health().kineticShare()).isGreaterThan(0.05);
    }

    @Test
    void aPreloadSettlesBeforeTheLaunch() throws SolverFailure {
        Bench bench =
                new Bench(1).bar(Vec3.ZERO, 1, 4, Bench.ELASTIC).holdFoot().launch(0, Velocity.of(Vec3.X), 1);
        bench.stages = List.of(new Stage("preload", 1, false), new Stage("flight", 1.00001, true));
        bench.loads.add(new Load.Pressure(0, bench.level(0.04).nodes(), 6e6, Curve.ramp(1, 1)));
        bench.loads.add(new Load.Force(0, bench.level(0.04).nodes(), Vec3.Z.times(-400), Curve.ramp(1, 1)));
        bench.sensors.add(new Sensor.Section(List.of(bench.nodes(0, at -> at.z() > 0.015))));
        Bench.Result result = bench.run();
        assertThat(result.last().reactions().getFirst().z()).isCloseTo(1000, withinPercentage(0.5));
        assertThat(result.last().readings().getFirst().z()).isCloseTo(1000, withinPercentage(0.5));
        assertThat(result.last().momentum().x()).isCloseTo(0.032, withinPercentage(1e-6));
        assertThat(result.imbalance()).isLessThan(1e-3);
    }

    @Test
    void massScalingLengthensTheStepButNotTheWeight() throws SolverFailure {
        Bench bench = new Bench(1e-3).bar(Vec3.ZERO, 1, 2, Bench.ELASTIC);
        bench.controls = new Controls(1, Double.POSITIVE_INFINITY, Integrator.CENTRAL_DIFFERENCES, 1e-5, 0);
        bench.loads.add(new Load.Gravity(Vec3.Z.times(10), Curve.constant(1)));
        bench.sensors.add(new Sensor.Accelerometer(bench.nodes(0, _ -> true)));
        Bench.Result result = bench.run();
        assertThat(result.samples()).hasSizeLessThan(104);
        assertThat(result.last().momentum().z()).isCloseTo(0.016 * 10 * 1e-3, withinPercentage(1e-6));
        assertThat(result.last().readings().getFirst().z()
                        * (0.016 + result.last().health().addedMass()))
                .isCloseTo(0.16, withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.6, 3, 50})
    void anUnstableRunStopsNamesAnElementAndKeepsAFiniteState(double stepScale) {
        Bench bench = new Bench(1e-2).bar(Vec3.ZERO, 2, 10, STEEL).holdFoot().launch(0, Velocity.of(Vec3.Z), 0);
        bench.controls = new Controls(stepScale, Double.POSITIVE_INFINITY).with(Integrator.CENTRAL_DIFFERENCES);
        try (Solver solver = new ExplicitSimulation(bench.model(), 1)) {
            assertThatThrownBy(() -> Bench.finish(solver))
                    .isInstanceOf(SolverFailure.class)
                    .hasMessageContaining("unstable")
                    .hasMessageContaining("element")
                    .hasMessageContaining("stepScale");
            assertThat(Arrays.stream(solver.positions(0)).allMatch(Double::isFinite))
                    .isTrue();
        }
    }

    private static Bench glancingCollision() {
        Bench bench = new Bench(3e-4)
                .bar(Vec3.ZERO, 3, 6, STEEL)
                .bar(new Vec3(0.004, 0.002, 0.0205), 2, 4, STEEL)
                .launch(1, new Velocity(new Vec3(5, 0, -40), new Vec3(0, 300, 500), new Vec3(0.009, 0.007, 0.03)), 0);
        bench.friction = 0.3;
        return bench;
    }

    @Test
    void aFreeCollisionKeepsBothMomenta() throws SolverFailure {
        Bench.Result result = glancingCollision().run();
        Account start = result.samples().getFirst().total();
        assertThat(result.last().parts().getFirst().momentum().length())
                .isGreaterThan(0.3 * start.momentum().length());
        assertThat(result.largest(
                        sample -> sample.momentum().minus(start.momentum()).length()))
                .isLessThan(1e-10 * start.momentum().length());
        assertThat(result.largest(sample ->
                        sample.angularMomentum().minus(start.angularMomentum()).length()))
                .isLessThan(1e-3 * start.angularMomentum().length());
        assertThat(result.imbalance()).isLessThan(0.02);
    }

    @Test
    void aRunResumedOnOtherThreadsRepeatsTheUnbrokenOne() throws SolverFailure {
        Model model = glancingCollision().model();
        try (Solver unbroken = new ExplicitSimulation(model, 1);
                Solver resumed = new ExplicitSimulation(model, 2)) {
            do {
                unbroken.advance(() -> false);
            } while (!unbroken.atCheckpoint());
            assertThat(unbroken.finished()).isFalse();
            resumed.restore(unbroken.state());
            Bench.Result expected = Bench.finish(unbroken);
            Bench.Result actual = Bench.finish(resumed);
            assertThat(actual.fields().positions()).isEqualTo(expected.fields().positions());
            assertThat(actual.last().parts()).isEqualTo(expected.last().parts());
        }
    }
}
