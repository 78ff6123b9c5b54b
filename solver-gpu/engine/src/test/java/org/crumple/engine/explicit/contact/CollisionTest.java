package org.crumple.engine.explicit.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crumple.engine.explicit.contact.Crash.ELASTIC;
import static org.crumple.engine.explicit.contact.Crash.MM;
import static org.crumple.engine.explicit.contact.Crash.STEEL;
import static org.crumple.engine.explicit.contact.Crash.cube;
import static org.crumple.engine.explicit.contact.Crash.mm;
import static org.crumple.engine.explicit.contact.Crash.plate;

import java.util.SplittableRandom;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Velocity;
import org.crumple.material.law.Hencky;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Free bodies against each other. */
class CollisionTest {
    private static final Vec3 DOWN = Vec3.Z.times(-1);

    /** The second body has fallen on the first, and must have lost its speed relative to it. */
    private static void assertSound(Crash.Result result) {
        Sample first = result.samples().getFirst();
        Vec3 momentum = first.parts().get(1).momentum();
        assertThat(result.last().momentum().minus(first.momentum()).length()).isLessThan(1e-12 * momentum.length());
        assertThat(result.last()
                        .angularMomentum()
                        .minus(first.angularMomentum())
                        .length())
                .isLessThan(1e-4 * momentum.length() * 10 * MM);
        assertThat(result.imbalance()).isLessThan(0.01);
        assertThat(result.last().energies().dampingLoss()).isPositive();
        assertThat(result.last().energies().kinetic()).isLessThan(result.input());
    }

    private static Mesh bar(double bottom, int divisions) {
        return Shapes.grid(divisions, divisions, 10, false, at -> mm(10 * at.x(), 10 * at.y(), bottom + 40 * at.z()));
    }

