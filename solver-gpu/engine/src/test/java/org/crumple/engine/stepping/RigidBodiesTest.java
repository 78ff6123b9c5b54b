package org.crumple.engine.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalInt;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Integrator;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.Pose;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.Sensor;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Tool;
import org.crumple.engine.model.Velocity;
import org.crumple.material.law.Hencky;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Rigid masses, against Newton's and Euler's laws. */
class RigidBodiesTest {
    private static final Vec3 DOWN = Vec3.Z.times(-1);
    private static final Hencky RUBBER = Hencky.of(1e7, 0);

    private static RigidBody free(
            OptionalInt tool, double mass, Vec3 centre, double[] inertia, List<NodeGroup> carried, Velocity velocity) {
        return new RigidBody("mass", tool, mass, centre, inertia, RigidBody.FREE, RigidBody.FREE, carried, 0, velocity);
    }

    @Test
    void aHammerReleasedAfterAPreloadSwingsAsOnASpring() throws Exception {
        Rig rig = new Rig(Shapes.cube(Vec3.ZERO, 0.01, 1), Hencky.of(200e9, 0));
        double frequency = Math.sqrt(2e9 / 50);
        Rig.Result result = rig.tool(new Tool.Plane("hammer", Vec3.Z.times(0.01), DOWN, Motion.FIXED))
                .hold(rig.face(DOWN), Vec3.X, Vec3.Y, Vec3.Z)
                .rigid(new RigidBody(
                        "hammer",
                        OptionalInt.of(0),
                        50,
                        Vec3.Z.times(0.01),
                        new double[6],
                        List.of(DOWN),
                        List.of(),
                        List.of(),
                        1,
                        Velocity.of(DOWN.times(0.1))))
                .load(new Load.Gravity(DOWN.times(10), Curve.ramp(1, 1)))
                .sensor(new Sensor.RigidAccelerometer(0))
                .stages(List.of(new Stage("preload", 1, false), new Stage("drop", 1 + 5 / frequency, true)))
                .run();
        assertThat(result.samples())
                .filteredOn(sample -> sample.time() <= 1)
                .allMatch(sample -> sample.rigidPoses().getFirst().shift().length() == 0);
        double peak = result.samples().stream()
                .mapToDouble(sample -> sample.toolForces().getFirst().z())
                .max()
                .orElseThrow();
        assertThat(peak).isCloseTo(500 + 0.1 * 50 * frequency, withinPercentage(1.5));
        assertThat(result.last().readings().getFirst().z()).isCloseTo(-10, within(1e-3));
        assertThat(result.last().energies().starting()).isZero();
        assertThat(result.last().parts().get(1).energies().externalWork())
                .isCloseTo(
                        0.25
                                - 500
                                        * result.last()
                                                .tools()
                                                .getFirst()
                                                .pose()
                                                .shift()
                                                .z(),
                        withinPercentage(1e-4));
        assertThat(result.imbalance()).isLessThan(0.005);
    }

    @ParameterizedTest
    @EnumSource(names = "CENTRAL_DIFFERENCES", mode = EnumSource.Mode.EXCLUDE)
    void aBouncingBodyThatCarriesAMassNeverGainsEnergy(Integrator integrator) throws Exception {
        Rig rig = new Rig(Shapes.cube(Vec3.ZERO, 0.02, 2), RUBBER).bed();
        Velocity velocity = new Velocity(DOWN.times(0.2), Vec3.X, new Vec3(0.01, 0.01, 0.02));
        Rig.Result result = rig.launch(0, velocity, 0)
                .rigid(free(
                        OptionalInt.empty(),
                        1,
                        velocity.centre(),
                        new double[] {1e-3, 2e-3, 2e-3, 0, 0, 0},
                        List.of(new NodeGroup(0, rig.face(Vec3.Z))),
                        velocity))
                .load(new Load.Gravity(DOWN.times(10), Curve.constant(1)))
                .lasting(0.06, integrator)
                .run();
        double start = result.last().energies().starting();
        for (Sample sample : result.samples()) {
            Energies now = sample.energies();
            assertThat(now.kinetic() + now.elastic() + now.contact() - now.externalWork())
                    .isLessThan(1.001 * start);
        }
        assertThat(result.samples()).anyMatch(sample -> sample.momentum().z() > 0.15);
    }

    /** The axis of a free symmetric top turns about its angular momentum L at the rate L/I. */
    @ParameterizedTest
    @EnumSource(names = {"BDF2", "NEWMARK", "GENERALISED_ALPHA"})
    void aFreeTopPrecesses(Integrator integrator) throws Exception {
        Vec3 centre = new Vec3(0.1, 0, 0);
        Rig.Result result = new Rig(Shapes.cube(Vec3.ZERO, 0.01, 1), RUBBER)
                .rigid(free(
                        OptionalInt.empty(),
                        2,
                        centre,
                        new double[] {2e-3, 2e-3, 3e-3, 0, 0, 0},
                        List.of(),
                        new Velocity(Vec3.ZERO, new Vec3(15, 0, 40.0 / 3), centre)))
                .lasting(Math.PI / 25, integrator)
                .run();
        Pose pose = result.last().rigidPoses().getFirst();
        assertThat(pose.turn(Vec3.Z).minus(new Vec3(0.96, 0, 0.28)).length()).isLessThan(3e-3);
        assertThat(pose.move(centre).minus(centre).length()).isLessThan(1e-9);
        assertThat(result.last()
                        .angularMomentum()
                        .minus(new Vec3(0.03, 0, 0.04))
                        .length())
                .isLessThan(1e-3 * 0.05);
    }

