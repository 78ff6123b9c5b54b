package org.crumple.engine.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.EnergyTerm;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Model;
import org.crumple.engine.parallel.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One finite-difference check, for every energy term. */
class DerivativesTest {
    private static final Vec3 MILLIMETRES = new Vec3(4e-3, 3e-3, 2e-3);

    private final SplittableRandom random = new SplittableRandom(3);
    private final Workers workers = new Workers(1);
    private Potential potential;
    private Surface surface;

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"TRI3", "QUAD4"})
    void strainEnergyPastYield(ElementType type) throws Exception {
        Mesh mesh = Rig.box(type, MILLIMETRES, 2, 2, 2);
        build(new Rig(mesh.withCoordinates(jiggled(mesh.coordinates(), 5e-5)), Rig.STEEL));
        double[] strained = jiggled(surface.restPositions(), 3e-5);
        settled(potential.strain, strained);
        potential.strain.commit(strained);
        check(potential.strain, jiggled(strained, 2e-5), 1e-10);
    }

    @Test
    void aHexahedronCollapsedToAWedge() throws Exception {
        Mesh wedge = new Mesh(
                new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1},
                List.of(new ElementBlock(ElementType.HEX8, new int[] {0, 1, 2, 2, 3, 4, 5, 5})),
                Map.of());
        build(new Rig(wedge, Rig.ELASTIC));
        check(potential.strain, jiggled(surface.restPositions(), 1e-2), 1e-7);
    }

    @Test
    void aNearlyCollapsedCorner() throws Exception {
        build(new Rig(Rig.box(ElementType.HEX8, MILLIMETRES, 1, 1, 1), Rig.ELASTIC));
        double[] positions = jiggled(surface.restPositions(), 1e-6);
        positions[3 * 7 + 2] = 2e-5;
        check(potential.strain, positions, 1e-10);
        positions[3 * 7 + 2] = -2e-5;
        assertThat(evaluate(potential.strain, positions, false).energy()).isInfinite();
    }

    /** Two jiggled faces within range, turned so that their edges cross, run nearly parallel or line up. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 0.6})
    void barriersAndFriction(double turn) throws Exception {
        Mesh lower = Rig.box(ElementType.HEX8, MILLIMETRES, 3, 3, 1);
        Mesh upper =
                Shapes.mapped(lower, at -> new Vec3(at.x() - turn * at.y(), at.y() + turn * at.x(), at.z() + 2e-3));
        build(new Rig(lower, Rig.STEEL).body(upper, Rig.STEEL).bed().friction(0.3));
        double[] positions = surface.restPositions().clone();
        for (int node = surface.firstNode(1); node < surface.firstNode(2); node++) {
            positions[3 * node + 2] -= 3e-7;
        }
        positions = jiggled(positions, 5e-8);
        check(potential.contact, positions, 1e-12);

        assertThat(potential.contact.update(positions).count()).isGreaterThan(20);
        potential.contact.friction().startStep(jiggled(positions, 1e-6), 1e-6);
        check(potential.contact.friction(), positions, 1e-11);
    }

    @Test
    void loadsAndSprings() throws Exception {
        Rig rig = new Rig(Rig.box(ElementType.TET10, MILLIMETRES, 1, 1, 1), Rig.STEEL);
        build(rig.load(new Load.Pressure(0, rig.face(Vec3.Z), 1e6, Curve.constant(1))));
        potential.loads.update(0, surface.restPositions());
        assertThat(Vectors.sum(potential.loads.forces(), 0, surface.nodeCount()).z())
                .isCloseTo(-12, within(1e-9));
        check(potential.loads, surface.restPositions(), 1e-9);
        Arrays.fill(potential.springs.stiffnesses, 1e5);
        check(potential.springs, surface.restPositions(), 1e-9);
    }

    private void build(Rig rig) throws Exception {
        Model model = rig.model();
        surface = Surface.of(model);
        potential = new Potential(model, surface, workers, new Phases());
    }

    private record Evaluation(double energy, Assembly assembly) {}

    private Evaluation evaluate(EnergyTerm term, double[] positions, boolean withHessian) {
        Assembly assembly = new Assembly(surface.nodeCount(), potential.strain.pattern());
        assembly.clear(withHessian);
        return new Evaluation(term.evaluate(positions, assembly), assembly);
    }

    /** Repeated Hessians at one place let elements' internal unknowns converge. */
    private Assembly settled(EnergyTerm term, double[] positions) {
        for (int repeat = 0; repeat < 8; repeat++) {
            evaluate(term, positions, true);
        }
        return evaluate(term, positions, true).assembly();
    }

    private void check(EnergyTerm term, double[] positions, double step) {
        Assembly centre = settled(term, positions);
        assertThat(Vectors.norm(centre.gradient())).isPositive();
        for (int trial = 0; trial < 5; trial++) {
            double[] direction = Shapes.noise(random, positions.length, 1);
            Evaluation above = evaluate(term, Shapes.along(positions, direction, step), false);
            Evaluation below = evaluate(term, Shapes.along(positions, direction, -step), false);
            assertThat((above.energy() - below.energy()) / (2 * step))
                    .isCloseTo(
                            Vectors.dot(centre.gradient(), direction), within(1e-5 * Vectors.norm(centre.gradient())));

            double[] product = new double[positions.length];
            centre.multiplyAdd(direction, product);
            double[] measured =
                    Shapes.along(above.assembly().gradient(), below.assembly().gradient(), -1);
            double[] error =
                    Arrays.copyOf(Shapes.along(product, measured, -1 / (2 * step)), 3 * surface.bodyNodeCount());
            assertThat(Vectors.norm(error)).isLessThanOrEqualTo(1e-6 * Vectors.norm(product));
        }
    }

    private double[] jiggled(double[] positions, double size) {
        return Shapes.along(positions, Shapes.noise(random, positions.length, size), 1);
    }
}