    private static double shareHandedOn(Crash.Result result) {
        return result.momentum(0).z() / result.samples().getFirst().momentum().z();
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "3, 3, 0", "3, 3, 0.3", "1, 6, 0", "6, 2, 0.3"})
    void flushBarsExchangeTheirSpeeds(int lower, int upper, double friction) throws SolverFailure {
        Crash.Result result = new Crash()
                .body(bar(0, lower), ELASTIC, Vec3.ZERO)
                .body(bar(40, upper), ELASTIC, DOWN.times(5))
                .friction(friction)
                .run(4e-5);
        assertSound(result);
        assertThat(shareHandedOn(result)).isBetween(0.9, 1.0);
        assertThat(Math.abs(result.momentum(0).x() / result.momentum(0).z())).isLessThan(0.01);
        assertThat(result.stepShare()).isGreaterThan(0.85);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "3.3, 1.2"})
    void blocksAtThreeHundredMetresASecondStayApart(double x, double y) throws SolverFailure {
        Crash.Result result = new Crash()
                .body(cube(0, 0, 0, 10, 4), STEEL, Vec3.ZERO)
                .body(cube(x, y, 10.1, 10, 4), STEEL, DOWN.times(300))
                .friction(0.1)
                .run(4e-5);
        assertSound(result);
        assertThat(shareHandedOn(result)).isGreaterThan(0.35);
        assertThat(result.penetration()).isLessThan(0.3 * MM);
    }

    @Test
    void foamBouncesOffSteel() throws SolverFailure {
        Crash.Result result = new Crash()
                .body(cube(0, 0, 0, 10, 4), ELASTIC, Vec3.ZERO)
                .body(cube(1, 1, 10, 8, 2), Hencky.of(5e6, 0.05), 50, Velocity.of(DOWN.times(50)))
                .run(1e-4);
        assertSound(result);
        assertThat(shareHandedOn(result)).isGreaterThan(1.5);
        assertThat(result.penetration()).isLessThan(0.1 * MM);
    }

    /** Square bars, each standing on an edge, at right angles. With two divisions, they meet node on node. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void crossedEdgesPushAlongTheirCommonNormal(int divisions) throws SolverFailure {
        Mesh lower = Shapes.grid(
                divisions, 1, 1, false, at -> mm(20 * at.x() - 10, 5 * (at.y() - at.z()), 5 * (at.y() + at.z()) - 10));
        Mesh upper = Shapes.mapped(lower, at -> new Vec3(-at.y(), at.x(), at.z() + 10.01 * MM));
        Crash.Result result = new Crash()
                .body(lower, ELASTIC, Vec3.ZERO)
                .body(upper, ELASTIC, DOWN.times(5))
                .run(1e-4);
        assertSound(result);
        assertThat(shareHandedOn(result)).isGreaterThan(0.8);
        assertThat(Math.hypot(result.momentum(0).x(), result.momentum(0).y()))
                .isLessThan(0.02 * result.momentum(0).length());
    }

    @ParameterizedTest
    @CsvSource({"2, 5", "0.1, 5", "0.1, 300"})
    void sheetsThatRubAcrossTheirWallsKeepBothMomenta(double wall, double speed) throws SolverFailure {
        Crash.Result result = new Crash()
                .body(plate(Vec3.ZERO, mm(20, 0, 0), mm(0, 20, 0), 5, wall * MM), STEEL, Vec3.ZERO)
                .body(
                        plate(mm(3, 1, wall + 0.01), mm(16, 4, 0.1), mm(-4, 16, 0), 4, wall * MM),
                        STEEL,
                        new Vec3(0.7, 0.2, -1).times(speed))
                .friction(0.3)
                .run(Math.max(2e-5, 3e-4 / speed));
        assertSound(result);
        assertThat(shareHandedOn(result)).isGreaterThan(0.5);
        assertThat(result.last().energies().frictionWork()).isPositive();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void spinningTubesThatRubKeepBothMomenta(boolean plastic) throws SolverFailure {
        Mesh lower = Shapes.mapped(
                Crash.tube(-10 * MM, 10 * MM, 20 * MM, 0.6 * MM, 16, 5), at -> new Vec3(at.z(), at.x(), at.y()));
        Mesh upper = Shapes.mapped(lower, at -> mm(3, 2, 20.8).plus(new Vec3(-at.y(), at.x(), at.z())));
        Crash.Result result = new Crash()
                .body(
                        lower,
                        plastic ? STEEL : ELASTIC,
                        Crash.DENSITY,
                        new Velocity(Vec3.ZERO, new Vec3(2000, 0, 300), Vec3.ZERO))
                .body(
                        upper,
                        plastic ? STEEL : ELASTIC,
                        Crash.DENSITY,
                        new Velocity(new Vec3(5, -3, -40), new Vec3(200, 3000, -500), mm(3, 2, 20.8)))
                .friction(0.3)
                .run(4e-4);
        assertSound(result);
        assertThat(shareHandedOn(result)).isGreaterThan(0.3);
        assertThat(result.last().energies().frictionWork()).isGreaterThan(0.02 * result.input());
    }

    @Test
    void freeEdgesThatCrossMeet() throws SolverFailure {
        Crash.Result result = new Crash()
                .body(plate(mm(-5, 0, -10), mm(10, 0, 0), mm(0, 0, 10), 3, MM), ELASTIC, Vec3.ZERO)
                .body(plate(mm(0, -5, 0.01), mm(0, 10, 0), mm(0, 0, 10), 3, MM), ELASTIC, DOWN.times(5))
                .run(4e-5);
        assertSound(result);
        assertThat(shareHandedOn(result)).isGreaterThan(0.8);
    }

    @ParameterizedTest
    @CsvSource({"10, 16", "10.3, 20"})
    void tubesButtEndToEnd(double radius, int around) throws SolverFailure {
        Crash.Result result = new Crash()
                .body(Crash.tube(-20 * MM, 10 * MM, 20 * MM, MM, 16, 5), ELASTIC, Vec3.ZERO)
                .body(Crash.tube(0.01 * MM, radius * MM, 20 * MM, MM, around, 5), ELASTIC, DOWN.times(5))
                .run(5e-5);
        assertSound(result);
        assertThat(shareHandedOn(result)).isGreaterThan(0.85);
        assertThat(result.penetration()).isLessThan(0.05 * MM);
    }

    /** Any vertex, edge or face may come first. The bodies' centres are aimed at each other, so they must bounce. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void tumblingBodiesNeitherGainEnergyNorPassThrough(int seed) throws SolverFailure {
        SplittableRandom random = new SplittableRandom(seed);
        Mesh lower = tumbled(random, seed % 2 == 0);
        Mesh centred = tumbled(random, seed % 3 == 0);
        double lift = Bounds.of(lower.outline()).max().z()
                - Bounds.of(centred.outline()).min().z();
        double speed = random.nextDouble(30, 150);
        Crash.Result result = new Crash()
                .body(lower, STEEL, Vec3.ZERO)
                .body(Shapes.mapped(centred, at -> at.plus(Vec3.Z.times(lift))), STEEL, DOWN.times(speed))
                .friction(random.nextDouble(0.5))
                .run(lift / speed);
        assertSound(result);
        assertThat(shareHandedOn(result)).isGreaterThan(0.02);
        assertThat(result.penetration()).isLessThan(0.3 * MM);
    }

    private static Mesh tumbled(SplittableRandom random, boolean shell) {
        Vec3 first = Vec3.at(Shapes.noise(random, 3, 1), 0).unit();
        Vec3 second = first.cross(Vec3.at(Shapes.noise(random, 3, 1), 0)).unit();
        Mesh mesh = shell ? Crash.tube(-5 * MM, 6 * MM, 10 * MM, 0.6 * MM, 10, 3) : cube(-5, -5, -5, 10, 3);
        return Shapes.mapped(
                mesh,
                at -> first.times(at.x())
                        .plus(second.times(at.y()))
                        .plus(first.cross(second).times(at.z())));
    }
}
