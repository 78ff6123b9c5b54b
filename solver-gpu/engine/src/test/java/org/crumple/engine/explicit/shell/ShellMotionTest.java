package org.crumple.engine.explicit.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.material.law.Failure;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Heating;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.RateEffect;
import org.crumple.material.law.Strength;
import org.crumple.material.law.VonMises;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShellMotionTest {
    private static final Hencky ELASTIC = Hencky.of(210e9, 0.3);
    private static final VonMises STEEL =
            new VonMises(ELASTIC, Hardening.table(new double[] {0, 0.02, 1}, new double[] {330e6, 400e6, 1e9}));
    private static final double SIZE = 2.5e-3;

    private final SplittableRandom random = new SplittableRandom(7);

    private Mesh patch(ElementType type) {
        return Sheet.crumpled(type, 3, SIZE, 1.5e-3, random);
    }

    /** Gives each node a steady velocity and spin, for about this strain in a step of unit time. */
    private void stir(Sheet sheet, double strain) {
        Arrays.setAll(sheet.nodes.velocities, _ -> random.nextDouble(-1, 1) * strain * SIZE);
        Arrays.setAll(sheet.nodes.spins, _ -> random.nextDouble(-1, 1) * strain);
    }

    private static void assertSameLoads(Sheet sheet, double[] expected, double tolerance) {
        double force = IntStream.range(0, sheet.nodes.count)
                .mapToDouble(node -> sheet.force(node).length())
                .max()
                .orElseThrow();
        for (int k = 0; k < expected.length; k++) {
            int entry = k % Batch.STRIDE;
            if (entry != Batch.STIFFNESS) {
                assertThat(sheet.loads[k])
                        .isCloseTo(expected[k], within(tolerance * force * (entry < 3 ? 1 : SIZE / 5)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD4", "TRI3"})
    void theVectorShellsMatchTheScalarOnes(ElementType type) {
        Mesh mesh = Sheet.crumpled(type, 12, SIZE, 1.5e-3, random);
        Sheet sheet = new Sheet(mesh, STEEL);
        List<ScalarShell> judges = ScalarShell.of(mesh, STEEL);
        for (double strain : new double[] {1e-5, 1e-4, 1e-3, 1e-3, 1e-2, 3e-2, 1e-4, 1e-3}) {
            stir(sheet, strain);
            sheet.step(1);
            double[] expected = new double[sheet.loads.length];
            judges.forEach(judge -> judge.advance(sheet.nodes, 1, sheet.materialStep, expected));
            assertSameLoads(sheet, expected, 1e-9);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD4", "TRI3"})
    void theGeneralPathMatchesTheFastOne(ElementType type) {
        Mesh mesh = patch(type);
        Sheet fast = new Sheet(mesh, STEEL);
        Sheet general = new Sheet(mesh, new Disguised(STEEL));
        stir(fast, 2e-4);
        for (int step = 0; step < 300; step++) {
            fast.step(1);
            general.move(node -> Vec3.at(fast.nodes.velocities, node), node -> Vec3.at(fast.nodes.spins, node));
        }
        assertSameLoads(general, fast.loads, 5e-3);
        assertThat(general.energies().plasticWork()).isCloseTo(fast.energies().plasticWork(), withinPercentage(0.2));
        assertThat(general.energies().elastic()).isCloseTo(fast.energies().elastic(), withinPercentage(0.5));
        assertThat(general.reading().thickness()).isCloseTo(fast.reading().thickness(), withinPercentage(0.01));
        assertThat(general.stableStep()).isCloseTo(fast.stableStep(), withinPercentage(1));
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD4", "TRI3"})
    void loadsBalanceAndEnergiesAddUpInLargeFlow(ElementType type) {
        Sheet sheet = new Sheet(patch(type), STEEL);
        for (int step = 0; step < 1500; step++) {
            if (step % 500 == 0) {
                stir(sheet, 1e-4);
            }
            sheet.step(1);
        }
        Vec3 force = Vec3.ZERO;
        Vec3 moment = Vec3.ZERO;
        for (int node = 0; node < sheet.nodes.count; node++) {
            force = force.plus(sheet.force(node));
            moment = moment.plus(sheet.moment(node)).plus(sheet.position(node).cross(sheet.force(node)));
        }
        assertThat(force.length()).isLessThan(1e-12 * sheet.force(5).length());
        assertThat(moment.length()).isLessThan(1e-12 * sheet.force(5).length() * SIZE);
        assertThat(sheet.internalEnergy()).isCloseTo(sheet.work, withinPercentage(0.2));
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD4", "TRI3"})
    void aFiniteRotationTurnsTheLoadsAndAddsNone(ElementType type) {
        Sheet sheet = new Sheet(patch(type), ELASTIC);
        stir(sheet, 1e-4);
        sheet.step(1);
        sheet.move(_ -> Vec3.ZERO, _ -> Vec3.ZERO);
        Vec3 force = sheet.force(5);
        double energy = sheet.internalEnergy();
        // A third of a turn about the diagonal, which permutes the axes, in Cayley's steps.
        int steps = 10;
        Vec3 half = new Vec3(1, 1, 1).unit().times(Math.tan(Math.PI / 3 / steps));
        for (int step = 0; step < steps; step++) {
            sheet.move(
                    node -> {
                        Vec3 across = half.cross(sheet.position(node));
                        return across.plus(half.cross(across)).times(2 / (1 + half.dot(half)));
                    },
                    _ -> half.times(2));
        }
        assertThat(sheet.force(5)
                        .minus(new Vec3(force.z(), force.x(), force.y()))
                        .length())
                .isLessThan(1e-6 * force.length());
        assertThat(sheet.internalEnergy()).isCloseTo(energy, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD4", "TRI3"})
    void aFreeSheetRingsSteadilyAtTheFullStep(ElementType type) {
        Sheet sheet = new Sheet(patch(type), ELASTIC);
        double step = 0.99 * sheet.stableStep();
        stir(sheet, 1e-4 / step);
        double early = 0;
        for (int cycle = 0; cycle < 1500; cycle++) {
            sheet.step(step);
            sheet.accelerate(step);
            if (cycle < 100) {
                early = Math.max(early, sheet.internalEnergy());
            }
        }
        assertThat(sheet.internalEnergy()).isBetween(0.1 * early, 1.5 * early);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRestoredSheetGoesOnBitForBit(boolean general) {
        Mesh mesh = patch(ElementType.QUAD4);
        MaterialLaw law = Disguised.onlyIf(
                general,
                new VonMises(
                        ELASTIC,
                        new Strength(
                                STEEL.strength().hardening(),
                                RateEffect.NONE,
                                Heating.NONE,
                                new Failure.AtStrain(0.05))));
        Sheet unbroken = new Sheet(mesh, law);
        stir(unbroken, 5e-3);
        while (unbroken.batches.getFirst().erodedCount() == 0) {
            unbroken.step(1);
        }
        Sheet restored = new Sheet(mesh, law);
        StateExchange.restore(
                StateExchange.save(state -> exchange(unbroken, state)), state -> exchange(restored, state));
        unbroken.step(1);
        restored.step(1);
        assertThat(restored.loads).isEqualTo(unbroken.loads);
        assertThat(restored.energies()).isEqualTo(unbroken.energies());
    }

    private static void exchange(Sheet sheet, StateExchange state) {
        sheet.nodes.exchange(state);
        sheet.batches.getFirst().exchange(state, "shells");
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD4", "TRI3"})
    void anElementThatTurnsOverOrIsNotFiniteIsNamed(ElementType type) {
        Sheet flipped = new Sheet(Sheet.square(type, SIZE, 1e-3), STEEL);
        flipped.moveTo(at -> new Vec3(-0.5 * at.x(), at.y(), 0), _ -> Vec3.ZERO);
        assertThat(flipped.unsound).isZero();
        Sheet spoilt = new Sheet(patch(type), STEEL);
        spoilt.nodes.spins[3 * 15] = Double.NaN;
        spoilt.step(1);
        assertThat(spoilt.unsound).isEqualTo(type == ElementType.QUAD4 ? 8 : 16);
    }
}
