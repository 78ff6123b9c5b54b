package org.crumple.core.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.crumple.core.findings.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5 mm          | LENGTH       | 0.0015
            1,5mm           | LENGTH       | 0.0015
            0,125 m         | LENGTH       | 0.125
            −2 in           | LENGTH       | -0.0508
            .5 ft           | LENGTH       | 0.1524
            3 um            | LENGTH       | 3e-6
            40.4 1/s        | RATE         | 40.4
            6 /min          | RATE         | 0.1
            2 ms^-1         | RATE         | 2000
            20 °C           | TEMPERATURE  | 293.15
            212 degF        | TEMPERATURE  | 373.15
            460 J/(kg °C)   | SPECIFIC_HEAT | 460
            32 mPa·s        | VISCOSITY    | 0.032
            60 rpm           | ANGULAR_SPEED | 6.283185307
            3 µm            | LENGTH       | 3e-6
            3 μm            | LENGTH       | 3e-6
            7.85 g/cm³      | DENSITY      | 7850
            7850 kg m⁻³     | DENSITY      | 7850
            7.85e-9 t/mm3   | DENSITY      | 7850
            1 lb/in^3       | DENSITY      | 27679.9047
            250 N/mm^2      | STRESS       | 250e6
            1 ksi           | STRESS       | 6894757.29
            2 bar           | STRESS       | 2e5
            1 kg/(m s^2)    | STRESS       | 1
            1 kip           | FORCE        | 4448.22162
            1 ft·lbf        | ENERGY       | 1.35581795
            6 mm/min        | SPEED        | 1e-4
            36 km/h         | SPEED        | 10
            2 g             | ACCELERATION | 19.6133
            2 g             | MASS         | 0.002
            90°             | ANGLE        | 1.57079633
            5 %             | NONE         | 0.05
            """)
    void readsIntoSi(String text, Dimension dimension, double si) {
        assertThat(Quantities.parse(text, dimension)).isCloseTo(si, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200         | STRESS | has no unit
            200 mm      | STRESS | unit of length, not of stress
            200 Mpa     | STRESS | did you mean MPa
            1,500 mm    | LENGTH | 1.500 or 1500
            1.234,5 mm  | LENGTH | more than one way
            1 500 mm    | LENGTH | holds 2 numbers
            10 lb       | FORCE  | lbf
            1e400 m     | LENGTH | too large
            NaN mm      | LENGTH | does not start with a number
            1/2 in      | LENGTH | cannot be read
            0.3 mm      | NONE   | plain number
            """)
    void refusesWhatIsWrongOrAmbiguous(String text, Dimension dimension, String said) {
        assertThatThrownBy(() -> Quantities.parse(text, dimension))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(said);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2.5 3 m", "1, 2.5, 3 m", "1; 2,5; 3 m", "1 x 2.5 x 3m", "1\u00a02.5\t3\u202fm"})
    void readsLists(String text) {
        assertThat(Quantities.parseList(text, Dimension.LENGTH)).containsExactly(1, 2.5, 3);
    }

    @ParameterizedTest
    @EnumSource(Dimension.class)
    void whatIsShownReadsBackToFourFigures(Dimension dimension) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            double value = (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-15, 15));
            assertThat(Quantities.parse(Display.format(value, dimension), dimension))
                    .isCloseTo(value, withinPercentage(0.05));
        }
    }

    @Test
    void showsEngineersUnits() {
        assertThat(Display.format(38488, Dimension.FORCE)).isEqualTo("38.49 kN");
        assertThat(Display.format(999.99, Dimension.FORCE)).isEqualTo("1 kN");
        assertThat(Display.format(5e-4, Dimension.LENGTH)).isEqualTo("0.5 mm");
        assertThat(Display.duration(185)).isEqualTo("3 min 05 s");
    }
}
