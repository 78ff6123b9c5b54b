package org.crumple.engine.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.model.BodyFields;
import org.crumple.engine.model.Integrator;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.SimulationState;
import org.crumple.engine.model.Velocity;
import org.crumple.material.law.Hencky;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The integrators and damping, on a cube that is one mass on one spring. */
class IntegratorsTest {
    private static final double SIDE = 0.01;
    private static final double STIFFNESS = 200e9 * SIDE;
    private static final double ADDED_MASS = 2;
    private static final double FREQUENCY = Math.sqrt(STIFFNESS / (ADDED_MASS + Rig.DENSITY * SIDE * SIDE * SIDE / 2));
    private static final double SPEED = 1e-4;

    private static Rig oscillator(double phase, Integrator integrator) {
        Rig rig = new Rig(Rig.box(ElementType.HEX8, new Vec3(SIDE, SIDE, SIDE), 1, 1, 1), Hencky.of(200e9, 0));
        return rig.hold(rig.face(Vec3.Z.times(-1)), Vec3.X, Vec3.Y, Vec3.Z)
                .pointMass(rig.face(Vec3.Z), ADDED_MASS)
                .launch(0, Velocity.of(Vec3.Z.times(SPEED)), 0)
                .lasting(phase / FREQUENCY, integrator);
    }

    /** From the exact displacement and velocity, over their amplitudes. */
    private static double error(Rig rig, double phase, double dampingRatio) throws Exception {
        Rig.Result result = rig.run();
        assertThat(result.imbalance()).isLessThan(1e-3);
        int top = rig.face(Vec3.Z)[0];
        double slowing = Math.sqrt(1 - dampingRatio * dampingRatio);
        double decay = Math.exp(-dampingRatio * phase);
        double place = decay * Math.sin(slowing * phase) / slowing;
        double speed = decay * Math.cos(slowing * phase) - dampingRatio * place;
        BodyFields end = result.fields().getFirst();
        return Math.hypot(
                end.displacements()[3 * top + 2] * FREQUENCY / SPEED - place,
                end.velocities()[3 * top + 2] / SPEED - speed);
    }

    /** The corners of an idle load set the steps, which are by turns long and half as long again. */
    private static double errorAfterUnevenSteps(Integrator integrator, int steps) throws Exception {
        double[] times = IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> (step + 0.2 * (step % 2)) / steps * 4 / FREQUENCY)
                .toArray();
        Rig rig = oscillator(4, integrator)
                .controls(1e4, 1.3 * 4 / FREQUENCY / steps)
                .damping(0.1 * FREQUENCY, 0.1 / FREQUENCY);
        return error(rig.load(new Load.Gravity(Vec3.ZERO, new Curve(times, new double[times.length]))), 4, 0.1);
    }

    @ParameterizedTest
    @CsvSource({"BACKWARD_EULER, 1", "BDF2, 2", "NEWMARK, 2", "GENERALISED_ALPHA, 2"})
    void orderWithUnevenStepsAndDamping(Integrator integrator, double order) throws Exception {
        double measured =
                Math.log(errorAfterUnevenSteps(integrator, 100) / errorAfterUnevenSteps(integrator, 200)) / Math.log(2);
        assertThat(ElementsTest.report("order of " + integrator, measured / order))
                .isCloseTo(1, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.1, 0", "0, 0.1"})
    void rayleighDampingWithAutomaticSteps(double byMass, double byStiffness) throws Exception {
        Rig rig =
                oscillator(6, Integrator.IMPLICIT_DEFAULT).damping(2 * byMass * FREQUENCY, 2 * byStiffness / FREQUENCY);
        assertThat(error(rig, 6, byMass + byStiffness)).isLessThan(0.05);
    }

    @ParameterizedTest
    @EnumSource(names = {"BDF2", "NEWMARK", "GENERALISED_ALPHA"})
    void aMassDrivenAtASteadySpeedNeedsNoForce(Integrator integrator) throws Exception {
        Rig rig = new Rig(Rig.box(ElementType.HEX8, new Vec3(SIDE, SIDE, SIDE), 1, 1, 1), Rig.ELASTIC);
        Rig.Result result = rig.move(rig.nodes(_ -> true), Vec3.X, Curve.ramp(1e-3, 1e-3))
                .lasting(1e-3, integrator)
                .run();
        assertThat(result.last().reactions().getFirst().length()).isLessThan(1e-3);
        assertThat(result.last().momentum().x()).isCloseTo(Rig.DENSITY * 1e-6, withinPercentage(1e-4));
    }

    @Test
    void aStateWithOnlyTheTotalsStillResumes() throws Exception {
        Rig rig = new Rig(Rig.box(ElementType.HEX8, new Vec3(SIDE, SIDE, SIDE), 1, 1, 1), Rig.STEEL)
                .body(Shapes.cube(new Vec3(0.02, 0, 0), SIDE, 1), Rig.STEEL)
                .press(SIDE, Curve.ramp(1, 1e-3));
        try (Simulation whole = new Simulation(rig.model(), 1);
                Simulation resumed = new Simulation(rig.model(), 1)) {
            for (int step = 0; step < 20; step++) {
                whole.advance(() -> false);
            }
            Map<String, double[]> arrays = new HashMap<>(whole.state().arrays());
            arrays.keySet()
                    .removeIf(
                            name -> name.matches(
                                    "(rates|offsets|work|speed|spin) of .*|.*(impulse|net force|surplus|shares|gradient|readings|starting|eroded).*"));
            for (String name : List.of(
                    "kinetic energy",
                    "elastic energy",
                    "plastic work",
                    "friction work",
                    "contact energy",
                    "damping loss")) {
                arrays.put(name, new double[] {Arrays.stream(arrays.get(name)).sum()});
            }
            arrays.put("external work", new double[] {whole.sample().energies().externalWork()});
            resumed.restore(new SimulationState(arrays));
            whole.advance(() -> false);
            resumed.advance(() -> false);
            assertThat(resumed.positions(1)).isEqualTo(whole.positions(1));
            assertThat(resumed.sample().energies().residual())
                    .isCloseTo(whole.sample().energies().residual(), within(1e-9));
        }
    }
}
