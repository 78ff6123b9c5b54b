package org.crumple.engine.explicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Controls;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.Solver;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Stage;
import org.crumple.engine.stepping.Simulation;
import org.crumple.material.law.Anisotropy;
import org.crumple.material.law.CrushableFoam;
import org.crumple.material.law.DruckerPrager;
import org.crumple.material.law.Failure;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Heating;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.Isotropic;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.NeoHookean;
import org.crumple.material.law.RateEffect;
import org.crumple.material.law.SheetMetal;
import org.crumple.material.law.Strength;
import org.crumple.material.law.VonMises;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A cube squeezed or a plate pulled evenly must give its law's stress, whatever the element and the scheme. */
class LawsInElementsTest {
    private static final Hencky SOFT = Hencky.of(10e6, 0.3);

    /** A law, and the force on a 10 mm cube that is shortened by 10% in 1 s, in a die or with free sides. */
    record Squeeze(String name, MaterialLaw law, boolean confined, double force) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Squeeze> squeezes() {
        double strain = -Math.log(0.9);
        double perStress = 1e-4 / 0.9;
        double pressure = SOFT.bulkModulus() * strain;
        Strength level = Strength.of(Hardening.linear(2e5, 0));
        Strength viscous =
                new Strength(level.hardening(), new RateEffect.CowperSymonds(1, 1), Heating.NONE, Failure.NEVER);
        DruckerPrager sand = DruckerPrager.of(SOFT, Math.toRadians(15), 0);
        return Stream.of(
                new Squeeze(
                        "sand", new Isotropic(sand), true, pressure * (1 + Math.sqrt(6) * sand.friction()) * perStress),
                new Squeeze("foam", new CrushableFoam(SOFT, level, 0), false, 2e5 * perStress),
                new Squeeze("paste", new VonMises(SOFT, viscous), false, 2e5 * (1 + 0.1 / 0.9) * perStress),
                new Squeeze(
                        "rubber",
                        new Isotropic(new NeoHookean(SOFT.bulkModulus(), SOFT.shearModulus())),
                        true,
                        (SOFT.shearModulus() * 0.19 + (SOFT.bulkModulus() - 2 * SOFT.shearModulus() / 3) * strain)
                                * perStress),
                new Squeeze(
                        "sheet",
                        new SheetMetal(SOFT, level, Anisotropy.of(2, 1, 1, Vec3.X, Vec3.Z), 0),
                        false,
                        2e5 * perStress));
    }

    @ParameterizedTest
    @MethodSource("squeezes")
    void solidsGiveTheLawsStress(Squeeze squeeze) throws SolverFailure {
        for (ElementType type : List.of(ElementType.HEX8, ElementType.SOLID_SHELL8)) {
            for (Controls controls : List.of(Controls.AUTOMATIC, Controls.EXPLICIT)) {
                Bench bench = new Bench(1.5).bar(Vec3.ZERO, 1, 1, squeeze.law).holdFoot();
                Mesh cube = bench.bodies.getFirst().mesh();
                bench.bodies.set(
                        0,
                        new Body(
                                "cube",
                                new Mesh(
                                        cube.coordinates(),
                                        List.of(new ElementBlock(
                                                type, cube.blocks().getFirst().nodes())),
                                        Map.of()),
                                squeeze.law,
                                Bench.DENSITY));
                bench.move(bench.level(0.01), Vec3.Z, Curve.ramp(1.5, -1.5e-3));
                bench.move(bench.nodes(0, at -> squeeze.confined || at.x() == 0), Vec3.X, Curve.constant(0));
                bench.move(bench.nodes(0, at -> squeeze.confined || at.y() == 0), Vec3.Y, Curve.constant(0));
                bench.loads.add(new Load.Gravity(Vec3.ZERO, Curve.ramp(1, 1)));
                bench.controls = controls;
                Sample sample = run(bench).samples().stream()
                        .filter(each -> each.time() == 1)
                        .findFirst()
                        .orElseThrow();
                assertThat(sample.reactions().getFirst().z())
                        .as("%s, %s", type, controls.integrator())
                        .isCloseTo(squeeze.force, withinPercentage(1));
            }
        }
    }

    /** Across the rolling direction, Hill's yield stress is σ₀ √(r90 (1 + r0)/r0 (1 + r90)). */
    @ParameterizedTest
    @EnumSource(names = {"QUAD4", "SOLID_SHELL8"})
    void aWallKnowsItsRollingDirection(ElementType type) throws SolverFailure {
        Mesh wall = Shapes.grid(1, 1, 1, false, at -> new Vec3(at.z() * 1e-3, at.x() * 0.01, at.y() * 0.01));
        int[] corners = wall.blocks().getFirst().nodes();
        Mesh mesh = type.isShell()
                ? new Mesh(
                        Arrays.stream(corners, 0, 4)
                                .flatMap(node -> IntStream.range(3 * node, 3 * node + 3))
                                .mapToDouble(k -> wall.coordinates()[k])
                                .toArray(),
                        List.of(ElementBlock.shells(type, new int[] {0, 1, 2, 3}, 1e-3)),
                        Map.of())
                : new Mesh(wall.coordinates(), List.of(new ElementBlock(type, corners)), Map.of());
        Bench bench = new Bench(1);
        bench.stages = List.of(new Stage("pull", 1, false));
        bench.controls = type.isShell() ? Controls.EXPLICIT : Controls.AUTOMATIC;
        bench.bodies.add(new Body(
                "wall",
                mesh,
                new SheetMetal(
                        SOFT, Strength.of(Hardening.linear(2e5, 0)), Anisotropy.of(0.5, 1, 2, Vec3.Y, Vec3.Z), 0),
                Bench.DENSITY));
        bench.holdFoot().move(bench.level(0.01), Vec3.Z, Curve.ramp(1, 5e-4));
        assertThat(-run(bench).last().reactions().getFirst().z())
                .isCloseTo(2e5 * Math.sqrt(2) * 1e-5 / 1.05, withinPercentage(1));
    }

    private static Bench.Result run(Bench bench) throws SolverFailure {
        try (Solver solver = bench.controls.integrator().isExplicit()
                ? new ExplicitSimulation(bench.model(), 1)
                : new Simulation(bench.model(), 1)) {
            return Bench.finish(solver);
        }
    }
}
