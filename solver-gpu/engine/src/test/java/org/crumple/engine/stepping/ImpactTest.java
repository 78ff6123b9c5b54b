package org.crumple.engine.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Integrator;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.Sensor;
import org.crumple.engine.model.Velocity;
import org.crumple.material.law.Hencky;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Launched bodies, against wave theory and the laws of conservation. */
class ImpactTest {
    private static final Hencky ROD = Hencky.of(200e9, 0);
    private static final double SOUND = Math.sqrt(200e9 / Rig.DENSITY);

    @ParameterizedTest
    @CsvSource({"BDF2, 2", "GENERALISED_ALPHA, 2", "BDF2, 100"})
    void aBarRebounds(Integrator integrator, double contactTimes) throws Exception {
        double contactTime = 2 * 0.5 / SOUND;
        double force = Rig.DENSITY * SOUND * 25e-6;
        double mass = Rig.DENSITY * 0.5 * 25e-6;
        Rig.Result result = new Rig(Rig.box(ElementType.HEX8, new Vec3(0.005, 0.005, 0.5), 1, 1, 100), ROD)
                .bed()
                .launch(0, Velocity.of(Vec3.Z.times(-1)), 0)
                .lasting(contactTimes * contactTime, integrator)
                .run();
        List<Sample> pushing = result.samples().stream()
                .filter(sample -> sample.toolForces().getFirst().length() > force / 4)
                .toList();
        double[] forces = pushing.stream()
                .mapToDouble(sample -> sample.toolForces().getFirst().length())
                .sorted()
                .toArray();
        assertThat(pushing.getLast().time() - pushing.getFirst().time()).isCloseTo(contactTime, withinPercentage(6));
        assertThat(forces[forces.length / 2]).isCloseTo(force, withinPercentage(2));
        assertThat(result.last().momentum().z()).isCloseTo(mass, withinPercentage(2.5));
        assertThat(-result.last().tools().getFirst().impulse().z())
                .isCloseTo(result.last().momentum().z() + mass, withinPercentage(1e-2));
        assertThat(result.imbalance()).isLessThan(0.01);
    }

    @ParameterizedTest
    @EnumSource(names = {"BDF2", "NEWMARK", "GENERALISED_ALPHA"})
    void aFreeCollisionWithFrictionAndSpinKeepsItsMomenta(Integrator integrator) throws Exception {
        Vec3 centre = new Vec3(0.005, 0.005, 0.005);
        Rig.Result result = new Rig(Shapes.cube(Vec3.ZERO, 0.01, 3), Rig.STEEL)
                .body(Shapes.cube(new Vec3(0.0105, 0.003, 0.002), 0.01, 3), Rig.STEEL)
                .friction(0.3)
                .launch(0, new Velocity(new Vec3(50, 10, 0), new Vec3(3000, 0, 1000), centre), 0)
                .lasting(6e-5, integrator)
                .runAndResume();
        Sample first = result.samples().getFirst();
        Vec3 middle = new Vec3(0.01025, 0.0065, 0.006);
        double turning =
                first.angularMomentum().minus(middle.cross(first.momentum())).length();
        for (Sample sample : result.samples()) {
            assertThat(sample.momentum().minus(first.momentum()).length())
                    .isLessThan(1e-5 * first.momentum().length());
            assertThat(sample.angularMomentum().minus(first.angularMomentum()).length())
                    .isLessThan(1e-3 * turning);
        }
        Energies struck = result.last().parts().get(1).energies();
        assertThat(struck.starting()).isZero();
        assertThat(struck.kinetic()).isGreaterThan(0.1 * first.energies().starting());
        assertThat(struck.frictionWork())
                .isPositive()
                .isCloseTo(result.last().energies().frictionWork() / 2, withinPercentage(1e-6));
        assertThat(result.imbalance()).isLessThan(0.02);
    }

    /** A quarter of the mass is on the faces that meet. Stopping it adds up to as much again to the wave's ρ c v A/2. */
    @ParameterizedTest
    @CsvSource({"1, 1e-5", "20, 1e-5", "20, 2.7e-5", "100, 1.3e-4"})
    void aBlowWithinAStepLeavesNoResidualAndNoSpike(double speed, double gap) throws Exception {
        Rig.Result result = new Rig(Shapes.cube(Vec3.ZERO, 0.01, 2), Rig.STEEL)
                .body(Shapes.cube(new Vec3(0.01 + gap, 0.004, 0), 0.01, 2), Rig.STEEL)
                .sensor(new Sensor.Accelerometer(
                        new NodeGroup(1, IntStream.range(0, 27).toArray())))
                .launch(0, Velocity.of(Vec3.X.times(speed)), 0)
                .lasting(8e-5, Integrator.IMPLICIT_DEFAULT)
                .runAndResume();
        assertThat(result.imbalance()).isLessThan(0.02);
        assertThat(result.last().parts().get(1).momentum().x()).isGreaterThan(0.4 * Rig.DENSITY * 1e-6 * speed);
        assertThat(result.samples().stream()
                        .map(sample -> Rig.DENSITY
                                * 1e-6
                                * sample.readings().getFirst().x()))
                .allMatch(force -> force < Rig.DENSITY * SOUND * speed * 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"5", "0.2"})
    void aFastPressKeepsItsRamOnTheSpecimen(double speed) throws Exception {
        double duration = 1e-3 / speed;
        Rig.Result result = new Rig(Shapes.cube(Vec3.ZERO, 0.01, 2), Rig.STEEL)
                .press(0.01, Curve.ramp(duration, 1e-3))
                .lasting(duration, Integrator.IMPLICIT_DEFAULT)
                .run();
        assertThat(result.last().toolForces().getFirst().length())
                .isCloseTo((250e6 + 1e9 * (Math.log(1 / 0.9) - 1.8e-3)) * 1e-4 / 0.9, withinPercentage(2));
        assertThat(result.imbalance()).isLessThan(0.02);
    }

    @Test
    void sensorsReadABarThatAForceAccelerates() throws Exception {
        Rig rig = new Rig(Rig.box(ElementType.HEX8, new Vec3(0.04, 0.01, 0.01), 4, 1, 1), ROD);
        rig.load(new Load.Force(0, rig.face(Vec3.X), Vec3.X.times(8), Curve.constant(1)))
                .sensor(new Sensor.Accelerometer(rig.whole(0)))
                .sensor(new Sensor.Section(List.of(new NodeGroup(0, rig.nodes(at -> at.x() < 0.015)))));
        List<Vec3> readings =
                rig.lasting(0.01, Integrator.IMPLICIT_DEFAULT).run().last().readings();
        assertThat(readings.get(0).x()).isCloseTo(8 / (Rig.DENSITY * 4e-6), withinPercentage(0.01));
        assertThat(readings.get(1).x()).isCloseTo(3, withinPercentage(0.1));
    }

    @Test
    void tiedBlocksFlyOnAsOne() throws Exception {
        Rig rig = new Rig(Shapes.cube(Vec3.ZERO, 0.01, 1), ROD).body(Shapes.cube(Vec3.X.times(0.01), 0.01, 2), ROD);
        Rig.Result result = rig.joint(new Joint.Tie("tie", rig.whole(1), new NodeGroup(0, rig.face(Vec3.X))))
                .friction(0.2)
                .launch(1, Velocity.of(Vec3.X), 0)
                .damping(0, 1e-6)
                .lasting(2e-4, Integrator.IMPLICIT_DEFAULT)
                .run();
        assertThat(result.last().parts().getFirst().momentum().x())
                .isCloseTo(Rig.DENSITY * 1e-6 / 2, withinPercentage(1));
    }
}
