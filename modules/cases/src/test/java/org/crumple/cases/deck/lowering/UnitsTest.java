package org.crumple.cases.deck.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.data.Percentage.withPercentage;

import java.util.List;
import java.util.SplittableRandom;
import org.crumple.cases.deck.lowering.UnitInference.Sample;
import org.crumple.core.findings.InputException;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Quantities;
import org.junit.jupiter.api.Test;

class UnitsTest {
    private static final List<String> COMMON =
            List.of("mm-t-s", "m-kg-s", "mm-kg-ms", "mm-g-ms", "cm-g-us", "in-lbf-s");

    private static UnitInference infer(double density, double modulus, double size, double gravity) {
        return UnitInference.of(List.of(new Sample(density, modulus)), size, gravity);
    }

    @Test
    void realMaterialsGiveAwayEachCommonSystem() {
        List<Sample> materials = List.of(
                new Sample(7800, 210e9), new Sample(2810, 72e9), new Sample(8960, 124e9), new Sample(1050, 2.3e9));
        for (String name : COMMON) {
            DeckUnits units = DeckUnits.parse(name);
            for (Sample si : materials) {
                UnitInference found = infer(
                        si.density() / units.factor(Dimension.DENSITY),
                        si.modulus() / units.factor(Dimension.STRESS),
                        0.2 / units.factor(Dimension.LENGTH),
                        0);
                assertThat(found.units().name()).as("%s", si).isEqualTo(name);
                assertThat(found.clear()).as("%s in %s", si, name).isTrue();
            }
        }
    }

    @Test
    void steelThatIsTenTimesTooDenseIsStillKnown() {
        UnitInference found = infer(7.8e-8, 2e5, 4000, 0);
        assertThat(found.units().name()).isEqualTo("mm-t-s");
        assertThat(found.clear()).isTrue();
    }

    @Test
    void sizeAndGravityTellApartSystemsThatFitEqually() {
        assertThat(infer(7.85, 2.1e8, 2000, 0).units().name()).isEqualTo("mm-mg-ms");
        assertThat(infer(7.85, 2.1e8, 20, 9.81).units().name()).isEqualTo("m-t-s");
        assertThat(infer(7.85, 2.1e8, 20, 0).clear()).isFalse();
    }

    @Test
    void whatIsUnclearIsSaidToBe() {
        for (Sample sample :
                List.of(new Sample(0, 210000), new Sample(0, 1000), new Sample(1, 1), new Sample(1, 1000))) {
            UnitInference found = infer(sample.density(), sample.modulus(), 10, 0);
            assertThat(found.units().name()).as("%s", sample).isEqualTo("mm-t-s");
            assertThat(found.clear()).isFalse();
        }
        assertThat(infer(0, 2.1e11, 1, 0).units().name()).isEqualTo("m-kg-s");
    }

    @Test
    void whatIsWrittenReadsBackInEverySystem() {
        SplittableRandom random = new SplittableRandom(6);
        for (String name : COMMON) {
            DeckUnits units = DeckUnits.parse(name);
            for (Dimension dimension : Dimension.values()) {
                double value = Math.pow(10, random.nextDouble(-12, 12));
                assertThat(Quantities.parse(units.write(dimension, value), dimension))
                        .isCloseTo(value * units.factor(dimension), withPercentage(1e-10));
            }
        }
        assertThat(DeckUnits.parse("in-lbf-s").write(Dimension.STRESS, 3e7)).isEqualTo("30000000 psi");
    }

    @Test
    void aSystemIsNamedInAnyOrderButWhole() {
        assertThat(DeckUnits.parse("KG-MM-MS").factor(Dimension.STRESS)).isCloseTo(1e9, withPercentage(1e-10));
        assertThat(DeckUnits.parse("mm-N-s").factor(Dimension.MASS)).isCloseTo(1000, withPercentage(1e-10));
        assertThatThrownBy(() -> DeckUnits.parse("mm-mm-s")).isInstanceOf(InputException.class);
    }
}