    @Test
    void aFreeToolStrikesABodyOffCentre() throws Exception {
        Vec3 centre = new Vec3(0.031, 0.019, 0.012);
        Rig.Result result = new Rig(Shapes.cube(Vec3.ZERO, 0.02, 4), RUBBER)
                .tool(Shapes.tool("mass", Shapes.cube(new Vec3(0.021, 0.009, 0.002), 0.02, 1)))
                .rigid(free(
                        OptionalInt.of(0),
                        0.06,
                        centre,
                        new double[] {4e-6, 4e-6, 4e-6, 0, 0, 0},
                        List.of(),
                        Velocity.of(Vec3.X.times(-1))))
                .friction(0.3)
                .lasting(5e-3, Integrator.IMPLICIT_DEFAULT)
                .runAndResume();
        Sample first = result.samples().getFirst();
        assertThat(result.last().parts().getFirst().momentum().x()).isLessThan(-0.025);
        assertThat(result.last().momentum().minus(first.momentum()).length()).isLessThan(1e-5 * 0.06);
        assertThat(result.last()
                        .angularMomentum()
                        .minus(first.angularMomentum())
                        .length())
                .isLessThan(1e-3 * first.angularMomentum().length());
        assertThat(result.imbalance()).isLessThan(0.02);
    }

    /** Tool 0 is a cube of 10 mm at a height over tool 1. The specimen is held well away from both. */
    private static Rig cubeOverBed(double height, boolean meshed) {
        Rig rig = new Rig(Shapes.cube(new Vec3(0.1, 0, 0), 0.01, 1), Rig.ELASTIC);
        return rig.hold(rig.nodes(_ -> true), Vec3.X, Vec3.Y, Vec3.Z)
                .tool(Shapes.tool("mass", Shapes.cube(Vec3.Z.times(height), 0.01, 1)))
                .tool(
                        meshed
                                ? Shapes.tool("bed", Shapes.cube(new Vec3(-0.011, -0.008, -0.03), 0.03, 1))
                                : new Tool.Plane("bed", Vec3.ZERO, Vec3.Z, Motion.FIXED));
    }

    @ParameterizedTest
    @CsvSource({"true, 1, 1", "true, 100, 10", "true, 0.01, 50", "false, 1000, 30"})
    void aToolLeavesAnotherAsFastAsItCame(boolean meshed, double mass, double speed) throws Exception {
        Rig.Result result = cubeOverBed(1e-4, meshed)
                .rigid(RigidBody.hammer("mass", 0, mass, Vec3.ZERO, DOWN, speed))
                .lasting(1e-3 / speed, Integrator.IMPLICIT_DEFAULT)
                .runAndResume();
        assertThat(result.last().momentum().z()).isCloseTo(mass * speed, withinPercentage(1));
        assertThat(result.imbalance()).isLessThan(0.01);
    }

    @Test
    void twoFreeToolsPartAsElasticBodies() throws Exception {
        Rig.Result result = cubeOverBed(1e-4, true)
                .rigid(RigidBody.hammer("mass", 0, 10, Vec3.ZERO, DOWN, 4))
                .rigid(RigidBody.hammer("bed", 1, 30, Vec3.ZERO, DOWN, 0))
                .lasting(1e-3, Integrator.IMPLICIT_DEFAULT)
                .run();
        assertThat(result.last().parts().get(1).momentum().z()).isCloseTo(10 * 2, withinPercentage(2));
        assertThat(result.last().parts().get(2).momentum().z()).isCloseTo(30 * -2, withinPercentage(1));
    }

    @Test
    void aToolDrawnOnAnotherRestsThere() throws Exception {
        Rig.Result result = cubeOverBed(0, true)
                .rigid(RigidBody.hammer("mass", 0, 100, Vec3.ZERO, DOWN, 0))
                .load(new Load.Gravity(DOWN.times(10), Curve.constant(1)))
                .lasting(0.05, Integrator.IMPLICIT_DEFAULT)
                .run();
        assertThat(result.samples().stream()
                        .filter(sample -> sample.time() > 1e-3)
                        .map(sample -> sample.toolForces().get(1).z()))
                .allSatisfy(force -> assertThat(force).isCloseTo(-1000, withinPercentage(0.1)));
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void aFreeToolLandsOnAnother(boolean meshed) throws Exception {
        Rig rig = cubeOverBed(1e-4, meshed)
                .rigid(RigidBody.hammer("mass", 0, 1, Vec3.ZERO, DOWN, 0))
                .load(new Load.Gravity(DOWN.times(10), Curve.constant(1)));
        Sample last = rig.lasting(0.05, Integrator.BACKWARD_EULER).run().last();
        assertThat(last.rigidPoses().getFirst().shift().z()).isBetween(-1.1e-4, 0.0);
        assertThat(-last.tools().get(1).impulse().z())
                .isCloseTo(0.5 + last.parts().get(1).momentum().z(), withinPercentage(0.1));
    }
}
