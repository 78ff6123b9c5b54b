package org.crumple.engine.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Tool;
import org.crumple.material.law.Hencky;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Contact and friction against statics and the textbook. */
class ContactTest {
    private static final double GRAVITY = 9.81;
    private static final Vec3 CUBE = new Vec3(0.01, 0.01, 0.01);
    private static final double WEIGHT = Rig.DENSITY * 1e-6 * GRAVITY;

    @ParameterizedTest
    @CsvSource({"false, 1", "true, 1e-4", "true, 1e-2", "true, 1", "true, 100"})
    void aRestingBlockPressesWithItsWeight(boolean inertia, double timeStep) throws Exception {
        Rig rig = new Rig(Rig.box(ElementType.HEX8, CUBE, 2, 2, 2), Rig.STEEL)
                .bed()
                .friction(0.2)
                .load(new Load.Gravity(Vec3.Z.times(-GRAVITY), Curve.constant(1)));
        Rig.Result result = rig.stages(List.of(new Stage("rest", 50 * timeStep, inertia)))
                .controls(1, timeStep)
                .run();
        assertThat(ElementsTest.report(
                        "weight at " + timeStep,
                        -result.last().toolForces().getFirst().z() / WEIGHT))
                .isCloseTo(1, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBlockHoldsAt25Degrees(boolean meshedSlope) throws Exception {
        Rig rig = slope(25, meshedSlope);
        Rig.Result result = rig.run();
        System.out.println("verification: creep in m: "
                + result.displacement(rig.face(Vec3.Z)).x());
        assertThat(result.displacement(rig.face(Vec3.Z)).x()).isBetween(0.0, 5e-5);
        assertThat(result.last().toolForces().getFirst().x())
                .isCloseTo(WEIGHT / 2 * Math.sin(Math.toRadians(25)), withinPercentage(0.5));
    }

    /** a = g (sin θ − μ cos θ). */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBlockSlidesAt28Degrees(boolean meshedSlope) throws Exception {
        Rig rig = slope(28, meshedSlope);
        Rig.Result result = rig.run();
        double acceleration = GRAVITY * (Math.sin(Math.toRadians(28)) - 0.5 * Math.cos(Math.toRadians(28)));
        assertThat(ElementsTest.report(
                        "slide", result.displacement(rig.face(Vec3.Z)).x() / (acceleration * 0.125)))
                .isCloseTo(1, within(0.01));
        assertThat(result.last().momentum().x())
                .isCloseTo(Rig.DENSITY * 0.5e-6 * acceleration * 0.5, withinPercentage(1));
        assertThat(result.imbalance()).isLessThan(0.01);
    }

    /** Half a cube with friction 0.5, for half a second under tilted gravity. */
    private static Rig slope(double degrees, boolean meshed) {
        double angle = Math.toRadians(degrees);
        Rig rig = new Rig(Rig.box(ElementType.HEX8, new Vec3(0.01, 0.01, 0.005), 2, 2, 1), Rig.STEEL)
                .friction(0.5)
                .stages(List.of(new Stage("slide", 0.5, true)));
        rig.load(new Load.Gravity(new Vec3(Math.sin(angle), 0, -Math.cos(angle)).times(GRAVITY), Curve.constant(1)));
        return meshed
                ? rig.tool(Shapes.tool(
                        "slope", Shapes.block(new Vec3(-0.01, -0.01, -0.01), new Vec3(0.08, 0.03, 0.01), 1)))
                : rig.bed();
    }

    /** The barrier's gap and give do not show: F = EAs/L, from foam to steel and from micrometres to metres. */
    @ParameterizedTest
    @CsvSource({"1e-5, 200e9", "1e-2, 200e9", "10, 200e9", "1e-2, 1e5"})
    void platensAddNoCompliance(double side, double modulus) throws Exception {
        Rig rig = new Rig(Rig.box(ElementType.HEX8, new Vec3(side, side, side), 3, 3, 3), Hencky.of(modulus, 0.3))
                .press(side, Curve.ramp(1, 1e-5 * side));
        assertThat(rig.run().last().toolForces().getFirst().z())
                .isCloseTo(1e-5 * modulus * side * side, withinPercentage(0.1));
    }

    /** The same folded strip in micrometres and in tens of metres takes the same force for its size. */
    @Test
    void aBucklingStripScalesExactly() throws Exception {
        double[] stresses = new double[2];
        for (int k = 0; k < 2; k++) {
            double length = k == 0 ? 1e-5 : 10;
            Mesh strip = Rig.as(
                    ElementType.SOLID_SHELL8,
                    Shapes.grid(
                            12,
                            1,
                            1,
                            false,
                            at -> new Vec3(0.05 * at.z() + 0.02 * Math.sin(Math.PI * at.x()), -0.1 * at.y(), at.x())
                                    .times(length)));
            stresses[k] = new Rig(strip, Rig.STEEL)
                            .friction(0.3)
                            .press(length, Curve.ramp(1, 0.2 * length))
                            .run()
                            .last()
                            .toolForces()
                            .getFirst()
                            .z()
                    / (length * length);
        }
        assertThat(stresses[0]).isPositive().isCloseTo(stresses[1], withinPercentage(0.1));
    }

    @Test
    void foamIsPressedToHalfItsHeight() throws Exception {
        Rig.Result result = new Rig(Rig.box(ElementType.HEX8, CUBE, 3, 3, 3), Hencky.of(1e5, 0))
                .press(0.01, Curve.ramp(1, 0.005))
                .run();
        assertThat(result.last().toolForces().getFirst().z())
                .isCloseTo(1e5 * Math.log(2) * 2 * 1e-4, withinPercentage(0.5));
        assertThat(result.imbalance()).isLessThan(0.005);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void stackedBlocksDrawnTouchingActAsOne(int upperDivisions) throws Exception {
        Rig rig = new Rig(Rig.box(ElementType.HEX8, CUBE, 3, 3, 3), Rig.STEEL)
                .body(Shapes.cube(Vec3.Z.times(0.01), 0.01, upperDivisions), Rig.STEEL);
        Rig.Result result = rig.friction(0.2).press(0.02, Curve.ramp(1, 1e-5)).run();
        Rig.Result whole = new Rig(Rig.box(ElementType.HEX8, new Vec3(0.01, 0.01, 0.02), 3, 3, 6), Rig.STEEL)
                .friction(0.2)
                .press(0.02, Curve.ramp(1, 1e-5))
                .run();
        assertThat(ElementsTest.report(
                        "stack",
                        result.last().toolForces().getFirst().z()
                                / whole.last().toolForces().getFirst().z()))
                .isCloseTo(1, within(0.02));
        assertThat(result.imbalance()).isLessThan(0.01);
    }

    /** Without friction the rims of equal faces roll off each other, as far as the film lets them. */
    @Test
    void slipperyBlocksOfOneSizeStillCarryTheirLoad() throws Exception {
        Rig rig = new Rig(Rig.box(ElementType.HEX8, CUBE, 5, 5, 5), Rig.STEEL)
                .body(Shapes.cube(Vec3.Z.times(0.01), 0.01, 5), Rig.STEEL);
        assertThat(rig.press(0.02, Curve.ramp(1, 1e-5))
                        .run()
                        .last()
                        .toolForces()
                        .getFirst()
                        .z())
                .isCloseTo(1e4, withinPercentage(0.5));
    }

    @Test
    void aMeshedRamGivesTheForceOfAPlane() throws Exception {
        Tool.Meshed block =
                Shapes.tool("ram", Shapes.block(new Vec3(-0.005, -0.005, 0.01), new Vec3(0.02, 0.02, 0.005), 1));
        Tool ram = new Tool.Meshed(
                "ram", block.vertices(), block.triangles(), new Motion(Vec3.Z, Curve.ramp(1, 0.01 * Math.expm1(-0.1))));
        Rig.Result result = new Rig(Rig.box(ElementType.HEX8, CUBE, 3, 3, 3), Rig.STEEL)
                .tool(ram)
                .bed()
                .run();
        assertThat(result.last().toolForces().getFirst().z()).isCloseTo(38488, withinPercentage(0.2));
        assertThat(result.imbalance()).isLessThan(0.005);
    }

    /** Two bars that cross between their nodes meet edge to edge, and nothing else holds them apart. */
    @Test
    void crossedEdgesCarryTheLoad() throws Exception {
        Mesh bar = Shapes.grid(
                1,
                1,
                1,
                false,
                at -> new Vec3(0.1 * at.x() - 0.05, 0.004 * (at.y() - at.z()), 0.004 * (at.y() + at.z())));
        Tool.Meshed across = Shapes.tool("bar", Shapes.mapped(bar, at -> new Vec3(-at.y(), at.x(), at.z() + 0.009)));
        Rig rig = new Rig(bar, Hencky.of(1e8, 0.3))
                .tool(new Tool.Meshed(
                        "bar", across.vertices(), across.triangles(), new Motion(Vec3.Z, Curve.ramp(1, -0.002))));
        Rig.Result result = rig.hold(rig.nodes(at -> at.z() < 0.007), Vec3.X, Vec3.Y, Vec3.Z)
                .friction(0.3)
                .run();
        assertThat(result.displacement(rig.face(Vec3.Z)).z()).isCloseTo(-0.001, withinPercentage(5));
        assertThat(result.last().toolForces().getFirst().z())
                .isCloseTo(result.last().reactions().get(2).z(), withinPercentage(0.5));
    }
}
