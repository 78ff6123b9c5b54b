package org.crumple.engine.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Support;
import org.crumple.material.law.Hencky;
import org.junit.jupiter.api.Test;

/** Supports, stages and failure. */
class SimulationTest {
    private static Rig bar() {
        return new Rig(Rig.box(ElementType.HEX8, new Vec3(0.04, 0.01, 0.01), 4, 1, 1), Hencky.of(200e9, 0));
    }

    @Test
    void obliqueSupportsShareTheReaction() throws Exception {
        Rig rig = bar();
        int[] root = rig.face(Vec3.X.times(-1));
        rig.hold(root, new Vec3(1, 1, 0).unit(), Vec3.Y, Vec3.X, Vec3.Z)
                .load(new Load.Force(0, rig.face(Vec3.X), Vec3.X.times(1000), Curve.ramp(1, 1)));
        List<Vec3> reactions = rig.run().last().reactions();
        assertThat(reactions.get(0).minus(new Vec3(-1000, -1000, 0)).length()).isLessThan(0.1);
        assertThat(reactions.get(1).y()).isCloseTo(1000, within(0.1));
        assertThat(reactions.get(2).length())
                .as("a dependent support takes nothing")
                .isZero();
    }

    @Test
    void aLateSupportGripsWhereTheNodesThenAre() throws Exception {
        Rig rig = bar();
        int[] tip = rig.face(Vec3.X);
        rig.support(new Support("late", 0, tip, new Motion(Vec3.X, Curve.constant(0)), 1, 2))
                .hold(rig.face(Vec3.X.times(-1)), Vec3.X, Vec3.Y, Vec3.Z);
        rig.load(new Load.Force(0, tip, Vec3.X.times(1000), new Curve(new double[] {0, 1, 2}, new double[] {0, 1, 0})));
        Rig.Result result = rig.stages(List.of(new Stage("pull", 1, false), new Stage("let go", 2, false)))
                .run();
        assertThat(result.last().reactions().getFirst().x()).isCloseTo(1000, within(0.1));
        assertThat(result.displacement(tip).x()).isCloseTo(2e-6, withinPercentage(0.05));
    }

    @Test
    void stepsLandOnEveryCorner() throws Exception {
        double[] times = {0, 0.123, 0.5, 0.5001, 1};
        Rig rig = bar();
        rig.move(rig.face(Vec3.X), Vec3.X, new Curve(times, new double[] {0, 1e-5, 2e-5, 1e-5, 0}))
                .hold(rig.face(Vec3.X.times(-1)), Vec3.X, Vec3.Y, Vec3.Z);
        assertThat(rig.run().samples().stream().mapToDouble(Sample::time).toArray())
                .contains(times)
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aBodyFallsFreelyAndKeepsItsEnergy() throws Exception {
        Rig rig = bar().load(new Load.Gravity(Vec3.Z.times(-10), Curve.constant(1)))
                .stages(List.of(new Stage("fall", 1, true)));
        Rig.Result result = rig.run();
        assertThat(result.displacement(rig.face(Vec3.Z)).z()).isCloseTo(-5, withinPercentage(0.01));
        assertThat(result.imbalance()).isLessThan(1e-4);
    }

    @Test
    void aStaticBodyThatNothingHoldsIsNamed() {
        Rig rig = bar().load(new Load.Gravity(Vec3.Z.times(-10), Curve.ramp(1, 1)));
        assertThatThrownBy(rig::run).isInstanceOf(SolverFailure.class).hasMessageContaining("Nothing holds 'body 0'");
    }

    @Test
    void aBodyThatCannotGiveWayFailsWithItsLastStateIntact() throws Exception {
        Rig rig = bar();
        try (Simulation simulation = new Simulation(
                rig.hold(rig.nodes(_ -> true), Vec3.X, Vec3.Y, Vec3.Z)
                        .press(0.011, Curve.ramp(1, 0.005))
                        .model(),
                1)) {
            assertThatThrownBy(() -> {
                        while (!simulation.finished()) {
                            simulation.advance(() -> false);
                        }
                    })
                    .isInstanceOf(SolverFailure.class)
                    .hasMessageContaining("No equilibrium");
            assertThat(simulation.time()).isBetween(0.19, 0.3);
            assertThat(simulation.fields(0).displacements()).containsOnly(0);
        }
    }

    @Test
    void aStateOfAnotherModelIsRefused() throws Exception {
        try (Simulation first = new Simulation(bar().model(), 1);
                Simulation second = new Simulation(bar().bed().model(), 1)) {
            assertThatThrownBy(() -> second.restore(first.state())).hasMessageContaining("another model");
        }
    }
}
