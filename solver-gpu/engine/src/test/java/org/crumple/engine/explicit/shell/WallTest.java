package org.crumple.engine.explicit.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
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
import org.junit.jupiter.params.provider.ValueSource;

/** One square shell in uniform strain, on the fast path and on the general one. */
class WallTest {
    private static final double YOUNGS = 200e9;
    private static final double YIELD = 300e6;
    private static final double SIDE = 0.01;
    private static final double THICKNESS = 1e-3;
    private static final double PLANE_STRAIN = 2 / Math.sqrt(3);
    private static final Hencky ELASTIC = Hencky.of(YOUNGS, 0.3);

    private static Sheet sheet(boolean general, MaterialLaw law) {
        return new Sheet(Sheet.square(ElementType.QUAD4, SIDE, THICKNESS), Disguised.onlyIf(general, law));
    }

    private static VonMises metal(RateEffect rate, Heating heating, Failure failure) {
        return new VonMises(ELASTIC, new Strength(Hardening.linear(YIELD, 0), rate, heating, failure));
    }

    private static VonMises failingAt(double strain) {
        return metal(RateEffect.NONE, Heating.NONE, new Failure.AtStrain(strain));
    }

    /** Goes on by these logarithmic strains. */
    private static void stretch(Sheet sheet, double alongX, double alongY, int steps) {
        for (int step = 0; step < steps; step++) {
            sheet.move(
                    node -> new Vec3(
                            sheet.position(node).x() * Math.expm1(alongX / steps),
                            sheet.position(node).y() * Math.expm1(alongY / steps),
                            0),
                    _ -> Vec3.ZERO);
        }
    }

    /** Turns the two ends against each other, for this strain at the surface. */
    private static void bend(Sheet sheet, double strain, int steps) {
        for (int step = 0; step < steps; step++) {
            sheet.move(
                    _ -> Vec3.ZERO, node -> Vec3.Y.times((node % 2 == 0 ? -1 : 1) * strain * SIDE / THICKNESS / steps));
        }
    }

