package org.crumple.engine.explicit.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.engine.explicit.contact.Crash.DENSITY;
import static org.crumple.engine.explicit.contact.Crash.ELASTIC;
import static org.crumple.engine.explicit.contact.Crash.MM;
import static org.crumple.engine.explicit.contact.Crash.STEEL;
import static org.crumple.engine.explicit.contact.Crash.cube;
import static org.crumple.engine.explicit.contact.Crash.mm;
import static org.crumple.engine.explicit.contact.Crash.plate;

import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Tool;
import org.crumple.engine.model.Velocity;
import org.crumple.material.law.Hencky;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bodies against planes and tools, and tools against each other, beside closed forms. */
class ToolContactTest {
    private static final Vec3 DOWN = Vec3.Z.times(-1);

    private static Tool ground(boolean meshed) {
        return meshed
                ? Shapes.tool("floor", Shapes.block(mm(-900, -700, -500), mm(2000, 2000, 500), 1))
                : new Tool.Plane("floor", Vec3.ZERO, Vec3.Z, Motion.FIXED);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBarPushesWithItsImpedanceAndLeavesAsItCame(boolean meshed) throws SolverFailure {
        Mesh bar = Shapes.grid(1, 1, 100, false, at -> mm(5 * at.x(), 5 * at.y(), 500 * at.z()));
        Crash.Result result = new Crash()
                .body(bar, Hencky.of(200e9, 0), DOWN)
                .tool(ground(meshed))
                .run(3e-4);
        double[] steady = result.samples().stream()
                .filter(sample -> sample.time() > 4e-5 && sample.time() < 1.8e-4)
                .mapToDouble(sample -> -sample.toolForces().getFirst().z())
                .toArray();
        for (double force : steady) {
            assertThat(force).isCloseTo(DENSITY * 5000 * 25e-6, withinPercentage(3));
        }
        assertThat(result.momentum(0).z() / 0.1).isBetween(0.97, 1.0);
        assertThat(result.imbalance()).isLessThan(2e-3);
        assertThat(result.stepShare()).isGreaterThan(0.89);
    }

    @ParameterizedTest
    @CsvSource({"false, 0.2", "false, 0.45", "true, 0.2", "true, 0.45"})
    void aBlockSlidesDownASlopeOnlyIfItIsSteepEnough(boolean meshed, double friction) throws SolverFailure {
        double slope = 0.4;
        double weight = 1e4;
        double ramp = 2e-4;
        double end = 6e-4;
        Crash.Result result = new Crash()
                .body(Shapes.block(Vec3.ZERO, mm(20, 20, 5), 2), ELASTIC, Vec3.ZERO)
                .tool(ground(meshed))
                .gravity(new Vec3(0.6 * slope, 0.8 * slope, -1).times(weight), Curve.ramp(ramp, 1))
                .friction(friction)
                .run(end);
        double speed = Math.max(0, slope - friction) * weight * (end - ramp / 2);
        assertThat(result.momentum(0).length() / (DENSITY * 2e-6)).isCloseTo(speed, within(0.01));
        if (speed == 0) {
            assertThat(Vec3.at(result.positions().getFirst(), 0).length()).isLessThan(1e-8);
        } else {
            assertThat(result.last().energies().frictionWork() / result.input())
                    .isCloseTo(friction / slope, withinPercentage(1));
        }
    }

    @Test
    void aSlowPressShowsTheStiffnessOfTheCubeAlone() throws SolverFailure {
        Model model = new Crash()
                .body(cube(0, 0, 0, 10, 3), ELASTIC, Vec3.ZERO)
                .tool(new Tool.Plane("ram", mm(0, 0, 10), DOWN, new Motion(DOWN, Curve.ramp(1, 0.01 * MM))))
                .floor()
                .model(1, false);
        Crash.Result result = Crash.run(model, 1, _ -> {});
        assertThat(result.last().toolForces().getFirst().z()).isCloseTo(200e9 * 1e-4 * 1e-3, withinPercentage(2));
        assertThat(result.imbalance()).isLessThan(2e-3);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0, 300", "5, 10"})
    void aBounceNeverGainsEnergy(double carriedMass, double speed) throws SolverFailure {
        Crash.Result result = new Crash()
                .body(cube(0, 0, 0.003, 10, 3), speed > 100 ? STEEL : ELASTIC, DOWN.times(speed))
                .weigh(at -> at.z() < MM, carriedMass)
                .floor()
                .run(4e-5);
        assertThat(result.momentum(0).z()).isPositive();
        assertThat(result.last().energies().dampingLoss()).isPositive();
        assertThat(result.last().energies().kinetic()).isLessThan(result.input());
        assertThat(result.imbalance()).isLessThan(0.02);
        assertThat(result.penetration()).isLessThan(0.6 * MM);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSpinningRigidBlockBouncesOffTheFloor(boolean meshed) throws SolverFailure {
        Vec3 centre = mm(5, 5, 5.05);
        Crash.Result result = new Crash()
                .body(cube(100, 0, 50, 10, 1), ELASTIC, Vec3.ZERO)
                .tool(ground(meshed))
                .tool(Shapes.tool("block", cube(0, 0, 0.05, 10, 1)))
                .free(2, 4 * MM, centre, new Velocity(DOWN, new Vec3(30, 50, 0), centre))
                .friction(0.3)
                .run(5e-4);
        assertThat(result.momentum(1).z()).isPositive();
        assertThat(result.last().energies().kinetic()).isLessThan(result.input());
        assertThat(result.last().energies().frictionWork()).isPositive();
        assertThat(result.imbalance()).isLessThan(2e-3);
    }

    @Test
    void aFreeToolAndABodyKeepBothMomenta() throws SolverFailure {
        Vec3 centre = mm(9, 8, 15.02);
        Crash.Result result = new Crash()
                .body(cube(0, 0, 0, 10, 3), STEEL, Vec3.ZERO)
                .tool(Shapes.tool("block", cube(4, 3, 10.02, 10, 1)))
                .free(0.01, 4 * MM, centre, new Velocity(new Vec3(5, 0, -20), new Vec3(0, 300, 900), centre))
                .friction(0.3)
                .run(6e-5);
        Sample first = result.samples().getFirst();
        assertThat(result.momentum(0).z()).isLessThan(-0.04);
        assertThat(result.last().momentum().minus(first.momentum()).length()).isLessThan(1e-12);
        assertThat(result.last()
                        .angularMomentum()
                        .minus(first.angularMomentum())
                        .length())
                .isLessThan(1e-6 * first.angularMomentum().length());
        assertThat(result.imbalance()).isLessThan(5e-3);
    }

    /** A node that bounced on its spring would swing the force within ten cycles. The bar's own ringing is slower. */
    @Test
    void aFlowingBarDoesNotChatterOnTheWall() throws SolverFailure {
        Mesh bar = Shapes.grid(5, 5, 20, false, at -> mm(6 * at.x(), 6 * at.y(), 24 * at.z()));
        double[] forces = new Crash()
                .body(bar, STEEL, DOWN.times(230)).floor().run(3e-5).samples().stream()
                        .filter(sample -> sample.time() > 1.5e-5)
                        .mapToDouble(sample -> -sample.toolForces().getFirst().z())
                        .toArray();
        assertThat(forces).hasSizeGreaterThan(100);
        for (int row = 1; row + 1 < forces.length; row++) {
            assertThat(forces[row]).isCloseTo((forces[row - 1] + forces[row + 1]) / 2, withinPercentage(2));
        }
    }

    /** All its mass is on the springs at once, so it shows their own loss. Where it is within a step decides how much. */
    @Test
    void aPlateThatLandsFlatKeepsMostOfItsEnergy() throws SolverFailure {
        for (int phase = 0; phase < 10; phase++) {
            Crash.Result result = new Crash()
                    .body(plate(mm(0, 0, 0.501 + 1e-4 * phase), mm(20, 0, 0), mm(0, 20, 0), 4, MM), ELASTIC, DOWN)
                    .floor()
                    .run(4e-5);
            assertThat(result.momentum(0).z()).isPositive();
            assertThat(result.last().energies().kinetic() / result.input()).isBetween(0.68, 1.0);
        }
    }

    @Test
    void aBladeBetweenTwoRowsOfNodesStopsASheet() throws SolverFailure {
        Mesh blade = Shapes.grid(
                1,
                1,
                1,
                false,
                at -> mm(4 + (at.x() - 0.5) * (2 - 1.9 * at.z()), 200 * at.y() - 100, 20 * at.z() - 20));
        Crash.Result result = new Crash()
                .body(plate(mm(0, 0, 0.6), mm(8, 0, 0), mm(0, 8, 0), 1, MM), ELASTIC, DOWN.times(5))
                .tool(Shapes.tool("blade", blade))
                .run(2e-4);
        assertThat(Bounds.of(result.positions().getFirst()).min().z()).isGreaterThan(0.6 * MM);
    }
}
