package org.crumple.engine.explicit.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.engine.explicit.shell.Disguised;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.SimulationState;
import org.crumple.engine.stepping.Rig;
import org.crumple.material.law.Failure;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Heating;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.RateEffect;
import org.crumple.material.law.Strength;
import org.crumple.material.law.VonMises;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SolidsTest {
    private static final Hencky ELASTIC = Hencky.of(200e9, 0.3);
    private static final Hardening HARDENING = Hardening.linear(250e6, 1e9);
    private static final VonMises STEEL = new VonMises(ELASTIC, HARDENING);
    private static final VonMises HOT_STEEL = new VonMises(
            ELASTIC,
            new Strength(
                    HARDENING,
                    new RateEffect.JohnsonCook(0.02, 1),
                    new Heating(293, 293, 1800, 1, 2.5e-7),
                    new Failure.JohnsonCook(0.5, 2, -2, 0, 0, 1, 0.5)));

    /** A step so long that no viscosity is felt. */
    private static final double SLOW = 1e9;

    private final SplittableRandom random = new SplittableRandom(7);

    static Stream<Arguments> typesAndLaws() {
        return Stream.of(
                        ElementType.HEX8,
                        ElementType.TET10,
                        ElementType.SOLID_SHELL8,
                        ElementType.HEX20,
                        ElementType.WEDGE6,
                        ElementType.PYRAMID5,
                        ElementType.TET4)
                .flatMap(type ->
                        Stream.of(HOT_STEEL, new Disguised(HOT_STEEL), ELASTIC).map(law -> Arguments.of(type, law)));
    }

    /** Two crooked cubes of 1 mm. */
    private Mesh crooked(ElementType type) {
        Mesh mesh = Rig.box(type, new Vec3(2e-3, 1e-3, 1e-3), 2, 1, 1);
        return mesh.withCoordinates(
                Specimen.shaken(mesh.coordinates(), type.parent().isQuadratic() ? 2e-5 : 1e-4, random));
    }

    private Specimen strained(ElementType type, MaterialLaw law) {
        Specimen specimen = new Specimen(crooked(type), law);
        specimen.moveTo(Specimen.shaken(specimen.nodes.positions, 5e-6, random), 5, SLOW);
        specimen.moveTo(specimen.nodes.positions.clone(), 30, SLOW);
        return specimen;
    }

    @Test
    void theFastHexahedronMatchesThePlainOne() {
        Mesh box = Rig.box(ElementType.HEX8, new Vec3(5e-3, 4e-3, 1e-3), 5, 4, 2);
        Mesh mesh = box.withCoordinates(Specimen.shaken(box.coordinates(), 1e-4, random));
        Specimen fast = new Specimen(mesh, STEEL);
        PlainHexahedron[] plain =
                PlainHexahedron.of(mesh, new PlainHexahedron.Metal(200e9, 0.3, 250e6, 1e9, Specimen.DENSITY));
        for (int step = 0; step < 20; step++) {
            double[] turned = Specimen.mapped(fast.nodes.positions, turn(0.05));
            fast.moveTo(Specimen.shaken(turned, step % 2 == 0 ? 2e-6 : 1e-7, random), 1, 1e-7);
            double[] forces = new double[fast.forces.length];
            Arrays.stream(plain)
                    .forEach(element -> element.advance(fast.nodes.positions, fast.nodes.velocities, 1e-7, forces));
            assertThat(fast.forces).containsExactly(forces, within(1e-9 * fast.largestForce()));
        }
        assertThat(fast.energies().hourglass()).isPositive();
    }

    private static UnaryOperator<Vec3> turn(double angle) {
        Vec3 axis = new Vec3(1, 2, 3).unit();
        return at -> at.plus(axis.cross(at).times(Math.sin(angle)))
                .plus(axis.cross(axis.cross(at)).times(1 - Math.cos(angle)));
    }

    @ParameterizedTest
    @MethodSource("typesAndLaws")
    void forcesBalanceAndTurnWithARigidMotion(ElementType type, MaterialLaw law) {
        Specimen specimen = strained(type, law);
        double scale = specimen.largestForce();
        double[] expected = Specimen.mapped(specimen.forces, turn(1));
        specimen.moveTo(Specimen.mapped(specimen.nodes.positions, turn(1)), 1, SLOW);
        assertThat(specimen.forces).containsExactly(expected, within(1e-8 * scale));
        Vec3 force = Vec3.ZERO;
        Vec3 moment = Vec3.ZERO;
        for (int node = 0; node < specimen.nodes.count; node++) {
            force = force.plus(Vec3.at(specimen.forces, node));
            moment = moment.plus(Vec3.at(specimen.nodes.positions, node).cross(Vec3.at(specimen.forces, node)));
        }
        assertThat(force.length()).isLessThan(1e-13 * scale);
        assertThat(moment.length()).isLessThan(1e-12 * scale * 1e-3);
    }

    @ParameterizedTest
    @MethodSource("typesAndLaws")
    void energiesAddUpToTheWork(ElementType type, MaterialLaw law) {
        Specimen specimen = new Specimen(crooked(type), law);
        for (int leg = 0; leg < 2; leg++) {
            specimen.moveTo(Specimen.shaken(specimen.nodes.positions, 5e-6, random), 60, 1e-8);
        }
        assertThat(-specimen.energies().residual()).isCloseTo(specimen.work, withinPercentage(0.5));
    }

    @ParameterizedTest
    @MethodSource("typesAndLaws")
    void aRestoredSpecimenGoesOnBitForBit(ElementType type, MaterialLaw law) {
        Mesh mesh = crooked(type);
        Specimen first = new Specimen(mesh, law);
        first.moveTo(Specimen.shaken(mesh.coordinates(), 5e-6, random), 5, 1e-7);
        Specimen second = new Specimen(mesh, law);
        StateExchange.restore(StateExchange.save(first::exchange), second::exchange);
        first.moveTo(mesh.coordinates(), 5, 1e-7);
        second.moveTo(mesh.coordinates(), 5, 1e-7);
        assertThat(second.forces).isEqualTo(first.forces);
        assertThat(second.nodes.stiffness).isEqualTo(first.nodes.stiffness);
        assertThat(second.energies()).isEqualTo(first.energies());
    }

    @ParameterizedTest
    @EnumSource(names = {"HEX8", "TET10"})
    void theRateFormAgreesWithTheLawItself(ElementType type) {
        Mesh mesh = crooked(type);
        Specimen fast = new Specimen(mesh, HOT_STEEL);
        Specimen general = new Specimen(mesh, new Disguised(HOT_STEEL));
        for (int step = 1; step <= 100; step++) {
            double strain = step * 0.003;
            double[] target = Specimen.mapped(
                    mesh.coordinates(),
                    at -> turn(3 * strain)
                            .apply(new Vec3(
                                    at.x() * Math.exp(strain) + strain * at.y(), at.y(), at.z() * Math.exp(-strain))));
            fast.moveTo(target, 1, 1e-6);
            general.moveTo(target, 1, 1e-6);
        }
        assertThat(fast.forces).containsExactly(general.forces, within(0.005 * general.largestForce()));
        Batch.Reading expected = general.batches.getFirst().read(0);
        Batch.Reading found = fast.batches.getFirst().read(0);
        assertThat(found.vonMises()).isCloseTo(expected.vonMises(), withinPercentage(0.1));
        assertThat(found.temperature()).isGreaterThan(320).isCloseTo(expected.temperature(), withinPercentage(0.1));
        assertThat(found.damage()).isPositive().isCloseTo(expected.damage(), withinPercentage(0.1));
    }

    /** One layer of flat bricks, bent with its anticlastic curvature, holds ½ E I κ² L. */
    @Test
    void aHexahedronHoldsTheEnergyOfPureBending() {
        Specimen specimen = new Specimen(Rig.box(ElementType.HEX8, new Vec3(0.06, 0.01, 0.001), 3, 1, 1), ELASTIC);
        double curvature = 1e-4;
        specimen.moveTo(
                Specimen.mapped(specimen.nodes.rest, at -> {
                    double z = at.z() - 0.0005;
                    double sag = (0.3 * (at.y() * at.y() - z * z) - at.x() * at.x()) / 2;
                    return at.plus(new Vec3(at.x() * z, -0.3 * at.y() * z, sag).times(curvature));
                }),
                1,
                SLOW);
        double inertia = 0.01 * 1e-9 / 12;
        assertThat(specimen.energies().elastic())
                .isCloseTo(0.5 * 200e9 * inertia * curvature * curvature * 0.06, withinPercentage(0.1));
    }

    @ParameterizedTest
    @EnumSource(names = {"HEX8", "TET10", "SOLID_SHELL8", "HEX20", "WEDGE6", "PYRAMID5", "TET4"})
    void theStiffnessBoundIsSafeAndTight(ElementType type) {
        for (int trial = 0; trial < 24; trial++) {
            Mesh cube = Rig.box(type, new Vec3(1, 1, 1), 1, 1, 1);
            double[] crooked = Specimen.shaken(
                    cube.coordinates(), trial % 4 * (type.parent().isQuadratic() ? 0.01 : 0.08), random);
            Vec3 size = new Vec3(1, random.nextDouble(0.5, 2), trial % 8 < 4 ? 1 : 0.1);
            double[] shape = Specimen.mapped(crooked, at -> new Vec3(at.x(), at.y() * size.y(), at.z() * size.z()));
            Specimen specimen = new Specimen(cube.withCoordinates(shape), Hencky.of(200e9, trial % 3 * 0.24));
            // A crooked thin element with many points is bounded by the worst of its points, which is loose.
            double least = switch (type) {
                case HEX8 -> 0.6;
                case SOLID_SHELL8 -> trial % 4 == 0 ? 0.25 : 0;
                case HEX20, WEDGE6, PYRAMID5 -> trial % 4 == 0 ? 0.2 : 0.01;
                default -> 0.25;
            };
            assertThat(shareOfBound(specimen)).isBetween(least, 1.0);
        }
    }

    /** Hencky's law stiffens under pressure: at a tenth of its height, by a factor of 3.3 beside that of the shape. */
    @ParameterizedTest
    @EnumSource(names = {"HEX8", "TET10"})
    void theBoundFollowsASoftSolidToATenthOfItsVolume(ElementType type) {
        Specimen specimen = new Specimen(Rig.box(type, new Vec3(1, 1, 1), 1, 1, 1), Hencky.of(1e6, 0));
        specimen.moveTo(Specimen.mapped(specimen.nodes.rest, at -> new Vec3(at.x(), at.y(), at.z() / 10)), 50, SLOW);
        assertThat(specimen.energies().elastic()).isCloseTo(0.5e6 * Math.pow(Math.log(10), 2), withinPercentage(1e-6));
        assertThat(shareOfBound(specimen)).isBetween(0.2, 1.0);
    }

    /** The largest eigenvalue of the stiffness against its bound, by power iteration on small moves. */
    private double shareOfBound(Specimen specimen) {
        double[] start = specimen.nodes.positions.clone();
        double[] forces = specimen.forces.clone();
        double[] roots = IntStream.range(0, start.length)
                .mapToDouble(k -> Math.sqrt(specimen.nodes.stiffness[k / 3]))
                .toArray();
        SimulationState state = StateExchange.save(specimen::exchange);
        double[] mode = Specimen.shaken(new double[start.length], 1, random);
        double length = 1;
        for (int iteration = 0; iteration < 30; iteration++) {
            double scale = 1e-7 * roots[0] / length;
            StateExchange.restore(state, specimen::exchange);
            specimen.moveTo(
                    IntStream.range(0, start.length)
                            .mapToDouble(k -> start[k] + scale * mode[k] / roots[k])
                            .toArray(),
                    1,
                    SLOW);
            Arrays.setAll(mode, k -> (forces[k] - specimen.forces[k]) / (1e-7 * roots[0] * roots[k]));
            length = Math.sqrt(Arrays.stream(mode).map(entry -> entry * entry).sum());
        }
        return length;
    }

    @ParameterizedTest
    @EnumSource(names = {"HEX8", "TET10", "SOLID_SHELL8"})
    void aFailedElementLeavesItsEnergyInTheBooks(ElementType type) {
        VonMises brittle = new VonMises(
                ELASTIC, new Strength(HARDENING, RateEffect.NONE, Heating.NONE, new Failure.AtStrain(0.01)));
        for (MaterialLaw law : new MaterialLaw[] {brittle, new Disguised(brittle)}) {
            Mesh mesh = crooked(type);
            Specimen specimen = new Specimen(mesh, law);
            specimen.moveTo(
                    Specimen.mapped(mesh.coordinates(), at -> at.plus(Vec3.X.times(0.025 * at.y()))), 200, 1e-6);
            assertThat(specimen.batches.getFirst().erodedCount()).isEqualTo(mesh.elementCount());
            Energies books = specimen.energies();
            assertThat(books.elastic()).isZero();
            assertThat(books.eroded()).isGreaterThan(0.04 * specimen.work);
            assertThat(-books.residual()).isCloseTo(specimen.work, withinPercentage(0.7));
            specimen.moveTo(Specimen.mapped(mesh.coordinates(), at -> at.times(-1)), 2, 1e-6);
            assertThat(specimen.energies()).isEqualTo(books);
            assertThat(specimen.largestForce()).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"HEX8", "TET10", "SOLID_SHELL8"})
    void anInvertedElementIsNamed(ElementType type) {
        Mesh mesh = Rig.box(type, new Vec3(2, 1, 1), 2, 1, 1);
        double[] folded = Specimen.mapped(mesh.coordinates(), at -> new Vec3(1 - Math.abs(at.x() - 1), at.y(), at.z()));
        assertThatThrownBy(() -> new Specimen(mesh, STEEL).moveTo(folded, 1, SLOW))
                .hasMessageContaining("Element " + mesh.elementCount() / 2 + " ");
    }
}