    private static double kirchhoffStress(Sheet sheet) {
        return -(sheet.force(1).x() + sheet.force(3).x()) * sheet.position(1).x() / (SIDE * SIDE * THICKNESS);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLargeElasticStretchFollowsHencky(boolean general) {
        Sheet sheet = sheet(general, ELASTIC);
        stretch(sheet, 0.5, -0.15, 50);
        assertThat(kirchhoffStress(sheet)).isCloseTo(0.5 * YOUNGS, withinPercentage(0.01));
        assertThat(sheet.reading().thickness()).isCloseTo(THICKNESS * Math.exp(-0.15), withinPercentage(0.01));
        assertThat(sheet.energies().elastic()).isCloseTo(sheet.work, withinPercentage(0.02));
    }

    @Test
    void theGeneralPathForgetsAnElasticDetour() {
        Sheet sheet = sheet(true, ELASTIC);
        sheet.moveTo(at -> new Vec3(at.x() + 0.5 * at.y(), at.y(), 0), _ -> Vec3.ZERO);
        double sheared = sheet.energies().elastic();
        sheet.moveTo(at -> new Vec3(at.x(), 1.4 * at.y(), 0), _ -> Vec3.ZERO);
        sheet.moveTo(at -> at, _ -> Vec3.ZERO);
        assertThat(sheet.energies().elastic()).isLessThan(1e-15 * sheared);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHardeningSheetThinsInPlaneStrain(boolean general) {
        Sheet sheet = sheet(general, new VonMises(ELASTIC, Hardening.linear(YIELD, 500e6)));
        stretch(sheet, 0.2, 0, 1000);
        double flowStress = YIELD + 500e6 * sheet.reading().plasticStrain();
        assertThat(sheet.reading().plasticStrain())
                .isCloseTo(PLANE_STRAIN * 0.2 - 4.0 / 3 * (1.25 - 0.3) * flowStress / YOUNGS, withinPercentage(0.1));
        assertThat(kirchhoffStress(sheet)).isCloseTo(PLANE_STRAIN * flowStress, withinPercentage(0.05));
        double dilatation = PLANE_STRAIN * flowStress / (2 * ELASTIC.bulkModulus());
        assertThat(sheet.reading().thickness())
                .isCloseTo(THICKNESS * Math.exp(dilatation - 0.2), withinPercentage(0.01));
        assertThat(sheet.internalEnergy()).isCloseTo(sheet.work, withinPercentage(0.05));
    }

    @Test
    void stepsOfSeveralYieldStrainsKeepTheBooks() {
        Sheet sheet = sheet(false, new VonMises(ELASTIC, Hardening.linear(YIELD, 0)));
        stretch(sheet, 0.01, 0, 100);
        stretch(sheet, 0.3, 0, 60);
        assertThat(sheet.internalEnergy()).isCloseTo(sheet.work, withinPercentage(0.3));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHingeCarriesThePlasticMoment(boolean general) {
        Sheet sheet = sheet(general, new VonMises(ELASTIC, Hardening.linear(YIELD, 0)));
        bend(sheet, 0.03, 100);
        assertThat(2 * sheet.moment(0).y())
                .isCloseTo(PLANE_STRAIN * YIELD * SIDE * THICKNESS * THICKNESS / 4, withinPercentage(0.1));
    }

    @Test
    void transverseShearStopsAtTheYieldStress() {
        Sheet sheet = sheet(false, new VonMises(ELASTIC, Hardening.linear(YIELD, 0)));
        for (int step = 0; step < 200; step++) {
            sheet.move(_ -> Vec3.ZERO, _ -> Vec3.Y.times(1e-3));
        }
        assertThat(2 * sheet.force(0).z()).isCloseTo(YIELD / Math.sqrt(3) * SIDE * THICKNESS, withinPercentage(1e-6));
        assertThat(sheet.internalEnergy()).isCloseTo(sheet.work, withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rateAndHeatActOnTheFlowStress(boolean general) {
        RateEffect rate = new RateEffect.CowperSymonds(40, 5);
        Heating heating = new Heating(293, 293, 1793, 1, 2.5e-7);
        Sheet sheet = sheet(general, metal(rate, heating, Failure.NEVER));
        sheet.materialStep = 1e-6;
        stretch(sheet, 0.1, 0.1, 500);
        double temperature = 293 + 2.5e-7 * sheet.energies().plasticWork() / (SIDE * SIDE * THICKNESS);
        assertThat(sheet.reading().temperature()).isCloseTo(temperature, within(1e-6));
        assertThat(kirchhoffStress(sheet))
                .isCloseTo(
                        YIELD * (1 + Math.pow(400.0 / 40, 0.2)) * heating.softening(temperature),
                        withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTornShellExertsNothingAndKeepsItsBooks(boolean general) {
        Sheet sheet = sheet(general, failingAt(0.05));
        stretch(sheet, 0.025, 0.025, 250);
        assertThat(sheet.batches.getFirst().erodedCount()).isZero();
        double held = sheet.energies().elastic();
        stretch(sheet, 0.002, 0.002, 40);
        sheet.moveTo(_ -> Vec3.ZERO, _ -> Vec3.X);
        assertThat(sheet.unsound).isEqualTo(-1);
        assertThat(sheet.batches.getFirst().eroded).containsExactly(true);
        assertThat(Arrays.stream(sheet.loads).map(Math::abs).sum()).isZero();
        assertThat(sheet.energies().elastic()).isZero();
        assertThat(sheet.energies().eroded()).isCloseTo(held, withinPercentage(0.01));
        assertThat(sheet.internalEnergy()).isCloseTo(sheet.work, withinPercentage(0.2));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBentShellLosesItsSurfacesBeforeItGoes(boolean general) {
        Sheet sheet = sheet(general, failingAt(0.02));
        bend(sheet, 0.03, 100);
        assertThat(sheet.batches.getFirst().erodedCount()).isZero();
        assertThat(2 * sheet.moment(0).y())
                .isCloseTo(PLANE_STRAIN * YIELD * SIDE * THICKNESS * THICKNESS / 6, withinPercentage(0.1));
        bend(sheet, 0.01, 30);
        assertThat(sheet.batches.getFirst().erodedCount()).isOne();
    }
}
