package org.crumple.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveTest {
    @ParameterizedTest
    @CsvSource({"0, 10", "1, 10", "1.5, 15", "2, 20", "3, 5", "4, -10", "9, -10"})
    void isLinearBetweenItsPointsAndLevelOutside(double time, double value) {
        assertThat(new Curve(new double[] {1, 2, 4}, new double[] {10, 20, -10}).at(time))
                .isEqualTo(value);
    }

    @Test
    void refusesTimesThatDoNotRise() {
        assertThatThrownBy(() -> new Curve(new double[] {1, 1}, new double[] {0, 1}))
                .hasMessageContaining("rise");
    }
}
