package org.crumple.engine.explicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalInt;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.engine.model.Account;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Tool;
import org.crumple.engine.model.Velocity;
import org.junit.jupiter.api.Test;

class RigidMassTest {
    private static final double[] BRICK = {2e-4, 3e-4, 4e-4, 2e-5, -1e-5, 3e-5};

    /** A free mass on top of a bar 20 mm long. */
    private static Bench carrying(double duration, Velocity velocity) {
        Bench bench = new Bench(duration).bar(Vec3.ZERO, 2, 4, Bench.ELASTIC).launch(0, velocity, 0);
        bench.rigidBodies.add(new RigidBody(
                "mass",
                OptionalInt.empty(),
                0.5,
                new Vec3(0.005, 0.006, 0.03),
                BRICK,
                RigidBody.FREE,
                RigidBody.FREE,
                List.of(bench.level(0.02)),
                0,
                velocity));
        return bench;
    }

    @Test
    void aTumblingBodyKeepsItsMomentaAndEnergy() throws SolverFailure {
        Bench.Result result = carrying(2e-3, new Velocity(Vec3.X, new Vec3(500, 1500, -400), Vec3.ZERO))
                .run();
        Account start = result.samples().getFirst().total();
        assertThat(result.last().rigidPoses().getFirst().turn(Vec3.Z).z()).isLessThan(0);
        assertThat(result.last().momentum().minus(start.momentum()).length())
                .isLessThan(1e-10 * start.momentum().length());
        assertThat(result.last()
                        .angularMomentum()
                        .minus(start.angularMomentum())
                        .length())
                .isLessThan(1e-8 * start.angularMomentum().length());
        assertThat(result.imbalance()).isLessThan(1e-4);
    }

    @Test
    void aBouncingBodyThatCarriesAMassNeverGainsEnergy() throws SolverFailure {
        Bench bench = carrying(6e-3, Velocity.of(Vec3.Z.times(-1))).floor();
        bench.friction = 0.2;
        bench.loads.add(new Load.Gravity(Vec3.Z.times(-2000), Curve.constant(1)));
        Bench.Result result = bench.run();
        double start = result.last().energies().starting();
        assertThat(result.largest(sample -> sample.momentum().z())).isGreaterThan(0.4);
        assertThat(result.largest(sample -> sample.energies().kinetic()
                        + sample.energies().elastic()
                        - sample.energies().externalWork()))
                .isLessThan(1.001 * start);
    }

    @Test
    void aHammerGivesItsMomentumToTheFloor() throws SolverFailure {
        Bench bench = new Bench(4e-4).bar(Vec3.ZERO, 2, 4, Bench.ELASTIC).floor();
        Vec3 down = Vec3.Z.times(-1);
        bench.tools.add(new Tool.Plane("hammer", Vec3.Z.times(0.02), down, Motion.FIXED));
        bench.rigidBodies.add(RigidBody.hammer("hammer", 1, 4, Vec3.ZERO, down, 1));
        Bench.Result result = bench.run();
        assertThat(result.last().parts().getLast().momentum().z()).isCloseTo(4, withinPercentage(2));
        assertThat(result.last().momentum().z() + 4)
                .isCloseTo(-result.last().tools().getFirst().impulse().z(), withinPercentage(1e-6));
        assertThat(result.imbalance()).isLessThan(0.005);
    }

    /** A quarter of a small swing takes (π/2) √(I/mgr). */
    @Test
    void aPivotedBodySwingsAsAPendulum() throws SolverFailure {
        double gravity = 1e5;
        double rotary = 1e-6 + 0.008 * (0.5e-4 + 0.5e-4);
        double arm = Math.hypot(0.005, 0.005);
        Vec3 down = new Vec3(0, 1, 1)
                .unit()
                .plus(new Vec3(0, 1, -1).unit().times(0.02))
                .unit();
        Bench bench = new Bench(Math.PI / 2 * Math.sqrt(rotary / (0.008 * gravity * arm)))
                .bar(Vec3.ZERO, 1, 1, Bench.ELASTIC);
        bench.rigidBodies.add(new RigidBody(
                "pivot",
                OptionalInt.empty(),
                0,
                Vec3.ZERO,
                new double[] {1e-6, 0, 0, 0, 0, 0},
                List.of(),
                List.of(Vec3.X),
                List.of(bench.nodes(0, _ -> true)),
                0,
                Velocity.REST));
        bench.loads.add(new Load.Gravity(down.times(gravity), Curve.constant(1)));
        Bench.Result result = bench.run();
        assertThat(result.last()
                        .rigidPoses()
                        .getFirst()
                        .turn(new Vec3(0, 1, 1).unit())
                        .minus(down)
                        .length())
                .isLessThan(2e-5);
        assertThat(result.imbalance()).isLessThan(1e-3);
    }
}
