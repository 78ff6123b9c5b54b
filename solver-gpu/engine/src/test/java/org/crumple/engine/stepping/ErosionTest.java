package org.crumple.engine.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.model.BodyFields;
import org.crumple.engine.model.ElementField;
import org.crumple.engine.model.Integrator;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Tool;
import org.crumple.engine.model.Velocity;
import org.crumple.material.law.Failure;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Heating;
import org.crumple.material.law.RateEffect;
import org.crumple.material.law.Strength;
import org.crumple.material.law.VonMises;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Metals that feel rate and heat, and fail. */
class ErosionTest {
    private static final double YIELD = 250e6;

    private static VonMises metal(RateEffect rate, Heating heating, Failure failure) {
        return new VonMises(Rig.ELASTIC, new Strength(Hardening.linear(YIELD, 1e9), rate, heating, failure));
    }

    private static Rig pulled(ElementType type, VonMises metal, double duration) {
        Rig rig = new Rig(Rig.box(type, new Vec3(0.01, 0.01, 0.01), 1, 1, 1), metal);
        return rig.move(rig.face(Vec3.X), Vec3.X, Curve.ramp(duration, 2e-3)).hold(rig.face(Vec3.X.times(-1)), Vec3.X);
    }

    @ParameterizedTest
    @CsvSource({"HEX8, true", "SOLID_SHELL8, true", "HEX8, false"})
    void rateActsOnlyWithInertia(ElementType type, boolean inertia) throws Exception {
        Heating heating = new Heating(300, 300, 1e9, 1, 2.5e-7);
        Rig.Result result = pulled(type, metal(new RateEffect.CowperSymonds(40, 5), heating, Failure.NEVER), 0.01)
                .stages(List.of(new Stage("pull", 0.01, inertia)))
                .run();
        BodyFields end = result.fields().getFirst();
        double factor = inertia ? 1 + Math.pow(20 / 1.2 / 40, 0.2) : 1;
        assertThat(end.vonMises()[0]).isCloseTo(factor * (YIELD + 1e9 * end.plasticStrain()[0]), withinPercentage(0.5));
        assertThat(end.others().get(ElementField.TEMPERATURE)[0])
                .isCloseTo(300 + 0.25 * result.last().energies().plasticWork(), within(0.01));
    }

    /** In uniaxial tension the triaxiality is 1/3, so the strain at failure is 0.3/e. */
    @ParameterizedTest
    @EnumSource(names = {"HEX8", "SOLID_SHELL8"})
    void aPulledElementGoesAtItsFailureStrain(ElementType type) throws Exception {
        Failure failure = new Failure.JohnsonCook(0, 0.3, -3, 0, 0, 1, 0);
        Rig.Result result =
                pulled(type, metal(RateEffect.NONE, Heating.NONE, failure), 1).run();
        BodyFields end = result.fields().getFirst();
        double strain = end.plasticStrain()[0];
        assertThat(strain * Math.E / 0.3).isBetween(0.995, 1.04);
        assertThat(end.others().get(ElementField.ERODED)).containsExactly(1);
        assertThat(result.last().reactions().getFirst().length()).isLessThan(1e-3 * YIELD * 1e-4);
        assertThat(result.last().health().erodedMass()).isCloseTo(Rig.DENSITY * 1e-6, withinPercentage(1e-6));
        assertThat(result.last().energies().eroded())
                .isCloseTo(1e-6 * Math.pow(YIELD + 1e9 * strain, 2) / 400e9, withinPercentage(1));
        assertThat(result.imbalance()).isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void baredFacesStopABarThatLosesItsNose(boolean meshed) throws Exception {
        Rig rig = new Rig(
                Rig.box(ElementType.HEX8, new Vec3(0.01, 0.01, 0.04), 2, 2, 8),
                metal(RateEffect.NONE, Heating.NONE, new Failure.AtStrain(0.15)));
        rig.tool(
                meshed
                        ? Shapes.tool("bed", Shapes.cube(new Vec3(-0.013, -0.02, -0.05), 0.05, 1))
                        : new Tool.Plane("bed", Vec3.ZERO, Vec3.Z, Motion.FIXED));
        Rig.Result result = rig.launch(0, Velocity.of(Vec3.Z.times(-120)), 0)
                .lasting(2.5e-4, Integrator.IMPLICIT_DEFAULT)
                .runAndResume();
        Sample last = result.last();
        assertThat(last.health().erodedElements())
                .as("more than the first layer")
                .isBetween(8, 24);
        assertThat(last.energies().eroded()).isPositive();
        BodyFields end = result.fields().getFirst();
        ElementBlock block = rig.model().bodies().getFirst().mesh().blocks().getFirst();
        assertThat(IntStream.range(0, block.nodes().length)
                        .filter(k -> end.others().get(ElementField.ERODED)[k / 8] == 0)
                        .mapToDouble(k -> end.positions()[3 * block.nodes()[k] + 2]))
                .as("what is left stays above the bed")
                .allMatch(height -> height > -2e-4);
        double start = result.samples().getFirst().momentum().z();
        assertThat(last.momentum().z() + last.tools().getFirst().impulse().z())
                .as("to the tolerance of the forces")
                .isCloseTo(start, withinPercentage(0.01));
        assertThat(result.imbalance()).isLessThan(0.02);
        assertThat(last.momentum().z() / start)
                .as("the bar has lost most of its speed")
                .isBetween(-0.1, 0.3);
        assertThat(result.samples())
                .as("no force is far above that of an elastic wave")
                .allMatch(sample ->
                        sample.toolForces().getFirst().length() < 1.5 * Math.sqrt(200e9 * Rig.DENSITY) * 120 * 1e-4);
    }
}
